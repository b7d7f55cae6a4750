package queue

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// maxImpatientStages is the longest queue of impatient jobs whose wait is summed.
const maxImpatientStages = 300_000

// impatientWaits is the shorter of a job's patience and its time to reach a server (Erlang A; Palm 1957).
func (s *system) impatientWaits(ahead counts) func(context.Context) (survival, error) {
	return func(context.Context) (survival, error) {
		if ahead.last() > maxImpatientStages {
			return nil, markov.ErrOverBudget
		}
		reach := s.reachesLater(ahead, s.drain())
		return func(t float64) float64 { return math.Exp(-s.impatience*t) * reach(t) }, nil
	}
}

// servedBy weighs each place by the chance of being served from it. Given that, every stage is faster by the job's own impatience.
func (s *system) servedBy(ahead counts, waitProbability float64) func(t float64) float64 {
	return func(t float64) float64 {
		served, total := counts{first: ahead.first, chances: make([]float64, len(ahead.chances))}, 0.0
		for i, chance := range ahead.chances {
			served.chances[i] = chance * s.drain() / (s.drain() + float64(ahead.first+i+1)*s.impatience)
			total += served.chances[i]
		}
		inTime := 1 - linalg.Unrounded(waitProbability)
		if total > 0 && t > 0 {
			inTime += total * (1 - linalg.Unrounded(s.reachesLater(served, s.drain()+s.impatience)(t)/total))
		}
		return inTime
	}
}

// reachesLater is the survival of stages of rates rate + kθ, ..., rate + θ, rate, for k jobs ahead.
// Taken in reverse order they are a linear birth process, whose count at any time is negative binomial.
func (s *system) reachesLater(ahead counts, rate float64) survival {
	const headroom = 0x1p200
	atLeast := sumsFromEnd(ahead.chances, 0)
	return func(t float64) float64 {
		if len(atLeast) == 0 {
			return 0
		}
		span := -math.Expm1(-s.impatience*t) / s.impatience
		logScale, term, sum := -rate*t, 1.0, 0.0
		for j := 0; j <= ahead.last() && term > vanishing; j++ {
			sum += term * atLeast[max(0, j-ahead.first)]
			if term *= (rate + float64(j)*s.impatience) * span / float64(j+1); term > headroom {
				logScale, sum, term = logScale+math.Log(term), sum/term, 1
			}
		}
		return math.Exp(logScale + math.Log(sum))
	}
}
