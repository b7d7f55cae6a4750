package memory

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	if err := m.validate(); err != nil {
		return model.Result{}, err
	}
	solving := &solver{Model: m}
	s, err := solving.solve(ctx, m.method(), m.order())
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: string(s.Method), Exact: s.Exact, Metrics: s.metrics(), Warnings: warnings(m, s)}
	if m.decomposed() {
		r.Warnings = append(r.Warnings, decomposedWarning)
	}
	if request.Steps {
		r.Steps = solving.steps(s, r.Metrics)
	}
	if request.Report {
		r.Report, err = solving.report(model.Portion(ctx, 1, 1), s, request.TimeUnit)
	}
	return r, err
}

func (s Solution) metrics() model.Metrics {
	throughputs := lists.Map(s.Classes, throughput)
	inMemory := lists.Map(s.Classes, func(c ClassSolution) float64 { return c.InMemoryMean })
	waiting := lists.Map(s.Classes, func(c ClassSolution) float64 { return c.WaitingMean })
	all := model.Metrics{
		"overall_response_time":  (linalg.Sum(inMemory) + linalg.Sum(waiting)) / linalg.Sum(throughputs),
		"total_throughput":       linalg.Sum(throughputs),
		"total_in_memory_mean":   linalg.Sum(inMemory),
		"total_waiting_mean":     linalg.Sum(waiting),
		"throughput":             throughputs,
		"response_time":          lists.Map(s.Classes, responseTime),
		"in_memory_mean":         inMemory,
		"waiting_mean":           waiting,
		"amplification":          lists.Map(s.Classes, func(c ClassSolution) float64 { return c.Amplification }),
		"in_memory_distribution": lists.Map(s.Classes, func(c ClassSolution) []float64 { return c.InMemory }),
		"waiting_distribution":   lists.Map(s.Classes, func(c ClassSolution) []float64 { return c.Waiting }),
	}
	if s.Utilization != nil {
		cpu := lists.Map(s.Classes, cpuUtilization)
		// The iterative method can put a station above 100%. A warning then gives the figure.
		if !overCapacity(slices.Max(cpu)) {
			all["cpu_utilization"] = cpu
		}
		if total := linalg.Sum(cpu); !overCapacity(total) {
			all["total_cpu_utilization"] = total
		}
		if !overCapacity(slices.Max(s.Utilization)) {
			all["utilization"] = s.Utilization
		}
	}
	if s.Trace != nil {
		all["iterations"] = float64(len(s.Trace))
		all["iteration_in_memory_mean"] = lists.Map(s.Trace, func(pass Iteration) []float64 { return pass.InMemory })
		all["iteration_throughput"] = lists.Map(s.Trace, func(pass Iteration) []float64 { return pass.Throughput })
	}
	return all
}

func overCapacity(utilization float64) bool {
	const rounding = 1e-10
	return utilization > 1+rounding
}

func throughput(c ClassSolution) float64     { return c.Throughput }
func responseTime(c ClassSolution) float64   { return c.ResponseTime }
func cpuUtilization(c ClassSolution) float64 { return c.CPUUtilization }

// full is the share of the time that all the class's slots are taken.
func (c ClassSolution) full() float64 { return c.InMemory[len(c.InMemory)-1] }
