// Package pool runs requests on a set of Web Workers. It is driven by the
// page's one thread, so it needs no locks.
package pool

import (
	"encoding/json"
	"slices"
	"time"

	"github.com/queuelab/queuelab/wasm/protocol"
)

// Worker is a Web Worker that runs the solver module.
type Worker interface {
	Post(message string)
	Terminate()
}

// Host starts workers and timers.
type Host interface {
	// Spawn returns at once. onDeath gets "memory", "crash" or "load".
	Spawn(onMessage func(message string), onDeath func(reason string)) Worker
	After(delay time.Duration, call func())
}

// grace is how long a cancelled job may take to end by itself. A busy worker
// cannot hear a message, and replacing it costs more than a short job does.
const grace = 250 * time.Millisecond

// Job is one request. Once it is cancelled its callbacks are never called
// again, which is why a late answer cannot overwrite a newer one.
type Job struct {
	Request protocol.Request
	OnReply func(protocol.Reply)
	OnDeath func(reason string)

	cancelled bool
}

// Pool hands jobs to workers in the order they came.
type Pool struct {
	host    Host
	size    int
	seats   []*seat
	waiting []*Job
}

type seat struct {
	worker Worker
	job    *Job // nil while idle
}

// New returns a pool of up to size workers, started as they are needed.
func New(host Host, size int) *Pool {
	return &Pool{host: host, size: size}
}

// Submit queues a job.
func (p *Pool) Submit(job *Job) {
	p.waiting = append(p.waiting, job)
	p.dispatch()
}

// Cancel drops a job, which may be nil or already over.
func (p *Pool) Cancel(job *Job) {
	if job == nil || job.cancelled {
		return
	}
	job.cancelled = true
	p.waiting = slices.DeleteFunc(p.waiting, func(other *Job) bool { return other == job })
	for _, s := range p.seats {
		if s.job == job {
			p.host.After(grace, func() { p.evict(s, job) })
		}
	}
}

func (p *Pool) evict(s *seat, job *Job) {
	if s.job == job {
		s.worker.Terminate()
		p.remove(s)
	}
}

func (p *Pool) dispatch() {
	for len(p.waiting) > 0 {
		s := p.freeSeat()
		if s == nil {
			return
		}
		s.job, p.waiting = p.waiting[0], p.waiting[1:]
		message, _ := json.Marshal(s.job.Request) // it holds only text and finite numbers
		s.worker.Post(string(message))
	}
}

// freeSeat starts a worker only when none is idle or about to be, so fast typing uses one.
func (p *Pool) freeSeat() *seat {
	if i := slices.IndexFunc(p.seats, func(s *seat) bool { return s.job == nil }); i >= 0 {
		return p.seats[i]
	}
	if len(p.seats) >= p.size || slices.ContainsFunc(p.seats, func(s *seat) bool { return s.job.cancelled }) {
		return nil
	}
	s := &seat{}
	s.worker = p.host.Spawn(func(message string) { p.receive(s, message) }, func(reason string) { p.bury(s, reason) })
	p.seats = append(p.seats, s)
	return s
}

func (p *Pool) receive(s *seat, message string) {
	job := s.job
	if job == nil {
		return
	}
	var reply protocol.Reply
	if json.Unmarshal([]byte(message), &reply) != nil {
		s.worker.Terminate()
		p.bury(s, "crash")
		return
	}
	if reply.Done {
		s.job = nil
		p.dispatch()
	}
	if !job.cancelled {
		job.OnReply(reply)
	}
}

func (p *Pool) bury(s *seat, reason string) {
	job := s.job
	p.remove(s)
	if job != nil && !job.cancelled {
		job.OnDeath(reason)
	}
}

func (p *Pool) remove(s *seat) {
	s.job = nil
	p.seats = slices.DeleteFunc(p.seats, func(other *seat) bool { return other == s })
	p.dispatch()
}
