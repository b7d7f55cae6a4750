package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func simulateTab(s *state.State) g.Node {
	e, run := newEditor(s), *s.RunOf(state.SimulateTab)
	options := g.Map(e.at(modelfile.SimulationKey).Members(), func(place form.Place) g.Node { return h.Div(h.Class("narrow"), e.field(place)) })
	return g.Group{
		e.options(h.Div(h.Class("axis"), options)),
		status(s, state.SimulateTab, "simulation"),
		g.Iff(run.Result != nil, func() g.Node {
			stale := run.Status == state.Stale || run.Status == state.Failed || run.Status == state.Confirm
			return h.Div(h.ID("answer"), h.Class("answer"), h.Data("stale", strconv.FormatBool(stale)), estimates(s, run.Result))
		}),
	}
}

func estimates(s *state.State, result *model.Result) g.Node {
	if s.View != "" {
		return stageAnswer(s, state.SimulateTab, result)
	}
	return g.Group{headlines(s.Document.Model, result), verdict(model.Description{}, result), exhibits(state.SimulateTab, result, nil)}
}
