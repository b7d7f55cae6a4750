package view

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

// glance keeps the gist of the answer over the form on a narrow screen, where the output is far below.
// web/src/page.js makes it lead there.
func glance(s *state.State) g.Node {
	return h.Button(h.Type("button"), h.ID("glance"), h.Data("status", string(s.Solve.Status)), g.If(s.View != "" || s.Practising(), h.Hidden("")),
		h.Span(h.Class("unseen"), g.Text("Go to the results: ")), gist(s), icon(downIcon))
}

func gist(s *state.State) g.Node {
	const mostFigures = 2
	run := s.Solve
	words := func(text string) g.Node { return h.Span(h.Class("words"), g.Text(text)) }
	switch {
	case len(run.Errors) > 0:
		return words(newEditor(s).describe(run.Errors[0]))
	case run.Status == state.Confirm:
		return words("This solve is a long one. Start it below.")
	case run.Status == state.Cancelled:
		return words("The solve was cancelled.")
	case run.Status == state.Solving || run.Result == nil:
		return words("Working…")
	}
	shown := scalars(s.Document.Model, run.Result, true)
	if shown == nil {
		return words(cmp.Or(run.Result.Report, &model.Report{Summary: "Solved."}).Summary)
	}
	return g.Map(shown[:min(len(shown), mostFigures)], func(m model.Metric) g.Node {
		return h.Span(h.Class("gist"), h.Small(g.Text(m.Label+" ")), h.B(g.Text(m.Unit.Format(run.Result.Metrics.At(m.Name), run.Result.TimeUnit))))
	})
}
