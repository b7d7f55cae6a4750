package rigid

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// saturation is the pool under a queue that never runs out.
type saturation struct {
	// throughput is the stability limit.
	throughput float64
	// shares has each mix's share of the time, and departures its rate of departure. With one service rate they are nil.
	shares, departures []float64
}

func (m Model) saturate(ctx context.Context) (saturation, error) {
	if m.oneRate() {
		return saturation{throughput: m.productFormLimit()}, nil
	}
	l := newPool(m).saturated()
	moves, departures := make(markov.Graph, len(l.mixes)), make([]float64, len(l.mixes))
	for _, move := range l.departures {
		if departures[move.From] += move.Rate; move.From != move.To {
			moves[move.From] = append(moves[move.From], markov.Move{To: move.To, Weight: move.Rate})
		}
	}
	shares, err := markov.Stationary(ctx, moves.Chain())
	if err != nil {
		return saturation{}, err
	}
	return saturation{linalg.Dot(shares, departures), shares, departures}, nil
}

// productFormLimit is for one service rate. Just after a departure from the saturated pool, the
// jobs in service are distributed as the longest run of fresh jobs that fits.
func (m Model) productFormLimit() float64 {
	gap := 0.0
	for i, chance := range m.freshRuns() {
		gap += chance / float64(i+1)
	}
	return m.rates()[m.sizes().largest()-1] / gap
}

// freshRuns returns the chances that exactly 1, 2, ... fresh jobs in a row fit the empty pool.
func (m Model) freshRuns() []float64 {
	sizes := m.sizes()
	fits := make([]float64, m.Servers+1) // the chance that the jobs so far need each number of servers
	fits[0] = 1
	runs := make([]float64, m.Servers/sizes.occurring()[0])
	for i := range runs {
		next := make([]float64, len(fits))
		for _, size := range sizes.occurring() {
			linalg.AddScaled(next[size:], sizes[size-1], fits[:len(fits)-size])
		}
		fits = next
		for busy, chance := range fits {
			runs[i] += chance * sizes.above(m.Servers-busy)
		}
	}
	return runs
}
