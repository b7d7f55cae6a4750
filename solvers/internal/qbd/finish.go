package qbd

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

const (
	// minMargin is how much likelier down must be than up, in every phase, before finishing.
	// A passage then takes at most 1/minMargin steps on average, which bounds the growth of errors.
	minMargin = 0.01
	// settled is the relative change in every entry of G at which iteration ends.
	settled = 1e-14
	// roundsPerDoubling, times phases over targets, is how many rounds one more doubling is worth.
	roundsPerDoubling = 4
)

// finish replaces the last doublings, which multiply whole blocks, by rounds of
// G = down + up·G·G on the few columns of G. It gives up if doubling is quicker.
// The result has the layout of w.down.
func (w walk) finish() (linalg.Matrix, bool) {
	n, r := w.up.Rows, len(w.targets)
	if !fewTargets(n, r) {
		return linalg.Matrix{}, false
	}
	falls, margins := rowSums(w.down, r), rowSums(w.up, n)
	for i, rise := range margins {
		margins[i] = falls[i] - rise
	}
	if !(slices.Min(margins) >= minMargin) {
		return linalg.Matrix{}, false
	}
	g, ok := w.iterate(falls)
	if !ok {
		return linalg.Matrix{}, false
	}
	return w.withTimes(g, margins)
}

// iterate starts from a stochastic G, so the load does not slow it; only slow changes of phase do.
func (w walk) iterate(falls []float64) (linalg.Matrix, bool) {
	n, r := w.up.Rows, len(w.targets)
	down, g := linalg.NewMatrix(n, r), linalg.NewMatrix(n, r)
	for i := range n {
		copy(down.Row(i), w.down.Row(i))
		linalg.AddScaled(g.Row(i), 1/falls[i], down.Row(i))
	}
	before := math.Inf(1)
	for left := roundsPerDoubling * n / r; left > 0; left-- {
		returns := linalg.Product(w.up, g)
		ends, ok := endsOfTries(returns, down, w.targets)
		if !ok {
			break
		}
		next := linalg.Product(returns, ends)
		linalg.AddScaled(next.Data, 1, down.Data)
		absolute, relative := change(g.Data, next.Data)
		if relative <= settled {
			return next, true
		}
		if absolute*math.Pow(absolute/before, float64(left)) > settled {
			break
		}
		g, before = next, absolute
	}
	return linalg.Matrix{}, false
}

// endsOfTries returns G's rows at the targets, from the chances that the first step is down,
// and that it is up and the chain returns to the level to try again.
func endsOfTries(returns, down linalg.Matrix, targets []int) (linalg.Matrix, bool) {
	ends := down.Pick(targets)
	tries, ok := linalg.FactorAbsorbing(returns.Pick(targets).Data, rowSums(ends, ends.Columns))
	if ok {
		tries.Solve(ends)
	}
	return ends, ok
}

// change returns the largest absolute and relative differences. The latter leaves out entries near underflow.
func change(before, after []float64) (absolute, relative float64) {
	for i, value := range after {
		gap := math.Abs(value - before[i])
		absolute, relative = max(absolute, gap), max(relative, gap/(value+1e-280))
	}
	return absolute, relative
}

// withTimes appends to g the mean passage times, which solve τ = t + up·(τ + G·τ).
func (w walk) withTimes(g linalg.Matrix, margins []float64) (linalg.Matrix, bool) {
	n, r := g.Rows, g.Columns
	moves := w.up.Clone()
	addColumns(moves, linalg.Product(w.up, g), w.targets)
	steps, ok := linalg.FactorAbsorbing(moves.Data, margins)
	if !ok {
		return linalg.Matrix{}, false
	}
	times := linalg.NewMatrix(n, 1)
	for i := range n {
		times.Data[i] = w.down.Row(i)[r]
	}
	steps.Solve(times)
	return beside(g, times.Data), true
}

// beside returns g with the times as one more column.
func beside(g linalg.Matrix, times []float64) linalg.Matrix {
	passage := linalg.NewMatrix(g.Rows, g.Columns+1)
	for i, time := range times {
		copy(passage.Row(i), g.Row(i))
		passage.Row(i)[g.Columns] = time
	}
	return passage
}
