package rigid

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, st, err := solveChain(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: method, Exact: s.Exact, Metrics: s.metrics(), Warnings: warnings(m, s)}
	if request.Report {
		r.Report = report(m, s, request.TimeUnit)
	}
	if request.Steps {
		r.Steps = m.steps(s, st, r.Metrics)
	}
	return r, nil
}

func (s Solution) metrics() model.Metrics {
	all := model.Metrics{
		"utilization": s.Utilization, "lost_capacity": s.LostCapacity, "empty_probability": s.EmptyProbability,
		"max_arrival_rate": s.MaxArrivalRate, "max_utilization": s.MaxUtilization,
		"jobs_mean": s.JobsMean, "jobs_sd": s.JobsSD, "waiting_mean": s.WaitingMean,
		"jobs_distribution": s.JobsDistribution, "waiting_distribution": s.WaitingDistribution,
		"waiting_time": s.Wait.Mean, "wait_probability": s.Wait.Probability, "response_time": s.ResponseTime,
		"waiting_time_by_size":     lists.Map(s.WaitBySize, func(w Wait) float64 { return w.Mean }),
		"wait_probability_by_size": lists.Map(s.WaitBySize, func(w Wait) float64 { return w.Probability }),
	}
	if s.Wait.CDF == nil {
		return all
	}
	all["waiting_time_cdf"], all["waiting_time_times"] = s.Wait.CDF, s.Times
	for i, percent := range percents {
		all["waiting_time_p"+percent] = s.Wait.percentiles()[i]
		if s.hasSizeDistributions() {
			all["waiting_time_p"+percent+"_by_size"] = lists.Map(s.WaitBySize, func(w Wait) float64 { return w.percentiles()[i] })
		}
	}
	if s.hasSizeDistributions() {
		all["waiting_time_cdf_by_size"] = lists.Map(s.WaitBySize, func(w Wait) []float64 { return w.CDF })
	}
	return all
}

// percents names the entries of percentiles.
var percents = []string{"50", "90", "95", "99"}

func (w Wait) percentiles() []float64 { return []float64{w.P50, w.P90, w.P95, w.P99} }

func warnings(m Model, s Solution) []string {
	var all []string
	if !s.Exact {
		stream, _ := m.stream()
		all = append(all, fmt.Sprintf("The results are approximate: the time between arrivals was replaced by %d exponential phases "+
			"with the same mean and an SCV of %s, where the model has %s.", stream.Phases(), model.Format(stream.SCV()), model.Format(m.Arrivals.SCV())))
	}
	switch {
	case s.Wait.CDF == nil:
		all = append(all, "The distribution and percentiles of the wait are left out, as they would take too long. Fewer sizes or simpler arrivals bring them back.")
	case !s.hasSizeDistributions():
		all = append(all, "The distribution and percentiles of the wait are given for all jobs together only, as those by size would take too long.")
	}
	if s.unlisted > 1e-6 {
		all = append(all, fmt.Sprintf("The queue-length distributions stop at %s jobs; the chance of more is %s. Other results include the whole tail.",
			model.FormatCount(float64(len(s.JobsDistribution)-1)), model.Format(s.unlisted)))
	}
	return all
}
