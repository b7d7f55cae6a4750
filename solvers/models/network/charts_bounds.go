package network

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// populationCharts draws the first closed classes' throughputs between their bounds, each against its own population.
func (a answer) populationCharts(ctx context.Context) ([]model.Chart, error) {
	closed := lists.Where(len(a.Classes), func(r int) bool { return a.core.Classes[r].Population > 0 })
	var charts []model.Chart
	for _, r := range closed[:min(len(closed), chartClasses)] {
		chart, err := a.boundsChart(ctx, r)
		if err != nil {
			continue // an extra does not stop the main answer
		}
		if len(closed) > 1 {
			chart.Note = strings.TrimSpace("The other classes keep their populations. " + chart.Note)
		}
		charts = append(charts, chart)
	}
	return charts, ctx.Err()
}

var errTooCostly = errors.New("network: the chart would take too long")

func (a answer) boundsChart(ctx context.Context, r int) (model.Chart, error) {
	now := a.core.Classes[r].Population
	top := max(2*now, 10)
	varied := productform.Network{Stations: a.core.Stations, Classes: slices.Clone(a.core.Classes)}
	varied.Classes[r].Population = top
	if varied.SetUpSeconds()*chartPoints > chartSeconds {
		return model.Chart{}, errTooCostly
	}
	throughput, note, err := throughputCurve(ctx, varied, r)
	if err != nil {
		return model.Chart{}, err
	}
	series := []model.Series{
		{Name: "Throughput", Style: model.Line},
		{Name: "Asymptotic upper", Style: model.Dashed}, {Name: "Asymptotic lower", Style: model.Dashed},
		{Name: "Balanced upper", Style: model.Dashed}, {Name: "Balanced lower", Style: model.Dashed},
	}
	points := min(top, chartPoints)
	for i := range points {
		jobs := 1 + (top-1)*i/(points-1)
		varied.Classes[r].Population = jobs
		bounds, err := varied.Bounds(ctx)
		if err != nil {
			return model.Chart{}, err
		}
		b := bounds[r]
		for j, y := range []float64{throughput(), b.Upper, b.Lower, b.BalancedUpper, b.BalancedLower} {
			addPoint(&series[j], float64(jobs), y)
		}
	}
	for _, balanced := range []int{4, 3} {
		if slices.Equal(series[balanced].Y, series[balanced-2].Y) {
			series = slices.Delete(series, balanced, balanced+1)
		}
	}
	if note == noCurve {
		series = series[1:]
	}
	return model.Chart{
		Title: "Throughput of " + prose.Quote(a.className(r)) + " and its bounds", Note: note, Series: series, Markers: []model.Marker{{Label: "now", X: float64(now)}},
		X: model.Axis{Label: "Population", Unit: model.Count}, Y: model.Axis{Label: "Throughput", Unit: model.Rate},
	}, nil
}

const noCurve = "The throughput itself would take too long to draw."

// throughputCurve returns a function that gives class r's throughput at n's populations, which the caller may lower.
func throughputCurve(ctx context.Context, n productform.Network, r int) (throughput func() float64, note string, err error) {
	switch {
	case n.LatticeCost().Seconds <= chartSeconds:
		lattice, err := n.Lattice(ctx)
		return func() float64 {
			return lattice.Throughput(lists.Make(len(n.Classes), func(s int) int { return n.Classes[s].Population }), r)
		}, "", err
	case n.Cost(productform.Schweitzer).Seconds*chartPoints <= chartSeconds:
		return func() float64 {
			s, err := n.Solve(ctx, productform.Schweitzer)
			if err != nil {
				return math.NaN() // a gap
			}
			return s.Throughput[r]
		}, approximateCurve, nil
	}
	return math.NaN, noCurve, nil
}
