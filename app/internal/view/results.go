package view

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

func resultsTab(s *state.State) g.Node {
	if s.View != "" {
		return g.Group{
			status(s, state.ResultsTab, "solve"),
			answer(model.Description{}, s.Solve, func(result *model.Result) g.Node { return stageAnswer(s, state.ResultsTab, result) }),
		}
	}
	notes := s.Document.Tree.At("notes")
	return g.Group{
		h.H2(h.Class("title"), g.Text(s.Document.Title())),
		g.If(!notes.IsEmpty(), h.P(h.Class("notes"), g.Text(notes.Value()))),
		status(s, state.ResultsTab, "solve"),
		answer(s.Document.Model, s.Solve, func(result *model.Result) g.Node {
			return g.Group{verdict(s.Document.Model, result), exhibits(state.ResultsTab, result, otherScalars(s.Document.Model, result))}
		}),
	}
}

// answer draws the latest result under the headline figures that d names, marked if the inputs have since changed.
func answer(d model.Description, run state.Run, details func(*model.Result) g.Node) g.Node {
	result := run.Result
	if result == nil {
		return nil
	}
	fresh := run.Status == state.Solved
	return h.Div(h.ID("answer"), h.Class("answer"), h.Data("stale", strconv.FormatBool(!fresh)),
		g.If(!fresh && !run.Busy(), h.P(h.Class("outdated"), g.Text("Out of date: these results are for earlier inputs."))),
		headlines(d, result),
		details(result),
	)
}

func headlines(d model.Description, result *model.Result) g.Node {
	shown := scalars(d, result, true)
	if shown == nil {
		return nil
	}
	return h.Dl(h.Class("headlines"), g.Map(shown, func(m model.Metric) g.Node {
		return h.Div(h.Dt(g.Text(m.Label)), h.Dd(h.Class("figure"), scalar(m, result)), h.Dd(h.Class("help"), g.Text(m.Meaning)))
	}))
}

// scalars returns the result's scalar metrics that are, or are not, headlines.
func scalars(d model.Description, result *model.Result, headline bool) []model.Metric {
	var found []model.Metric
	for _, metric := range d.Metrics {
		if metric.Headline == headline && !math.IsNaN(result.Metrics.At(metric.Name)) {
			found = append(found, metric)
		}
	}
	return found
}

func scalar(metric model.Metric, result *model.Result) g.Node {
	value := result.Metrics.At(metric.Name)
	exact := strconv.FormatFloat(value, 'g', -1, 64)
	if math.IsInf(value, 1) {
		exact = "Infinity"
	}
	after := " " + metric.Unit.Label(result.TimeUnit)
	if result.HalfWidths != nil {
		after = " ± " + metric.Unit.Digits(result.HalfWidths.At(metric.Name)) + after
	}
	return h.Span(h.Data("metric", metric.Name), h.Data("value", exact), h.Title(exact),
		g.Text(metric.Unit.Digits(value)), h.Small(g.If(result.HalfWidths != nil, h.Class("interval")), g.Text(after)))
}

// verdict says what the numbers mean and how far to trust them.
func verdict(d model.Description, result *model.Result) g.Node {
	return g.Group{summary(result), trust(d, result)}
}

// trust names the method, says whether it is exact, and gives its warnings.
func trust(d model.Description, result *model.Result) g.Node {
	badge, help := "Exact", ""
	if !result.Exact {
		badge = "Approximate"
	}
	if result.HalfWidths != nil {
		badge, help = "Estimated", "Each ± is the half-width of a 95% confidence interval."
	}
	for _, method := range d.Methods {
		if method.Name == result.Method {
			help = method.Help
		}
	}
	return g.Group{
		g.If(result.Method != "", h.P(h.Class("method"), h.Span(h.Class("badge"), h.Data("exact", strconv.FormatBool(result.Exact)), g.Text(badge)),
			g.Text(" by "), h.B(g.Text(result.Method)), g.Text(". "+help))),
		warnings(result),
	}
}

func summary(result *model.Result) g.Node {
	return g.Iff(result.Report != nil, func() g.Node {
		return h.P(h.Class("summary"), h.Aria("live", "polite"), withUnits(result.Report.Summary))
	})
}

func warnings(result *model.Result) g.Node {
	return g.If(len(result.Warnings) > 0, h.Div(h.Class("box warning"),
		h.Ul(g.Map(result.Warnings, func(warning string) g.Node { return h.Li(g.Text(warning)) }))))
}

func otherScalars(d model.Description, result *model.Result) g.Node {
	others := scalars(d, result, false)
	return g.If(len(others) > 0, h.Section(h.Class("exhibit"), h.Header(h.H3(g.Text("More results"))),
		h.Table(h.Class("scalars"), h.TBody(g.Map(others, func(m model.Metric) g.Node {
			return h.Tr(h.Th(g.Attr("scope", "row"), g.Text(m.Label)), h.Td(scalar(m, result)), h.Td(h.Class("help"), g.Text(m.Meaning)))
		}))),
	))
}
