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

// addRowPair adds x·b to upper and y·b to lower.
func addRowPair(upper, lower, x, y, b []float64, stride int) {
	n := len(upper)
	lower = lower[:n]
	k := 0
	for ; k+4 <= len(x); k += 4 {
		x, y := (*[4]float64)(x[k:]), (*[4]float64)(y[k:])
		if x[0] != 0 || x[1] != 0 || x[2] != 0 || x[3] != 0 || y[0] != 0 || y[1] != 0 || y[2] != 0 || y[3] != 0 {
			addFourRowsToPair(upper, lower, b[k*stride:][:3*stride+n], stride, x, y)
		}
	}
	for ; k < len(x); k++ {
		AddScaled(upper, x[k], b[k*stride:][:n])
		AddScaled(lower, y[k], b[k*stride:][:n])
	}
}

// addFourRowsToPair makes eight products for six loads, and still fits the registers. In the site's
// modules tools/internal/tune/kernel.go replaces its body: change its name, arguments or sums there too.
//
//go:noinline
func addFourRowsToPair(upper, lower, rows []float64, stride int, x, y *[4]float64) {
	n := len(upper)
	lower = lower[:n]
	x0, x1, x2, x3, y0, y1, y2, y3 := x[0], x[1], x[2], x[3], y[0], y[1], y[2], y[3]
	r0, r1, r2, r3 := rows[:n], rows[stride:][:n], rows[2*stride:][:n], rows[3*stride:][:n]
	for j := range upper {
		v0, v1, v2, v3 := r0[j], r1[j], r2[j], r3[j]
		upper[j] += x0*v0 + x1*v1 + x2*v2 + x3*v3
		lower[j] += y0*v0 + y1*v1 + y2*v2 + y3*v3
	}
}
