package qbd

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// walk is the chain seen only when it has moved a stride of 2ᵏ levels.
type walk struct {
	targets []int
	// up holds the chances that the next step is up, by phase before and after.
	up linalg.Matrix
	// down holds those of a step down to each target, and in one more column the mean time of a step.
	down linalg.Matrix
}

// firstWalk returns the walk with a stride of one level.
func (l Level) firstWalk(targets []int) (walk, bool) {
	n := l.Phases
	stay, ok := linalg.FactorAbsorbing(l.Local.dense(n).Data, slices.Concat(l.Up, l.Down).totals(n))
	if !ok {
		return walk{}, false
	}
	w := walk{targets: targets, up: l.Up.dense(n), down: l.timedDown(targets)}
	stay.Solve(w.up)
	stay.Solve(w.down)
	return w, true
}

// timedDown returns the columns of Down at the targets, and one of ones: the rate at which time passes.
func (l Level) timedDown(targets []int) linalg.Matrix {
	down := l.Down.columns(l.Phases, targets, 1)
	for i := range down.Rows {
		down.Row(i)[len(targets)] = 1
	}
	return down
}

// fewTargets reports whether returns are cheaper to sum through the targets than through all phases.
func fewTargets(phases, targets int) bool { return 3*targets < phases }

// double returns the walk with twice the stride. Two steps go up twice, go down twice,
// or return to the level, after which the walk tries again.
func (w walk) double() (walk, bool) {
	n, r := w.up.Rows, len(w.targets)
	upDown := linalg.Product(w.up, w.down)
	next := walk{targets: w.targets, up: linalg.Product(w.up, w.up), down: linalg.Product(w.down, w.down.Pick(w.targets))}
	exits := rowSums(next.up, n)
	for i := range n {
		exits[i] += linalg.Sum(next.down.Row(i)[:r])
		next.down.Row(i)[r] += w.down.Row(i)[r] + upDown.Row(i)[r]
	}
	if fewTargets(n, r) {
		return next, w.addReturnsByTargets(next, upDown, exits)
	}
	returns := linalg.Product(w.down, w.up.Pick(w.targets))
	addColumns(returns, upDown, w.targets)
	tries, ok := linalg.FactorAbsorbing(returns.Data, exits)
	if ok {
		tries.Solve(next.up)
		tries.Solve(next.down)
	}
	return next, ok
}

// addReturnsByTargets sums the returns over a chain of 2r states, since each return passes
// through a target: on the level itself after up and down, or a stride below before going up.
func (w walk) addReturnsByTargets(next walk, upDown linalg.Matrix, exits []float64) bool {
	n, r := w.up.Rows, len(w.targets)
	rising, chances := w.rises()
	into := linalg.NewMatrix(n, 2*r)
	for i := range n {
		copy(into.Row(i)[:r], upDown.Row(i))
		copy(into.Row(i)[r:], w.down.Row(i))
		multiply(into.Row(i)[r:], chances)
	}
	onward := func(x linalg.Matrix) linalg.Matrix {
		return linalg.Matrix{Rows: 2 * r, Columns: x.Columns, Data: append(x.Pick(w.targets).Data, linalg.Product(rising, x).Data...)}
	}
	tries, ok := linalg.FactorAbsorbing(onward(into).Data, onward(linalg.Matrix{Rows: n, Columns: 1, Data: exits}).Data)
	if !ok {
		return false
	}
	for _, steps := range []linalg.Matrix{next.up, next.down} {
		ends := onward(steps)
		tries.Solve(ends)
		steps.AddProduct(into, ends)
	}
	// Rounding in the row sums would otherwise double with every stride.
	for i, exit := range exits {
		total := exit + linalg.Sum(into.Row(i))
		linalg.Divide(next.up.Row(i), total)
		linalg.Divide(next.down.Row(i), total)
	}
	return true
}

// rises returns where a step up from each target ends, given that it is taken, and the chance that it is.
func (w walk) rises() (ends linalg.Matrix, chances []float64) {
	ends = w.up.Pick(w.targets)
	chances = rowSums(ends, ends.Columns)
	for j, chance := range chances {
		if chance > 0 {
			linalg.Divide(ends.Row(j), chance)
		} else {
			ends.Row(j)[0] = 1 // never used, but every state needs a way out
		}
	}
	return ends, chances
}

// rowSums sums the first columns of each row.
func rowSums(m linalg.Matrix, columns int) []float64 {
	sums := make([]float64, m.Rows)
	for i := range sums {
		sums[i] = linalg.Sum(m.Row(i)[:columns])
	}
	return sums
}
