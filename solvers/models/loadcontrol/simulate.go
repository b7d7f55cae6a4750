package loadcontrol

import (
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

// The classes of job in a simulation.
const terminalClass, batchClass = 0, 1

// simulator is the two queues and their server.
type simulator struct {
	Model
	engine *sim.Engine
	server *sim.Station
	// These are by class.
	lines     [2]*sim.Line
	present   [2]*sim.Level
	services  [2]func() float64
	responses []*sim.Tally
	losses    *sim.Tally
	// run is the server state S.
	run int
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	if err := checkBreakpoints(m.Breakpoints); err != nil {
		return nil, err
	}
	s := &simulator{
		Model: m, engine: e, responses: e.NewTallies(2), losses: e.NewTally(),
		lines:    [2]*sim.Line{e.NewLine("terminal", sim.Waiting), e.NewLine("batch", sim.Waiting)},
		present:  [2]*sim.Level{e.NewLevel().KeepDistribution(), e.NewLevel().KeepDistribution()},
		services: [2]func() float64{e.Durations(m.Terminal.Service), e.Durations(m.Batch.Service)},
	}
	s.server = e.NewStation(sim.Design{Node: "server", Done: s.finish})
	e.OnArrival(m.Terminal.Arrivals, s.offerTerminal)
	e.OnArrival(m.Batch.Arrivals, func() { s.admit(batchClass) })
	return s.measure, nil
}

func (s *simulator) offerTerminal() {
	full := s.present[terminalClass].Value() == s.Terminal.Capacity
	if s.losses.AddIf(full); full {
		s.engine.Leave(s.engine.NewJob(terminalClass), "lost", sim.Lost)
		return
	}
	s.admit(terminalClass)
}

func (s *simulator) admit(class int) {
	s.present[class].Add(1)
	s.lines[class].Push(s.engine.NewJob(class))
	if s.server.Jobs.Value() == 0 {
		s.choose()
	}
}

func (s *simulator) finish(job *sim.Job) {
	s.present[job.Class].Add(-1)
	s.responses[job.Class].Add(s.engine.Now - job.Born)
	s.engine.Leave(job, "server", sim.Gone)
	s.choose()
}

// choose gives the free server its next job, by the paper's decision algorithm.
func (s *simulator) choose() {
	terminals, batchWaits := s.lines[terminalClass].Length.Value(), s.lines[batchClass].Head() != nil
	if terminals > 0 && (!batchWaits || float64(terminals) >= s.Breakpoints[s.run]) {
		s.run = min(s.run+1, len(s.Breakpoints)-1)
		s.start(terminalClass)
		return
	}
	if s.run = 0; batchWaits {
		s.start(batchClass)
	}
}

func (s *simulator) start(class int) { s.server.Enter(s.lines[class].Pop(), s.services[class]()) }

func (s *simulator) measure() model.Metrics {
	all := model.Metrics{
		"utilization":               s.server.Busy.Mean(),
		"terminal_loss_probability": s.losses.Mean(),
		"terminal_throughput":       s.responses[terminalClass].Rate(),
	}
	for class, name := range []string{terminalClass: "terminal", batchClass: "batch"} {
		shares := s.present[class].Distribution()
		all[name+"_response_time"] = s.responses[class].Mean()
		all[name+"_queue_mean"], all[name+"_queue_sd"] = s.present[class].Mean(), s.present[class].SD()
		all[name+"_queue_distribution"] = shares[:min(len(shares), mostListed)]
	}
	return all
}
