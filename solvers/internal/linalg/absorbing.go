// Package linalg has the linear algebra that gonum lacks: an elimination that
// never subtracts, and kernels that are as quick in WebAssembly as elsewhere.
package linalg

// Absorbing is the factored matrix M of a chain that ends: M[i][j] is minus the
// move from i to j, and M[i][i] is the sum of i's moves and its exit. Moves may
// be rates or probabilities. As in Grassmann, Taksar and Heyman (1985), nothing
// is subtracted, so every entry of a solution has full relative accuracy.
type Absorbing struct {
	n      int
	moves  []float64 // n×n: the moves out of each state as they were when it, or their target, was removed
	pivots []float64
}

// FactorAbsorbing factors the chain with the given n×n moves, row by row, and
// exits. It ignores the diagonal, and overwrites and keeps both slices.
// ok is false if some state cannot reach an exit.
func FactorAbsorbing(moves, exits []float64) (a Absorbing, ok bool) {
	n := len(exits)
	a = Absorbing{n: n, moves: moves, pivots: exits}
	for from := 0; from < n; {
		// An even number of rows is left below each block.
		to := min(from+blockStates-(n-from)%2, n)
		var leaving [blockStates]float64
		if !a.removeAmong(from, to, leaving[:]) {
			return Absorbing{}, false
		}
		for i := to; i < n; i += 2 {
			a.bypass(i, from, to, leaving[:to-from])
		}
		from = to
	}
	return a, true
}

// blockStates is how many states are removed at a time, so that most work is a matrix product.
const blockStates = 32

// removeAmong removes the states from..to from each other's rows.
// It turns their exits into pivots, and keeps the exits in leaving.
func (a Absorbing) removeAmong(from, to int, leaving []float64) bool {
	n := a.n
	for k := from; k < to; k++ {
		onward, exit := a.moves[k*n+k+1:(k+1)*n], a.pivots[k]
		pivot := exit + Sum(onward)
		if !(pivot > 0) {
			return false
		}
		for i := k + 1; i < to; i++ {
			if into := a.moves[i*n+k]; into != 0 {
				AddScaled(a.moves[i*n+k+1:(i+1)*n], into/pivot, onward)
				a.pivots[i] += into / pivot * exit
			}
		}
		a.pivots[k], leaving[k-from] = pivot, exit
	}
	return true
}

// bypass removes the states from..to from rows i and i + 1.
func (a Absorbing) bypass(i, from, to int, leaving []float64) {
	n := a.n
	var shares [2][blockStates]float64
	for r := range shares {
		row := a.moves[(i+r)*n:][:to]
		for k := from; k < to; k++ {
			if row[k] != 0 {
				shares[r][k-from] = row[k] / a.pivots[k]
				AddScaled(row[k+1:], shares[r][k-from], a.moves[k*n+k+1:k*n+to])
			}
		}
		a.pivots[i+r] += Dot(leaving, shares[r][:])
	}
	addRowPair(a.moves[i*n+to:(i+1)*n], a.moves[(i+1)*n+to:(i+2)*n], shares[0][:to-from], shares[1][:to-from], a.moves[from*n+to:], n)
}

// SolveLeft replaces b by bM⁻¹: the stay in each state, from the start b.
// Both sweeps settle four states among themselves, then pass them on in one loop.
func (a Absorbing) SolveLeft(b []float64) {
	n := a.n
	var flows [4]float64
	for from := 0; from < n; from += 4 {
		to := min(from+4, n)
		for i := from; i < to; i++ {
			flows[i-from] = b[i] / a.pivots[i]
			AddScaled(b[i+1:], flows[i-from], a.moves[i*n+i+1:i*n+to])
		}
		if to < n {
			addFourRows(b[to:n], flows[:], a.moves[from*n+to:], n)
		}
	}
	for to := n; to > 0; to -= 4 {
		from := max(to-4, 0)
		for i := to - 1; i >= from; i-- {
			b[i] /= a.pivots[i]
			AddScaled(b[from:], b[i], a.moves[i*n+from:i*n+i])
		}
		if from > 0 {
			addFourRows(b[:from], b[from:to], a.moves[from*n:], n)
		}
	}
}

// addFourRows adds to sum four rows, stride apart, each times its factor.
func addFourRows(sum, factors, rows []float64, stride int) {
	n := len(sum)
	f0, f1, f2, f3 := factors[0], factors[1], factors[2], factors[3]
	r0, r1, r2, r3 := rows[:n], rows[stride:][:n], rows[2*stride:][:n], rows[3*stride:][:n]
	for j := range sum {
		sum[j] += f0*r0[j] + f1*r1[j] + f2*r2[j] + f3*r3[j]
	}
}
