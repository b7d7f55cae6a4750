package central

import (
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// burst follows the devices through one CPU burst, in which their queues only
// shrink. All of them work through the same burst. Section 5.4 multiplies their
// separate chances, as if each had a burst of its own, and so is wrong for two or more.
//
// A very variable burst is tallied in several stages, by its phase or its age,
// which the [iteration] needs. Any other has one stage.
type burst struct {
	// entry has the chance to start in each stage.
	entry []float64
	// run fills in the rest from the chances of the busy states at the burst's start.
	run func(start []float64)
	// end has, by stage and state, the chance that the burst ends there, and stay its mean time there.
	end, stay linalg.Matrix
	passages  []passage
	// ticks is the number of the clock's ticks, or 0 if the burst is followed by phases.
	ticks int
}

// passage is a change of stage, with its chance in each state.
type passage struct {
	from, to int
	chances  []float64
}

const (
	// maxOwnPhases is the most phases that are quicker to follow than ticks.
	maxOwnPhases = 12
	maxStages    = 4
)

func newBurst(n network, l *lattice, clock func() clock) *burst {
	if phases, ok := n.ownPhases(); ok {
		return phaseBurst(phases, n, l)
	}
	return clock().burst(n, l)
}

func burstOfStages(entry []float64, states int) *burst {
	return &burst{entry: entry, end: linalg.NewMatrix(len(entry), states), stay: linalg.NewMatrix(len(entry), states)}
}

// variable reports whether the CPU time between two requests varies much more than an exponential one.
func (n network) variable() bool { return n.leave+(1-n.leave)*n.cpu.SCV() > 2 }

// ownPhases returns the phases of a burst if they are few, and none leads back to an earlier one.
func (n network) ownPhases() (law.PhaseType, bool) {
	most := maxOwnPhases
	if n.variable() {
		most = maxStages
	}
	p, ok := law.AsPhaseType(n.cpu, most)
	for i := 0; ok && i < len(p.Start); i++ {
		ok = linalg.Sum(p.Moves[i*len(p.Start):][:i]) == 0
	}
	return p, ok
}

// tiny is a chance that is taken as 0, since subnormal numbers are slow.
const tiny = 1e-250

// phaseBurst needs one sweep for each phase, from the fullest state down.
func phaseBurst(p law.PhaseType, n network, l *lattice) *burst {
	phases, entry := len(p.Start), []float64{1}
	if n.variable() {
		entry = p.Start
	}
	b, times := burstOfStages(entry, l.busy), linalg.NewMatrix(phases, l.busy)
	for k, rate := range p.Moves {
		if rate > 0 && len(entry) > 1 {
			b.passages = append(b.passages, passage{k / phases, k % phases, make([]float64, l.busy)})
		}
	}
	b.run = func(start []float64) {
		clear(times.Data)
		for phase := range phases {
			time, moves, stage := times.Row(phase), p.Moves[phase*phases:][:phases], min(phase, len(entry)-1)
			linalg.AddScaled(time, p.Start[phase], start)
			l.drain(time, n.rates, p.Exits[phase]+linalg.Sum(moves))
			for next, rate := range moves {
				if rate > 0 {
					linalg.AddScaled(times.Row(next), rate, time)
				}
			}
			linalg.AddScaled(b.end.Row(stage), p.Exits[phase], time)
			linalg.AddScaled(b.stay.Row(stage), 1, time)
		}
		for _, pass := range b.passages {
			linalg.AddScaled(pass.chances, p.Moves[pass.from*phases+pass.to], times.Row(pass.from))
		}
	}
	return b
}

// follow tallies a burst that starts with the given chances.
func (b *burst) follow(start []float64) {
	clear(b.end.Data)
	clear(b.stay.Data)
	for _, pass := range b.passages {
		clear(pass.chances)
	}
	b.run(start)
}

// drain turns the chances of starting a phase in each state into the mean times there, until it ends at the given rate.
func (l *lattice) drain(time, rates []float64, ending float64) {
	for state := l.busy - 1; state >= 0; state-- {
		entries := time[state]
		if state < l.inner {
			for i, above := range l.above(state) {
				entries += time[above] * rates[i]
			}
		}
		if entries < tiny {
			entries = 0
		}
		time[state] = entries / (ending + l.serving[state])
	}
}
