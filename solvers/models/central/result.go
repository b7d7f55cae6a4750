package central

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, found, err := solve(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: string(s.Method), Exact: true, Metrics: s.metrics(m), Warnings: warnings(m, s)}
	if request.Steps {
		r.Steps = workedSteps(m, s, found, r.Metrics)
	}
	if request.Report {
		r.Report, err = report(model.Portion(ctx, 1, 1), m, s)
	}
	return r, err
}

func warnings(m Model, s Solution) []string {
	var all []string
	if s.CPU.QueueDistribution == nil {
		all = append(all, fmt.Sprintf("The queue distributions are left out: they would have over %s entries.", model.FormatCount(maxDistributionEntries)))
	}
	switch tried := countJobs(len(s.UtilizationByJobs)); {
	case m.Paging == nil:
	case s.BestJobs == 0:
		all = append(all, fmt.Sprintf("The best number of jobs is left out: the search stopped at %s, as more would take too long.", tried))
	case s.BestJobs == len(m.Paging.Lifetimes):
		all = append(all, fmt.Sprintf("The lifetime table ends at %s, where the CPU is busiest. More jobs may be better still.", tried))
	}
	return all
}
