package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
)

// kendall shows the queue's name, and takes another as a shortcut.
func (e editor) kendall() g.Node {
	const id = "kendall"
	tree := e.Document.Tree
	if !form.HasKendall(tree) {
		return nil
	}
	name, help := form.Kendall(tree), "A shortcut: type a name such as M/M/3/10 to set the inputs below."
	if e.Draft.Control == id {
		name = e.Draft.Text
		if _, err := form.WithKendall(tree, name); err != nil {
			help = "Nothing changed: " + sentence(err.Error())
		}
	}
	return h.Div(h.Class("field text"),
		h.Label(h.For(id), g.Text("Kendall name")),
		h.Span(h.Class("entry-box"), h.Input(h.ID(id), h.Value(name), on("input", action.SetKendall), on("focusout", action.Blur),
			h.Aria("describedby", id+"-help"), h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "characters"))),
		h.P(h.ID(id+"-help"), h.Class("help"), h.Aria("live", "polite"), g.Text(help)),
	)
}
