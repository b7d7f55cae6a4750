// Package markov finds the steady state, the transients, the classes and the passage times of finite Markov chains.
package markov

import (
	"context"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Move is a transition. Its weight is a rate or a probability.
type Move struct {
	To     int
	Weight float64
}

// Chain is a Markov chain with one closed class, given without its matrix.
type Chain struct {
	States int
	// Moves appends the moves out of a state. Moves to the state itself may be left out.
	Moves func(moves []Move, from int) []Move
}

// Dense returns the chain whose moves are the positive entries of a square matrix.
func Dense(weights linalg.Matrix) Chain {
	return Chain{States: weights.Rows, Moves: func(moves []Move, from int) []Move {
		moves = slices.Grow(moves, weights.Columns)
		for to, weight := range weights.Row(from) {
			if weight > 0 {
				moves = append(moves, Move{To: to, Weight: weight})
			}
		}
		return moves
	}}
}

const (
	// leafLevel makes the smallest blocks hold 8 states.
	leafLevel = 3
	// progressLevel makes progress be reported every 1,024 states.
	progressLevel = 10
	// longestReturn is the longest time for which a flow lost to underflow may stay away, and leastPivot goes with it.
	longestReturn, leastPivot = 1e270, 1e-270
	// keptLevel is above every block, so a state that has it is never eliminated.
	keptLevel = 255
)

// Stationary returns the steady-state distribution by the elimination of
// Grassmann, Taksar and Heyman (1985). Nothing is subtracted and nothing has to
// converge, so stiff chains and rare states come out with full relative accuracy.
//
// A flow that underflows is harmless if the chain soon returns to the state that is left last. Otherwise
// the likeliest state is kept to the last instead. If that fails too, the chain is solved in wide numbers.
//
// The order is nested dissection on the state's number: a block of level n holds
// 2ⁿ consecutive states, and drops each state that no move from outside enters.
// The cost is cubic in the states at worst, and linear when blocks have few entries.
func Stationary(ctx context.Context, chain Chain) ([]float64, error) {
	p, sure, err := eliminateAll(ctx, chain)
	if err == nil && !sure && p != nil {
		p, sure, err = eliminateAll(model.Portion(ctx, 1, 1), chain, floats.MaxIdx(p))
	}
	if err != nil || sure {
		return p, err
	}
	return stationaryWide(model.Portion(ctx, 1, 1), chain)
}

// eliminateAll never eliminates the kept states, nor one whose outflow nears underflow. p is nil unless just one is left.
func eliminateAll(ctx context.Context, chain Chain, kept ...int) (p []float64, sure bool, err error) {
	top := max(leafLevel, bits.Len(uint(chain.States-1)))
	s := solver{
		chain:  chain,
		levels: make([]uint8, chain.States),
		places: make([]int32, chain.States),
		fronts: make([][2]front, top+1),
		record: newRecord(chain.States),
	}
	for _, state := range kept {
		s.levels[state] = keptLevel
	}
	if err := s.findLevels(ctx); err != nil {
		return nil, false, err
	}
	left, err := s.reduce(ctx, 0, top)
	if err != nil || len(left.rows)-left.inner != 1 {
		return nil, false, err
	}
	p, longest := s.record.distribution(left.rows[left.inner])
	return p, longest < longestReturn, nil
}

type solver struct {
	chain Chain
	// levels has, for each state, the level of the smallest block that holds all moves into it.
	levels []uint8
	// places has one more than each state's column in the front being built, or 0.
	places []int32
	// fronts are reused: at each level, one for a lower half and one for an upper half.
	fronts [][2]front
	record *record

	leaf    [1 << leafLevel][]Move
	targets []int32
}

func (s *solver) findLevels(ctx context.Context) error {
	const share = 0.04 // of the whole time
	var moves []Move
	for from := range s.chain.States {
		if (from+1)%(16<<progressLevel) == 0 {
			if err := model.Advance(ctx, share*float64(from)/float64(s.chain.States), "Ordering the states"); err != nil {
				return err
			}
		}
		moves = s.chain.Moves(moves[:0], from)
		for _, move := range moves {
			s.levels[move.To] = max(s.levels[move.To], uint8(bits.Len(uint(from^move.To))))
		}
	}
	return ctx.Err()
}

// reduce returns the block that starts at state first, less the states that it can drop.
func (s *solver) reduce(ctx context.Context, first, level int) (*front, error) {
	f := &s.fronts[level][first>>level&1]
	if level == leafLevel {
		s.assembleLeaf(f, first)
		s.eliminate(f)
		return f, nil
	}
	if level == progressLevel {
		fraction := 0.04 + 0.94*min(1, float64(first)/float64(s.chain.States))
		if err := model.Advance(ctx, fraction, "Eliminating states"); err != nil {
			return nil, err
		}
	}
	lower, err := s.reduce(ctx, first, level-1)
	if err != nil {
		return nil, err
	}
	upper, err := s.reduce(ctx, first+1<<(level-1), level-1)
	if err != nil {
		return nil, err
	}
	s.merge(f, level, lower, upper)
	s.eliminate(f)
	return f, nil
}

// eliminate removes the front's inner states, and reroutes each move into them.
func (s *solver) eliminate(f *front) {
	for k := 0; k < f.inner; {
		onward := f.row(k)[k+1:]
		pivot := linalg.Sum(onward)
		if pivot < leastPivot {
			s.levels[f.rows[k]] = keptLevel
			f.inner--
			f.swap(k, f.inner)
			continue
		}
		for j := range onward {
			onward[j] /= pivot
		}
		for i := k + 1; i < len(f.rows); i++ {
			if row := f.row(i); row[k] != 0 {
				linalg.AddScaled(row[k+1:], row[k], onward)
				s.record.addInflow(f.rows[i], row[k])
			}
		}
		s.record.addState(f.rows[k], pivot)
		k++
	}
}
