package linalg

import (
	"slices"
)

// Matrix is a dense matrix, stored row by row. Unlike gonum's, it may be empty.
type Matrix struct {
	Rows, Columns int
	Data          []float64
}

// NewMatrix returns a matrix of zeros.
func NewMatrix(rows, columns int) Matrix {
	return Matrix{Rows: rows, Columns: columns, Data: make([]float64, rows*columns)}
}

// Row returns row i, which shares the matrix's memory. By value, each call would copy the struct.
func (m *Matrix) Row(i int) []float64 { return m.Data[i*m.Columns : (i+1)*m.Columns] }

// Clone returns a copy.
func (m Matrix) Clone() Matrix {
	m.Data = slices.Clone(m.Data)
	return m
}

// Pick returns a copy of the given rows.
func (m Matrix) Pick(rows []int) Matrix {
	picked := NewMatrix(len(rows), m.Columns)
	for i, row := range rows {
		copy(picked.Row(i), m.Row(row))
	}
	return picked
}

// Product returns a·b. If a has more columns than b has rows, the rest are ignored.
func Product(a, b Matrix) Matrix {
	product := NewMatrix(a.Rows, b.Columns)
	product.AddProduct(a, b)
	return product
}

// panelWidth is how many columns are multiplied at a time, so that they stay in the cache.
const panelWidth = 256

// AddProduct adds a·b to the first rows of m.
func (m Matrix) AddProduct(a, b Matrix) {
	if !worthSharing(a.Rows * min(a.Columns, b.Rows) * b.Columns) {
		m.addProduct(a, b)
		return
	}
	inBands(a.Rows, func(from, to int) { m.rows(from, to).addProduct(a.rows(from, to), b) })
}

// rows returns a band that shares the matrix's memory.
func (m Matrix) rows(from, to int) Matrix {
	return Matrix{Rows: to - from, Columns: m.Columns, Data: m.Data[from*m.Columns : to*m.Columns]}
}

func (m Matrix) addProduct(a, b Matrix) {
	inner := min(a.Columns, b.Rows)
	for from := 0; from < b.Columns; from += panelWidth {
		to := min(from+panelWidth, b.Columns)
		for i := 0; i+1 < a.Rows; i += 2 {
			addRowPair(m.Row(i)[from:to], m.Row(i + 1)[from:to], a.Row(i)[:inner], a.Row(i + 1)[:inner], b.Data[from:], b.Columns)
		}
	}
	if last := a.Rows - 1; last%2 == 0 {
		for k, factor := range a.Row(last)[:inner] {
			AddScaled(m.Row(last), factor, b.Row(k))
		}
	}
}

// addRowPair adds x·b to upper and y·b to lower. It takes four rows of b at a
// time, which makes eight products for six loads and still fits the registers.
// It takes two columns at a time, since each turn of a loop is costly in WebAssembly.
func addRowPair(upper, lower, x, y, b []float64, stride int) {
	n := len(upper)
	lower = lower[:n]
	k := 0
	for ; k+4 <= len(x); k += 4 {
		x0, x1, x2, x3 := x[k], x[k+1], x[k+2], x[k+3]
		y0, y1, y2, y3 := y[k], y[k+1], y[k+2], y[k+3]
		if x0 == 0 && x1 == 0 && x2 == 0 && x3 == 0 && y0 == 0 && y1 == 0 && y2 == 0 && y3 == 0 {
			continue
		}
		b0, b1, b2, b3 := b[k*stride:][:n], b[(k+1)*stride:][:n], b[(k+2)*stride:][:n], b[(k+3)*stride:][:n]
		for j := 1; j < len(upper); j += 2 {
			v0, v1, v2, v3 := b0[j-1], b1[j-1], b2[j-1], b3[j-1]
			upper[j-1] += x0*v0 + x1*v1 + x2*v2 + x3*v3
			lower[j-1] += y0*v0 + y1*v1 + y2*v2 + y3*v3
			v0, v1, v2, v3 = b0[j], b1[j], b2[j], b3[j]
			upper[j] += x0*v0 + x1*v1 + x2*v2 + x3*v3
			lower[j] += y0*v0 + y1*v1 + y2*v2 + y3*v3
		}
		if j := n - 1; n%2 == 1 {
			upper[j] += x0*b0[j] + x1*b1[j] + x2*b2[j] + x3*b3[j]
			lower[j] += y0*b0[j] + y1*b1[j] + y2*b2[j] + y3*b3[j]
		}
	}
	for ; k < len(x); k++ {
		AddScaled(upper, x[k], b[k*stride:][:n])
		AddScaled(lower, y[k], b[k*stride:][:n])
	}
}
