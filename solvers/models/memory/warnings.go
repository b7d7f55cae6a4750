package memory

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// largeAmplification is just under the 8.74 at which the paper calls its Example 3 unstable.
	largeAmplification = 8
	// A class is overloaded if its memory is full for more than this share of the time.
	overloadedShare = 0.95
)

const decomposedWarning = "This model replaces the stations inside memory by their throughputs, which approximates real stations. Simulate it to see how closely."

func warnings(m Model, s Solution) []string {
	all := []string{approximationWarning(m, s), ratesWarning(s), cycleWarning(s), thinkWarning(m)}
	if s.Method == Iterative && !s.Exact {
		all = append(all, overloadWarning(m, s), capacityWarning(m, s))
	}
	all = append(all, amplificationWarning(m, s))
	return slices.DeleteFunc(all, func(warning string) bool { return warning == "" })
}

func approximationWarning(m Model, s Solution) string {
	switch {
	case len(m.Classes) == 1 || s.Method == Exact:
		return ""
	case s.Method == Manifold:
		return "The manifold method is an approximation, and its answer depends on the order of the classes."
	default:
		return "The iterative method is an approximation: each class sees the others only at their rounded mean jobs in memory."
	}
}

func ratesWarning(s Solution) string {
	if !s.ApproximateRates {
		return ""
	}
	return "Memory has too many states for exact rates, so the rates come from approximate MVA."
}

func cycleWarning(s Solution) string {
	if s.Cycle == 0 {
		return ""
	}
	spread := 0.0
	for i, class := range s.Classes {
		visited := lists.Map(s.Trace[len(s.Trace)-s.Cycle:], func(pass Iteration) float64 { return pass.Throughput[i] })
		spread = max(spread, (slices.Max(visited)-slices.Min(visited))/class.Throughput)
	}
	return fmt.Sprintf("The iteration does not settle: it runs in a cycle of %d iterations, over which a throughput varies by up to %s. The answer is the mean over that cycle.",
		s.Cycle, prose.Percent(spread))
}

// thinkWarning spares a lone class, whose steady state depends only on the mean think time.
func thinkWarning(m Model) string {
	names := m.unexponential()
	if names == nil || len(m.Classes) == 1 {
		return ""
	}
	return fmt.Sprintf("Think times are taken as exponential with the same mean, which is an approximation for %s.", prose.Names(names))
}

func (m Model) overloaded(s Solution) []string {
	return m.namesWhere(func(i int) bool { return s.Classes[i].full() > overloadedShare && s.Classes[i].WaitingMean >= 1 })
}

func overloadWarning(m Model, s Solution) string {
	names := m.overloaded(s)
	if names == nil {
		return ""
	}
	return fmt.Sprintf("Memory is overloaded for %s. Under overload the iterative method can be wrong tenfold, so check it with manifold or exact.", prose.Names(names))
}

func capacityWarning(m Model, s Solution) string {
	for k, used := range s.Utilization {
		if overCapacity(used) {
			return fmt.Sprintf("These throughputs would keep %s busy %s of the time, so they are too high, and utilizations above 100%% are left out. "+
				"The iterative method solves each class alone, and cannot hold their sum to a station's capacity.",
				prose.Quote(m.stationName(k)), prose.Percent(used))
		}
	}
	return ""
}

func amplificationWarning(m Model, s Solution) string {
	names := m.namesWhere(func(i int) bool { return s.Classes[i].Amplification > largeAmplification })
	if names == nil {
		return ""
	}
	largest := slices.Max(lists.Map(s.Classes, func(c ClassSolution) float64 { return c.Amplification }))
	return fmt.Sprintf("The amplification factor is large for %s: a relative error in throughput becomes up to %s times as large in the jobs present. "+
		"So an accurate throughput does not mean an accurate response time.", prose.Names(names), model.Format(largest))
}
