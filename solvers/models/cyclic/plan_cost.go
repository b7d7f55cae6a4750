package cyclic

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/absorption"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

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
