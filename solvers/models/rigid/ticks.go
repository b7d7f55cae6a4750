package rigid

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/poisson"
	"github.com/queuelab/queuelab/solvers/model"
)

// ticks records the chain ahead at the ticks of a Poisson clock. One record serves every size.
type ticks struct {
	rate float64
	// started has, for each size from 1 and each tick, the chance that such a job has started.
	started [][]float64
}

// follow records until even the largest size has all but surely started. It returns false if that takes
// over the given estimated seconds, as it does under stiff rates or near the stability limit.
func (a *ahead) follow(ctx context.Context, sizes int, typicalWait, seconds float64) (ticks, bool, error) {
	const unfinished, waitsToFinish, mostTicks = 1e-13, 30, 100_000
	u := markov.Uniformize(a.moves.Chain())
	limit, expected := min(mostTicks, seconds/u.Size().TickSeconds()), waitsToFinish*typicalWait*u.Rate
	t := ticks{rate: u.Rate, started: make([][]float64, sizes)}
	p, next := slices.Clone(a.start), make([]float64, len(a.start))
	for tick := 0.0; max(tick, expected) < limit; tick++ {
		if err := model.Advance(ctx, tick/(tick+expected+1), "Stepping through time"); err != nil {
			return ticks{}, false, err
		}
		byOpen := make([]float64, sizes+1)
		for state, chance := range p {
			byOpen[min(a.open[state], sizes)] += chance
		}
		for i := range t.started {
			t.started[i] = append(t.started[i], linalg.Sum(byOpen[i+1:])/linalg.Sum(byOpen))
		}
		if linalg.Sum(byOpen[:sizes]) < unfinished {
			return t, true, nil
		}
		u.Step(next, p)
		p, next = next, p
	}
	return ticks{}, false, nil
}

// cdf returns the distribution function of the wait of a job whose size has the given law.
func (t ticks) cdf(size sizeLaw) func(float64) float64 {
	started := make([]float64, len(t.started[0]))
	for i, bySize := range t.started[:min(len(size), len(t.started))] {
		linalg.AddScaled(started, size[i], bySize)
	}
	last := len(started) - 1
	var window poisson.Window
	return func(time float64) float64 {
		// Past this many expected ticks, fewer than the record holds are out of the question.
		window.Fill(min(t.rate*time, float64(2*last+200)), 1e-24)
		sum := 0.0
		for i, weight := range window.Weights {
			sum += weight * started[min(window.First+i, last)]
		}
		return sum / linalg.Sum(window.Weights)
	}
}
