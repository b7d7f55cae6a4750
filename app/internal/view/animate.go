package view

import (
	"encoding/json"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/diagram"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// FrameRegions lists the parts of the Animate tab that change with each frame.
var FrameRegions = []Region{
	{ID: diagram.JobsID, Draw: func(s *state.State) g.Node { return s.Animation.Stage.Jobs() }},
	{ID: "animation-commentary", Draw: commentary},
	{ID: "animation-averages", Draw: averages},
}

const (
	playIcon    = "M5 3l8 5-8 5z"
	pauseIcon   = "M5.5 3v10M10.5 3v10"
	stepIcon    = "M3 3l7 5-7 5zM13 3v10"
	restartIcon = "M13 3L6 8l7 5zM3 3v10"
)

func animateTab(s *state.State) g.Node {
	a, run := &s.Animation, s.RunOf(state.AnimateTab)
	shown := a.Stage != nil && len(run.Errors) == 0 && run.Status != state.Cancelled
	return g.Group{
		status(s, state.AnimateTab, "animation"),
		g.Iff(shown, func() g.Node {
			return h.Div(h.ID("animation"), h.Data("playing", strconv.FormatBool(a.Playing)), h.Data("speed", strconv.Itoa(a.Speed)),
				transport(a), a.Stage.Draw(), commentary(s), averages(s))
		}),
	}
}

func transport(a *state.Animation) g.Node {
	shape, label := playIcon, "Play"
	if a.Playing {
		shape, label = pauseIcon, "Pause"
	}
	var speeds g.Group
	for i, speed := range state.Speeds {
		speeds = append(speeds, button(action.SetSpeed, h.ID("speed-"+strconv.Itoa(i)), index(i), h.Aria("pressed", strconv.FormatBool(i == a.Speed)), g.Text(speed.Name)))
	}
	over := g.If(a.Frame.Over, h.Disabled())
	return h.Div(h.Class("actions"),
		button(action.PlayOrPause, h.ID("animation-play"), h.Class("primary"), over, icon(shape), g.Text(label)),
		button(action.StepAnimation, h.ID("animation-step"), over, icon(stepIcon), g.Text("Step")),
		button(action.Solve, h.ID("animation-restart"), arg(string(state.AnimateTab)), icon(restartIcon), g.Text("Restart")),
		h.Div(h.Class("speeds"), h.Role("group"), h.Aria("label", "Speed"), speeds),
	)
}

// commentary has the legend, the clock and the sentence, which is read aloud only for single steps.
func commentary(s *state.State) g.Node {
	a := &s.Animation
	story, live := a.Frame.Story, "polite"
	if a.Playing {
		live = "off"
	}
	if a.Frame.Events == 0 && story == "" {
		story = "The clock starts here."
	} else if story == "" {
		story = "Many events pass between pictures. Step shows them one by one."
	}
	// The count of events makes each frame's text differ, which is what starts the glides.
	glides, _ := json.Marshal(map[string]any{"events": a.Frame.Events, "duration": a.Travel.Milliseconds(), "glides": a.Glides}) // all finite
	return h.Div(h.ID("animation-commentary"), h.Data("events", strconv.Itoa(a.Frame.Events)),
		h.Ul(h.Class("legend"), h.Aria("label", "Legend"), legend(a)),
		h.Div(h.Class("story"),
			h.P(h.Class("help"), g.Textf("Event %s at %s", model.FormatCount(float64(a.Frame.Events)), model.Time.Format(a.Frame.Time, a.Cast.TimeUnit))),
			h.P(h.ID("animation-story"), h.Aria("live", live), g.Text(story))),
		g.El("ql-motion", h.Data("glides", string(glides))),
	)
}

var activityLabels = []struct {
	activity protocol.Activity
	label    string
}{
	{protocol.Waiting, "Waiting"},
	{protocol.Serving, "In service"},
	{protocol.Preempted, "Preempted"},
	{protocol.Blocked, "Waiting for memory"},
	{protocol.Holding, "Memory slot in use"},
	{protocol.Lost, "Lost"},
}

func legend(a *state.Animation) (entries g.Group) {
	add := func(key g.Node, label string) { entries = append(entries, h.Li(key, g.Text(label))) }
	switch {
	case a.Stage.IsChain():
		add(diagram.WalkerKey(), "The present state")
	case a.Cast.Sized:
		add(diagram.BarKey(protocol.Waiting), "A job, as tall as the servers it needs")
		add(diagram.BarKey(protocol.Blocked), "Does not fit: blocks the queue")
		add(diagram.IdleKey(), "Servers idle while jobs wait")
	default:
		for i, name := range a.Cast.Classes[:min(len(a.Cast.Classes), diagram.Colours)] {
			add(diagram.Key(i, protocol.Waiting, strconv.Itoa(i+1)), name)
		}
		if len(a.Cast.Classes) > diagram.Colours {
			add(nil, "and so on, by number")
		}
		tone := h.Class("activity") // grey, so that it is not taken for a class
		if len(a.Cast.Classes) == 0 {
			tone = nil
		}
		for _, entry := range activityLabels {
			if slices.Contains(a.Frame.Activities, entry.activity) {
				entries = append(entries, h.Li(tone, diagram.Key(0, entry.activity, ""), g.Text(entry.label)))
			}
		}
		if a.Stage.HasHall() {
			entries = append(entries, h.Li(tone, diagram.HallKey(), g.Text("Served all at once")))
		}
	}
	return entries
}
