package cyclic

import (
	"context"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

const (
	// maxExactPhases is the most phases that a law keeps as they are, and maxFittedPhases the most that a fit gets.
	maxExactPhases  = 200
	maxFittedPhases = 12
)

// system is the model as a Markov chain. A state is the number of jobs at the CPU and a pair of
// phases. An idle server holds the phase in which its next service will start.
type system struct {
	jobs    int
	q       float64
	cpu, io law.PhaseType
	// pairs is the number of pairs of phases.
	pairs int
}

func newSystem(m Model) system {
	cpu, _ := phasesOf(m.CPU)
	io, _ := phasesOf(m.IO)
	return system{jobs: m.Jobs, q: m.IOProbability, cpu: cpu, io: io, pairs: len(cpu.Start) * len(io.Start)}
}

func phasesOf(duration dist.Law) (phases law.PhaseType, exact bool) {
	if phases, exact = law.AsPhaseType(law.Of(duration), maxExactPhases); exact {
		return phases, true
	}
	return law.FitPhaseType(law.Of(duration), maxFittedPhases), false
}

func (m Model) needsFit() bool {
	_, cpuExact := phasesOf(m.CPU)
	_, ioExact := phasesOf(m.IO)
	return !cpuExact || !ioExact
}

func (s system) states() int { return (s.jobs + 1) * s.pairs }

// routes says where each event leads, as the first state of a block of pairs.
type routes struct {
	// here is the block itself.
	here int
	// ioRequest, departure and ioEnd are the blocks after those events. departure may be the chain's end.
	ioRequest, departure, ioEnd int
	departureEnds               bool
}

// moves appends the moves out of a pair of phases with n jobs at the CPU.
func (s system) moves(moves []markov.Move, n, pair int, to routes) []markov.Move {
	cpuPhases, ioPhases := len(s.cpu.Start), len(s.io.Start)
	i, j := pair/ioPhases, pair%ioPhases
	spread := func(first, stride int, rate float64, weights []float64) {
		for k, weight := range weights {
			if rate*weight > 0 {
				moves = append(moves, markov.Move{To: first + k*stride, Weight: rate * weight})
			}
		}
	}
	if n > 0 {
		spread(to.here+j, ioPhases, 1, s.cpu.Moves[i*cpuPhases:][:cpuPhases])
		spread(to.ioRequest+j, ioPhases, s.q*s.cpu.Exits[i], s.cpu.Start)
		if leaving := (1 - s.q) * s.cpu.Exits[i]; to.departureEnds {
			spread(to.departure, 0, leaving, []float64{1})
		} else {
			spread(to.departure+j, ioPhases, leaving, s.cpu.Start)
		}
	}
	if n < s.jobs {
		spread(to.here+i*ioPhases, 1, 1, s.io.Moves[j*ioPhases:][:ioPhases])
		spread(to.ioEnd+i*ioPhases, 1, s.io.Exits[j], s.io.Start)
	}
	return moves
}

// queueChain is the chain of the CPU's queue. With untilDeparture, it ends when a job leaves.
func (s system) queueChain(untilDeparture bool) markov.Chain {
	return markov.Chain{States: s.states(), Moves: func(moves []markov.Move, from int) []markov.Move {
		n, pair := from/s.pairs, from%s.pairs
		here := from - pair
		to := routes{here: here, ioRequest: here - s.pairs, departure: here, ioEnd: here + s.pairs}
		if untilDeparture {
			to.departure, to.departureEnds = s.states(), true
		}
		return s.moves(moves, n, pair, to)
	}}
}

func (s system) stationary(ctx context.Context) ([]float64, error) {
	if s.pairs == 1 {
		return normalize(closedForm(s.io.Exits[0]/(s.q*s.cpu.Exits[0]), s.jobs).shares), nil
	}
	return markov.Stationary(ctx, s.queueChain(false))
}

// byQueue adds up the phases of a distribution over the states.
func (s system) byQueue(p []float64) []float64 {
	queue := make([]float64, s.jobs+1)
	for state, chance := range p {
		queue[state/s.pairs] += chance
	}
	return queue
}

// burstEnds returns the rate at which a burst ends and leaves each state, if its job is replaced.
func (s system) burstEnds(p []float64) []float64 {
	ioPhases := len(s.io.Start)
	rates := make([]float64, len(p))
	for state := s.pairs; state < len(p); state++ {
		pair := state % s.pairs
		if rate := p[state] * s.cpu.Exits[pair/ioPhases]; rate > 0 {
			for i, chance := range s.cpu.Start {
				rates[state-pair+i*ioPhases+pair%ioPhases] += rate * chance
			}
		}
	}
	return rates
}

func (s system) balance(ctx context.Context) (balance, error) {
	p, err := s.stationary(ctx)
	if err != nil {
		return balance{}, err
	}
	return balance{shares: s.byQueue(p), crossings: s.byQueue(s.burstEnds(p))[1:], phases: p}, nil
}
