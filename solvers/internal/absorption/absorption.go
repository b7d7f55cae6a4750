// Package absorption gives the law of the time until a sparse continuous-time Markov chain ends.
//
// The chain is a markov.Chain whose weights are rates, and a move to the state numbered
// States ends it. Number the states so that most moves go forward: a state with a move
// back by k states costs about k entries of time and memory, and the others next to nothing.
package absorption

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// FactorSeconds estimates the cost of [New] or of one [Time.Laplace]. reach is the sum
// over the states of how far back their moves go; each unit of it may take 16 bytes.
func FactorSeconds(states, reach float64) float64 { return states*150e-9 + reach*20e-9 }

// Time is the time to absorption.
type Time struct {
	chain   markov.Chain
	start   []float64
	factors *factors[float64]
}

// New factors the chain, all of whose states must be able to reach the end. start has a chance
// for each state. An entry after those, if there is one, is the chance that the time is 0.
func New(ctx context.Context, chain markov.Chain, start []float64) (*Time, error) {
	f, err := factor(ctx, chain, 0, asReal)
	if err != nil {
		return nil, err
	}
	t := &Time{chain: chain, start: make([]float64, chain.States+1), factors: f}
	copy(t.start, start)
	return t, nil
}

// Moment returns E[Tᵏ] for k ≥ 1.
func (t *Time) Moment(k int) float64 {
	x := t.start
	for i := range k {
		x = t.factors.stays(x)
		floats.Scale(float64(i+1), x)
	}
	return linalg.Sum(x)
}

// Mean returns E[T].
func (t *Time) Mean() float64 { return t.Moment(1) }

// SD returns the standard deviation. The subtraction is mild, since n states give an SCV of at least 1/n.
func (t *Time) SD() float64 {
	stays := t.factors.stays(t.start)
	mean := linalg.Sum(stays)
	if mean == 0 {
		return 0
	}
	floats.Scale(1/mean, stays) // so that the second moment cannot overflow
	return mean * math.Sqrt(2*linalg.Sum(t.factors.stays(stays))/mean-1)
}

// Laplace returns E[exp(-sT)] for s ≥ 0: the chance that the chain ends before a clock of rate s rings.
func (t *Time) Laplace(ctx context.Context, s float64) (float64, error) {
	return transform(ctx, t, s, asReal)
}

func transform[T number](ctx context.Context, t *Time, s T, convert func(float64) T) (T, error) {
	f, err := factor(ctx, t.chain, s, convert)
	if err != nil {
		return 0, err
	}
	start := make([]T, len(t.start))
	for state, chance := range t.start {
		start[state] = convert(chance)
	}
	ends := f.carry(start)[t.chain.States:]
	return ends[0] / (ends[0] + ends[1]), nil
}

// closed is the chain with its end as one more state.
func (t *Time) closed() markov.Chain {
	return markov.Chain{States: t.chain.States + 1, Moves: func(moves []markov.Move, from int) []markov.Move {
		if from == t.chain.States {
			return moves
		}
		return t.chain.Moves(moves, from)
	}}
}
