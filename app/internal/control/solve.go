package control

import (
	"github.com/queuelab/queuelab/app/internal/action"
	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// budget is the longest solve, in native seconds, that starts without asking: two seconds in a browser.
const budget = 2.0 / state.BrowserSlowdown

var solveHandlers = map[action.Name]handler{
	action.Solve:  func(c *Controller, _ action.Event) { c.solve(0) },
	action.Cancel: func(c *Controller, _ action.Event) { c.cancel(c.solveJob, &c.state.Solve) },
}

// refresh solves again unless only the title, notes or comments have changed.
// Errors are always renewed, because they carry line numbers.
func (c *Controller) refresh() {
	inputs, run := c.state.Document.Inputs(), c.state.Solve
	if inputs != c.solvedInputs || run.Status == "" || len(run.Errors) > 0 {
		c.solvedInputs = inputs
		c.solve(budget)
	}
}

func (c *Controller) solve(budget float64) {
	c.pool.Cancel(c.solveJob)
	c.solveJob = c.submit(protocol.Request{Text: c.state.Document.Text, Budget: budget}, &c.state.Solve)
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

func (c *Controller) cancel(job *pool.Job, run *state.Run) {
	if run.Busy() {
		c.pool.Cancel(job)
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
