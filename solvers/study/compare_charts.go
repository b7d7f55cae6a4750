package study

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// overlays draws each chart of the last scenario that has an answer with the like charts of the others.
func overlays(scenarios []scenario) (charts []model.Chart) {
	solved := slices.DeleteFunc(slices.Clone(scenarios), func(one scenario) bool { return one.result.Report == nil })
	if len(solved) < 2 {
		return nil
	}
	for _, chart := range solved[len(solved)-1].result.Report.Charts {
		if overlay, alike := overlay(chart, solved); alike > 1 {
			charts = append(charts, overlay)
		}
	}
	return charts
}

// overlay also returns the number of scenarios that have such a chart.
func overlay(chart model.Chart, solved []scenario) (all model.Chart, alike int) {
	const mostSeries = 8 // colours
	all = model.Chart{Title: chart.Title, X: chart.X, Y: chart.Y, Categories: chart.Categories}
	for _, one := range solved {
		i := slices.IndexFunc(one.result.Report.Charts, func(other model.Chart) bool {
			shared := min(len(other.Categories), len(all.Categories))
			return other.Title == chart.Title && other.Rows == nil && (shared > 0) == (chart.Categories != nil) &&
				slices.Equal(other.Categories[:shared], all.Categories[:shared])
		})
		if i < 0 {
			continue
		}
		own := one.result.Report.Charts[i]
		if alike++; len(own.Categories) > len(all.Categories) {
			all.Categories = own.Categories
		}
		shown := withoutGuides(own.Series)
		for _, series := range shown[:min(len(shown), max(1, mostSeries/len(solved)))] {
			if series.Name = one.name + ": " + series.Name; len(shown) == 1 {
				series.Name = one.name
			}
			all.Series = append(all.Series, series)
		}
	}
	// A long distribution is a line and a short one bars. Together they are all lines.
	if slices.ContainsFunc(all.Series, func(s model.Series) bool { return s.Style == model.Line }) {
		for i := range all.Series {
			if all.Series[i].Style == model.Bars {
				all.Series[i].Style = model.Line
			}
		}
	}
	return all, alike
}

// withoutGuides drops the dashed series, such as bounds and limits, unless there are no others.
func withoutGuides(series []model.Series) []model.Series {
	if solid := slices.DeleteFunc(slices.Clone(series), func(s model.Series) bool { return s.Style == model.Dashed }); len(solid) > 0 {
		return solid
	}
	return series
}
