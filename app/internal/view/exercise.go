package view

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

// exerciseTab is the teacher's set-up, above a preview of the student's view.
func exerciseTab(s *state.State) g.Node {
	switch {
	case s.Exercise.Handout != "":
		return handout(s)
	case s.View != "":
		return practice(s)
	}
	e := newEditor(s)
	question := e.at("exercise.question")
	return g.Group{
		e.options(
			h.Div(h.Class("field text"), e.label(question),
				textArea(e.shownText(question), 2, e.wiring(question), on("focusout", action.Blur), h.Placeholder(question.Field.Absent)), e.faults(question)),
			e.randomized(), e.asked(), e.field(e.at("exercise.tolerance")),
		),
		handOut(s),
		status(s, state.ExerciseTab, "exercise"),
		h.Section(h.Class("preview"), h.Aria("labelledby", "preview-title"), h.H2(h.ID("preview-title"), g.Text("What a student sees")), practice(s)),
	}
}

// randomized draws a row for each input that is drawn, and a menu that adds one.
func (e editor) randomized() g.Node {
	d := e.Document
	e.root = form.Root(d.Fields(), e.RandomizedTree())
	list := e.at("exercise.randomize")
	others := study.Inputs(d.Model, d.Tree)
	var rows g.Group
	for i := range list.Drawn() {
		part := func(key string) form.Place { return e.at(list.Path, i+1, key) }
		path, span := part("path").Text(), study.Span{}
		if setup := e.Exercise.Setup; setup != nil && i < len(setup.Randomize) && (path == "" || setup.Randomize[i].Path == path) {
			span = setup.Randomize[i]
			path = span.Path
		}
		input, known := study.InputAt(d.Model, d.Tree, path)
		if !known {
			input.Label = path
		}
		others = slices.DeleteFunc(others, func(other study.Input) bool { return other.Path == path })
		rows = append(rows, h.Div(h.Class("span"),
			h.Span(g.Text(input.Label)),
			e.spanBox(part("from"), input, span.From), e.spanBox(part("to"), input, span.To), e.spanBox(part("step"), input, span.Step),
			iconButton(action.Randomize, removeIcon, "Do not randomise "+input.Label, index(i)),
			e.faults(list.Item(i)),
		))
	}
	return h.FieldSet(h.Class("field list spans"), h.Legend(g.Text("Randomise")), rows,
		g.If(rows == nil, hint("Nothing is randomised, so all students get the same numbers.")),
		g.If(len(others) > 0 && len(rows) < list.Field.MaxItems,
			h.Select(h.ID("add-randomized"), on("input", action.Randomize), h.Aria("label", "Add an input to randomise"), option("", "Add an input…", true),
				g.Map(others, func(input study.Input) g.Node { return option(input.Path, input.Label, false) }))),
	)
}

// spanBox draws one number of a range. automatic is what stands for it when it is left out.
func (e editor) spanBox(place form.Place, input study.Input, automatic string) g.Node {
	text := e.shownText(place)
	box := h.Input(h.ID(ControlID(place.Path)), at(place.Path), on("input", action.SetRange), on("focusout", action.Blur),
		h.Aria("label", input.Label+", "+place.Field.Label), h.AutoComplete("off"), h.Placeholder(automatic), h.Value(text))
	return h.Label(h.Small(g.Text(place.Field.Label)), e.withUnit(box, cmp.Or(text, automatic), input.Field.Unit))
}

// asked draws the results as chips, and a menu that adds one.
func (e editor) asked() g.Node {
	d, paths := e.Document, e.Asked()
	var solved []model.Metrics
	if result := e.RunOf(state.ExerciseTab).Result; result != nil {
		solved = append(solved, result.Metrics)
	}
	offered := slices.DeleteFunc(study.Outputs(d.Model, d.Tree, solved...), func(o study.Output) bool { return slices.Contains(paths, o.Path) })
	return h.Div(h.Class("charted"),
		e.pick(e.at("exercise.ask"), "Ask for", action.ToggleAsked, "", append([]model.Choice{{Label: "Add a result…"}}, outputChoices(offered)...)),
		h.Div(h.Class("chips"), g.Map(paths, func(path string) g.Node {
			output, known := study.OutputAt(d.Model, d.Tree, path)
			if !known {
				output.Label = path
			}
			return button(action.ToggleAsked, h.Class("chip"), arg(path), h.Aria("label", "Remove "+output.Label), g.Text(output.Label), icon(removeIcon))
		})),
	)
}

// handOut draws the ways to give the exercise to a class.
func handOut(s *state.State) g.Node {
	faulty := g.If(s.RunOf(state.ExerciseTab).Status == state.Failed, h.Disabled())
	maker := func(kind state.Handout, label string) g.Node {
		return button(action.MakeHandout, h.ID("make-"+string(kind)), arg(string(kind)), g.Text(label))
	}
	return h.Div(h.Class("hand-out"),
		h.Div(h.Class("actions"),
			button(action.CopyStudentLink, h.ID("copy-student-link"), h.Class("primary"), faulty, g.Text("Copy the students' link")),
			g.Iff(faulty == nil && s.Link != "", func() g.Node {
				return h.A(h.ID("student-link"), h.Href(s.StudentLink()), h.Target("_blank"), g.Text("Open the student's view"))
			}),
		),
		h.Details(h.ID("class"), g.If(s.Exercise.ClassList != "", g.Attr("open")), h.Summary(g.Text("Worksheets and an answer key for a class")),
			h.Label(h.For("class-list"), g.Text("Seeds, one on each line")),
			textArea(s.Exercise.ClassList, 4, h.ID("class-list"), on("input", action.SetClass), g.Attr("spellcheck", "false")),
			hint("Student numbers or names. The list is not saved, and is in no link."),
			h.Div(h.Class("actions"), maker(state.Worksheets, "Worksheets"), maker(state.AnswerKey, "Answer key"), maker(state.KeyAsCSV, "Key as CSV")),
		),
	)
}
