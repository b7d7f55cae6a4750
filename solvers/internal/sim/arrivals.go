package sim

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Gaps returns a function that draws the successive times between a stream's arrivals.
func (e *Engine) Gaps(stream dist.Arrivals) func() float64 {
	process := arrival.Of(stream)
	m := process.MAP
	if m == nil {
		return law.Sampler(process.Gap, e.Random)
	}
	n := m.Phases()
	next, stay := make([]func() int, n), make([]float64, n)
	for i := range n {
		rates := slices.Concat(m.Silent.Row(i), m.Arriving.Row(i))
		next[i], stay[i] = e.Choices(rates), 1/linalg.Sum(rates)
	}
	// Runs start in phases spread as in the long run, so a slow phase widens the interval and does not bias it.
	phase := e.Choices(m.Steady)()
	return func() (gap float64) {
		for {
			gap += stay[phase] * e.Random.ExpFloat64()
			if phase = next[phase](); phase >= n {
				phase -= n
				return gap
			}
		}
	}
}

// OnArrival calls arrive at each arrival of the stream.
func (e *Engine) OnArrival(stream dist.Arrivals, arrive func()) {
	gap := e.Gaps(stream)
	var timer *Timer
	timer = e.NewTimer(func() {
		timer.After(gap())
		arrive()
	})
	timer.After(gap())
}
