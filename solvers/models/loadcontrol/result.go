package loadcontrol

import (
	"context"
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, steady, err := solveChain(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: matrixGeometric, Exact: true, Metrics: s.metrics(), Warnings: warnings(s)}
	if request.Report {
		r.Report = report(systemOf(m), s, request.TimeUnit)
	}
	if request.Steps {
		r.Steps, err = systemOf(m).steps(s, steady, r.Metrics)
	}
	return r, err
}

func (s Solution) metrics() model.Metrics {
	all := model.Metrics{
		"utilization":                 s.Utilization,
		"max_batch_rate":              s.MaxBatchRate,
		"batch_response_time":         s.Batch.ResponseTime,
		"batch_queue_mean":            s.Batch.Mean,
		"batch_queue_sd":              s.Batch.StandardDeviation,
		"batch_queue_distribution":    s.Batch.Distribution,
		"terminal_response_time":      s.Terminal.ResponseTime,
		"terminal_queue_mean":         s.Terminal.Mean,
		"terminal_queue_sd":           s.Terminal.StandardDeviation,
		"terminal_queue_distribution": s.Terminal.Distribution,
		"terminal_throughput":         s.Terminal.Throughput,
		"terminal_loss_probability":   s.TerminalLossProbability,
	}
	if s.Saturation == nil {
		return all
	}
	all["guaranteed_batch_rate"] = s.Saturation.MaxBatchRate
	if !math.IsInf(s.Saturation.BatchResponseTime, 1) {
		all["saturated_batch_response_time"] = s.Saturation.BatchResponseTime
	}
	return all
}

func warnings(s Solution) []string {
	const noticeable = 1e-3
	if s.Batch.Beyond < noticeable {
		return nil
	}
	return []string{fmt.Sprintf("The batch queue's distribution is listed up to %s jobs, and the queue is longer %s of the time. The mean and the deviation include that tail.",
		model.FormatCount(float64(len(s.Batch.Distribution)-1)), prose.Percent(s.Batch.Beyond))}
}
