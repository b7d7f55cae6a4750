package qbd

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// sweeper finds G with no product of whole blocks, where a move up keeps the phase. Row i of
// Down + Local·G + Up·G² = 0 then gives row i of G from the rows that i leads to and H, the rows at the targets:
//
//	gᵢ·(outᵢ·I + upᵢ·(I − H)) = downᵢ + Σ localᵢⱼ·gⱼ
//
// A sweep solves each row once, and never subtracts. G is stochastic throughout, so only slow
// changes of phase hold the sweeps back, and a load near the limit does not.
type sweeper struct {
	level   Level
	targets []int
	down    linalg.Matrix
	local   []Block // by phase
	// order has each phase after those that it leads to, as far as cycles allow.
	order []int
	// Phases of one kind have the same rates, and share a factorization.
	kinds  []rates
	kindOf []int
}

// rates are a phase's total rates up and elsewhere.
type rates struct{ up, out float64 }

func (l Level) sweeper(targets []int) sweeper {
	n := l.Phases
	s := sweeper{level: l, targets: targets, down: l.Down.columns(n, targets, 0), local: make([]Block, n)}
	ups, outs := l.Up.totals(n), l.Down.totals(n)
	for _, m := range l.Local {
		if m.From != m.To {
			s.local[m.From] = append(s.local[m.From], m)
			outs[m.From] += m.Rate
		}
	}
	seen := make([]bool, n)
	for i := range n {
		s.visit(i, seen)
		kind := rates{ups[i], outs[i]}
		if !slices.Contains(s.kinds, kind) {
			s.kinds = append(s.kinds, kind)
		}
		s.kindOf = append(s.kindOf, slices.Index(s.kinds, kind))
	}
	return s
}

func (s *sweeper) visit(phase int, seen []bool) {
	if seen[phase] {
		return
	}
	seen[phase] = true
	for _, m := range s.local[phase] {
		s.visit(m.To, seen)
	}
	s.order = append(s.order, phase)
}

// settle improves g until it stops changing, and returns the number of sweeps, or 0 if most are too few.
func (s sweeper) settle(ctx context.Context, g linalg.Matrix, most int) (int, error) {
	const rounding = 10 * settled // what a long run of rows can leave
	l, n := s.level, s.level.Phases
	untilMove, ok := linalg.FactorAbsorbing(l.Local.dense(n).Data, slices.Concat(l.Up, l.Down).totals(n))
	if !ok {
		return 0, nil
	}
	atOnce, before := s.down.Clone(), math.Inf(1)
	untilMove.Solve(atOnce)
	for sweeps := 1; sweeps <= most; sweeps++ {
		if err := model.Advance(ctx, float64(sweeps)/float64(most), "Sweeping the phases"); err != nil {
			return 0, err
		}
		returns := l.Up.times(n, g)
		untilMove.Solve(returns)
		h, ok := endsOfTries(returns, atOnce, s.targets)
		if !ok {
			break
		}
		moved := s.improve(g, h)
		if moved <= settled || before <= moved && moved <= rounding {
			return sweeps, nil
		}
		before = moved
	}
	return 0, nil
}

// improve makes one sweep, and returns the largest relative change in an entry of g.
func (s sweeper) improve(g, h linalg.Matrix) (largest float64) {
	stays := make([]linalg.Absorbing, len(s.kinds))
	for k, kind := range s.kinds {
		moves := slices.Clone(h.Data)
		for i := range moves {
			moves[i] *= kind.up
		}
		var ok bool
		if stays[k], ok = linalg.FactorAbsorbing(moves, slices.Repeat([]float64{kind.out}, g.Columns)); !ok {
			return math.Inf(1)
		}
	}
	row := make([]float64, g.Columns)
	for _, i := range s.order {
		copy(row, s.down.Row(i))
		for _, m := range s.local[i] {
			linalg.AddScaled(row, m.Rate, g.Row(m.To))
		}
		stays[s.kindOf[i]].SolveLeft(row)
		_, relative := change(g.Row(i), row)
		largest = max(largest, relative)
		copy(g.Row(i), row)
	}
	return largest
}
