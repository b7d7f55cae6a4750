package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

func sweepTab(s *state.State) g.Node {
	e, run := newEditor(s), *s.RunOf(state.SweepTab)
	var laidOut state.Sweep
	if run.Sweep != nil {
		laidOut = *run.Sweep
	}
	result := s.ResultOf(state.SweepTab)
	return g.Group{
		e.options(e.axis(0, "Vary", "", laidOut.Axes), e.axis(1, "For several values of", "Nothing else", laidOut.Axes), e.charted(laidOut.Points), e.field(e.at("sweep.chart"))),
		status(s, state.SweepTab, "sweep"),
		g.Iff(result != nil, func() g.Node {
			stale := run.Status == state.Stale || run.Status == state.Failed
			return h.Div(h.ID("answer"), h.Class("answer"), h.Data("stale", strconv.FormatBool(stale)),
				curves(s, result))
		}),
	}
}

// curves draws a sweep's report. An audience gets the charts first, and no count of the points.
func curves(s *state.State, result *model.Result) g.Node {
	if s.View != "" {
		return g.Group{charts(state.SweepTab, result), trust(model.Description{}, result), g.If(s.View == state.Presentation, tables(state.SweepTab, result))}
	}
	return g.Group{verdict(s.Document.Model, result), exhibits(state.SweepTab, result, nil)}
}

// axis draws one input of the sweep, with its range or its list of values.
func (e editor) axis(i int, label, none string, laidOut []study.Axis) g.Node {
	part := func(key string) form.Place { return e.at("sweep.vary", i+1, key) }
	menu, input := e.pickInput(part("path"), label, none)
	var from, to, step string
	if i < len(laidOut) && laidOut[i].Path == input.Path && len(laidOut[i].Values) > 1 {
		values, short := laidOut[i].Values, func(x float64) string { return strconv.FormatFloat(x, 'g', 6, 64) }
		from, to, step = short(values[0]), short(values[len(values)-1]), short(values[1]-values[0])
	}
	var extent g.Node
	switch unit := input.Field.Unit; {
	case part("values").Node != nil:
		values := part("values")
		values.Field.Label = "Values"
		extent = e.field(values)
	case input.Path != "":
		extent = g.Group{e.bound(part("from"), unit, from), e.bound(part("to"), unit, to), e.bound(part("step"), unit, step)}
	}
	return h.Div(h.Class("axis"), menu, extent, g.If(part("also").Node != nil, hint("Other inputs change in step with it: see the File tab.")))
}

// charted draws the sweep's results as chips, and a menu that adds one.
func (e editor) charted(points []study.Point) g.Node {
	chosen, offered := study.Charted(e.Document.Model, e.Document.Tree, points)
	offered = slices.DeleteFunc(offered, func(o study.Output) bool {
		return slices.ContainsFunc(chosen, func(c study.Output) bool { return c.Path == o.Path })
	})
	return h.Div(h.Class("charted"),
		e.pick(e.at("sweep.metrics"), "Results", action.ToggleMetric, "", append([]model.Choice{{Label: "Add one…"}}, outputChoices(offered)...)),
		h.Div(h.Class("chips"), g.Map(chosen, func(o study.Output) g.Node {
			return button(action.ToggleMetric, h.Class("chip"), arg(o.Path), h.Aria("label", "Remove "+o.Label), g.Text(o.Label), icon(removeIcon))
		})),
	)
}
