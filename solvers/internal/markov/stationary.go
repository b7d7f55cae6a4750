// Package markov finds the steady state, the transients, the classes and the passage times of finite Markov chains.
package markov

import (
	"context"
	"errors"
	"math/bits"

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

const (
	// leafLevel makes the smallest blocks hold 8 states.
	leafLevel = 3
	// progressLevel makes progress be reported every 1,024 states.
	progressLevel = 10
)

// errLastState ends the elimination at a state that cannot leave for any that is left.
var errLastState = errors.New("markov: the closed class is down to one state")

// Stationary returns the steady-state distribution by the elimination of
// Grassmann, Taksar and Heyman (1985). Nothing is subtracted and nothing has to
// converge, so stiff chains and rare states come out with full relative accuracy.
//
// The order is nested dissection on the state's number: a block of level n holds
// 2ⁿ consecutive states, and drops each state that no move from outside enters.
// The cost is cubic in the states at worst, and linear when blocks have few entries.
func Stationary(ctx context.Context, chain Chain) ([]float64, error) {
	top := max(leafLevel, bits.Len(uint(chain.States-1)))
	s := solver{
		chain:  chain,
		levels: make([]uint8, chain.States),
		places: make([]int32, chain.States),
		fronts: make([][2]front, top+1),
		record: newRecord(chain.States),
	}
	if err := s.findLevels(ctx); err != nil {
		return nil, err
	}
	if _, err := s.reduce(ctx, 0, top); !errors.Is(err, errLastState) {
		return nil, err
	}
	return s.record.distribution(), nil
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
		return f, s.eliminate(f)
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
	return f, s.eliminate(f)
}

// eliminate removes the front's inner states, and reroutes each move into them.
func (s *solver) eliminate(f *front) error {
	for k := range f.inner {
		onward := f.row(k)[k+1:]
		pivot := linalg.Sum(onward)
		if pivot == 0 {
			s.record.last = f.rows[k]
			return errLastState
		}
		for j := range onward {
			onward[j] /= pivot // 1/pivot may overflow
		}
		for i := k + 1; i < len(f.rows); i++ {
			if row := f.row(i); row[k] != 0 {
				linalg.AddScaled(row[k+1:], row[k], onward)
				s.record.addInflow(f.rows[i], row[k])
			}
		}
		s.record.addState(f.rows[k], pivot)
	}
	return nil
}
