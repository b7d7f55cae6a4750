package jobmix

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, err := Solve(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: productForm, Exact: true, Metrics: s.metrics(), Warnings: spec.Rescaled("The shares", m.shareSum())}
	if request.Steps {
		r.Steps = workedSteps(m, s, r.Metrics)
	}
	if request.Report {
		r.Report = report(m, s, request.TimeUnit)
	}
	return r, nil
}

func (s Solution) metrics() model.Metrics {
	all := model.Metrics{
		"overall_response_time":    s.ResponseTime,
		"jobs_mean":                s.JobsMean,
		"max_arrival_rate":         s.MaxArrivalRate,
		"empty_probability":        s.EmptyProbability,
		"throughput":               lists.Map(s.Classes, func(c ClassSolution) float64 { return c.Throughput }),
		"response_time":            lists.Map(s.Classes, func(c ClassSolution) float64 { return c.ResponseTime }),
		"cpu_utilization":          lists.Map(s.Classes, func(c ClassSolution) float64 { return c.CPU.Utilization }),
		"cpu_queue_mean":           lists.Map(s.Classes, func(c ClassSolution) float64 { return c.CPU.QueueMean }),
		"channel_utilization":      lists.Map(s.Channels, func(c StationSolution) float64 { return c.Utilization }),
		"channel_queue_mean":       lists.Map(s.Channels, func(c StationSolution) float64 { return c.QueueMean }),
		"class_channel_queue_mean": lists.Map(s.Classes, ClassSolution.channelQueues),
	}
	if s.State != nil {
		all["state_probability"], all["ordered_state_probability"] = s.State.Probability, s.State.OrderedProbability
	}
	return all
}

func (c ClassSolution) channelQueues() []float64 {
	return lists.Map(c.ChannelTimes, func(time float64) float64 { return c.Throughput * time })
}
