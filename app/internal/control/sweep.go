package control

import (
	"fmt"

	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// partSeconds is the native work in one request of a sweep: enough to outweigh the messages.
const partSeconds = 0.02

// startSweep has one worker lay the sweep out, and then all solve it.
func (c *Controller) startSweep(request protocol.Request, run *state.Run) func() {
	var cancel func()
	cancel = c.ask(request, run, func(reply protocol.Reply) {
		overBudget := reply.Plan != nil && request.Budget > 0 && reply.Plan.Seconds > request.Budget*float64(c.host.Cores())
		if *run = run.After(reply); reply.Sweep == nil || overBudget {
			run.Sweep = nil
			return
		}
		request.Sweep = reply.Sweep
		cancel = c.spreadSweep(request, run)
	})
	return func() { cancel() }
}

func (c *Controller) spreadSweep(request protocol.Request, run *state.Run) (cancel func()) {
	total, done := request.Sweep.Len(), 0
	size := max(1, min(int(partSeconds/run.Plan.Seconds*float64(total)), total/c.host.Cores()))
	swept := &state.Sweep{Sweep: *request.Sweep, Document: c.state.Document, Points: make([]study.Point, total)}
	run.Status = state.Stale
	// A quick sweep replaces the old one whole, so that the chart does not blink with each key.
	quick := run.Plan.Seconds < 5*partSeconds
	return c.pool.Spread(pool.Batch{
		Lanes: c.host.Cores(),
		Count: (total + size - 1) / size,
		Request: func(part int) protocol.Request {
			request.From, request.To = part*size, min(total, (part+1)*size)
			return request
		},
		OnReply: func(part int, reply protocol.Reply) {
			if len(reply.Errors) > 0 {
				*run = run.After(reply)
				c.render()
				return
			}
			done += copy(swept.Points[part*size:], reply.Points)
			switch {
			case done == total:
				run.Status, run.Sweep = state.Solved, swept
				c.render()
			case !quick:
				run.Status, run.Sweep = state.Solving, swept
				run.Progress = &model.Progress{Fraction: float64(done) / float64(total), Stage: fmt.Sprintf("%d done", done)}
				c.renderSoon()
			}
		},
		OnDeath: c.mourn(run),
	})
}
