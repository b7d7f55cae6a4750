// Package packing solves the linear programme of getting the most through stations of limited capacity.
package packing

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/model"
)

// noise is what counts as 0 in the scaled tableau, whose entries start in [0, 1].
const noise = 1e-12

// Most returns the rates y ≥ 0 of largest sum for which Σ y[i]·demands[i][j] ≤ 1 at every station j.
// No demand may be negative, and each class needs one above 0.
//
// It is the simplex method from y = 0, with each class scaled by its largest demand, so that
// demands may differ by any factor. gonum's simplex has absolute tolerances that such models defeat.
func Most(ctx context.Context, demands [][]float64) ([]float64, error) {
	t := newTableau(demands)
	for range 100 * len(t.gains) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		column := floats.MaxIdx(t.gains[:t.last()])
		if t.gains[column] <= noise {
			return t.rates(demands), nil
		}
		row := t.leaving(column)
		if row < 0 {
			break
		}
		t.pivot(row, column)
	}
	return nil, model.Errorf(model.NoAnswer, "", "the search for the largest stable rate did not converge; merge classes that are nearly alike")
}

// tableau has a row for each station, and columns for the classes, the stations' idle shares and the right side.
type tableau struct {
	rows  [][]float64
	gains []float64
	basis []int
}

func newTableau(demands [][]float64) *tableau {
	classes, stations := len(demands), len(demands[0])
	t := &tableau{gains: make([]float64, classes+stations+1)}
	for i, class := range demands {
		t.gains[i] = 1 / slices.Max(class)
	}
	for j := range stations {
		row := make([]float64, len(t.gains))
		for i, class := range demands {
			row[i] = class[j] * t.gains[i]
		}
		row[classes+j], row[t.last()] = 1, 1
		t.rows, t.basis = append(t.rows, row), append(t.basis, classes+j)
	}
	floats.Scale(1/slices.Max(t.gains), t.gains)
	return t
}

func (t *tableau) last() int { return len(t.gains) - 1 }

// leaving returns the row that first stops the column from growing. Of equals it takes the largest pivot.
func (t *tableau) leaving(column int) int {
	best, least := -1, math.Inf(1)
	for j, row := range t.rows {
		if row[column] <= noise {
			continue
		}
		if ratio := max(row[t.last()], 0) / row[column]; ratio < least || ratio == least && row[column] > t.rows[best][column] {
			best, least = j, ratio
		}
	}
	return best
}

func (t *tableau) pivot(j, column int) {
	pivot := t.rows[j]
	floats.Scale(1/pivot[column], pivot)
	pivot[column], t.basis[j] = 1, column
	for k, row := range t.rows {
		if k != j && row[column] != 0 {
			floats.AddScaled(row, -row[column], pivot)
		}
	}
	floats.AddScaled(t.gains, -t.gains[column], pivot)
}

func (t *tableau) rates(demands [][]float64) []float64 {
	rates := make([]float64, len(demands))
	for j, i := range t.basis {
		if value := t.rows[j][t.last()]; i < len(rates) && value > 0 {
			rates[i] = value / slices.Max(demands[i])
		}
	}
	return rates
}
