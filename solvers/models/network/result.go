package network

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// answer is a solved task.
type answer struct {
	task
	solution Solution
	bounds   []productform.Bounds
	// trace is nil unless the steps are wanted.
	trace *productform.Trace
}

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	t, err := prepare(m)
	if err != nil {
		return model.Result{}, err
	}
	a := answer{task: t}
	if request.Steps {
		a.solution, a.trace, err = t.explain(ctx)
	} else {
		a.solution, err = t.solve(ctx)
	}
	if err != nil {
		return model.Result{}, err
	}
	if a.bounds, err = t.core.Bounds(ctx); err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: string(t.chosen), Exact: a.solution.Exact, Metrics: a.metrics(), Warnings: a.warnings()}
	if request.Steps {
		r.Steps = a.steps(r.Metrics)
	}
	if request.Report {
		r.Report, err = a.report(model.Portion(ctx, 1, 1), request.TimeUnit)
	}
	return r, err
}

func (a answer) metrics() model.Metrics {
	s, classes, stations := a.solution, len(a.Classes), len(a.Stations)
	throughput, response := a.totals(s)
	all := model.Metrics{
		"total_throughput":               throughput,
		"overall_response_without_delay": response,
		"throughput":                     lists.Make(classes, func(r int) float64 { return s.Classes[r].Throughput }),
		"response_time":                  lists.Make(classes, func(r int) float64 { return s.Classes[r].ResponseTime }),
		"response_without_delay":         lists.Make(classes, func(r int) float64 { return a.withoutDelay(s.Classes[r].ResidenceTime) }),
		"throughput_lower_bound":         lists.Make(classes, func(r int) float64 { return a.bounds[r].BalancedLower }),
		"throughput_upper_bound":         lists.Make(classes, func(r int) float64 { return a.bounds[r].BalancedUpper }),
		"utilization":                    lists.Make(stations, func(k int) float64 { return s.Stations[k].Utilization }),
		"station_queue_mean":             lists.Make(stations, func(k int) float64 { return s.Stations[k].QueueMean }),
		"queue_mean":                     lists.Make(classes, func(r int) []float64 { return s.Classes[r].QueueMean }),
		"residence_time":                 lists.Make(classes, func(r int) []float64 { return s.Classes[r].ResidenceTime }),
		"visits":                         lists.Make(classes, func(r int) []float64 { return a.work[r].Visits }),
	}
	if s.Bottleneck >= 0 {
		all["bottleneck"], all["bottleneck_utilization"] = float64(s.Bottleneck+1), s.Stations[s.Bottleneck].Utilization
	}
	if s.Stations[0].Distribution != nil {
		all["queue_distribution"] = lists.Make(stations, func(k int) []float64 { return s.Stations[k].Distribution })
	}
	return all
}

// withoutDelay adds up the values of the stations that are not delays.
func (m Model) withoutDelay(byStation []float64) float64 {
	sum := 0.0
	for k, value := range byStation {
		if m.Stations[k].Discipline != Delay {
			sum += value
		}
	}
	return sum
}

// totals returns the throughput of all classes, and their mean response time without delays.
func (m Model) totals(s Solution) (throughput, response float64) {
	jobs := 0.0
	for _, class := range s.Classes {
		throughput, jobs = throughput+class.Throughput, jobs+m.withoutDelay(class.QueueMean)
	}
	if throughput == 0 {
		return 0, 0
	}
	return throughput, jobs / throughput
}
