package queue

import (
	"context"
	"sort"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const secondsPerPhaseState = 5e-6

func fitsPhaseChain(s *system) bool {
	return finite(s.places) && s.hasPhases() && (s.poisson() || !finite(s.sources))
}

func sizePhaseChain(s *system) (model.Plan, error) {
	const bytesPerEntry, productsPerEntry = 48, 4
	phases, states := s.phaseSizes()
	states += phases * s.waitingAt(s.places)
	if states > maxPhaseStates || states*phases*bytesPerEntry > maxBytes {
		return model.Plan{}, s.tooManyPhases(phases, states)
	}
	seconds := states * (secondsPerPhaseState + productsPerEntry*phases*phases*secondsPerProduct)
	if line := s.waitingAt(s.places); !s.exponential() {
		arrivals, service := s.phaseCounts()
		seconds += s.absorbedSeconds(line*phases/arrivals, 2*service, line)
	}
	return model.Plan{Size: prose.Count(states, "state"), Seconds: seconds}, nil
}

func solvePhaseChain(ctx context.Context, s *system) (outcome, error) {
	p, top := s.newPhased(), int(s.places)
	firsts := make([]int, top+2)
	for n := range top + 1 {
		firsts[n+1] = firsts[n] + p.width(n)
	}
	steady, err := markov.Stationary(model.Portion(ctx, 0, 0.9), markov.Chain{States: firsts[top+1], Moves: func(moves []markov.Move, from int) []markov.Move {
		n := sort.SearchInts(firsts, from+1) - 1
		p.moves(n, from-firsts[n], func(change, to int, rate float64) { moves = appendMove(moves, firsts[n+change]+to, rate*s.mean) })
		return moves
	}})
	if err != nil {
		return outcome{}, err
	}
	jobs, arriving := counts{chances: make([]float64, top+1)}, counts{chances: make([]float64, top+1)}
	found := make([][]float64, top+1) // the rate of arrivals that find each level and crew
	for n, phases := 0, p.arrivals.Phases(); n <= top; n++ {
		found[n] = make([]float64, len(p.crewsAt(n)))
		for phase, chance := range steady[firsts[n]:firsts[n+1]] {
			jobs.chances[n] += chance
			found[n][phase/phases] += chance * linalg.Sum(p.arrivals.Arriving.Row(phase%phases)) * s.rateAt(float64(n)) / s.rate
		}
		arriving.chances[n] = linalg.Sum(found[n])
	}
	var o outcome
	if s.exponential() {
		o = s.memoryless(jobs, arriving)
	} else {
		o, _ = s.fromCounts(jobs, arriving)
		o.waits = func(ctx context.Context) (survival, error) {
			return p.taggedWaits(model.Portion(ctx, 0.9, 1), found, o)
		}
	}
	o.explain = func(w *working) { w.phaseChain(p, steady) }
	return o, nil
}

// taggedWaits follows one arrival until the jobs ahead have made room for it, or it gives up.
func (p phased) taggedWaits(ctx context.Context, found [][]float64, o outcome) (survival, error) {
	if o.waitProbability == 0 {
		return func(float64) float64 { return 0 }, nil
	}
	servers, last := int(p.servers), int(p.places)-1
	crews := len(found[servers])
	end := (last - servers + 1) * crews
	start := make([]float64, end+1)
	for n := servers; n <= last; n++ { // the longest line comes first, so that moves go forward
		linalg.AddScaled(start[(last-n)*crews:], 1/o.admitted, found[n])
	}
	start[end] = 1 - linalg.Unrounded(o.waitProbability)
	return absorbed(ctx, start, markov.Chain{States: end, Moves: func(moves []markov.Move, from int) []markov.Move {
		n := last - from/crews
		p.serviceMoves(n, from%crews, func(change, to int, rate float64) {
			moves = appendMove(moves, min(end, (last-n-change)*crews+to), rate)
		})
		return appendMove(moves, end, p.impatience)
	}})
}
