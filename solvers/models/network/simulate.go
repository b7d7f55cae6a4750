package network

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

// simulation moves jobs between the stations.
type simulation struct {
	Model
	engine   *sim.Engine
	work     []Work
	routes   []route
	stations []station.Running
	// exit is the diagram's node for a finished job. A closed loop has none.
	exit string
	// responses is by class, and visits by class and station.
	responses []*sim.Tally
	visits    [][]*sim.Tally
	// early is the service asked of each station during the warm-up.
	early []float64
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	work, err := m.Work()
	if err != nil {
		return nil, err
	}
	if jobs := m.closedJobs(); jobs > sim.MaxJobs {
		return nil, model.Errorf(model.PastLimit, "classes", "have %s jobs in all, and a simulation takes at most %s; lower the populations, or solve with linearizer",
			model.FormatCount(jobs), model.FormatCount(sim.MaxJobs))
	}
	s := &simulation{Model: m, engine: e, work: m.withEqualVisits(work), responses: e.NewTallies(len(m.Classes)), early: make([]float64, len(m.Stations))}
	for r := range m.Classes {
		next, err := s.newRoute(r)
		if err != nil {
			return nil, model.Within(model.Path("classes", r+1), err)
		}
		s.routes, s.visits = append(s.routes, next), append(s.visits, e.NewTallies(len(m.Stations)))
	}
	s.buildStations()
	for r, class := range m.Classes {
		if class.open() {
			e.OnArrival(class.Arrivals, func() { s.moveOn(s.newJob(r)) })
			continue
		}
		for range *class.Population {
			s.moveOn(s.newJob(r))
		}
	}
	return s.measure, nil
}

func (s *simulation) buildStations() {
	nodes := diagram(s.Model, nil).Nodes
	drawn := func(id, otherwise string) string {
		if slices.ContainsFunc(nodes, func(node model.Node) bool { return node.ID == id }) {
			return id
		}
		return otherwise
	}
	s.exit = drawn("done", "")
	for k, at := range s.Stations {
		running := station.Run(s.engine, at, sim.Design{Node: drawn(stationID(k), "rest"), Classes: len(s.Classes), Done: s.moveOn})
		running.Jobs.KeepDistribution()
		s.stations = append(s.stations, running)
	}
}

func (s *simulation) newJob(class int) *sim.Job {
	job := s.engine.NewJob(class)
	job.Place = outside
	return job
}

// moveOn sends a job to its next station. A closed class's finished job is replaced at once.
func (s *simulation) moveOn(job *sim.Job) {
	e, r := s.engine, job.Class
	for job.Place = s.routes[r](job); job.Place == outside; job.Place = s.routes[r](job) {
		s.responses[r].Add(e.Now - job.Born)
		if s.exit == "" {
			job.Born = e.Now
			continue
		}
		if e.Leave(job, s.exit, sim.Gone); s.Classes[r].open() {
			return
		}
		job = s.newJob(r)
	}
	k := job.Place
	service := s.work[r].ServiceTimes[k]
	if warmingUp := e.Elapsed() == e.Now; warmingUp {
		s.early[k] += service
	}
	s.visits[r][k].Add(0)
	s.stations[k].Visit(job, service)
}
