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

// status says why a tab's run has no fresh result, and offers the next step. noun names the run in a sentence.
func status(s *state.State, tab state.Tab, noun string) g.Node {
	run := *s.RunOf(tab)
	// One id for Solve and Cancel keeps the keyboard's focus as one replaces the other.
	id := g.Group{h.ID(noun + "-button"), arg(string(tab))}
	start := func(label string) g.Node { return button(action.Solve, id, h.Class("primary"), g.Text(label)) }
	var box g.Node
	switch {
	case len(run.Errors) > 0:
		box = h.Div(h.Class("box problem"), newEditor(s).faultList(run.Errors), g.If(run.Died, start("Try again")),
			g.If(run.Simulable, button(action.ShowTab, h.ID("simulate-instead"), arg(string(state.SimulateTab)), h.Class("primary"), g.Text("Simulate it"))))
	case run.Status == state.Confirm:
		box = h.Div(h.Class("box"), h.P(g.Textf("This %s is a long one: %s, %s.", noun, work(run.Plan), roughTime(run.Plan))), start("Start"))
	case run.Status == state.Cancelled:
		box = h.Div(h.Class("box"), h.P(g.Textf("The %s was cancelled.", noun)), start("Start again"))
	case run.Busy():
		box = h.Div(h.Class("box working"), progress(run), button(action.Cancel, id, g.Text("Cancel")))
	}
	return h.Div(h.ID(noun+"-status"), h.Class("status"), h.Aria("live", "polite"), box)
}

func progress(run state.Run) g.Node {
	text, value := "Working…", g.Node(nil)
	if run.Plan.Size != "" {
		text = "Working on " + work(run.Plan) + "…"
	}
	stage := ""
	if run.Progress != nil {
		stage, value = form.Capital(run.Progress.Stage), h.Value(strconv.FormatFloat(run.Progress.Fraction, 'f', 3, 64))
	}
	return h.Div(h.P(g.Text(text+" "), h.Span(h.Class("help"), h.Aria("hidden", "true"), g.Text(stage))), h.Progress(h.Aria("label", "Progress"), value))
}

func work(plan model.Plan) string {
	if plan.Method == "" {
		return plan.Size
	}
	return plan.Size + " by " + plan.Method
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
