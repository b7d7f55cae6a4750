package view

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/solvers/model"
)

// duration draws one control: the law, and its parameters.
func (e editor) duration(place form.Place) g.Node {
	absent := place.Field.Optional && place.Node.IsEmpty()
	chosen := place.LawIndex()
	var options g.Group
	if place.Field.Optional && (absent || place.Field.OneOf == "") {
		options = append(options, option("", form.Capital(cmp.Or(place.Field.Absent, "none")), absent))
	}
	if chosen < 0 {
		options = append(options, option("?", place.Node.At("dist").Value(), true))
	}
	for i, law := range place.Laws() {
		options = append(options, option(strconv.Itoa(i), law.Label, i == chosen && !absent))
	}
	return h.Div(h.Class("law"),
		h.Select(h.ID(ControlID(place.Path)), at(place.Path), on("input", action.SetLaw), h.Aria("label", place.Name()+", law"), options),
		g.Iff(place.IsMAP(), func() g.Node { return presets(place) }),
		hint(e.Solve.Notes[place.Path]),
		g.Iff(!absent, func() g.Node { return g.Map(place.Members(), e.parameter) }),
	)
}

// presets shows the preset that the matrices are, if any.
func presets(place form.Place) g.Node {
	options := g.Group{option("", "Presets…", false)}
	for _, preset := range model.MAPPresets() {
		same := string(place.SetPreset(preset.Label).At(place.Path).JSON()) == string(place.Node.JSON())
		options = append(options, option(preset.Label, preset.Label, same))
	}
	return h.Select(h.ID("preset-"+place.Path), h.Class("presets"), at(place.Path), on("input", action.SetPreset), h.Aria("label", place.Name()+", preset"), options)
}

func (e editor) parameter(place form.Place) g.Node {
	field := place.Field
	name := h.Label(h.For(ControlID(place.Path)), g.If(field.Help != "", h.Title(field.Help)), g.Text(field.Label))
	if field.Reciprocal != "" {
		// The two are listed in one order, whichever is chosen.
		first, second := min(field.Key, field.Reciprocal), max(field.Key, field.Reciprocal)
		name = h.Select(h.ID("given-"+place.Parent.Path), at(place.Path), on("input", action.Invert), h.Aria("label", place.Parent.Name()+", given by"),
			option(first, form.Capital(first), first == field.Key), option(second, form.Capital(second), second == field.Key))
	}
	return h.Div(h.Class("parameter "+string(field.Kind)), name, e.control(place))
}
