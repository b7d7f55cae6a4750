package view

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

// pick draws a menu for a text field. A value that is not among the choices is added to them.
func (e editor) pick(place form.Place, label string, name action.Name, chosen string, choices []model.Choice) g.Node {
	if !slices.ContainsFunc(choices, func(c model.Choice) bool { return c.Value == chosen }) {
		choices = append(choices, model.Choice{Value: chosen, Label: chosen})
	}
	id := ControlID(place.Path)
	return h.Div(h.Class("field wide"), h.Label(h.For(id), g.Text(label)),
		h.Select(h.ID(id), at(place.Path), on("input", name), g.Map(choices, func(c model.Choice) g.Node { return option(c.Value, c.Label, c.Value == chosen) })),
		e.faults(place))
}

// pickInput draws a menu of the model's numbers and returns the chosen one. With none, leaving it out is the first choice.
func (e editor) pickInput(place form.Place, label, none string) (g.Node, study.Input) {
	d := e.Document
	inputs, chosen := study.Inputs(d.Model, d.Tree), place.Text()
	var choices []model.Choice
	if none != "" {
		choices = append(choices, model.Choice{Label: none})
	} else if len(inputs) > 0 {
		chosen = cmp.Or(chosen, study.LikelyInput(inputs).Path)
	}
	for _, input := range inputs {
		choices = append(choices, model.Choice{Value: input.Path, Label: input.Label})
	}
	input, _ := study.InputAt(d.Model, d.Tree, chosen)
	return e.pick(place, label, action.PickInput, chosen, choices), input
}

// pickOutput draws a menu of the model's results and returns the chosen one.
func (e editor) pickOutput(place form.Place, label string) (g.Node, study.Output) {
	d := e.Document
	var solved []model.Metrics
	if e.Solve.Result != nil {
		solved = append(solved, e.Solve.Result.Metrics)
	}
	chosen := cmp.Or(place.Text(), study.LikelyOutput(study.Outputs(d.Model, d.Tree)).Path)
	output, _ := study.OutputAt(d.Model, d.Tree, chosen)
	return e.pick(place, label, action.Set, chosen, outputChoices(study.Outputs(d.Model, d.Tree, solved...))), output
}

func outputChoices(outputs []study.Output) (choices []model.Choice) {
	for _, output := range outputs {
		choices = append(choices, model.Choice{Value: output.Path, Label: output.Label})
	}
	return choices
}

// bound draws a small box for a number in the given unit. absent is what stands for it when left out.
func (e editor) bound(place form.Place, unit model.Unit, absent string) g.Node {
	place.Field.Kind, place.Field.Unit, place.Field.Absent = model.NumberField, unit, cmp.Or(absent, place.Field.Absent)
	return h.Div(h.Class("narrow"), e.field(place))
}
