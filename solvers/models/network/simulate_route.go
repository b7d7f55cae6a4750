package network

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

// route returns the station that follows the one in job.Place.
type route func(job *sim.Job) int

const (
	// outside is a job's place before its first station and after its last.
	outside = -1
	// fewestVisits bounds the closed jobs that finish at one instant, having visited nothing.
	fewestVisits = 1e-3
)

func (c Class) hasJobs() bool { return c.open() || *c.Population > 0 }

func (s *simulation) newRoute(r int) (route, error) {
	class, visits := s.Classes[r], s.work[r].Visits
	if class.Routing != nil {
		return s.byRouting(class)
	}
	if total := linalg.Sum(visits); !class.open() && class.hasJobs() && total < fewestVisits {
		return nil, model.Errorf(model.PastLimit, "", "makes %g visits a job, and a simulation needs at least %g; give visits that count a larger piece of work as one job", total, fewestVisits)
	}
	return s.inRounds(visits), nil
}

func (s *simulation) byRouting(class Class) (route, error) {
	start, reference, err := s.start(class)
	if err != nil {
		return nil, err
	}
	end := reference
	if class.open() {
		end = len(s.Stations)
	}
	first := s.engine.Choices(start)
	after := lists.Make(len(s.Stations), func(k int) func() int {
		row := class.Routing[k]
		if sum := linalg.Sum(row); sum == 0 || class.open() && sum < 1 {
			row = append(slices.Clone(row), 1-sum)
		}
		return s.engine.Choices(row)
	})
	return func(job *sim.Job) int {
		if job.Place == outside {
			return first()
		}
		if next := after[job.Place](); next != end {
			return next
		}
		return outside
	}, nil
}

// inRounds takes a job round the stations in order, to each while it has visits left there.
// A fraction of a visit is the chance of making it. job.Mark counts the rounds.
func (s *simulation) inRounds(visits []float64) route {
	rounds := slices.Max(visits)
	return func(job *sim.Job) int {
		for k := job.Place + 1; job.Mark < rounds; k, job.Mark = 0, job.Mark+1 {
			for ; k < len(visits); k++ {
				if left := visits[k] - job.Mark; left >= 1 || left > 0 && s.engine.Random.Float64() < left {
					return k
				}
			}
		}
		return outside
	}
}

// withEqualVisits splits the demands at each FCFS station into visits of one mean, which is what the model takes them to be.
func (m Model) withEqualVisits(work []Work) []Work {
	split := lists.Make(len(work), func(r int) Work {
		return Work{slices.Clone(work[r].ServiceTimes), slices.Clone(work[r].Visits), work[r].Demands}
	})
	for k, at := range m.Stations {
		if at.Discipline != FCFS {
			continue
		}
		service := m.usualService(work, k)
		for r, class := range m.Classes {
			if class.Demands != nil && class.Demands[k] > 0 && class.hasJobs() {
				split[r].ServiceTimes[k], split[r].Visits[k] = service, class.Demands[k]/service
			}
		}
	}
	return split
}

// usualService is the first service time that a class gives for station k, or else the least demand there.
func (m Model) usualService(work []Work, k int) (service float64) {
	for r, class := range m.Classes {
		switch demand := work[r].Demands[k]; {
		case demand == 0 || !class.hasJobs():
		case class.ServiceTimes != nil:
			return class.ServiceTimes[k]
		case service == 0 || demand < service:
			service = demand
		}
	}
	return service
}
