package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// largestGrid is the size up to which a matrix has a box for each entry. A larger one is edited as text.
const largestGrid = 8

func (e editor) matrix(place form.Place) g.Node {
	size := place.Node.Len()
	square := size > 0 && !slices.ContainsFunc(place.Node.Items, func(row *modelfile.Node) bool { return row.Len() != size })
	// The text area stays while it is typed in, even if what is there so far is square.
	if !square || size > largestGrid || e.Draft.Control == ControlID(place.Path) {
		return e.textArea(place, min(12, max(3, size)))
	}
	var rows g.Group
	for i := range size {
		var cells g.Group
		for j := range size {
			cell := place.Item(i).Item(j)
			cells = append(cells, h.Input(e.typing(cell), h.Value(e.shownText(cell))))
		}
		rows = append(rows, h.Div(cells))
	}
	resize := func(to int, id, label string) g.Node {
		return button(action.Resize, h.ID(id+place.Path), h.Class("quiet small"), at(place.Path), index(to), g.If(to < 1, h.Disabled()), g.Text(label))
	}
	return h.Div(h.Class("grid"), h.Role("group"), h.Aria("label", place.Name()), rows,
		h.P(resize(size+1, "grow-", "Larger"), resize(size-1, "shrink-", "Smaller")))
}
