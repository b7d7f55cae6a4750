package cyclic

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// Limits. Seconds are estimates for one native core.
const (
	maxJobs = 1_000_000
	// maxSeconds is the longest steady state that is not refused.
	maxSeconds = 60
	// maxEntries bounds the numbers that an elimination keeps, and maxCells those in a transient result.
	maxEntries = 30e6
	maxCells   = 5e6
	// Each result over time may take askedSeconds if the model gives times or transform points, or else unaskedSeconds.
	askedSeconds   = 15
	unaskedSeconds = 0.15
	// overrun is how far past its allowance such a result may go before it is given up.
	overrun = 2
	// searchSeconds bounds one round of the search for the best number of jobs.
	searchSeconds = 3
)

func plan(m Model) (model.Plan, error) {
	p, err := steadyPlan(m)
	if err != nil {
		return p, err
	}
	if m.OutsideQueue != nil {
		p.Seconds += min(searchSeconds, m.curveSeconds(m.likelySearch()))
	}
	if !m.followsTime() {
		return p, nil
	}
	add := func(seconds float64) bool {
		affordable := seconds <= m.allowance()
		if affordable {
			p.Seconds += seconds
		}
		return affordable
	}
	add(m.transientSeconds())
	for _, which := range []passage{residence, interdeparture} {
		if cost := m.durationCost(which); m.IOProbability < 1 && add(cost.moments) &&
			!add(cost.distribution) && cost.atTimes() <= overrun*m.allowance() {
			p.Seconds += cost.atTimes()
		}
	}
	return p, nil
}

func steadyPlan(m Model) (model.Plan, error) {
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	states := float64(m.Jobs + 1)
	if m.method() == PhaseChain {
		states *= float64(newSystem(m).pairs)
	}
	p := model.Plan{Method: string(m.method()), Size: prose.Count(states, "state"), Seconds: m.steadySeconds()}
	if p.Seconds > maxSeconds {
		return model.Plan{}, model.Errorf(model.PastLimit, "jobs",
			"gives %s, too many for %s with these laws; use fewer jobs, or laws with fewer phases such as the exponential, or simulate it", p.Size, p.Method)
	}
	return p, nil
}

func tooCostly(states float64) error {
	return model.Errorf(model.PastLimit, "jobs", "gives a chain of %s, too costly to follow over time; use fewer jobs or phases", prose.Count(states, "state"))
}

// asked reports whether the model names points for results over time.
func (m Model) asked() bool { return len(m.Times) > 0 || len(m.TransformPoints) > 0 }

// followsTime reports whether to give results over time. Unasked, they may not spoil an exact answer with a fit.
func (m Model) followsTime() bool {
	return m.asked() || m.StartAtCPU != nil || len(m.StartDistribution) > 0 || m.method() == PhaseChain || !m.needsFit()
}

func (m Model) allowance() float64 {
	if m.asked() {
		return askedSeconds
	}
	return unaskedSeconds
}

func (m Model) steadySeconds() float64 {
	n := float64(m.Jobs)
	switch m.method() {
	case ClosedForm:
		return n * 150e-9
	case EmbeddedChain:
		if n*n*0.4e-9 > maxSeconds {
			return math.Inf(1)
		}
		server := m.generalServer()
		return n*n*0.4e-9 + law.PoissonDuringWork(server.service, server.arrivalRate, m.Jobs+1)*2e-9
	default:
		return newSystem(m).stationarySeconds()
	}
}

// likelySearch guesses how far the search for the best number of jobs goes.
func (m Model) likelySearch() int {
	return max(firstSearch, 3*bestExponential(m.intensity(), *m.OutsideQueue))
}

func (m Model) curveSeconds(reach int) float64 {
	m.Jobs = reach
	if m.method() == PhaseChain {
		return m.steadySeconds() * float64(reach) / 2
	}
	return m.steadySeconds()
}

func (s system) stationarySeconds() float64 {
	states := float64(s.states())
	if s.pairs == 1 {
		return states * 150e-9
	}
	// front is about how many states of a block are entered from outside it.
	front := min(2*float64(s.pairs), entered(s.cpu)*float64(len(s.io.Start))+entered(s.io)*float64(len(s.cpu.Start)))
	if states*front > maxEntries {
		return math.Inf(1)
	}
	return states * (1e-6 + front*front*2e-9)
}

// entered counts the phases that are entered other than from the phase before.
func entered(p law.PhaseType) float64 {
	return min(float64(len(p.Start)), positives(p.Start)+max(0, positives(p.Moves)-float64(len(p.Start)-1)))
}

func positives(xs []float64) float64 {
	count := 0.0
	for _, x := range xs {
		if x > 0 {
			count++
		}
	}
	return count
}

// size describes a chain of so many blocks of pairs.
func (s system) size(blocks float64) markov.TransientSize {
	size := markov.TransientSize{States: blocks * float64(s.pairs)}
	for _, p := range []law.PhaseType{s.cpu, s.io} {
		size.Moves += size.States * (positives(p.Moves) + 1.5*positives(p.Exits)*positives(p.Start)) / float64(len(p.Start))
		size.Rate += max(slices.Max(p.Exits), slices.Max(p.Moves))
	}
	return size
}

// forgetting is how many settling times a chain takes to reach its limit to 12 digits.
const forgetting = 7

func (m Model) transientSeconds() float64 {
	s := newSystem(m)
	table, chart := m.transientTimes()
	if float64(len(table))*float64(m.Jobs+1) > maxCells {
		return math.Inf(1)
	}
	horizon := min(slices.Max(table), forgetting*m.settlingTime())
	return s.stationarySeconds() + s.size(float64(m.Jobs+1)).Seconds(horizon, len(table)+len(chart))
}

// passageCost has the seconds for a duration's moments and transform, and the further seconds for its distribution.
// following and inverting are two ways to its values at the model's times alone.
type passageCost struct{ states, moments, distribution, following, inverting float64 }

func (c passageCost) atTimes() float64 { return min(c.following, c.inverting) }

func (m Model) durationCost(which passage) passageCost {
	s, n, r := newSystem(m), float64(m.Jobs), m.intensity()
	pairs := float64(s.pairs)
	size, mixing := s.size(n+1), forgetting*m.settlingTime()
	mean := m.jobWork() / min(r, 1) * (1 + 1/n)
	entries := size.States * pairs
	work := entries * (1 + pairs/20)
	if which == residence {
		// A tagged job's place in the cycle is forgotten only after some N cycles.
		size, mean = s.size(n*(n+1)), n*mean
		mixing = max(mixing, (2*n*n+30)*max(m.cpuTime(), m.IO.Mean()))
		entries = size.States * (pairs + n*float64(len(s.cpu.Start))*positives(s.io.Exits))
		work = entries * (1 + pairs/20)
	}
	never := math.Inf(1)
	cost := passageCost{size.States, never, never, never, never}
	if entries > maxEntries {
		return cost
	}
	factorings := float64(1 + max(3, len(m.TransformPoints)))
	factoring := absorption.FactorSeconds(size.States, work)
	cost.moments = s.stationarySeconds() + factorings*factoring
	// The tail lasts as long as an I/O service, however seldom one is needed.
	cost.distribution = absorption.DistributionSeconds(size, max(mean, m.IO.Mean())*m.variability(), mixing)
	if len(m.Times) > 0 {
		cost.following, cost.inverting = size.Seconds(slices.Max(m.Times), len(m.Times)), 0
		terms := m.inversionTerms(which)
		for _, t := range m.Times {
			cost.inverting += absorption.InvertSeconds(factoring, terms(t))
		}
	}
	return cost
}
