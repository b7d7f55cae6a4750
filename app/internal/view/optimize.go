package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func optimizeTab(s *state.State) g.Node {
	d, run := *s.Document.Model.Optimizer, *s.RunOf(state.OptimizeTab)
	return g.Group{
		h.H2(h.Class("title"), g.Text(d.Question)),
		newEditor(s).section(modelfile.OptimizeKey),
		status(s, state.OptimizeTab, "search"),
		answer(d, run, func(result *model.Result) g.Node {
			return g.Group{verdict(d, result), applyButton(state.OptimizeTab, run), exhibits(state.OptimizeTab, result, otherScalars(d, result))}
		}),
	}
}

func applyButton(tab state.Tab, run state.Run) g.Node {
	return g.If(len(run.Result.Edits) > 0, h.P(h.Class("actions"),
		button(action.ApplyEdits, h.ID("apply"), h.Class("primary"), arg(string(tab)), g.If(run.Status != state.Solved, h.Disabled()), g.Text("Apply to the model"))))
}
