package control

import (
	"slices"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// budget is the longest work, in native seconds, that starts without asking: two seconds in a browser.
const budget = 2.0 / state.BrowserSlowdown

// task is the work that a tab asks of the workers.
type task struct {
	tab  state.Tab
	name protocol.Task
	// section is the key of the part of the file that steers it.
	section string
	// start begins the work, whose outcome goes to run, and returns the function that cancels it.
	start func(c *Controller, request protocol.Request, run *state.Run) (cancel func())
}

var tasks = []task{
	{state.ResultsTab, protocol.Solve, "", (*Controller).submit},
	{state.StepsTab, protocol.Steps, "", (*Controller).submit},
	{state.OptimizeTab, protocol.Optimize, modelfile.OptimizeKey, (*Controller).submit},
	{state.SweepTab, protocol.Sweep, modelfile.SweepKey, (*Controller).startSweep},
	{state.GoalTab, protocol.Goal, modelfile.GoalKey, (*Controller).startGoal},
	{state.CompareTab, protocol.Compare, modelfile.CompareKey, (*Controller).submit},
	{state.SimulateTab, protocol.Simulate, modelfile.SimulationKey, (*Controller).startSimulation},
	{state.AnimateTab, protocol.Animate, modelfile.SimulationKey, (*Controller).startAnimation},
	{state.ExerciseTab, protocol.Exercise, modelfile.ExerciseKey, (*Controller).startExercise},
}

// errand is a tab's last request: how to cancel it, and the Inputs of the document that it was for.
type errand struct {
	cancel func()
	inputs string
}

// Solve and Cancel name their run's tab as the event's Arg.
var taskHandlers = map[action.Name]handler{
	action.Solve: func(c *Controller, e action.Event) {
		if i := slices.IndexFunc(tasks, func(t task) bool { return t.tab == state.Tab(e.Arg) }); i >= 0 {
			c.start(tasks[i], 0)
		}
	},
	action.Cancel: func(c *Controller, e action.Event) {
		if run := c.state.RunOf(state.Tab(e.Arg)); run.Busy() {
			c.stop(state.Tab(e.Arg))
			run.Status, run.Errors = state.Cancelled, nil
		}
	},
	action.ApplyEdits: func(c *Controller, e action.Event) {
		if run := c.state.RunOf(state.Tab(e.Arg)); run.Status == state.Solved {
			c.restructure(c.state.Document.Tree.Edited(run.Result.Edits))
			c.tell("Applied to the model. Undo takes it back.")
		}
	},
}

// refresh redoes the work of the Results tab and the open tab if their inputs have changed, and drops that of the others.
// Errors are always renewed, because they carry line numbers.
func (c *Controller) refresh() {
	for _, t := range tasks {
		run, shown := c.state.RunOf(t.tab), t.tab == state.ResultsTab || t.tab == c.state.Tab
		switch {
		case !shown && run.Status == "":
		case c.errands[t.tab].inputs == c.state.Document.Inputs(t.section) && run.Status != "" && run.Status != state.Failed:
		case shown:
			c.start(t, budget)
		default:
			c.stop(t.tab)
			*run = state.Run{}
		}
	}
}

func (c *Controller) start(t task, budget float64) {
	document := c.state.Document
	c.stop(t.tab)
	cancel := t.start(c, protocol.Request{Task: t.name, Text: document.Text, Budget: budget}, c.state.RunOf(t.tab))
	c.errands[t.tab] = errand{cancel, document.Inputs(t.section)}
}

func (c *Controller) stop(tab state.Tab) {
	if last, asked := c.errands[tab]; asked {
		last.cancel()
	}
}

// abandon forgets all runs, whose model is gone.
func (c *Controller) abandon() {
	for _, t := range tasks {
		c.stop(t.tab)
		*c.state.RunOf(t.tab) = state.Run{}
	}
}
