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
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// list draws an editable table. The style sheet turns its rows into cards where they would not fit.
func (e editor) list(place form.Place) g.Node {
	count := place.Node.Len()
	lastPage := max(0, count-1) / state.RowsPerPage
	page := min(e.Pages[place.Path], lastPage)
	columns, foldable := e.columns(place)
	var rows g.Group
	var shown []form.Place
	for i := page * state.RowsPerPage; i < min(count, (page+1)*state.RowsPerPage); i++ {
		shown = append(shown, place.Item(i))
		rows = append(rows, e.row(place.Item(i), columns, i, count))
	}
	return h.FieldSet(h.Class("field list "+listLayout(columns)),
		h.Legend(e.heading(place)),
		hint(place.Field.Help),
		g.If(count > 0, h.Div(h.Class("row heading"), h.Aria("hidden", "true"), h.Span(h.Class("position")),
			h.Div(h.Class("cells"), g.Map(columns, e.columnHeading)),
			h.Span(h.Class("moves")))),
		rows,
		e.faults(place, shown...),
		h.Div(h.Class("line"),
			button(action.Append, h.ID(ControlID(place.Path)), at(place.Path), g.Text("Add "+place.Field.Item)),
			g.If(foldable && count > 0, e.expander(place.Path)),
			g.If(lastPage > 0, pager(place.Path, page, lastPage, count)),
			g.If(lastPage == 0, hint("Or paste rows from a spreadsheet.")),
		),
		h.Dl(h.Class("help key"), g.Map(columns, func(f model.Field) g.Node {
			return g.If(f.Help != "", h.Div(h.Dt(g.Text(f.Label)), h.Dd(g.Text(f.Help))))
		})),
	)
}

// columns leaves out advanced fields until they have a value or are asked for. foldable says whether any has none.
func (e editor) columns(list form.Place) (columns []model.Field, foldable bool) {
	for _, field := range list.Field.Entry().Fields {
		unused := field.Advanced && (list.Node == nil || !slices.ContainsFunc(list.Node.Items, func(item *modelfile.Node) bool { return item.At(field.Key) != nil }))
		if foldable = foldable || unused; !unused || e.Expanded[list.Path] {
			columns = append(columns, field)
		}
	}
	return columns, foldable
}

func (e editor) expander(path string) g.Node {
	label := "More columns"
	if e.Expanded[path] {
		label = "Fewer columns"
	}
	return button(action.Expand, h.ID("expand-"+path), h.Class("quiet small"), at(path), g.Text(label))
}

func (e editor) columnHeading(field model.Field) g.Node {
	unit := field.Unit
	if field.Kind == model.DurationField {
		unit = model.Time
	}
	timed := e.TimeUnit() != "" && (unit == model.Time || unit == model.Rate)
	return h.Span(h.Class("cell "+kindClass(field)), e.caption(field), g.If(timed, h.Small(g.Textf(" (%s)", unit.Label(e.TimeUnit())))))
}

// listLayout chooses cards when one line of the pane cannot hold an item's controls.
func listLayout(columns []model.Field) string {
	const lineWidth = 6 // in number boxes
	width := 0
	for _, column := range columns {
		if column.When != "" || column.OneOf != "" { // rows differ in their controls
			return "cards"
		}
		switch column.Kind {
		case model.NumberField, model.IntegerField, model.TextField:
			width++
		case model.DurationField, model.ChoiceField:
			width += 2
		default:
			return "cards"
		}
	}
	if width > lineWidth {
		return "cards"
	}
	return "table"
}

func (e editor) row(item form.Place, columns []model.Field, i, count int) g.Node {
	members := slices.DeleteFunc(item.Members(), func(m form.Place) bool {
		return !m.Shown() || m.Node == nil && !slices.ContainsFunc(columns, func(c model.Field) bool { return c.Key == m.Field.Key })
	})
	list, name := at(item.Parent.Path), item.Name()
	return h.Div(h.Class("row"), h.Role("group"), h.Aria("label", name),
		h.Span(h.Class("position"), g.Text(strconv.Itoa(i+1))),
		h.Div(h.Class("cells"), g.Map(members, e.cell)),
		h.Span(h.Class("moves"),
			iconButton(action.MoveUp, upIcon, "Move up: "+name, h.ID("up-"+item.Path), list, index(i), g.If(i == 0, h.Disabled())),
			iconButton(action.Remove, removeIcon, "Remove: "+name, h.ID("remove-"+item.Path), list, index(i)),
			iconButton(action.MoveDown, downIcon, "Move down: "+name, h.ID("down-"+item.Path), list, index(i), g.If(i == count-1, h.Disabled())),
		),
		e.faults(item),
	)
}

func (e editor) cell(place form.Place) g.Node {
	if place.Field.Kind == model.GroupField || place.Field.Kind == model.ListField {
		return h.Div(h.Class("cell group"), e.field(place))
	}
	return h.Div(h.Class("cell "+kindClass(place.Field)), e.label(place), e.control(place))
}

func pager(path string, page, lastPage, count int) g.Node {
	turn := func(to int, label string) g.Node {
		return button(action.TurnPage, h.ID(label+"-"+path), h.Class("quiet"), at(path), index(to), g.If(to < 0 || to > lastPage, h.Disabled()), g.Text(form.Capital(label)))
	}
	return h.Span(h.Class("pager"), turn(page-1, "earlier"),
		g.Textf("%d–%d of %d", page*state.RowsPerPage+1, min(count, (page+1)*state.RowsPerPage), count), turn(page+1, "later"))
}
