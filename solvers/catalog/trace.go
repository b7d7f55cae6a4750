package catalog

import (
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/model"
)

// Move is one change in where a simulated job is, or in what it does.
type Move struct {
	// Job counts from 1 and Class from 0. Size is the number of servers that the job takes.
	Job, Class, Size int
	// Node is an ID in the model's diagram. It is empty or unknown where the diagram leaves the place out.
	Node string
	// State is "waiting", "serving", "preempted", "blocked", "gone" or "lost".
	State string
	// Of the jobs that wait at a node, the least Rank is served first, then the least Turn, then the first to come.
	Rank float64
	Turn uint64
}

// Trace is one run of a model's simulator, taken event by event and with no warm-up.
type Trace struct {
	engine  *sim.Engine
	measure sim.Measure
}

// Trace starts a run, and tells watch of every move, from those that put the first jobs in place.
func (p *Problem) Trace(seed int, watch func(Move)) (_ *Trace, err error) {
	defer contain(&err)
	engine := sim.New(uint64(seed), 0)
	engine.Watch = func(job *sim.Job, node string, state sim.State) {
		rank, turn := job.RankAt(node)
		watch(Move{job.ID, job.Class, job.Size, node, string(state), rank, turn})
	}
	measure, err := p.instance.simulate(engine)
	if err != nil {
		return nil, locate(p.file, err)
	}
	return &Trace{engine, measure}, nil
}

// Step carries out the next event, and reports whether there was one.
func (t *Trace) Step() bool { return t.engine.Step() }

// Clock returns the times of the last event and of the next.
func (t *Trace) Clock() (now, next float64) { return t.engine.Now, t.engine.Next() }

// Metrics returns the averages since time 0. One with no observations yet is NaN.
func (t *Trace) Metrics() model.Metrics { return t.measure() }
