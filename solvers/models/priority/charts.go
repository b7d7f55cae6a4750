package priority

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxBars is the most jobs that are drawn by name. More are drawn as lines over their priorities.
	maxBars = 8
	// maxLinearSpread is the widest ratio of values on a linear axis.
	maxLinearSpread = 50
)

func shareChart(m Model, s Solution) model.Chart {
	return chartByJob(m, "Share of each server", model.Axis{Label: "Share of the time", Unit: model.Share},
		model.Series{Name: "CPU", Y: lists.Map(s.Jobs, func(j JobSolution) float64 { return j.CPUShare })},
		model.Series{Name: "I/O device", Y: lists.Map(s.Jobs, func(j JobSolution) float64 { return j.IOShare })})
}

func cycleChart(m Model, outcomes []outcome) model.Chart {
	var series []model.Series
	shortest, longest := math.Inf(1), 0.0
	for _, o := range outcomes {
		cycles := lists.Map(o.Jobs, func(j JobSolution) float64 { return j.CycleTime })
		series = append(series, model.Series{Name: o.title() + " I/O", Y: cycles})
		shortest, longest = min(shortest, slices.Min(cycles)), max(longest, slices.Max(cycles))
	}
	axis := model.Axis{Label: "Cycle time", Unit: model.Time, Log: longest > maxLinearSpread*shortest}
	chart := chartByJob(m, "Cycle time by job", axis, series...)
	if math.IsInf(longest, 1) {
		chart.Note = "Infinite times are left out."
	}
	return chart
}

// chartByJob draws series that have one value for each job.
func chartByJob(m Model, title string, y model.Axis, series ...model.Series) model.Chart {
	chart := model.Chart{Title: title, Y: y, Series: series}
	style, priorities := model.Line, model.Numbers(nil)
	// A bar has no foot on a logarithmic axis.
	if len(m.Jobs) > maxBars || y.Log {
		chart.X = model.Axis{Label: "Priority (1 is highest)", Unit: model.Count}
		for i := range m.Jobs {
			priorities = append(priorities, float64(i+1))
		}
	} else {
		chart.X, style = model.Axis{Label: "Job"}, model.Bars
		for i := range m.Jobs {
			// The number keeps jobs of one name apart.
			chart.Categories = append(chart.Categories, strings.TrimSpace(fmt.Sprintf("%d %s", i+1, m.Jobs[i].Name)))
		}
	}
	for i := range series {
		series[i].Style, series[i].X = style, priorities
	}
	return chart
}
