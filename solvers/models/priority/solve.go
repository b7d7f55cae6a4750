package priority

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Solution is the steady state of a model.
type Solution struct {
	// Method is the method that was used.
	Method Method
	// CPUUtilization and IOUtilization are the shares of the time that each server is busy.
	CPUUtilization, IOUtilization float64
	// Throughput is the rate at which jobs of all priorities finish.
	Throughput float64
	// Jobs is in the model's order.
	Jobs []JobSolution
	// LikelyStates has the most likely states, likeliest first. Only [Chain] gives them.
	LikelyStates []State
}

// JobSolution is the steady state of one job. A time too long for float64 is +Inf.
type JobSolution struct {
	// CycleTime is the mean time from one I/O request to the next.
	CycleTime float64
	// ResidenceTime is the mean time from start to finish. It is +Inf for a job that never leaves.
	ResidenceTime float64
	// Throughput is the rate at which jobs of this priority finish.
	Throughput float64
	// CPUShare and IOShare are the shares of the time that each server serves the job.
	CPUShare, IOShare float64
}

// State says where the jobs are.
type State struct {
	// AtCPU is true for each job that is running or waiting to run.
	AtCPU []bool
	// Probability holds just after an I/O service ends or, with preemptive I/O, at any moment.
	Probability float64
}

// Solve returns the exact steady state. It refuses with errors of type *model.Error, or returns ctx's error.
func Solve(ctx context.Context, m Model) (Solution, error) { return solve(ctx, m, new(findings)) }

func solve(ctx context.Context, m Model, found *findings) (Solution, error) {
	planned, err := plan(m)
	if err != nil {
		return Solution{}, err
	}
	var cycles []float64
	var likely []State
	method := Method(planned.Method)
	switch {
	case method == Recursion:
		cycles = solveRecursion(m.Jobs, found)
	case method == Levels:
		cycles, err = solveLevels(ctx, m.Jobs, found)
	case m.discipline() == Preemptive:
		cycles, likely, err = solvePreemptiveChain(ctx, m, found)
	default:
		cycles, likely, err = solveEmbeddedChain(ctx, m.Jobs, found)
	}
	if err != nil {
		return Solution{}, err
	}
	solution := fromCycleTimes(m.Jobs, cycles)
	solution.Method, solution.LikelyStates = method, likely
	return solution, nil
}

// fromCycleTimes applies 6.3 to 6.7, which hold under both disciplines.
func fromCycleTimes(jobs []Job, cycles []float64) Solution {
	s := Solution{Jobs: make([]JobSolution, len(jobs))}
	for i, job := range jobs {
		cyclesPerJob := job.IOProbability / (1 - job.IOProbability)
		residence := cyclesPerJob * cycles[i]
		one := JobSolution{
			CycleTime:     cycles[i],
			ResidenceTime: residence,
			Throughput:    1 / residence,
			CPUShare:      linalg.Unrounded(job.cpuTime() / cycles[i]),
			IOShare:       linalg.Unrounded(job.IO.Mean() / cycles[i]),
		}
		s.Jobs[i] = one
		s.CPUUtilization += one.CPUShare
		s.IOUtilization += one.IOShare
		s.Throughput += one.Throughput
	}
	s.CPUUtilization, s.IOUtilization = linalg.Unrounded(s.CPUUtilization), linalg.Unrounded(s.IOUtilization)
	return s
}

// rarest is the least chance that float64 still holds to about ten digits after sums of many terms.
const rarest = 1e-310

// timeBetween returns the mean time between events that have the given chance in each period.
func timeBetween(period, chance float64) float64 {
	if chance < rarest {
		return math.Inf(1)
	}
	return period / chance
}
