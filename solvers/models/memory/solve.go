package memory

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Solution is the steady state of a model.
type Solution struct {
	// Method is the method that was used.
	Method Method
	// Exact is set if nothing was approximated, once the rates inside memory are taken as given.
	Exact bool
	// Classes is in the model's order.
	Classes []ClassSolution
	// Utilization has the share of each station's capacity that is in use, and 0 for a delay. It is nil
	// with [Model.Rates]. [Iterative] solves each class alone, so it can give a share above 1.
	Utilization []float64
	// Trace has the passes of [Iterative].
	Trace []Iteration
	// Cycle is 0, unless [Iterative] never settles but repeats its last Cycle passes. The solution is then their mean.
	Cycle int
	// ApproximateRates is set if [Iterative] took its rates from approximate MVA.
	ApproximateRates bool
}

// ClassSolution is the steady state of one class.
type ClassSolution struct {
	// Throughput is the rate at which jobs finish.
	Throughput float64
	// ResponseTime is the mean time from submitting a job to its end.
	ResponseTime float64
	// InMemoryMean and WaitingMean are the mean jobs in memory and outside it.
	InMemoryMean, WaitingMean float64
	// InMemory and Waiting are their distributions, from 0 upward.
	InMemory, Waiting []float64
	// CPUUtilization is the share of the CPU's capacity that the class uses. It is 0 with [Model.Rates].
	CPUUtilization float64
	// Amplification is how many times a relative difference in throughput grows in the mean jobs present.
	Amplification float64
}

// Solve returns the steady state. It refuses with errors of type *model.Error, or returns ctx's error.
func Solve(ctx context.Context, m Model) (Solution, error) {
	if err := m.validate(); err != nil {
		return Solution{}, err
	}
	return (&solver{Model: m}).solve(ctx, m.method(), m.order())
}

// solver solves one valid model in several ways, and finds its table of rates only once.
type solver struct {
	Model
	table rateTable
	// answer is that of the latest solve.
	answer []occupancy
}

func (s *solver) solve(ctx context.Context, method Method, order []int) (Solution, error) {
	work, err := s.size(method, order)
	if err != nil {
		return Solution{}, err
	}
	if !work.approximateRates && s.table == nil {
		share := work.tableSeconds / work.seconds()
		table, err := s.findTable(model.Portion(ctx, 0, share))
		if err != nil {
			return Solution{}, err
		}
		s.table, ctx = table, model.Portion(ctx, share, 1)
	}
	solution := Solution{Method: method, ApproximateRates: work.approximateRates}
	answer, err := s.occupancies(ctx, order, &solution)
	if err != nil {
		return Solution{}, err
	}
	solution.Exact = !work.approximateRates && (len(s.Classes) == 1 || method == Exact && s.unexponential() == nil)
	s.answer = answer
	s.measure(answer, &solution)
	return solution, nil
}

func (s *solver) findTable(ctx context.Context) (rateTable, error) {
	if len(s.Rates) > 0 {
		return s.givenTable()
	}
	return s.networkTable(ctx)
}

// occupancies runs the solution's method, and records its trace.
func (s *solver) occupancies(ctx context.Context, order []int, solution *Solution) ([]occupancy, error) {
	switch {
	case solution.Method == Iterative:
		var rates rateSource = s.table
		if solution.ApproximateRates {
			rates = newApproximateRates(s.Model)
		}
		answer, trace, period, err := solveIterative(ctx, s.sources(), rates, order)
		if solution.Trace = trace; period > 1 {
			solution.Cycle = period
		}
		return answer, err
	case solution.Method == Exact && len(s.Classes) > 1:
		return solveChain(ctx, s.sources(), s.table)
	default:
		return solveManifold(ctx, s.sources(), s.table, order)
	}
}

func (m Model) measure(answer []occupancy, solution *Solution) {
	if len(m.Stations) > 0 {
		solution.Utilization = make([]float64, len(m.Stations))
	}
	capacities, cpu := m.capacities(), m.cpu()
	for i, o := range answer {
		class := ClassSolution{
			Throughput: o.throughput, InMemory: o.inMemory, Waiting: o.waiting,
			InMemoryMean: linalg.MeanCount(o.inMemory), WaitingMean: linalg.MeanCount(o.waiting),
		}
		class.ResponseTime = (class.InMemoryMean + class.WaitingMean) / o.throughput
		// By Little's law this is 1/(Nλ/θ - 1), without the subtraction.
		class.Amplification = m.Classes[i].Think.Mean() / class.ResponseTime
		for k, demand := range m.Classes[i].Demands {
			used := o.throughput * demand / capacities[k]
			if solution.Utilization[k] += used; k == cpu {
				class.CPUUtilization = used
			}
		}
		solution.Classes = append(solution.Classes, class)
	}
}

// unexponential names the classes whose think time is not exponential.
func (m Model) unexponential() []string {
	return m.namesWhere(func(i int) bool { return !law.IsExponential(law.Of(m.Classes[i].Think)) })
}
