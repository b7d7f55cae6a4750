package view

import (
	"fmt"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/form"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
)

// runControls names a run's buttons.
type runControls struct {
	start, cancel action.Name
	// noun is what the run is called in a sentence.
	noun string
}

var solveControls = runControls{action.Solve, action.Cancel, "solve"}

// status says why a run has no fresh result, and offers the next step.
func status(s *state.State, run state.Run, controls runControls) g.Node {
	// One id for Solve and Cancel keeps the keyboard's focus as one replaces the other.
	id := h.ID(controls.noun + "-button")
	start := func(label string) g.Node { return button(controls.start, id, h.Class("primary"), g.Text(label)) }
	var box g.Node
	switch {
	case len(run.Errors) > 0:
		box = h.Div(h.Class("box problem"), newEditor(s).faultList(run.Errors), g.If(run.Died, start("Try again")))
	case run.Status == state.Confirm:
		box = h.Div(h.Class("box"), h.P(g.Textf("This %s is a long one: %s by %s, %s.", controls.noun, run.Plan.Size, run.Plan.Method, roughTime(run.Plan))), start("Start"))
	case run.Status == state.Cancelled:
		box = h.Div(h.Class("box"), h.P(g.Textf("The %s was cancelled.", controls.noun)), start("Start again"))
	case run.Busy():
		box = h.Div(h.Class("box working"), progress(run), button(controls.cancel, id, g.Text("Cancel")))
	}
	return h.Div(h.ID(controls.noun+"-status"), h.Class("status"), h.Aria("live", "polite"), box)
}

func progress(run state.Run) g.Node {
	text, value := "Working…", g.Node(nil)
	if run.Plan.Size != "" {
		text = fmt.Sprintf("Working on %s by %s…", run.Plan.Size, run.Plan.Method)
	}
	stage := ""
	if run.Progress != nil {
		stage, value = form.Capital(run.Progress.Stage), h.Value(strconv.FormatFloat(run.Progress.Fraction, 'f', 3, 64))
	}
	return h.Div(h.P(g.Text(text+" "), h.Span(h.Class("help"), h.Aria("hidden", "true"), g.Text(stage))), h.Progress(h.Aria("label", "Progress"), value))
}

func roughTime(plan model.Plan) string {
	switch seconds := plan.Seconds * state.BrowserSlowdown; {
	case seconds < 10:
		return "a few seconds"
	case seconds < 90:
		return fmt.Sprintf("roughly %.0f0 seconds", seconds/10)
	default:
		return fmt.Sprintf("roughly %.0f minutes", seconds/60)
	}
}

func (e editor) faultList(faults []model.Error) g.Node {
	return h.Ul(g.Map(faults, func(fault model.Error) g.Node {
		where := "Show"
		if _, inForm := e.root.Find(fault.Path); fault.Line > 0 && (e.Tab == state.FileTab || !inForm || fault.Path == "") {
			where = fmt.Sprintf("Line %d", fault.Line)
		}
		return h.Li(g.Text(e.describe(fault)+" "),
			g.If(fault.Path != "" || fault.Line > 0, button(action.ShowField, h.Class("link"), at(fault.Path), index(fault.Line), g.Text(where))))
	}))
}

// describe names the field at fault by its label, or by its key if the form has no such field.
func (e editor) describe(fault model.Error) string {
	if fault.Path == "" {
		return sentence(form.Capital(fault.Message))
	}
	name := fault.Path
	if place, found := e.root.Find(fault.Path); found && !e.Document.Broken {
		name = place.Name()
	}
	for _, verb := range []string{"is ", "has ", "must ", "needs ", "contradicts "} {
		if strings.HasPrefix(fault.Message, verb) {
			return sentence(name + " " + fault.Message)
		}
	}
	return sentence(name + ": " + fault.Message)
}
