package memory

import (
	"errors"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

// simulation is the system of Figure 1. One sim.Job stands for a user, and for each job that the user submits.
type simulation struct {
	engine *sim.Engine
	groups []*group
	inside computer
	// overall has the response times of all classes.
	overall *sim.Tally
}

// computer serves the jobs in memory.
type computer interface {
	admit(job *sim.Job)
	addMetrics(all model.Metrics)
}

// group is one class's terminals and its part of memory.
type group struct {
	Class
	think     func() float64
	terminals *sim.Station
	node      string
	waiting   *sim.Line
	inMemory  *sim.Level
	responses *sim.Tally
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) { return simulateIn(m, e, usualVisits) }

// simulateIn splits each demand into the given mean number of visits.
func simulateIn(m Model, e *sim.Engine, visits float64) (sim.Measure, error) {
	if err := errors.Join(m.checkDemands(), m.checkOrder(), station.Check(m.Stations)); err != nil {
		return nil, err
	}
	if total := m.terminals(); total > sim.MaxJobs {
		return nil, model.Errorf(model.PastLimit, "classes", "have %s terminals in all, and a simulation takes at most %s; use fewer terminals that think for less time",
			model.FormatCount(total), model.FormatCount(sim.MaxJobs))
	}
	s := &simulation{engine: e, overall: e.NewTally()}
	if len(m.Rates) == 0 {
		s.inside = newStationComputer(m, e, visits, s.finish)
	} else {
		table, err := m.givenTable()
		if err != nil {
			return nil, err
		}
		s.inside = newRateComputer(len(m.Classes), e, table, s.finish)
	}
	for i, class := range m.Classes {
		g := &group{Class: class, think: e.Durations(class.Think), node: memoryID(i), inMemory: e.NewLevel().KeepDistribution(), responses: e.NewTally()}
		g.terminals, g.waiting = e.NewStation(sim.Design{Node: terminalsID(i), Discipline: sim.Delay, Done: s.submit}), e.NewLine(g.node, sim.Blocked)
		g.waiting.Length.KeepDistribution()
		s.groups = append(s.groups, g)
		for range class.Terminals {
			// Users start part of the way through, so that fixed think times do not march in step.
			g.terminals.Enter(e.NewJob(i), g.think()*e.Random.Float64())
		}
	}
	return s.measure, nil
}

func (s *simulation) submit(job *sim.Job) {
	job.Born = s.engine.Now
	if g := s.groups[job.Class]; g.inMemory.Value() < g.MemorySlots {
		s.admit(g, job)
	} else {
		g.waiting.Push(job)
	}
}

func (s *simulation) admit(g *group, job *sim.Job) {
	g.inMemory.Add(1)
	s.engine.Show(job, g.node, sim.Serving)
	s.inside.admit(job)
}

func (s *simulation) finish(job *sim.Job) {
	g := s.groups[job.Class]
	g.responses.Add(s.engine.Now - job.Born)
	s.overall.Add(s.engine.Now - job.Born)
	g.inMemory.Add(-1)
	g.terminals.Enter(job, g.think())
	if g.waiting.Head() != nil {
		s.admit(g, g.waiting.Pop())
	}
}

func (s *simulation) measure() model.Metrics {
	inMemory := lists.Map(s.groups, func(g *group) float64 { return g.inMemory.Mean() })
	waiting := lists.Map(s.groups, func(g *group) float64 { return g.waiting.Length.Mean() })
	all := model.Metrics{
		"overall_response_time":  s.overall.Mean(),
		"total_throughput":       observedRate(s.overall),
		"total_in_memory_mean":   linalg.Sum(inMemory),
		"total_waiting_mean":     linalg.Sum(waiting),
		"throughput":             lists.Map(s.groups, func(g *group) float64 { return observedRate(g.responses) }),
		"response_time":          lists.Map(s.groups, func(g *group) float64 { return g.responses.Mean() }),
		"in_memory_mean":         inMemory,
		"waiting_mean":           waiting,
		"amplification":          lists.Map(s.groups, func(g *group) float64 { return g.Think.Mean() / g.responses.Mean() }),
		"in_memory_distribution": lists.Map(s.groups, func(g *group) []float64 { return g.inMemory.Distribution() }),
		"waiting_distribution":   lists.Map(s.groups, func(g *group) []float64 { return g.waiting.Length.Distribution() }),
	}
	s.inside.addMetrics(all)
	return all
}

// observedRate is NaN, not 0, if the run was too short for any job to finish.
func observedRate(finished *sim.Tally) float64 {
	if rate := finished.Rate(); rate > 0 {
		return rate
	}
	return math.NaN()
}
