package network

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/productform"
)

// Solution is the steady state of a model.
type Solution struct {
	// Method is the method that was used. It is never [Exact].
	Method Method
	// Exact is false for an approximation.
	Exact bool
	// Classes and Stations are in the model's order.
	Classes  []ClassSolution
	Stations []StationSolution
	// Bottleneck is the index of the station that is nearest to its capacity, or -1 if no job can ever wait.
	Bottleneck int
}

// ClassSolution is the steady state of one class. A class with a population of 0 has zeros.
type ClassSolution struct {
	// Throughput is the rate at which jobs finish.
	Throughput float64
	// ResponseTime is the sum of the residence times, at delay stations too.
	ResponseTime float64
	// QueueMean is the mean number of the class's jobs at each station, waiting or in service.
	QueueMean []float64
	// ResidenceTime is a job's mean time at each station, over all its visits.
	ResidenceTime []float64
}

// StationSolution is the steady state of one station.
type StationSolution struct {
	// Utilization is the busy share of one server. It is 0 at a delay station, and with Speeds the chance of not being empty.
	Utilization float64
	// QueueMean is the mean number of jobs of all classes.
	QueueMean float64
	// Distribution has the chances of 0, 1, ... jobs. Only [Convolution] gives it, up to a million entries
	// in all. The list of a station with open classes leaves out the tail.
	Distribution []float64
}

// Solve returns the steady state. It refuses with errors of type *model.Error, or returns ctx's error.
func Solve(ctx context.Context, m Model) (Solution, error) {
	t, err := prepare(m)
	if err != nil {
		return Solution{}, err
	}
	return t.solve(ctx)
}

func (t task) solve(ctx context.Context) (Solution, error) {
	core, err := t.core.Solve(ctx, coreMethods[t.chosen])
	if err != nil {
		return Solution{}, err
	}
	return t.solutionOf(core), nil
}

// explain also returns the trace behind the worked steps.
func (t task) explain(ctx context.Context) (Solution, *productform.Trace, error) {
	core, trace, err := t.core.Explain(ctx, coreMethods[t.chosen])
	if err != nil {
		return Solution{}, nil, err
	}
	return t.solutionOf(core), trace, nil
}

func (t task) solutionOf(core productform.Solution) Solution {
	s := Solution{Method: t.chosen, Exact: !t.approximate(), Stations: make([]StationSolution, len(t.Stations)), Bottleneck: -1}
	for r, throughput := range core.Throughput {
		s.Classes = append(s.Classes, ClassSolution{throughput, linalg.Sum(core.Residence[r]), core.Queue[r], core.Residence[r]})
	}
	highest := 0.0
	for k := range s.Stations {
		at := &s.Stations[k]
		at.Utilization = core.Utilization[k]
		for _, queue := range core.Queue {
			at.QueueMean += queue[k]
		}
		if core.Distribution != nil {
			at.Distribution = core.Distribution[k]
		}
		if pressure := t.core.Pressure(core, k); pressure > highest {
			s.Bottleneck, highest = k, pressure
		}
	}
	return s
}
