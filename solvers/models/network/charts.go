package network

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	chartPoints = 40
	// chartSeconds bounds the further solves behind one chart.
	chartSeconds = 0.1
	// The most classes and stations that a chart shows.
	chartClasses, chartQueues, chartBars = 3, 4, 12
	// faint is the share of the highest probability below which a tail is not drawn.
	faint = 1e-4
)

// arrivalCharts shows how the open classes' response times climb as all arrival rates grow together.
func (a answer) arrivalCharts(ctx context.Context) ([]model.Chart, error) {
	k, _ := a.core.Overloaded()
	load, method := a.core.OpenLoad(k), productform.Exact
	chart := model.Chart{
		Title: "Response time as arrivals grow", Markers: []model.Marker{{Label: "now", X: 1}},
		X: model.Axis{Label: "Arrival rates, as a multiple of the present ones"}, Y: model.Axis{Label: "Response time", Unit: model.Time},
	}
	if a.approximate() || a.core.Cost(method).Seconds*chartPoints > chartSeconds {
		method, chart.Note = productform.Schweitzer, approximateCurve
	}
	if load == 0 || a.core.Cost(method).Seconds*chartPoints > chartSeconds {
		return nil, nil
	}
	var shown []int
	for r, class := range a.Classes {
		if class.open() && len(shown) < chartQueues {
			shown, chart.Series = append(shown, r), append(chart.Series, model.Series{Name: a.className(r), Style: model.Line})
		}
	}
	scaled := productform.Network{Stations: a.core.Stations, Classes: slices.Clone(a.core.Classes)}
	for i := 1; i <= chartPoints; i++ {
		multiple := max(0.95/load, 1) * float64(i) / chartPoints
		for r, class := range a.core.Classes {
			scaled.Classes[r].Rate = multiple * class.Rate
		}
		s, err := scaled.Solve(ctx, method)
		if err != nil {
			return nil, ctx.Err() // only a cancel stops the main answer
		}
		for j, r := range shown {
			addPoint(&chart.Series[j], multiple, linalg.Sum(s.Residence[r]))
		}
	}
	return []model.Chart{chart}, nil
}

const approximateCurve = "The curve is Schweitzer's approximation."

func addPoint(series *model.Series, x, y float64) {
	series.X, series.Y = append(series.X, x), append(series.Y, y)
}

// busiest lists up to most stations that have work and are not delays, the highest utilization first.
func (a answer) busiest(most int) []int {
	stations := lists.Where(len(a.Stations), func(k int) bool { return a.solution.Stations[k].Utilization > 0 })
	slices.SortStableFunc(stations, func(i, j int) int {
		return cmp.Compare(a.solution.Stations[j].Utilization, a.solution.Stations[i].Utilization)
	})
	return stations[:min(len(stations), most)]
}

func (a answer) stationCharts() []model.Chart {
	stations := a.busiest(chartBars)
	if len(stations) == 0 {
		return nil
	}
	charts := []model.Chart{{
		Title: "The busiest stations", X: model.Axis{Label: "Station"}, Y: model.Axis{Label: "Utilization", Unit: model.Share},
		Categories: lists.Map(stations, a.stationName),
		Series: []model.Series{{
			Name: "Utilization", Style: model.Bars, Y: lists.Make(len(stations), func(i int) float64 { return a.solution.Stations[stations[i]].Utilization }),
		}},
	}}
	if a.solution.Stations[0].Distribution == nil {
		return charts
	}
	queues := model.Chart{Title: "Queue lengths", X: model.Axis{Label: "Jobs at the station", Unit: model.Count}, Y: model.Axis{Label: "Probability", Unit: model.Probability}}
	if len(stations) > chartQueues {
		queues.Note = fmt.Sprintf("The %d busiest stations.", chartQueues)
	}
	for _, k := range a.busiest(chartQueues) {
		queues.Series = append(queues.Series, tabulate.Distribution(a.stationName(k), a.solution.Stations[k].Distribution, faint))
	}
	return append(charts, queues)
}
