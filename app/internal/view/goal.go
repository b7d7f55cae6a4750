package view

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func goalTab(s *state.State) g.Node {
	e, run := newEditor(s), *s.RunOf(state.GoalTab)
	inputMenu, input := e.pickInput(e.at("goal.path"), "Value of", "")
	outputMenu, output := e.pickOutput(e.at("goal.metric"), "At which")
	now := ""
	if result := s.Solve.Result; result != nil && !math.IsNaN(output.Of(result.Metrics)) {
		now = "now " + output.Metric.Unit.Digits(output.Of(result.Metrics))
		if output.Metric.Unit.InPercent() {
			now += "%"
		}
	}
	d := model.Description{Methods: s.Document.Model.Methods, Metrics: []model.Metric{
		{Name: "value", Label: input.Label, Unit: input.Unit(), Headline: true, Meaning: "The value that was sought."},
		{Name: "achieved", Label: output.Label, Unit: output.Metric.Unit, Headline: true, Meaning: "The result at that value."},
	}}
	find := e.at("goal.find")
	if find.Node == nil && e.at("goal.path").Node == nil { // the default input is the load
		find.Node = modelfile.Scalar("largest")
	}
	var targets g.Group
	for _, target := range e.at("goal.at_most").Alternatives() {
		if target.Shown() {
			targets = append(targets, e.bound(target, output.Metric.Unit, now))
		}
	}
	from, to := e.at("goal.from"), e.at("goal.to")
	from.Field.Label, to.Field.Label = "Search from", "Search to"
	return g.Group{
		e.options(
			h.Div(h.Class("axis"), h.Div(h.Class("narrow"), e.field(find)), inputMenu),
			h.Div(h.Class("axis target"), outputMenu, targets),
			h.Div(h.Class("axis"), e.bound(from, input.Field.Unit, ""), e.bound(to, input.Field.Unit, "")),
		),
		g.If(run.Status == "", h.P(h.Class("box"), g.Text("Type a target, and the search starts."))),
		status(s, state.GoalTab, "search"),
		answer(d, run, func(result *model.Result) g.Node {
			return g.Group{verdict(d, result), applyButton(state.GoalTab, run), exhibits(state.GoalTab, result, nil)}
		}),
	}
}
