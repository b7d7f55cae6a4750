package study

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// mostLines is how many values of a second input are drawn as lines unless lines are asked for.
const mostLines = 8

// charts has one chart for each output or, with one input, for each metric.
func (v sweepView) charts(outputs []Output, style string) (charts []model.Chart) {
	for k, output := range outputs {
		if len(v.Axes) == 1 && k > 0 && outputs[k-1].Metric.Name == output.Metric.Name {
			last := &charts[len(charts)-1]
			last.Title, last.Y.Label = output.Metric.Label, output.Metric.Label
			last.Series = append(last.Series, v.series(output, output.Label, 0, 1))
			continue
		}
		chart := model.Chart{Title: output.Label, X: v.inputs[0].axis(), Y: output.axis()}
		chart.Y.Log = modelfile.SameWord(style, "log-lines")
		rows := v.Len() / len(v.Axes[0].Values)
		lines := chart.Y.Log || modelfile.SameWord(style, "lines")
		if len(v.Axes) == 2 && (modelfile.SameWord(style, "heat-map") || rows > mostLines && !lines) {
			chart.Rows = new(v.inputs[1].axis())
		}
		for row := range rows {
			chart.Series = append(chart.Series, v.series(output, v.rowName(output, row, chart.Rows != nil), row, rows))
			chart.Regions = append(chart.Regions, v.unstableRegions(row, rows)...)
		}
		if now, values := v.inputs[0].Value, v.Axes[0].Values; chart.Rows == nil && now >= slices.Min(values) && now <= slices.Max(values) && !math.IsInf(now, 0) {
			chart.Markers = []model.Marker{{Label: "now", X: now}}
		}
		charts = append(charts, chart)
	}
	return charts
}

func (v sweepView) rowName(output Output, row int, bare bool) string {
	switch {
	case len(v.Axes) == 1:
		return output.Label
	case bare:
		return plain(v.Axes[1].Values[row])
	default:
		return v.inputs[1].Label + " = " + plain(v.Axes[1].Values[row]) + unitSuffix(v.inputs[1].Unit(), v.timeUnit)
	}
}

func (v sweepView) series(output Output, name string, row, rows int) model.Series {
	series := model.Series{Name: name, Style: model.Line, X: v.Axes[0].Values}
	for i := range series.X {
		series.Y = append(series.Y, v.points[i*rows+row].value(output))
	}
	return series
}

// unstableRegions covers each run of unstable points, and half of the way to its neighbours.
func (v sweepView) unstableRegions(row, rows int) (regions []model.Region) {
	xs := v.Axes[0].Values
	halfway := func(i, j int) float64 {
		if j < 0 || j >= len(xs) || math.IsInf(xs[j], 0) {
			return xs[i]
		}
		return xs[i]/2 + xs[j]/2
	}
	for i, x := range xs {
		switch {
		case !v.points[i*rows+row].unstable() || math.IsInf(x, 0):
		case i > 0 && v.points[(i-1)*rows+row].unstable() && regions != nil:
			regions[len(regions)-1].To = halfway(i, i+1)
		default:
			regions = append(regions, model.Region{Label: "unstable", From: halfway(i, i-1), To: halfway(i, i+1), Series: row})
		}
	}
	return regions
}
