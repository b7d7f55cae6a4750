package markov

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Floor is the least probability that the iterative solvers hold. Rarer states
// stay at it, so the likely states must not be joined only through such states.
const Floor = 1e-150

const (
	// A distribution has converged when a step moves it by less than stepTolerance,
	// and the limit that the past steps point to is within limitTolerance.
	stepTolerance, limitTolerance = 2e-12, 1e-10
	// patience is the most steps that may pass without halving the change.
	patience = 300
	// Mixing can be drawn to a false limit, where a tail is too thin. So once the
	// change has not halved for turn steps, plain and mixed steps take turns.
	turn = 10
	// freshGap is the fewest steps between two fresh ones.
	freshGap = 4
)

// Step overwrites p with a better estimate of a steady state, in any scale. It
// must be a smooth function of p, and may change its ways only when fresh is set.
//
// The change that it makes stands for the error. So it must move the slow parts
// of a stiff chain too, as [Multilevel.Improve] does and a power step does not.
type Step func(p []float64, fresh bool)

// Iterate returns the distribution that step leaves unchanged, starting from a guess.
// It needs no matrix. Changes are measured as sqrt(Σ change²/p), which bounds their
// sum and weighs rare states more. It refuses with [model.NoAnswer] if they stop shrinking.
func Iterate(ctx context.Context, guess []float64, step Step) ([]float64, error) {
	p, next := slices.Clone(guess), make([]float64, len(guess))
	normalize(p)
	history := newHistory(len(p))
	best, bestAt, freshAt := math.Inf(1), 0, -freshGap
	for steps := 0; steps-bestAt < patience; steps++ {
		done := math.Log(min(1, max(best, stepTolerance))) / math.Log(stepTolerance)
		if err := model.Advance(ctx, done, "Converging on the steady state"); err != nil {
			return nil, err
		}
		copy(next, p)
		if history.empty() && steps-freshAt >= freshGap {
			freshAt = steps
		}
		step(next, steps == freshAt)
		normalize(next)
		change := distance(p, next)
		if math.IsNaN(change) {
			break
		}
		if change < best/2 {
			best, bestAt = change, steps
		}
		if (steps-bestAt)/turn%2 == 1 {
			history.restart()
		} else {
			history.extrapolate(p, next, change)
		}
		normalize(next)
		if change < stepTolerance && distance(p, next) < limitTolerance {
			return next, nil
		}
		p, next = next, p
	}
	return nil, model.Errorf(model.NoAnswer, "",
		"the steady state did not converge: its change stayed near %.0e; try a smaller model, or rates that are closer together", best)
}

// StationarySparse returns the steady state of an irreducible chain with few moves
// from each state, by multilevel iteration. It suits lattices, where [Stationary]
// fills in. guess may be nil. A million states with six moves each take under 1 GB.
func StationarySparse(ctx context.Context, chain Chain, guess []float64) ([]float64, error) {
	var links []Link
	var rates []float64
	var moves []Move
	for from := range chain.States {
		moves = chain.Moves(moves[:0], from)
		for _, move := range moves {
			if move.To != from && move.Weight > 0 {
				links, rates = append(links, Link{int32(from), int32(move.To)}), append(rates, move.Weight)
			}
		}
	}
	if guess == nil {
		guess = slices.Repeat([]float64{1}, chain.States)
	}
	levels := NewMultilevel(chain.States, links)
	levels.SetRates(rates)
	return Iterate(ctx, guess, levels.Improve)
}

func normalize(p []float64) {
	scale := 1 / linalg.Sum(p)
	for i := range p {
		p[i] = max(p[i]*scale, Floor)
	}
}

func distance(p, q []float64) float64 {
	sum := 0.0
	for i := range p {
		change := p[i] - q[i]
		sum += change * change / max(p[i], q[i])
	}
	return math.Sqrt(sum)
}
