package view

import (
	"cmp"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// ControlID returns the id of the control for the field at path.
func ControlID(path string) string { return "f-" + path }

func inside(path, outer string) bool { return path == outer || strings.HasPrefix(path, outer+".") }

// field draws a control with its label, help and errors.
func (e editor) field(place form.Place) g.Node {
	switch {
	case !place.Shown():
		return nil
	case place.Field.Kind == model.ListField:
		return e.list(place)
	case place.Field.Kind == model.GroupField:
		return e.group(place)
	}
	return h.Div(h.Class("field "+kindClass(place.Field)),
		e.label(place),
		e.control(place),
		e.faults(place),
		hint(e.help(place)),
	)
}

// kindClass lets arrivals look like a duration, and names like text.
func kindClass(field model.Field) string {
	switch field.Kind {
	case model.ArrivalsField:
		return string(model.DurationField)
	case model.NamesField:
		return string(model.VectorField)
	default:
		return string(field.Kind)
	}
}

func (e editor) label(place form.Place) g.Node {
	return h.Label(g.If(place.Field.OneOf == "", h.For(ControlID(place.Path))), e.heading(place))
}

// heading is a field's caption or, where it has alternatives, a menu of them.
func (e editor) heading(place form.Place) g.Node {
	if place.Field.OneOf == "" {
		return e.caption(place.Field)
	}
	return h.Select(h.Class("alternatives"), h.ID("choose-"+model.Path(place.Parent.Path, modelfile.Fold(place.Field.OneOf))),
		at(place.Path), on("input", action.Choose), h.Aria("label", strings.TrimPrefix(place.Parent.Name()+", "+place.Field.OneOf, ", ")),
		g.Map(place.Alternatives(), func(other form.Place) g.Node {
			return option(other.Field.Key, other.Field.Label, other.Path == place.Path)
		}))
}

func (e editor) caption(field model.Field) g.Node {
	return g.Group{g.Text(field.Label + " "), symbol(field.Symbol)}
}

func (e editor) help(place form.Place) string {
	if place.Path == "method" {
		for _, method := range e.Document.Model.Methods {
			if modelfile.SameWord(method.Name, place.Text()) {
				return method.Help
			}
		}
	}
	return place.Field.Help
}

func (e editor) group(place form.Place) g.Node {
	members := place.Members()
	content := g.Group{h.Div(h.Class("fields"), g.Map(members, e.field))}
	switch {
	case place.Field.Optional && place.Node.IsEmpty():
		content, members = g.Group{button(action.Start, h.ID(ControlID(place.Path)), at(place.Path), h.Aria("label", "Add "+place.Name()), g.Text("Add"))}, nil
	case place.Field.Optional && place.Field.OneOf == "":
		content = append(content, button(action.Clear, h.ID(ControlID(place.Path)), at(place.Path), h.Aria("label", "Remove "+place.Name()), g.Text("Remove")))
	}
	return h.FieldSet(h.Class("field group"), h.Legend(e.heading(place)), hint(place.Field.Help), content, e.faults(place, members...))
}

// control draws the bare control of any field but a list or a group.
func (e editor) control(place form.Place) g.Node {
	switch {
	case place.Field.Kind == model.ChoiceField:
		return e.choice(place)
	case place.HasLaw():
		return e.duration(place)
	case place.Field.Kind == model.MatrixField:
		return e.matrix(place)
	case place.Field.Kind == model.VectorField:
		return e.vector(place)
	case place.Path == "notes":
		return e.textArea(place, 4)
	default:
		return e.textBox(place)
	}
}

// wiring is what every control that takes a value has.
func (e editor) wiring(place form.Place) g.Node {
	faulty := slices.ContainsFunc(e.errors, func(fault model.Error) bool {
		deepest, _ := e.root.Find(fault.Path)
		return inside(deepest.Path, place.Path)
	})
	var shownAt []string
	for at := &place; faulty && at.Parent != nil; at = at.Parent {
		shownAt = append(shownAt, "fault-"+at.Path)
	}
	return g.Group{
		h.ID(ControlID(place.Path)), at(place.Path), h.Aria("label", place.Name()), on("input", action.Set),
		g.If(faulty, g.Group{h.Aria("invalid", "true"), h.Aria("describedby", strings.Join(shownAt, " "))}),
	}
}

// typing is what a control that is typed in has besides.
func (e editor) typing(place form.Place) g.Node {
	return g.Group{
		e.wiring(place), on("focusin", action.Focus), on("focusout", action.Blur),
		g.If(place.Path != "notes", g.Group{on("paste", action.Paste), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off")}),
		h.AutoComplete("off"), g.If(place.Field.Absent != "", h.Placeholder(place.Field.Absent)),
	}
}

func (e editor) shownText(place form.Place) string {
	if e.Draft.Control == ControlID(place.Path) {
		return e.Draft.Text
	}
	return place.Text()
}

func (e editor) textBox(place form.Place) g.Node {
	text := e.shownText(place)
	return e.withUnit(h.Input(e.typing(place), h.Value(text)), text, place.Field.Unit)
}

// withUnit puts the unit of a time or a rate inside its box, unless the text has one of its own.
func (e editor) withUnit(box g.Node, text string, unit model.Unit) g.Node {
	label := ""
	if quantity, _ := modelfile.ParseQuantity(text); (unit == model.Time || unit == model.Rate) && e.TimeUnit() != "" && quantity.Unit == "" {
		label = unit.Label(e.TimeUnit())
	}
	return h.Span(h.Class("entry-box"), box, h.Span(h.Class("unit"), g.Text(label)))
}

func (e editor) textArea(place form.Place, rows int) g.Node {
	return textArea(e.shownText(place), rows, e.typing(place))
}

func (e editor) choice(place form.Place) g.Node {
	field, text := place.Field, place.Text()
	chosen := slices.IndexFunc(field.Choices, func(c model.Choice) bool { return modelfile.SameWord(c.Value, text) })
	if unit, ok := modelfile.ParseTimeUnit(text); ok && place.Path == "time_unit" {
		chosen = slices.IndexFunc(field.Choices, func(c model.Choice) bool { return c.Value == unit.Name })
	}
	var options g.Group
	switch {
	case text == "" && field.Optional && field.Absent == "":
		chosen = 0
	case chosen < 0 && text != "":
		options = append(options, option(text, text, true))
	}
	if field.Absent != "" || chosen < 0 && text == "" {
		options = append(options, option("", cmp.Or(field.Absent, "Choose…"), text == ""))
	}
	for i, c := range field.Choices {
		options = append(options, option(c.Value, c.Label, i == chosen))
	}
	return h.Select(e.wiring(place), options)
}
