package cyclic

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

var (
	jobsAxis   = model.Axis{Label: "Number of jobs N", Unit: model.Count}
	timeAxis   = model.Axis{Label: "Time", Unit: model.Time}
	chanceAxis = model.Axis{Label: "Probability", Unit: model.Probability}
)

func (a *answer) utilizationChart(curve []float64) model.Chart {
	return model.Chart{
		Title: "Utilization as jobs are added", X: jobsAxis, Y: model.Axis{Label: "Utilization", Unit: model.Share},
		Series: []model.Series{
			tabulate.Curve("CPU", 1, len(curve), func(n int) float64 { return curve[n-1] }),
			tabulate.Curve("I/O device", 1, len(curve), func(n int) float64 { return curve[n-1] / a.Intensity }),
		},
		Markers: a.nowMarker(len(curve)),
	}
}

func (a *answer) nowMarker(last int) []model.Marker {
	if a.m.Jobs > last {
		return nil
	}
	return []model.Marker{{Label: "now", X: float64(a.m.Jobs)}}
}

func (a *answer) turnaroundChart(curve []float64) model.Chart {
	markers := []model.Marker{{Label: "best", X: float64(a.optimum.Jobs)}}
	if a.optimum.Jobs != a.m.Jobs {
		markers = append(markers, a.nowMarker(len(curve))...)
	}
	return model.Chart{
		Title: "Turnaround time as jobs are added", X: jobsAxis, Y: model.Axis{Label: "Turnaround time", Unit: model.Time},
		Series:  []model.Series{tabulate.Curve("Turnaround time", 1, len(curve), func(n int) float64 { return a.m.turnaround(n, curve[n-1]) })},
		Markers: markers,
	}
}

func (a *answer) queueChart() model.Chart {
	const maxBars = 20
	series := []model.Series{
		tabulate.Curve("At any moment", 0, a.m.Jobs, func(n int) float64 { return a.CPUQueueDistribution[n] }),
		tabulate.Curve("As a job joins", 0, a.m.Jobs, func(n int) float64 { return a.AfterIOEnd[n] }),
	}
	chart := model.Chart{Title: "Jobs at the CPU", X: model.Axis{Label: "Jobs at the CPU", Unit: model.Count}, Y: chanceAxis, Series: series}
	if !a.m.followsTime() {
		chart.Note = "Results over time need phase-type laws. Give times to get them from a fitted law."
	}
	if a.m.Jobs <= maxBars {
		for n := range a.m.Jobs + 1 {
			chart.Categories = append(chart.Categories, model.FormatCount(float64(n)))
		}
		for i := range series {
			series[i].Style, series[i].X = model.Bars, nil
		}
	}
	return chart
}

func (a *answer) transientCharts() []model.Chart {
	e := a.evolution
	last := e.chartTimes[len(e.chartTimes)-1]
	chances := model.Chart{Title: "Chance of each CPU queue over time", Note: a.m.startNote(), X: timeAxis, Y: chanceAxis}
	for i, n := range a.m.chartedQueues() {
		chances.Series = append(chances.Series, model.Series{Name: prose.Count(n, "job"), Style: model.Line, X: e.chartTimes, Y: e.chartChances[i]})
	}
	mean := model.Chart{
		Title: "Mean CPU queue over time", Note: a.m.startNote(), X: timeAxis, Y: model.Axis{Label: "Jobs at the CPU", Unit: model.Jobs},
		Series: []model.Series{
			{Name: "Mean", Style: model.Line, X: e.chartTimes, Y: e.chartMean},
			{Name: "Steady state", Style: model.Dashed, X: []float64{0, last}, Y: []float64{a.CPUQueueMean, a.CPUQueueMean}},
		},
	}
	if a.eigenvalues != nil && -1/a.eigenvalues[0] <= last {
		mean.Markers = []model.Marker{{Label: "relaxation time", X: -1 / a.eigenvalues[0]}}
	}
	return []model.Chart{chances, mean}
}

func (d *Duration) chart(name string) model.Chart {
	return model.Chart{
		Title: "Distribution of the " + name, X: timeAxis, Y: model.Axis{Label: "Chance to take at most this", Unit: model.Probability},
		Series:  []model.Series{{Name: prose.Capital(name), Style: model.Line, X: d.chartTimes, Y: d.chartCDF}},
		Markers: []model.Marker{{Label: "median", X: d.P50}, {Label: "95%", X: d.P95}},
	}
}

// bestJobsChart is Figure 4.3, with the model's own outside queue as one of its four curves.
func (a *answer) bestJobsChart() model.Chart {
	const pointsPerUnit, widest = 50, 3
	queues := []float64{10, 50, 200, 1000}
	if own := a.m.OutsideQueue; own != nil {
		at, _ := slices.BinarySearch(queues, *own)
		queues[min(at, len(queues)-1)] = *own
	}
	chart := model.Chart{
		Title: "Best number of jobs against intensity", X: model.Axis{Label: "Intensity r"}, Y: model.Axis{Label: "Best N", Unit: model.Count},
		Note: "Figure 4.3 of Mitrani 1972: exponential laws, and K jobs waiting outside. A balanced system gains most from more jobs.",
	}
	for _, outside := range queues {
		s := model.Series{Name: fmt.Sprintf("K = %g", outside), Style: model.Steps}
		for i := 1; i <= pointsPerUnit*widest; i++ {
			r := float64(i) / pointsPerUnit
			s.X, s.Y = append(s.X, r), append(s.Y, float64(bestExponential(r, outside)))
		}
		chart.Series = append(chart.Series, s)
	}
	if a.Intensity <= widest {
		chart.Markers = []model.Marker{{Label: "this system", X: a.Intensity}}
	}
	return chart
}
