package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// stageAnswer draws what the file's "present" asks for. The words come last, so that the figures and the chart share a screen.
func stageAnswer(s *state.State, tab state.Tab, result *model.Result) g.Node {
	wordless := modelfile.SameWord(s.Document.Tree.At("present.summary").Value(), "false")
	return g.Group{stageFigures(s.Document, result), stageCharts(s.Document, tab, result), g.If(!wordless, summary(result)), trust(model.Description{}, result)}
}

// stageFigures draws the results that "present" names, or else the headlines.
func stageFigures(document state.Document, result *model.Result) g.Node {
	names := document.Tree.At("present.metrics")
	if names == nil {
		return headlines(document.Model, result)
	}
	var d model.Description
	chosen := model.Result{TimeUnit: result.TimeUnit, Metrics: model.Metrics{}}
	if result.HalfWidths != nil {
		chosen.HalfWidths = model.Metrics{}
	}
	for _, name := range modelfile.Results(names) {
		output, known := study.OutputAt(document.Model, document.Tree, name.Text)
		if !known {
			continue
		}
		d.Metrics = append(d.Metrics, model.Metric{Name: output.Path, Label: output.Label, Unit: output.Metric.Unit, Meaning: output.Metric.Meaning, Headline: true})
		chosen.Metrics[output.Path] = output.Of(result.Metrics)
		if result.HalfWidths != nil {
			chosen.HalfWidths[output.Path] = output.Of(result.HalfWidths)
		}
	}
	return headlines(d, &chosen)
}

// stageCharts draws the charts that "present" lists by their place on the tab, or else the first.
func stageCharts(document state.Document, tab state.Tab, result *model.Result) g.Node {
	places := []*modelfile.Node{modelfile.Scalar("1")}
	if listed := document.Tree.At("present.charts"); listed != nil {
		places = modelfile.Results(listed)
	}
	var drawn g.Group
	for i, c := range result.Report.Charts {
		if slices.ContainsFunc(places, func(place *modelfile.Node) bool { return place.Text == strconv.Itoa(i+1) }) {
			drawn = append(drawn, chart(string(tab), i, c, result.TimeUnit))
		}
	}
	return h.Div(h.Class("charts"), drawn)
}
