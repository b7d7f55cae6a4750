package tabulate

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// Distribution draws the chances of 0, 1, ... jobs, without the ends that are below faint times the largest.
func Distribution(name string, chances []float64, faint float64) model.Series {
	least := faint * slices.Max(chances)
	first, last := 0, len(chances)-1
	for chances[first] < least {
		first++
	}
	for chances[last] < least {
		last--
	}
	return Curve(name, first, last, func(n int) float64 { return chances[n] })
}

// mostPoints is about the most points in a series.
const mostPoints = 400

// Curve draws y(n) for n from first to last. A long range keeps both ends whole, where curves bend most.
func Curve(name string, first, last int, y func(n int) float64) model.Series {
	const growth = 16
	series := model.Series{Name: name, Style: model.Line}
	for n := first; n <= last; n += 1 + min((last+1-first)/mostPoints, (n-first)/growth, (last-n)/growth) {
		series.X, series.Y = append(series.X, float64(n)), append(series.Y, y(n))
	}
	return series
}
