package queue

import (
	"context"
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// Solution is the steady state of a model. Times are means over the jobs that are admitted.
type Solution struct {
	// Method is the method that was used.
	Method Method
	Exact  bool
	// Utilization is the share of the time that a server is busy, and 0 with unlimited servers.
	Utilization float64
	// Throughput is the rate at which services end.
	Throughput float64
	// JobsMean is the sum of BusyMean, the busy servers, and WaitingMean.
	JobsMean, BusyMean, WaitingMean float64
	// LossProbability and AbandonProbability are shares of all arrivals.
	LossProbability, AbandonProbability float64
	// WaitProbability is the chance that an admitted job cannot have a server to itself at once.
	WaitProbability float64
	// WaitingTime is ResponseTime less the time in service.
	WaitingTime, ResponseTime float64
	// JobsDistribution has the chances of 0, 1, ... jobs. A long tail is cut off. It is nil if the method cannot give it.
	JobsDistribution []float64
	// Waits is nil if the method cannot give it.
	Waits *Waits
	// Classes is in the model's order.
	Classes []ClassSolution

	jobs *counts
	// waitsTooCostly tells a missing distribution from one that does not exist.
	waitsTooCostly bool
}

// ClassSolution is the steady state of one class.
type ClassSolution struct {
	WaitingTime, ResponseTime, JobsMean float64
}

// outcome is what a method finds. The rest follows by Little's law.
type outcome struct {
	busy, waiting float64
	// admitted and lost are rates of arrivals.
	admitted, lost  float64
	waitProbability float64
	classes         []ClassSolution
	// jobs and waits may be nil. They are called only when needed, and waits may return markov.ErrOverBudget.
	jobs  func() counts
	waits func(context.Context) (survival, error)
	// servedBy, if not nil, is the chance that an admitted job starts its service by a time.
	servedBy func(t float64) float64
	// found has the chances of the counts that admitted jobs find, for the methods that list every count.
	found counts
	// explain writes the steps that are the method's own.
	explain func(*working)
}

// lossless is the outcome of a queue that serves every arrival.
func (s *system) lossless(waitProbability, waiting float64) outcome {
	return outcome{busy: s.offered(), waiting: waiting, admitted: s.rate, waitProbability: waitProbability}
}

// Solve returns the steady state. It refuses with errors of type *model.Error, or returns ctx's error.
func Solve(ctx context.Context, m Model) (Solution, error) {
	s, err := m.check()
	if err != nil {
		return Solution{}, err
	}
	solution, _, err := s.orFitted().solve(ctx)
	return solution, err
}

func (s *system) solve(ctx context.Context) (Solution, outcome, error) {
	solution, o, err := s.solveMeans(ctx)
	if err != nil {
		return Solution{}, o, err
	}
	if o.jobs != nil {
		solution.jobs = new(o.jobs())
		solution.JobsDistribution = s.listed(*solution.jobs)
	}
	if o.waits == nil || s.shares() {
		return solution, o, nil
	}
	longer, err := o.waits(ctx)
	if solution.waitsTooCostly = errors.Is(err, markov.ErrOverBudget); solution.waitsTooCostly {
		return solution, o, nil
	} else if err != nil {
		return Solution{}, o, err
	}
	solution.Waits = s.describeWaits(solution, longer, o.servedBy)
	return solution, o, ctx.Err()
}

func (s *system) solveMeans(ctx context.Context) (Solution, outcome, error) {
	chosen, _, err := s.choose()
	if err != nil {
		return Solution{}, outcome{}, err
	}
	o, err := chosen.solve(ctx, s)
	if err != nil {
		return Solution{}, outcome{}, err
	}
	arrivals := o.admitted + o.lost
	return Solution{
		Method: chosen.name, Exact: chosen.name != AllenCunneen && s.fits == nil,
		Utilization: linalg.Unrounded(o.busy / s.servers), Throughput: o.busy / s.mean,
		JobsMean: o.busy + o.waiting, BusyMean: o.busy, WaitingMean: o.waiting,
		LossProbability: o.lost / arrivals, AbandonProbability: linalg.Unrounded(s.impatience * o.waiting / arrivals),
		WaitProbability: linalg.Unrounded(o.waitProbability),
		WaitingTime:     o.waiting / o.admitted, ResponseTime: (o.busy + o.waiting) / o.admitted,
		Classes: o.classes,
	}, o, nil
}

const (
	// maxListed bounds the list of chances, and maxListedTail its part that is a known geometric tail.
	maxListed, maxListedTail = 250_000, 2000
	// unlisted is the chance that the list may leave out.
	unlisted = 1e-12
)

func (s *system) listed(jobs counts) []float64 {
	low, high := jobs.span(unlisted)
	if s.places <= maxListedTail {
		high = int(s.places)
	}
	if low > maxListed {
		return nil
	}
	list := make([]float64, min(high, jobs.last()+maxListedTail, maxListed)+1)
	for n := range list {
		list[n] = jobs.at(n)
	}
	return list
}
