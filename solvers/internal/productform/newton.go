package productform

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// newton is the linear system of one implicit step. A queue's move follows from two unknowns,
// the move of its station's total and the relative growth of its class's cycle:
//
//	move = weight·(next - queue + slope·total - next·growth)
//
// A station's moves add up to its total, and a class's moves add up to 0.
type newton struct {
	move, weight      linalg.Matrix
	stations, classes side
	dense             linalg.Matrix
}

// side is the equations diagonal·x + across·(the other side's x) = right. Solving leaves x in right.
type side struct {
	diagonal, right []float64
	across          linalg.Matrix
}

func newNewton(stations, classes int) newton {
	newSide := func(own, other int) side {
		return side{make([]float64, own), make([]float64, own), linalg.NewMatrix(own, other)}
	}
	fewer := min(stations, classes)
	return newton{
		move: linalg.NewMatrix(stations, classes), weight: linalg.NewMatrix(stations, classes),
		stations: newSide(stations, classes), classes: newSide(classes, stations), dense: linalg.NewMatrix(fewer, fewer),
	}
}

// solve fills in the moves, and reports whether they are small enough to trust.
func (n newton) solve(f *fixedPoint, queue linalg.Matrix, damping float64) bool {
	n.assemble(f, queue, damping)
	small, large := n.stations, n.classes
	if queue.Rows > queue.Columns {
		small, large = large, small
	}
	// Past a change of sign, the step would run against the substitution, to a point that repels it.
	if n.eliminate(small, large) < 0 {
		return false
	}
	for k, total := range n.stations.right {
		here, next, slope, weight, move := queue.Row(k), f.next.Row(k), f.slope.Row(k), n.weight.Row(k), n.move.Row(k)
		if room := 1 + linalg.Sum(here); !(total > -0.9*room && total < 2*room) {
			return false
		}
		for r, growth := range n.classes.right {
			move[r] = weight[r] * (next[r] - here[r] + slope[r]*total - next[r]*growth)
			if !(move[r] > -1-here[r]) {
				return false
			}
		}
	}
	return true
}

func (n newton) assemble(f *fixedPoint, queue linalg.Matrix, damping float64) {
	clear(n.classes.diagonal)
	clear(n.classes.right)
	for k := range queue.Rows {
		here, next, slope := queue.Row(k), f.next.Row(k), f.slope.Row(k)
		diagonal, right := 1.0, 0.0
		for r, jobs := range f.jobs {
			weight := 1 / (damping + slope[r]/max(jobs, 1))
			gap := weight * (next[r] - here[r])
			n.weight.Row(k)[r], n.stations.across.Row(k)[r], n.classes.across.Row(r)[k] = weight, weight*next[r], -weight*slope[r]
			diagonal, right = diagonal-weight*slope[r], right+gap
			n.classes.diagonal[r] += weight * next[r]
			n.classes.right[r] += gap
		}
		n.stations.diagonal[k], n.stations.right[k] = diagonal, right
	}
	for r, jobs := range f.jobs {
		if jobs == 0 {
			n.classes.diagonal[r] = 1
		}
	}
}

// eliminate removes the larger side, solves the smaller, and substitutes back. It returns the determinant's sign.
func (n newton) eliminate(small, large side) float64 {
	clear(n.dense.Data)
	for i, diagonal := range small.diagonal {
		row := n.dense.Row(i)
		row[i] = diagonal
		for j, link := range small.across.Row(i) {
			factor := -link / large.diagonal[j]
			linalg.AddScaled(row, factor, large.across.Row(j))
			small.right[i] += factor * large.right[j]
		}
	}
	sign := gauss(n.dense, small.right)
	for j, diagonal := range large.diagonal {
		large.right[j] = (large.right[j] - linalg.Dot(large.across.Row(j), small.right)) / diagonal
		sign *= math.Copysign(1, diagonal)
	}
	return sign
}

// gauss replaces b by a⁻¹b, in place and with row pivoting, and returns the sign of a's determinant.
// A singular a leaves values that are not finite.
func gauss(a linalg.Matrix, b []float64) float64 {
	sign := 1.0
	for i := range b {
		best := i
		for j := i + 1; j < len(b); j++ {
			if math.Abs(a.Row(j)[i]) > math.Abs(a.Row(best)[i]) {
				best = j
			}
		}
		pivot, other := a.Row(i), a.Row(best)
		for j := range pivot {
			pivot[j], other[j] = other[j], pivot[j]
		}
		b[i], b[best] = b[best], b[i]
		if (best != i) != (pivot[i] < 0) {
			sign = -sign
		}
		for j := i + 1; j < len(b); j++ {
			factor := -a.Row(j)[i] / pivot[i]
			linalg.AddScaled(a.Row(j)[i:], factor, pivot[i:])
			b[j] += factor * b[i]
		}
	}
	for i := len(b) - 1; i >= 0; i-- {
		b[i] = (b[i] - linalg.Dot(a.Row(i)[i+1:], b[i+1:])) / a.Row(i)[i]
	}
	return sign
}
