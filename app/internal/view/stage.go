package view

import (
	"math"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/study"
)

// The presentation and the embedded view are the page with sliders in place of the form.

// Snippet returns the HTML that embeds the open model in another page.
func Snippet(s *state.State) string {
	return HTML(h.IFrame(h.Src(s.LinkTo(state.Embedded)), h.Title(s.Document.Title()), h.Width("100%"), h.Height("640"), h.Loading("lazy")))
}

func stageBar(s *state.State) g.Node {
	way := button(action.SetView, h.ID("leave-stage"), g.Text("Leave"))
	switch {
	case s.Practising() && s.View == state.Student:
		way = nil
	case s.Practising():
		way = h.A(h.ID("open-in-full"), h.Href(s.StudentLink()), h.Target("_blank"), g.Text("Open on its own"))
	case s.View == state.Embedded:
		way = h.A(h.ID("open-in-full"), h.Href(s.Link), h.Target("_blank"), g.Text("Open in Queuelab"))
	}
	return h.Header(h.ID("bar"), h.Data("view", string(s.View)), h.H1(g.Text(s.Document.Title())), h.Div(h.Class("tools"), way))
}

func stageInputs(s *state.State) g.Node {
	sliders, choosing := s.Sliders(), s.View == state.Presentation
	var drawn g.Group
	for i, slider := range sliders {
		drawn = append(drawn, stageSlider(i, slider, s.TimeUnit(), choosing))
	}
	others := g.Group{option("", "Add a slider…", true)}
	for _, input := range study.Inputs(s.Document.Model, s.Document.Tree) {
		if !slices.ContainsFunc(sliders, func(slider state.StageSlider) bool { return slider.Path == input.Path }) {
			others = append(others, option(input.Path, input.Label, false))
		}
	}
	return h.Section(h.ID("inputs"), h.Class("stage"), h.Aria("label", "Inputs"), drawn,
		g.If(choosing, h.Select(h.ID("add-slider"), on("input", action.AddSlider), h.Aria("label", "Add a slider"), others)))
}

func stageSlider(i int, slider state.StageSlider, timeUnit string, removable bool) g.Node {
	id, shown := "slider-"+slider.Path, slider.Field.Absent
	if !math.IsNaN(slider.Value) {
		shown = strings.TrimSpace(strconv.FormatFloat(slider.Value, 'g', 6, 64) + " " + slider.Unit().Label(timeUnit))
	}
	return h.Div(h.Class("stage-slider"),
		h.Label(h.For(id), g.Text(slider.Caption()+" "), h.B(g.Text(shown))),
		g.If(removable, iconButton(action.AddSlider, removeIcon, "Remove the slider for "+slider.Caption(), arg(slider.Path))),
		h.Input(h.ID(id), on("input", action.SlideInput), index(i), rangeOf(slider.Min, slider.Max, slider.Step, slider.Value)),
	)
}
