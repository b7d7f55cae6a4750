package qbd

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

// Solve returns the steady state. It refuses with [model.Unstable] if the drift is not
// downward, and with [model.NoAnswer] if the result fails its residual checks.
func Solve(ctx context.Context, chain Chain) (*Solution, error) {
	s := &Solution{repeating: chain[len(chain)-1]}
	var err error
	if s.Drift, err = s.repeating.Drift(model.Portion(ctx, 0, 0.05)); err != nil {
		return nil, err
	}
	if !s.Drift.Stable() {
		return nil, model.Errorf(model.Unstable, "",
			"the queue grows without end: jobs arrive at rate %.6g and can leave at rate %.6g; lower the load", s.Drift.Up, s.Drift.Down)
	}
	if s.Passage, err = s.repeating.Passage(model.Portion(ctx, 0.05, 0.85)); err != nil {
		return nil, err
	}
	stays, bottom, err := censor(model.Portion(ctx, 0.85, 1), chain, s.Passage)
	if err != nil {
		return nil, err
	}
	s.stay = stays[len(chain)-1]
	s.Boundary = climb(chain, stays, bottom)
	s.entry = chain[len(chain)-2].Up.carry(s.Boundary[len(chain)-2], s.repeating.Phases)
	if !s.sumTail() || !s.balanced() {
		return nil, errUnsolved()
	}
	return s, nil
}

// censor removes the levels from the top down. It returns each level's stay until the chain
// first goes below it, and the distribution within level 0.
func censor(ctx context.Context, chain Chain, p Passage) (stays []linalg.Absorbing, bottom []float64, err error) {
	stays = make([]linalg.Absorbing, len(chain))
	g, targets := p.G, p.Targets
	for k := len(chain) - 1; k > 0; k-- {
		if err := model.Advance(ctx, 1-float64(k+1)/float64(len(chain)), "Solving the lowest levels"); err != nil {
			return nil, nil, err
		}
		l, ok := chain[k], false
		if stays[k], ok = linalg.FactorAbsorbing(l.censored(g, targets).Data, l.Down.totals(l.Phases)); !ok {
			return nil, nil, errUnsolved()
		}
		if k < len(chain)-1 {
			targets = l.Down.targets()
			g = l.Down.columns(l.Phases, targets, 0)
			stays[k].Solve(g)
		}
	}
	bottom, err = markov.Stationary(model.Portion(ctx, 1, 1), markov.Dense(chain[0].censored(g, targets)))
	return stays, bottom, err
}

// censored returns Local + Up·G: the moves within the level when time above it is cut out.
func (l Level) censored(g linalg.Matrix, targets []int) linalg.Matrix {
	moves := l.Local.dense(l.Phases)
	addColumns(moves, l.Up.times(l.Phases, g), targets)
	return moves
}

// climb returns the boundary levels in a common scale. Each has an exponent
// of its own on the way, since level 0 may be too rare for a float64.
func climb(chain Chain, stays []linalg.Absorbing, bottom []float64) [][]float64 {
	levels, exponents := make([][]float64, len(chain)-1), make([]int, len(chain)-1)
	levels[0] = bottom
	highest := 0
	for k := 1; k < len(levels); k++ {
		levels[k] = chain[k-1].Up.carry(levels[k-1], chain[k].Phases)
		stays[k].SolveLeft(levels[k])
		_, exponent := math.Frexp(linalg.Sum(levels[k]))
		shift(levels[k], -exponent)
		exponents[k] = exponents[k-1] + exponent
		highest = max(highest, exponents[k])
	}
	for k, level := range levels {
		shift(level, exponents[k]-highest)
	}
	return levels
}

func shift(x []float64, exponent int) {
	for i := range x {
		x[i] = math.Ldexp(x[i], exponent)
	}
}

// sumTail sums the repeating levels, and scales all probabilities to a total of 1.
// It uses (I − R)⁻¹ = I + Up·W⁻¹, where −W = Local + Up + Up·G. The passage times τ satisfy
// W·τ = 1, so W with its columns scaled by τ is an absorbing chain and needs no subtraction.
func (s *Solution) sumTail() bool {
	l, times := s.repeating, s.Passage.Times
	moves, exits := l.censored(s.Passage.G, s.Passage.Targets), make([]float64, l.Phases)
	for _, m := range l.Up {
		moves.Row(m.From)[m.To] += m.Rate
	}
	for i := range exits {
		exits[i] = 1
		multiply(moves.Row(i), times)
	}
	var ok bool
	if s.above, ok = linalg.FactorAbsorbing(moves.Data, exits); !ok {
		return false
	}
	total := linalg.Dot(s.entry, times)
	for _, level := range s.Boundary {
		total += linalg.Sum(level)
	}
	for _, level := range s.Boundary {
		linalg.Divide(level, total)
	}
	linalg.Divide(s.entry, total)
	s.Tail = s.stayAbove(s.entry)
	s.TailHeight = s.SumPowers(s.Tail)
	return true
}

// balanced checks that as much flows down from the repeating levels as flows up into them.
func (s *Solution) balanced() bool {
	up, down := linalg.Sum(s.entry)+s.repeating.Up.Flow(s.Tail), s.repeating.Down.Flow(s.Tail)
	return math.Abs(up-down) <= maxResidual*up+1e-300
}

func multiply(x, factors []float64) {
	for i, factor := range factors {
		x[i] *= factor
	}
}
