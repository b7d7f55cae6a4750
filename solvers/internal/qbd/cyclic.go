package qbd

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// thinned is the chain with only every 2ᵏth level kept, as in the cyclic reduction of Bini and Meini (1996).
// It keeps no history, so its memory does not grow with the load.
type thinned struct {
	targets []int
	// The blocks are rates. down has one more column, for the time that passes in a unit of time on a kept level.
	up, local, down linalg.Matrix
	// returns is Up·G so far, with the time spent above in its last column.
	returns linalg.Matrix
}

func (l Level) reduceCyclically(ctx context.Context, targets []int) (Passage, error) {
	n := l.Phases
	t := thinned{
		targets: targets, up: l.Up.dense(n), local: l.Local.dense(n), down: l.timedDown(targets),
		returns: linalg.NewMatrix(n, len(targets)+1),
	}
	rises := l.Up.totals(n)
	for doublings := range maxDoublings {
		if err := advance(ctx, doublings); err != nil {
			return Passage{}, err
		}
		if t.settled(rises) {
			return l.passageFrom(t, doublings)
		}
		if !t.halve() {
			break
		}
	}
	return Passage{}, errUnsolved()
}

// settled reports whether, from every phase, next to none of the moves up reach the next kept level.
func (t *thinned) settled(rises []float64) bool {
	for i, rise := range rises {
		if !(linalg.Sum(t.up.Row(i)) <= negligible*rise) {
			return false
		}
	}
	return true
}

// halve removes every other level.
func (t *thinned) halve() bool {
	n, r := t.up.Rows, len(t.targets)
	exits := rowSums(t.up, n)
	linalg.AddScaled(exits, 1, rowSums(t.down, r))
	stay, ok := linalg.FactorAbsorbing(slices.Clone(t.local.Data), exits)
	if !ok {
		return false
	}
	rise, fall := t.up.Clone(), t.down.Clone()
	stay.Solve(rise)
	stay.Solve(fall)
	upDown, down := linalg.Product(t.up, fall), linalg.Product(t.down, fall.Pick(t.targets))
	linalg.AddScaled(t.returns.Data, 1, upDown.Data)
	addColumns(t.local, upDown, t.targets)
	t.local.AddProduct(t.down, rise.Pick(t.targets))
	for i := range n {
		down.Row(i)[r] += t.down.Row(i)[r] + upDown.Row(i)[r]
	}
	t.up, t.down = linalg.Product(t.up, rise), down
	return true
}

// passageFrom solves (−Local − Up·G)·G = Down, and likewise for the times.
func (l Level) passageFrom(t thinned, doublings int) (Passage, error) {
	n, r := l.Phases, len(t.targets)
	moves, passage := l.Local.dense(n), l.timedDown(t.targets)
	addColumns(moves, t.returns, t.targets)
	stay, ok := linalg.FactorAbsorbing(moves.Data, l.Down.totals(n))
	if !ok {
		return Passage{}, errUnsolved()
	}
	for i := range n {
		passage.Row(i)[r] += t.returns.Row(i)[r]
	}
	stay.Solve(passage)
	return l.checked(passage, t.targets, doublings)
}
