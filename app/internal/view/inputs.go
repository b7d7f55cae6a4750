package view

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/diagram"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func intro(s *state.State) g.Node {
	d := s.Document.Model
	return h.Section(h.ID("intro"), h.Data("state", string(s.Solve.Status)),
		g.If(s.View == "", g.Group{h.H1(g.Text(d.Title)), h.P(h.Class("question"), g.Text(d.Question))}),
		g.Iff(s.Solve.Diagram != nil && !s.Practising(), func() g.Node { return diagram.SVG(*s.Solve.Diagram) }),
	)
}

// editor draws the form's controls.
type editor struct {
	*state.State
	root   form.Place
	errors []model.Error
}

func newEditor(s *state.State) editor {
	return editor{s, form.Root(s.Document.Fields(), s.Document.Tree), s.Faults()}
}

func inputs(s *state.State) g.Node {
	if s.Practising() {
		return h.Section(h.ID("inputs"))
	}
	if s.View != "" {
		return stageInputs(s)
	}
	e := newEditor(s)
	var main, more, about g.Group
	moreInUse, sections := false, modelfile.Sections(s.Document.Model)
	for _, place := range e.root.Members() {
		switch key := place.Field.Key; {
		case key == "model", key == "version", key == "times" && !s.Document.Model.UsesTimes && place.Node == nil:
		case key == "method" && len(place.Field.Choices) < 2 && place.Node == nil, !place.Shown():
		case slices.ContainsFunc(sections, func(section model.Field) bool { return section.Key == key }):
		case key == "title", key == "notes":
			about = append(about, e.field(place))
		case place.Field.Advanced:
			more = append(more, e.field(place))
			moreInUse = moreInUse || place.Node != nil
		default:
			main = append(main, e.field(place))
		}
	}
	return h.Section(h.ID("inputs"), h.Class("form"), h.Aria("label", "Inputs"),
		g.If(s.Document.Broken, h.P(h.Class("box problem"), g.Text("The form is locked until the file can be read. Mend it in the File tab, or undo."))),
		h.FieldSet(g.If(!s.Ready || s.Document.Broken, h.Disabled()),
			h.Div(h.Class("fields"), e.kendall(), main),
			g.If(len(more) > 0, folded("more-"+s.Document.Model.Name+"-"+strconv.FormatBool(moreInUse), "More inputs", moreInUse, more)),
			folded("about", "Title and notes", false, about),
			e.slider(),
		),
	)
}

// section draws the fields of a section of the file, for its tab.
func (e editor) section(key string) g.Node {
	return e.options(g.Map(e.at(key).Members(), e.field))
}

// options frames the controls at the top of a tab.
func (e editor) options(fields ...g.Node) g.Node {
	return h.FieldSet(h.Class("form"), g.If(e.Document.Broken, h.Disabled()), h.Div(h.Class("fields"), g.Group(fields)))
}

// at returns the place of a section's field.
func (e editor) at(path ...any) form.Place {
	place, _ := e.root.Find(model.Path(path...))
	return place
}

// folded draws a disclosure. Patching leaves it as the user set it, so a new id is what resets it.
func folded(id, summary string, open bool, fields g.Group) g.Node {
	return h.Details(h.ID(id), g.If(open, g.Attr("open")), h.Summary(g.Text(summary)), h.Div(h.Class("fields"), fields))
}

// slider drags the number that was last in focus. There is one, in a fixed place, so the form never jumps.
func (e editor) slider() g.Node {
	place, found := e.root.Find(e.Slider.Path)
	value, _, plain := place.SliderValue()
	if e.Slider.Path == "" || !found {
		return h.P(h.Class("slider help"), g.Text("Click any number above to get a slider for it."))
	}
	if !plain {
		value = e.Slider.Min
	}
	return h.Div(h.Class("slider active"),
		h.Label(h.For("slider"), g.Text(place.Name()+": "), h.B(g.Text(place.Text()))),
		h.Input(h.ID("slider"), on("input", action.Slide), rangeOf(e.Slider.Min, e.Slider.Max, e.Slider.Step, value)),
	)
}

func rangeOf(low, high, step, value float64) g.Node {
	number := func(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }
	return g.Group{h.Type("range"), h.Min(number(low)), h.Max(number(high)), h.Step(number(step)), h.Value(number(value))}
}

// faults draws the errors at or inside a place, except those in the parts that show their own.
func (e editor) faults(place form.Place, except ...form.Place) g.Node {
	var messages g.Group
	for _, fault := range e.errors {
		if inside(fault.Path, place.Path) && !slices.ContainsFunc(except, func(p form.Place) bool { return inside(fault.Path, p.Path) }) {
			messages = append(messages, h.P(g.Text(e.describe(fault))))
		}
	}
	return g.If(len(messages) > 0, h.Div(h.ID("fault-"+place.Path), h.Class("fault"), messages))
}
