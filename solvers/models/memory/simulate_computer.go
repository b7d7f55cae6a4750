package memory

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

// usualVisits is the mean number of visits that a demand is split into. A model file gives only the total.
const usualVisits = 10

// stationComputer moves jobs through the real stations. After each visit a job ends
// with a fixed chance, or goes to a station drawn in proportion to its visits.
type stationComputer struct {
	stations   []station.Running
	courses    []course
	capacities []float64
	cpu        int
	// served has the service of the finished visits by station, and computed that at the CPU by class.
	served, computed []*sim.Tally
}

// course is how one class's jobs move.
type course struct {
	services []float64
	next     func() int
	ending   float64
}

func newStationComputer(m Model, e *sim.Engine, visits float64, finish func(*sim.Job)) *stationComputer {
	c := &stationComputer{capacities: m.capacities(), cpu: m.cpu(), served: e.NewTallies(len(m.Stations)), computed: e.NewTallies(len(m.Classes))}
	common := lists.Make(len(m.Stations), func(k int) float64 { return m.commonService(k, visits) })
	for _, class := range m.Classes {
		services, counts := make([]float64, len(common)), make([]float64, len(common))
		for k, demand := range class.Demands {
			if services[k] = demand / visits; m.Stations[k].Discipline == station.FCFS {
				services[k] = common[k]
			}
			if demand > 0 {
				counts[k] = demand / services[k]
			}
		}
		c.courses = append(c.courses, course{services, e.Choices(counts), 1 / linalg.Sum(counts)})
	}
	for k, at := range m.Stations {
		c.stations = append(c.stations, station.Run(e, at, sim.Design{Node: m.stationID(k), Done: func(job *sim.Job) {
			if c.served[k].Add(job.Mark); k == c.cpu {
				c.computed[job.Class].Add(job.Mark)
			}
			if e.Random.Float64() < c.courses[job.Class].ending {
				finish(job)
			} else {
				c.admit(job)
			}
		}}))
	}
	return c
}

// commonService is the one mean that a FCFS station needs for all classes. It leaves no class with under one visit.
func (m Model) commonService(k int, visits float64) float64 {
	least, most := math.Inf(1), 0.0
	for _, class := range m.Classes {
		if demand := class.Demands[k]; demand > 0 {
			least, most = min(least, demand), max(most, demand)
		}
	}
	return min(least, most/visits)
}

func (c *stationComputer) admit(job *sim.Job) {
	course := &c.courses[job.Class]
	k := course.next()
	job.Mark = c.stations[k].Visit(job, course.services[k])
}

func (c *stationComputer) addMetrics(all model.Metrics) {
	share := func(work *sim.Tally, k int) float64 {
		if work.Rate() == 0 {
			return 0
		}
		return work.Rate() * work.Mean() / c.capacities[k]
	}
	all["utilization"] = lists.Make(len(c.served), func(k int) float64 { return share(c.served[k], k) })
	all["cpu_utilization"] = lists.Map(c.computed, func(work *sim.Tally) float64 { return share(work, c.cpu) })
	all["total_cpu_utilization"] = share(c.served[c.cpu], c.cpu)
}

// rateComputer is the equivalent network of Figure 2: each class's jobs end at the table's rate for the present state.
type rateComputer struct {
	engine *sim.Engine
	table  rateTable
	jobs   [][]*sim.Job
	timers []*sim.Timer
	counts []int
	rates  []float64
}

func newRateComputer(classes int, e *sim.Engine, table rateTable, finish func(*sim.Job)) *rateComputer {
	c := &rateComputer{engine: e, table: table, jobs: make([][]*sim.Job, classes), counts: make([]int, classes), rates: make([]float64, classes)}
	for i := range classes {
		c.timers = append(c.timers, e.NewTimer(func() {
			jobs := c.jobs[i]
			chosen, last := e.Random.IntN(len(jobs)), len(jobs)-1
			job := jobs[chosen]
			jobs[chosen], c.jobs[i] = jobs[last], jobs[:last]
			c.redraw()
			finish(job)
		}))
	}
	return c
}

func (c *rateComputer) admit(job *sim.Job) {
	c.jobs[job.Class] = append(c.jobs[job.Class], job)
	c.engine.Show(job, computerID, sim.Serving)
	c.redraw()
}

// redraw may forget the times drawn before, since they are exponential.
func (c *rateComputer) redraw() {
	for i, jobs := range c.jobs {
		c.counts[i] = len(jobs)
	}
	c.table(c.counts, c.rates)
	for i, timer := range c.timers {
		if timer.Stop(); c.rates[i] > 0 {
			timer.After(c.engine.Random.ExpFloat64() / c.rates[i])
		}
	}
}

func (*rateComputer) addMetrics(model.Metrics) {}
