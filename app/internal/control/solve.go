package control

import (
	"maps"
	"slices"

	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// budget is the longest solve, in native seconds, that starts without asking: two seconds in a browser.
const budget = 2.0 / state.BrowserSlowdown

// task is the work that a tab asks of a worker, and the section of the file that steers it.
type task struct {
	name    protocol.Task
	section string
}

var tasks = map[state.Tab]task{
	state.ResultsTab:  {protocol.Solve, ""},
	state.OptimizeTab: {protocol.Optimize, modelfile.OptimizeKey},
}

// errand is the last request for a tab, and the Inputs of the document that it was for.
type errand struct {
	job    *pool.Job
	inputs string
}

var solveHandlers = map[action.Name]handler{
	action.Solve:      func(c *Controller, e action.Event) { c.start(state.Tab(e.Arg), 0) },
	action.Cancel:     func(c *Controller, e action.Event) { c.cancel(state.Tab(e.Arg)) },
	action.ApplyEdits: (*Controller).applyEdits,
}

// refresh redoes the work of the Results tab and the open tab if their inputs have changed, and drops that of the others.
// Errors are always renewed, because they carry line numbers.
func (c *Controller) refresh() {
	for _, tab := range append([]state.Tab{state.ResultsTab}, slices.Collect(maps.Keys(tasks))...) {
		run, last := c.state.RunOf(tab), c.errands[tab]
		shown := tab == state.ResultsTab || tab == c.state.Tab
		switch {
		case !shown && run.Status == "":
		case last.inputs == c.state.Document.Inputs(tasks[tab].section) && run.Status != "" && run.Status != state.Failed:
		case shown:
			c.start(tab, budget)
		default:
			c.pool.Cancel(last.job)
			*run = state.Run{}
		}
	}
}

func (c *Controller) start(tab state.Tab, budget float64) {
	document := c.state.Document
	c.pool.Cancel(c.errands[tab].job)
	job := c.submit(protocol.Request{Task: tasks[tab].name, Text: document.Text, Budget: budget}, c.state.RunOf(tab))
	c.errands[tab] = errand{job, document.Inputs(tasks[tab].section)}
}

// abandon forgets all runs, whose model is gone.
func (c *Controller) abandon() {
	for tab, last := range c.errands {
		c.pool.Cancel(last.job)
		*c.state.RunOf(tab) = state.Run{}
	}
}

func (c *Controller) applyEdits(event action.Event) {
	if run := c.state.RunOf(state.Tab(event.Arg)); run.Status == state.Solved {
		c.restructure(c.state.Document.Tree.Edited(run.Result.Edits))
		c.tell("Applied to the model. Undo takes it back.")
	}
}

// submit starts a request whose replies go to run.
func (c *Controller) submit(request protocol.Request, run *state.Run) *pool.Job {
	*run = run.Restarted()
	receive := func(reply protocol.Reply, died bool) {
		*run = run.After(reply)
		run.Died, c.state.Prerendered = died, false
		c.render()
	}
	job := &pool.Job{
		Request: request,
		OnReply: func(reply protocol.Reply) { receive(reply, false) },
		OnDeath: func(reason string) {
			receive(protocol.Reply{Done: true, Errors: []model.Error{{Kind: model.NoAnswer, Message: obituary(reason)}}}, true)
		},
	}
	c.pool.Submit(job)
	return job
}

func (c *Controller) cancel(tab state.Tab) {
	if run := c.state.RunOf(tab); run.Busy() {
		c.pool.Cancel(c.errands[tab].job)
		run.Status, run.Errors = state.Cancelled, nil
	}
}

func obituary(reason string) string {
	switch reason {
	case "memory":
		return "the solver ran out of memory. Your model is safe; make it smaller, choose another method, or solve it on the command line"
	case "load":
		return "the solver could not be loaded. Your model is safe; check the connection"
	default:
		return "the solver stopped unexpectedly. Your model is safe, and a new solver will take over"
	}
}
