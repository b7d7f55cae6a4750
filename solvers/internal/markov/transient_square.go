package markov

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Powers holds a small chain's dense transition matrices over 1, 2, 4, ... expected ticks.
// The cost grows with the logarithm of the time, and nothing is subtracted, so stiffness does no harm.
type Powers struct {
	chain    *Uniformized
	matrices []linalg.Matrix
	// settled is set once squaring changes nothing: the last matrix then stands for all later ones.
	settled bool
}

// Square returns the powers that reach the given time, or [ErrOverBudget] once they cost more than the given seconds.
func (u *Uniformized) Square(ctx context.Context, horizon, seconds float64) (*Powers, error) {
	n := len(u.stay)
	// The first matrix takes about half the spare ticks for each row, which in a dense chain is most of the work.
	if n > maxSquaredStates || float64(n)*spareTicks/2*u.Size().TickSeconds() > seconds {
		return nil, ErrOverBudget
	}
	last := linalg.NewMatrix(n, n)
	for i := range n {
		if err := model.Advance(ctx, 0, "Doubling the time"); err != nil {
			return nil, err
		}
		last.Row(i)[i] = 1
		u.advance(last.Row(i), 1)
	}
	p := &Powers{chain: u, matrices: []linalg.Matrix{last}}
	levels := squarings(u.Rate * horizon)
	for level := 1.0; level <= levels && !p.settled; level++ {
		if level*u.Size().squareSeconds() > seconds {
			return nil, ErrOverBudget
		}
		if err := model.Advance(ctx, level/levels, "Doubling the time"); err != nil {
			return nil, err
		}
		square := linalg.NewMatrix(n, n)
		square.AddProduct(last, last)
		for i := range n {
			restoreMass(square.Row(i))
		}
		// Entry by entry, since a slow move shows only as a tiny entry that keeps doubling.
		p.settled = slices.EqualFunc(square.Data, last.Data, func(a, b float64) bool { return math.Abs(a-b) <= 1e-13*a })
		p.matrices, last = append(p.matrices, square), square
	}
	return p, nil
}

// squarings is the highest power of two that a time of so many ticks needs.
func squarings(ticks float64) float64 { return math.Ceil(math.Log2(min(ticks, math.MaxFloat64/2) + 1)) }

// At returns the distribution at time t, which must not be past the horizon.
func (p *Powers) At(start []float64, t float64) []float64 {
	now, next := slices.Clone(start), make([]float64, len(start))
	ticks := t * p.chain.Rate
	if top := math.Ldexp(1, len(p.matrices)-1); p.settled && ticks > top {
		ticks = top
	}
	for level, matrix := range slices.Backward(p.matrices) {
		if span := math.Ldexp(1, level); ticks >= span {
			ticks -= span
			clear(next)
			for from, mass := range now {
				linalg.AddScaled(next, mass, matrix.Row(from))
			}
			now, next = next, now
		}
	}
	p.chain.advance(now, ticks)
	return now
}
