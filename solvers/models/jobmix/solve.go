package jobmix

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/productform"
)

// Solution is the steady state of a model.
type Solution struct {
	// Classes and Channels are in the model's order.
	Classes  []ClassSolution
	Channels []StationSolution
	// ResponseTime is the mean time from arrival to departure, over all jobs.
	ResponseTime float64
	// JobsMean is the mean number of jobs in the system.
	JobsMean float64
	// EmptyProbability is the chance that there is none: the paper's NORN.
	EmptyProbability float64
	// MaxArrivalRate is the rate at which this mix of classes saturates a station.
	MaxArrivalRate float64
	// State is nil unless the model gives a state.
	State *StateSolution
}

// ClassSolution is the steady state of one class. The times of a class with no share are those that a rare job would have.
type ClassSolution struct {
	CPU                      StationSolution
	Throughput, ResponseTime float64
	// CPUTime and ChannelTimes are the parts of the response time, over all visits and with waiting.
	CPUTime      float64
	ChannelTimes []float64
}

// StationSolution is the steady state of a processor or a channel. Its queue includes the job in service.
type StationSolution struct{ Utilization, QueueMean float64 }

// Solve returns the exact steady state. It refuses with errors of type *model.Error, or returns ctx's error.
func Solve(ctx context.Context, m Model) (Solution, error) {
	if _, err := plan(m); err != nil {
		return Solution{}, err
	}
	s, shares := systemOf(m), m.shares()
	solution, err := s.solve(ctx, shares)
	if err == nil && m.hasState() {
		solution.State = new(s.state(shares, m.Classes))
	}
	return solution, err
}

// solve needs a stable split.
func (s system) solve(ctx context.Context, shares []float64) (Solution, error) {
	network := productform.Network{Stations: make([]productform.Station, len(s.demands[0]))}
	for i, share := range shares {
		network.Classes = append(network.Classes, productform.Class{Rate: s.rate * share, Demands: s.demands[i]})
	}
	means, err := network.Solve(ctx, productform.Exact)
	if err != nil {
		return Solution{}, err
	}
	solution := Solution{MaxArrivalRate: s.rate / slices.Max(means.Utilization), EmptyProbability: math.Exp(logEmpty(means.Utilization))}
	stations := make([]StationSolution, len(network.Stations))
	for j := range stations {
		stations[j].Utilization = means.Utilization[j]
		for _, queue := range means.Queue {
			stations[j].QueueMean += queue[j]
		}
		solution.JobsMean += stations[j].QueueMean
	}
	for i, share := range shares {
		// An arrival finds the mean queue, which gives the times of a class with no share too.
		times := make([]float64, len(stations))
		for j, station := range stations {
			times[j] = s.demands[i][j] * (1 + station.QueueMean)
		}
		class := ClassSolution{CPU: stations[i], Throughput: s.rate * share, ResponseTime: floats.Sum(times), CPUTime: times[i], ChannelTimes: times[len(shares):]}
		solution.Classes = append(solution.Classes, class)
		solution.ResponseTime += share * class.ResponseTime
	}
	solution.Channels = stations[len(shares):]
	return solution, nil
}
