package control

import (
	"github.com/queuelab/queuelab/app/internal/pool"
	"github.com/queuelab/queuelab/app/internal/state"
	"github.com/queuelab/queuelab/solvers/study"
	"github.com/queuelab/queuelab/wasm/protocol"
)

// simulating is a simulation in progress, whose rounds are spread over the pool one after another.
type simulating struct {
	*Controller
	*study.Simulation
	request  protocol.Request
	document state.Document
	run      *state.Run
	cancel   func()
}

func (c *Controller) startSimulation(request protocol.Request, run *state.Run) func() {
	s := &simulating{Controller: c, request: request, document: c.state.Document, run: run}
	s.cancel = c.ask(request, run, func(reply protocol.Reply) {
		if *run = run.After(reply); reply.Simulation == nil {
			return
		}
		s.Simulation, run.Plan = reply.Simulation, reply.Simulation.Plan()
		if request.Budget == 0 || run.Plan.Seconds <= request.Budget {
			run.Status = state.Stale
			s.nextRound()
		}
	})
	return func() { s.cancel() }
}

func (s *simulating) nextRound() {
	runs := s.Next()
	if runs == nil {
		s.run.Status = state.Solved
		s.render()
		return
	}
	outcomes, ended := make([]study.Replication, len(runs)), 0
	s.cancel = s.pool.Spread(pool.Batch{
		Lanes: s.host.Cores(),
		Count: len(runs),
		Request: func(i int) protocol.Request {
			s.request.Run = &runs[i]
			return s.request
		},
		OnReply: func(i int, reply protocol.Reply) {
			s.renderSoon()
			if reply.Replication == nil {
				s.cancel()
				*s.run = s.run.After(reply)
				return
			}
			outcomes[i], ended = *reply.Replication, ended+1
			if s.run.Progress = new(s.Progress(runs, ended)); ended == len(runs) {
				s.Add(s.document.Model, runs, outcomes)
				s.run.Status, s.run.Result = state.Solving, new(s.Result(s.document.Model, s.document.Tree))
				s.nextRound()
			}
		},
		OnDeath: s.mourn(s.run),
	})
}
