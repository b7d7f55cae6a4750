package chain

import "github.com/queuelab/queuelab/solvers/internal/sim"

// trips times the way to the target. Every visit to a state starts a trip, and an entry to the target ends them all.
type trips struct {
	target []bool
	// open counts each state's trips under way, and starts adds up their starts. from lists the states that have any.
	open, starts []float64
	from         []int
	// clock is the time since the target was left.
	clock float64
	// counts and lengths get the number and the total length of a state's trips as they end.
	counts, lengths []*sim.Tally
}

func newTrips(e *sim.Engine, target []bool) *trips {
	n := len(target)
	return &trips{target: target, open: make([]float64, n), starts: make([]float64, n), counts: e.NewTallies(n), lengths: e.NewTallies(n)}
}

func (t *trips) visit(state int, stay float64) {
	if t.target[state] {
		t.end()
		return
	}
	if t.open[state]++; t.open[state] == 1 {
		t.from = append(t.from, state)
	}
	t.starts[state] += t.clock
	t.clock += stay
}

func (t *trips) end() {
	for _, state := range t.from {
		t.counts[state].Add(t.open[state])
		t.lengths[state].Add(t.open[state]*t.clock - t.starts[state])
		t.open[state], t.starts[state] = 0, 0
	}
	t.from, t.clock = t.from[:0], 0
}

// means returns the mean trip from each state, or NaN where none has ended.
func (t *trips) means() []float64 {
	means := make([]float64, len(t.target))
	for state, inside := range t.target {
		if !inside {
			means[state] = t.lengths[state].Mean() / t.counts[state].Mean()
		}
	}
	return means
}
