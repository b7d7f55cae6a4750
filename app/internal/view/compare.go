package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func compareTab(s *state.State) g.Node {
	e := newEditor(s)
	var setUp g.Node
	switch of := e.at("compare.of").Text(); {
	case modelfile.SameWord(of, "inputs"):
		setUp, _ = e.pickOutput(e.at("compare.metric"), "On")
	case !modelfile.SameWord(of, "methods"):
		setUp = e.pins()
	}
	return g.Group{
		e.options(e.field(e.at("compare.of")), setUp),
		status(s, state.CompareTab, "comparison"),
		answer(model.Description{}, *s.RunOf(state.CompareTab), func(result *model.Result) g.Node {
			return g.Group{summary(result), warnings(result), tables(state.CompareTab, result), charts(state.CompareTab, result)}
		}),
	}
}

func (e editor) pins() g.Node {
	list := e.at("compare.scenarios")
	var rows g.Group
	for i := range list.Drawn() {
		item := list.Item(i)
		rows = append(rows, h.Div(h.Class("line"),
			e.textBox(e.at(item.Path, "name")),
			button(action.Restore, at(item.Path), h.Title("Put this scenario's inputs in the form"), g.Text("Restore")),
			iconButton(action.Remove, removeIcon, "Remove: "+item.Name(), h.ID("remove-"+item.Path), at(list.Path), index(i)),
		))
	}
	return h.Div(h.Class("pins"), rows, h.Div(h.Class("line"),
		button(action.Pin, h.ID("pin"), h.Class("primary"), g.If(list.Node.Len() >= list.Field.MaxItems, h.Disabled()), g.Text("Pin this model")),
		hint("Pin it, then change an input. Pins are kept in the file and the link."),
	))
}
