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
	for k := range n {
		onward := moves[k*n+k+1 : (k+1)*n]
		exit, pivot := exits[k], exits[k]
		for _, move := range onward {
			pivot += move
		}
		if !(pivot > 0) {
			return Absorbing{}, false
		}
		for i := k + 1; i < n; i++ {
			if into := moves[i*n+k]; into != 0 {
				AddScaled(moves[i*n+k+1:(i+1)*n], into/pivot, onward)
				exits[i] += into / pivot * exit
			}
		}
		exits[k] = pivot
	}
	return Absorbing{n: n, moves: moves, pivots: exits}, true
}

// SolveLeft replaces b by bM⁻¹: the stay in each state, from the start b.
func (a Absorbing) SolveLeft(b []float64) {
	n := a.n
	for i := range n {
		AddScaled(b[i+1:], b[i]/a.pivots[i], a.moves[i*n+i+1:(i+1)*n])
	}
	for i := n - 1; i >= 0; i-- {
		b[i] /= a.pivots[i]
		AddScaled(b, b[i], a.moves[i*n:i*n+i])
	}
}
