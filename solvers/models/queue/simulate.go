package queue

import (
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

var simulatedDisciplines = map[Discipline]sim.Discipline{
	FCFS: sim.FCFS, ProcessorSharing: sim.Sharing, Priority: sim.Priority, PreemptivePriority: sim.PriorityPreemptive,
}

// simulator moves jobs through the queue. A job's Mark is the service that it needs,
// until it begins a service that nothing can slow. Then Mark is its wait.
type simulator struct {
	*system
	observations
	engine *sim.Engine
	// idle is nil unless there is a population.
	station, idle  *sim.Station
	class          func() int
	services       []func() float64
	rest, patience func() float64
	// begun is the job whose service began last.
	begun *sim.Job
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	s, err := m.checkStructure()
	if err != nil {
		return nil, err
	}
	if err := s.checkSimulable(); err != nil {
		return nil, err
	}
	q := &simulator{system: s, engine: e, observations: newObservations(e, max(1, len(m.Classes)))}
	q.prepareDraws()
	q.station = e.NewStation(sim.Design{
		Node: "station", Discipline: simulatedDisciplines[s.Discipline], Classes: len(q.services),
		Servers: int(min(s.servers, 100*sim.MaxJobs)), // more than can ever be busy
		Begun:   q.begin, Done: q.finish, Abandoned: q.giveUp,
	})
	q.station.Jobs.KeepDistribution()
	if !finite(s.sources) {
		e.OnArrival(m.Arrivals, func() { q.arrive(e.NewJob(0)) })
		return q.measure, nil
	}
	q.idle, q.rest = e.NewStation(sim.Design{Node: "source", Discipline: sim.Delay, Done: q.arrive}), e.Gaps(m.Arrivals)
	for range int(s.sources) {
		q.idle.Enter(e.NewJob(0), q.rest())
	}
	return q.measure, nil
}

func (s *system) checkSimulable() error {
	// After ten million arrivals the clock's last digit is a billionth of a gap.
	const leastLoad = 1e-7
	switch {
	case finite(s.sources) && s.sources > sim.MaxJobs:
		return model.Errorf(model.PastLimit, "population",
			"is too large to simulate; use at most %s, or leave it out and give the total arrival rate", model.FormatCount(sim.MaxJobs))
	case s.rateAt(0)*s.mean < leastLoad:
		return model.Errorf(model.PastLimit, "service",
			"is under a ten-millionth of the time between arrivals, which is too short for a simulation's clock; solve the queue instead")
	}
	return nil
}

func (q *simulator) prepareDraws() {
	e := q.engine
	if q.impatience > 0 {
		q.patience = e.Durations(q.Patience)
	}
	if len(q.Classes) == 0 {
		q.class, q.services = func() int { return 0 }, []func() float64{e.Durations(q.Service)}
		return
	}
	shares := make([]float64, len(q.Classes))
	for i, class := range q.Classes {
		service := class.Service
		if service == nil {
			service = q.Service
		}
		shares[i], q.services = class.Share, append(q.services, e.Durations(service))
	}
	q.class = e.Choices(shares)
}

func (q *simulator) arrive(job *sim.Job) {
	present := float64(q.station.Jobs.Value())
	job.Class = q.class()
	if q.lost.AddIf(present >= q.places); present >= q.places {
		q.gaveUp.AddIf(false)
		q.drop(job, "lost")
		return
	}
	job.Mark, q.begun = q.services[job.Class](), nil
	if q.patience != nil {
		q.station.EnterImpatiently(job, job.Mark, q.patience())
	} else {
		q.station.Enter(job, job.Mark)
	}
	if q.slowsService() {
		q.delayed.AddIf(q.begun != job || q.shares() && present >= q.servers)
	}
}

// slowsService reports whether a job can lose time after its service has begun.
func (q *simulator) slowsService() bool {
	return q.shares() || q.Discipline == PreemptivePriority && q.canWait()
}

func (q *simulator) begin(job *sim.Job) {
	if q.begun = job; !q.slowsService() {
		job.Mark = q.engine.Now - job.Entered
	}
}

func (q *simulator) finish(job *sim.Job) {
	wait := job.Mark
	if q.slowsService() {
		wait = q.engine.Now - job.Entered - job.Mark
	}
	q.served.Add(0)
	q.record(job, wait, true)
	if q.idle != nil {
		q.idle.Enter(job, q.rest())
	} else {
		q.engine.Leave(job, "served", sim.Gone)
	}
}

func (q *simulator) giveUp(job *sim.Job) {
	q.record(job, q.engine.Now-job.Entered, false)
	q.drop(job, "impatient")
}

// drop ends a job that was not served. Its source, if it has one, is idle again.
func (q *simulator) drop(job *sim.Job, node string) {
	q.engine.Leave(job, node, sim.Lost)
	if q.idle != nil {
		q.idle.Enter(q.engine.NewJob(0), q.rest())
	}
}
