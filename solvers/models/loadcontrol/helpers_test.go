package loadcontrol

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

var inf = math.Inf(1)

// newModel takes the rates in the order of the paper's Table 1.
func newModel(capacity int, terminalArrival, batchArrival, terminalService, batchService float64, breakpoints ...float64) Model {
	return Model{
		Terminal:    Terminal{Arrivals: dist.Poisson(terminalArrival), Service: dist.Exponential(1 / terminalService), Capacity: capacity},
		Batch:       Batch{Arrivals: dist.Poisson(batchArrival), Service: dist.Exponential(1 / batchService)},
		Breakpoints: breakpoints,
	}
}

func (p period) model() Model {
	return newModel(p.capacity, p.terminalArrival, p.batchArrival, p.terminalService, p.batchService, paperBreakpoints...)
}

func solve(t testing.TB, m Model) Solution {
	t.Helper()
	s, err := Solve(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// atLoad sets the batch rate to a share of its limit.
func atLoad(t testing.TB, m Model, load float64) Model {
	t.Helper()
	b, err := systemOf(m).backlog()
	if err != nil {
		t.Fatal(err)
	}
	m.Batch.Arrivals = dist.Poisson(load * b.batchRate)
	return m
}

// randomModel has breakpoints in any order, and rates from 1/spread to spread.
func randomModel(t testing.TB, r testkit.Random, spread, load float64) Model {
	t.Helper()
	capacity, breakpoints := 1+r.IntN(5), make([]float64, 2+r.IntN(3))
	for i := range breakpoints {
		if breakpoints[i] = float64(r.IntN(capacity + 2)); r.IntN(5) == 0 {
			breakpoints[i] = inf
		}
	}
	return atLoad(t, newModel(capacity, r.Scale(spread), 1, r.Scale(spread), r.Scale(spread), breakpoints...), load)
}
