package linalg

// Solve replaces b by M⁻¹b. If b holds moves out of the chain, the result says
// by which of them the chain ends, from each state.
func (a Absorbing) Solve(b Matrix) {
	if !worthSharing(a.n * a.n * b.Columns) {
		a.solveColumns(b, 0, b.Columns)
		return
	}
	inBands(b.Columns, func(from, to int) { a.solveColumns(b, from, to) })
}

func (a Absorbing) solveColumns(b Matrix, first, end int) {
	for from := first; from < end; from += panelWidth {
		p := panel{data: b.Data[from:], stride: b.Columns, width: min(panelWidth, end-from)}
		a.sweepForward(p)
		a.sweepBack(p)
	}
}

// panel is a run of a matrix's columns.
type panel struct {
	data          []float64
	stride, width int
}

func (p panel) row(i int) []float64 { return p.data[i*p.stride:][:p.width] }

// sweepForward leaves each row divided by its pivot. It takes rows in pairs, as the kernel does.
func (a Absorbing) sweepForward(p panel) {
	n, i := a.n, a.n%2
	if i == 1 {
		Divide(p.row(0), a.pivots[0])
	}
	for ; i < n; i += 2 {
		upper, lower := p.row(i), p.row(i+1)
		addRowPair(upper, lower, a.moves[i*n:][:i], a.moves[(i+1)*n:][:i], p.data, p.stride)
		Divide(upper, a.pivots[i])
		AddScaled(lower, a.moves[(i+1)*n+i], upper)
		Divide(lower, a.pivots[i+1])
	}
}

func (a Absorbing) sweepBack(p panel) {
	n := a.n
	sums := NewMatrix(2, p.width)
	for i := n - 2 - n%2; i >= 0; i -= 2 {
		clear(sums.Data)
		upper, lower := sums.Row(0), sums.Row(1)
		if i+2 < n {
			addRowPair(upper, lower, a.moves[i*n+i+2:(i+1)*n], a.moves[(i+1)*n+i+2:(i+2)*n], p.data[(i+2)*p.stride:], p.stride)
		}
		AddScaled(p.row(i+1), 1/a.pivots[i+1], lower)
		AddScaled(upper, a.moves[i*n+i+1], p.row(i+1))
		AddScaled(p.row(i), 1/a.pivots[i], upper)
	}
}
