package priority

import (
	"cmp"
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
)

// Goal says what the best order of priority is best at.
type Goal struct {
	// Objective is [MostCPUUtilization] when empty.
	Objective Objective `json:"objective"`
}

// Objective is a quantity to maximise.
type Objective string

// The objectives.
const (
	MostCPUUtilization Objective = "cpu-utilization"
	MostThroughput     Objective = "throughput"
	// MostRevenue weights each job's throughput by its revenue.
	MostRevenue Objective = "revenue"
)

// Order is an order of priority and how well it does.
type Order struct {
	// Jobs has indexes into the model's jobs, highest priority first.
	Jobs []int
	// Value is that of the objective.
	Value float64
}

// Ranking is the outcome of a search for the best order.
type Ranking struct {
	Best, Present Order
	// IOBoundFirst sorts the jobs by their CPU time over their I/O time.
	IOBoundFirst Order
	// Proven is set when every order was tried.
	Proven bool
	// Tried is the number of orders that were solved.
	Tried int

	// cutShort is set when a local search used up its budget.
	cutShort bool
}

// tie is the relative gain that is taken for rounding, so that an order as good as any is left alone.
const tie = 1e-12

// BestOrder searches for the order of priority that maximises m.Optimize. It tries every
// order of up to nine jobs, and beyond that moves one job at a time while that helps.
func BestOrder(ctx context.Context, m Model) (Ranking, error) {
	if _, err := planOrder(m); err != nil {
		return Ranking{}, err
	}
	s, err := newSearch(ctx, m)
	if err != nil {
		return Ranking{}, err
	}
	ranking := Ranking{Proven: m.movable() <= maxExhaustive}
	ranking.Present = s.try(s.sorted(func(int) float64 { return 0 }))
	ranking.IOBoundFirst = s.try(s.sorted(func(i int) float64 { return m.Jobs[i].cpuTime() / m.Jobs[i].IO.Mean() }))
	if ranking.Proven {
		s.tried = 0
		s.exhaust(m.distinctOrders())
	} else {
		ranking.cutShort = !s.improve(localBudget(m))
	}
	ranking.Best, ranking.Tried = s.best, s.tried
	return ranking, s.err
}

func (m Model) objective() Objective { return cmp.Or(m.Optimize.Objective, MostCPUUtilization) }

// worth is what one cycle of the job adds to the objective.
func (j Job) worth(objective Objective) float64 {
	finishes := (1 - j.IOProbability) / j.IOProbability
	switch {
	case objective == MostCPUUtilization:
		return j.cpuTime()
	case objective == MostRevenue && j.Revenue != nil:
		return finishes * *j.Revenue
	default:
		return finishes
	}
}

// movable is the number of jobs that may change places. Under preemption, a job that is not exponential has to stay last.
func (m Model) movable() int {
	n := len(m.Jobs)
	lastFirst := Model{IODiscipline: m.IODiscipline, Jobs: []Job{m.Jobs[n-1], m.Jobs[n-1]}}
	if lastFirst.checkLaws() != nil {
		return n - 1
	}
	return n
}

// sorted returns the order by rising key. Ties, and a job that cannot move, keep their places.
func (s *search) sorted(key func(job int) float64) []int {
	order := lists.Indexes(len(s.worth))
	slices.SortStableFunc(order[:s.movable], func(a, b int) int { return cmp.Compare(key(a), key(b)) })
	return order
}
