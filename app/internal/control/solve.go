package control

import (
	"time"

	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/app/internal/view"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// submit starts a request whose replies go to run.
func (c *Controller) submit(request protocol.Request, run *state.Run) (cancel func()) {
	return c.ask(request, run, func(reply protocol.Reply) { *run = run.After(reply) })
}

// ask restarts run with a request, and passes each reply to receive.
func (c *Controller) ask(request protocol.Request, run *state.Run, receive func(protocol.Reply)) (cancel func()) {
	*run = run.Restarted()
	job := &pool.Job{
		Request: request,
		OnReply: func(reply protocol.Reply) {
			receive(reply)
			c.state.Prerendered = false
			c.render()
		},
		OnDeath: c.mourn(run),
	}
	c.pool.Submit(job)
	return func() { c.pool.Cancel(job) }
}

// mourn returns what to do when a run's worker dies.
func (c *Controller) mourn(run *state.Run) func(reason string) {
	return func(reason string) {
		*run = run.After(protocol.Reply{Done: true, Errors: []model.Error{{Kind: model.NoAnswer, Message: obituary(reason)}}})
		run.Died, c.state.Prerendered = true, false
		c.render()
	}
}

// quickAnswer is how long an answer is waited for before the old one is drawn as stale.
const quickAnswer = 150 * time.Millisecond

// expectAnswer marks the results as stale without drawing them again. New ones mostly come
// within a frame or two of a keystroke, and drawing the old ones first would hold them up.
func (c *Controller) expectAnswer() {
	if c.state.Tab != state.ResultsTab || c.state.Solve.Status != state.Stale {
		return
	}
	c.expecting = true
	for _, mark := range view.StaleMarks {
		c.host.SetAttribute(mark.ID, mark.Attribute, mark.Value)
		delete(c.drawn, mark.Region)
	}
	c.host.After(quickAnswer, func() {
		overdue := c.expecting && c.state.Solve.Status == state.Stale
		if c.expecting = false; overdue {
			c.render()
		}
	})
}

// renderSoon draws once for a burst of replies. It pauses the longer the slower the
// last drawing was, since charts and layout cost several times that again, and take the workers' cores.
func (c *Controller) renderSoon() {
	if c.renderDue {
		return
	}
	c.renderDue = true
	c.host.After(100*time.Millisecond+80*c.renderTime, func() {
		started := time.Now()
		c.renderDue = false
		c.render()
		c.renderTime = min(time.Since(started), 15*time.Millisecond)
	})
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
