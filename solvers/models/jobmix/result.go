package jobmix

import (
	"context"
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, err := Solve(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: productForm, Exact: true, Metrics: s.metrics()}
	if sum := m.shareSum(); math.Abs(sum-1) > roundingError {
		r.Warnings = []string{fmt.Sprintf("The shares add up to %.10g, so they were rescaled to add up to 1.", sum)}
	}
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
		"throughput":               each(s.Classes, func(c ClassSolution) float64 { return c.Throughput }),
		"response_time":            each(s.Classes, func(c ClassSolution) float64 { return c.ResponseTime }),
		"cpu_utilization":          each(s.Classes, func(c ClassSolution) float64 { return c.CPU.Utilization }),
		"cpu_queue_mean":           each(s.Classes, func(c ClassSolution) float64 { return c.CPU.QueueMean }),
		"channel_utilization":      each(s.Channels, func(c StationSolution) float64 { return c.Utilization }),
		"channel_queue_mean":       each(s.Channels, func(c StationSolution) float64 { return c.QueueMean }),
		"class_channel_queue_mean": each(s.Classes, ClassSolution.channelQueues),
	}
	if s.State != nil {
		all["state_probability"], all["ordered_state_probability"] = s.State.Probability, s.State.OrderedProbability
	}
	return all
}

func (c ClassSolution) channelQueues() []float64 {
	return each(c.ChannelTimes, func(time float64) float64 { return c.Throughput * time })
}

func each[T, V any](items []T, value func(T) V) []V {
	values := make([]V, len(items))
	for i, item := range items {
		values[i] = value(item)
	}
	return values
}
