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
	named := place.OverCount() == size
	var rows g.Group
	if named {
		rows = append(rows, gridHeading(place, size))
	}
	for i := range size {
		cells := g.Group{h.Span(g.If(!named, h.Class("position")), h.Aria("hidden", "true"), g.Text(place.Item(i).Field.Label))}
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
		g.If(!named && place.Field.Key != "D0", h.P(resize(size+1, "grow-", "Add a row and column"), resize(size-1, "shrink-", "Remove the last"))))
}

func gridHeading(place form.Place, size int) g.Node {
	cells := g.Group{h.Span(g.Text("from \\ to"))}
	for j := range size {
		cells = append(cells, h.B(g.Text(place.Item(j).Field.Label)))
	}
	return h.Div(h.Aria("hidden", "true"), cells)
}

// longestRow is the length up to which a vector over a list has a labelled box for each entry.
const longestRow = 16

func (e editor) vector(place form.Place) g.Node {
	size := place.Node.Len()
	if size == 0 || size > longestRow || size != place.OverCount() || e.Draft.Control == ControlID(place.Path) {
		return e.textBox(place)
	}
	var entries g.Group
	for i := range size {
		entry := place.Item(i)
		entry.Field.Absent = ""
		entries = append(entries, h.Label(h.Small(g.Text(entry.Field.Label)), e.textBox(entry)))
	}
	return h.Div(h.Class("entries"), entries)
}
