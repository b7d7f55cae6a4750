package station

import "github.com/queuelab/queuelab/solvers/internal/sim"

// Running is a station in a simulation.
type Running struct {
	*sim.Station
	// shape draws a service time of mean 1.
	shape func() float64
}

var simulated = map[Discipline]sim.Discipline{"": sim.Sharing, PS: sim.Sharing, FCFS: sim.FCFS, LCFSPR: sim.LCFSPreemptive, Delay: sim.Delay}

// Run builds s on an engine. design gives the node, the classes and what to do with a served job.
func Run(e *sim.Engine, s Station, design sim.Design) Running {
	design.Discipline, design.Servers = simulated[s.Discipline], s.Servers
	if len(s.Speeds) > 0 {
		design.Speeds = s.Speeds
	}
	r := Running{Station: e.NewStation(design), shape: e.Random.ExpFloat64}
	if s.Law != nil {
		draw, mean := e.Durations(s.Law), s.Law.Mean()
		r.shape = func() float64 { return draw() / mean }
	}
	return r
}

// Visit brings in a job whose service has the station's shape and the given mean. It returns the service drawn.
func (r Running) Visit(job *sim.Job, mean float64) float64 {
	work := mean * r.shape()
	r.Enter(job, work)
	return work
}
