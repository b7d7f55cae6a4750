package priority

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	exhaustive  = "exhaustive"
	localSearch = "local-search"

	maxExhaustive = 9
	// localSeconds is the estimated work after which a local search stops.
	localSeconds = 20
	// The most jobs for which a local search gets far in that time.
	maxLocalJobs, maxLocalPreemptiveJobs = 60, 1000
)

func planOrder(m Model) (model.Plan, error) {
	m.Method = ""
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	if err := model.Within("optimize", spec.Check(goalFields, m.Optimize)); err != nil {
		return model.Plan{}, err
	}
	if !slices.ContainsFunc(m.Jobs, func(j Job) bool { return j.worth(m.objective()) > 0 }) {
		return model.Plan{}, model.Errorf(model.Invalid, "optimize.objective",
			"is 0 in every order, since no job that earns anything ever finishes; lower an io_probability, or maximise CPU utilization")
	}
	limit := maxLocalJobs
	if m.discipline() == Preemptive {
		limit = maxLocalPreemptiveJobs
	}
	switch n := float64(len(m.Jobs)); {
	case len(m.Jobs) > limit:
		return model.Plan{}, model.Errorf(model.PastLimit, "jobs", "has %s, and the search takes at most %d with %s I/O; drop the lowest jobs, which matter least",
			countJobs(m), limit, m.discipline())
	case m.movable() <= maxExhaustive:
		orders := m.distinctOrders()
		return model.Plan{Method: exhaustive, Size: prose.Count(orders, "order"), Seconds: orders * secondsPerOrder(m)}, nil
	default:
		// A search mostly ends within a few rounds of all n² moves.
		return model.Plan{Method: localSearch, Size: countJobs(m), Seconds: min(localSeconds, 4*n*n*secondsPerOrder(m))}, nil
	}
}

// distinctOrders counts the orders, taking like jobs as one kind.
func (m Model) distinctOrders() float64 {
	orders, alike := 1.0, map[int]float64{}
	for i, kind := range m.kinds()[:m.movable()] {
		alike[kind]++
		orders = orders * float64(i+1) / alike[kind]
	}
	return orders
}

func secondsPerOrder(m Model) float64 {
	n := float64(len(m.Jobs))
	if m.discipline() == Preemptive {
		return 0.1e-6 + 20e-9*n
	}
	whole, _ := planLevels(m) // within its limit at these sizes
	_, setUp := serviceCosts(m.Jobs)
	return 4e-6*n + whole.Seconds - setUp
}

// localBudget is a count of orders and not a time, so that the answer is the same on every machine.
func localBudget(m Model) int { return int(localSeconds / secondsPerOrder(m)) }
