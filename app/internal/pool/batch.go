package pool

import "github.com/queuelab/queuelab/wasm/protocol"

// Batch is many requests that share the pool.
type Batch struct {
	Count int
	// Lanes is how many are submitted at a time, so that other jobs need not wait for them all.
	Lanes   int
	Request func(i int) protocol.Request
	// OnReply gets each request's last reply, in any order.
	OnReply func(i int, reply protocol.Reply)
	// OnDeath ends the batch.
	OnDeath func(reason string)
}

// Spread starts a batch, and returns the function that cancels it.
func (p *Pool) Spread(batch Batch) (cancel func()) {
	running := make([]*Job, batch.Lanes)
	next := 0
	cancel = func() {
		next = batch.Count
		for _, job := range running {
			p.Cancel(job)
		}
	}
	var feed func(lane int)
	feed = func(lane int) {
		if next == batch.Count {
			return
		}
		i := next
		next++
		running[lane] = &Job{
			Request: batch.Request(i),
			OnReply: func(reply protocol.Reply) {
				if reply.Done {
					feed(lane) // first, so that the worker does not wait for the page to draw
					batch.OnReply(i, reply)
				}
			},
			OnDeath: func(reason string) {
				cancel()
				batch.OnDeath(reason)
			},
		}
		p.Submit(running[lane])
	}
	for lane := range running {
		feed(lane)
	}
	return cancel
}
