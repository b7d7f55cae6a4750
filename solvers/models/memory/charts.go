package memory

import (
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxSeries is the most classes that one chart can tell apart.
	maxSeries = 8
	maxBars   = 40
)

func inMemoryCharts(m Model, s Solution) []model.Chart {
	return distributionCharts(m, "Jobs in memory", lists.Map(s.Classes, func(c ClassSolution) []float64 { return c.InMemory }))
}

func waitingCharts(m Model, s Solution) []model.Chart {
	return distributionCharts(m, "Jobs waiting for memory", lists.Map(s.Classes, func(c ClassSolution) []float64 { return c.Waiting }))
}

// distributionCharts gives a class with many jobs a chart of its own, since one scale would flatten it or the others.
func distributionCharts(m Model, title string, byClass [][]float64) []model.Chart {
	shared := model.Chart{
		Title: title, Note: firstClassesNote(m),
		X: model.Axis{Label: "Jobs", Unit: model.Count}, Y: model.Axis{Label: "Share of the time", Unit: model.Share},
	}
	var apart []model.Chart
	for i, chances := range byClass[:min(len(byClass), maxSeries)] {
		series := tabulate.Distribution(m.className(i), chances, 1e-3)
		if len(series.X) <= maxBars {
			series.Style = model.Bars
		}
		if series.X[len(series.X)-1] >= maxBars {
			apart = append(apart, model.Chart{Title: title + ": " + series.Name, X: shared.X, Y: shared.Y, Series: []model.Series{series}})
		} else {
			shared.Series = append(shared.Series, series)
		}
	}
	if shared.Series == nil {
		return apart
	}
	return append([]model.Chart{shared}, apart...)
}

func firstClassesNote(m Model) string {
	if len(m.Classes) <= maxSeries {
		return ""
	}
	return fmt.Sprintf("The first %d of the %d classes.", maxSeries, len(m.Classes))
}

func methodChart(m Model, methods comparison) model.Chart {
	chart := model.Chart{
		Title: "Response time by each method", Categories: lists.Make(len(m.Classes), m.className),
		X: model.Axis{Label: "Class"}, Y: model.Axis{Label: "Response time", Unit: model.Time},
	}
	for _, o := range methods.outcomes {
		chart.Series = append(chart.Series, model.Series{Name: o.name, Style: model.Bars, Y: lists.Map(o.Classes, responseTime)})
	}
	return chart
}

func utilizationChart(m Model, s Solution) model.Chart {
	chart := model.Chart{
		Title: "Use of the stations by each class", Note: firstClassesNote(m), Categories: lists.Make(len(m.Stations), m.stationName),
		X: model.Axis{Label: "Station"}, Y: model.Axis{Label: "Utilization", Unit: model.Share},
	}
	capacities := m.capacities()
	for i, class := range m.Classes[:min(len(m.Classes), maxSeries)] {
		series := model.Series{Name: m.className(i), Style: model.Bars}
		for k, demand := range class.Demands {
			series.Y = append(series.Y, s.Classes[i].Throughput*demand/capacities[k])
		}
		chart.Series = append(chart.Series, series)
	}
	return chart
}
