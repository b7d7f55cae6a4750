package queue

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	s, err := m.check()
	if err != nil {
		return model.Result{}, err
	}
	s = s.orFitted()
	solution, o, err := s.solve(ctx)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: string(solution.Method), Exact: solution.Exact, Metrics: s.metrics(solution), Warnings: s.warnings(solution)}
	if request.Steps {
		r.Steps = s.steps(solution, o, r.Metrics)
	}
	if request.Report {
		r.Report = s.report(model.Portion(ctx, 1, 1), solution, request.TimeUnit)
	}
	return r, ctx.Err()
}

func (s *system) warnings(solution Solution) []string {
	all := slices.Clone(s.fits)
	if solution.Method == AllenCunneen {
		all = append(all, "The waits are the Allen–Cunneen approximation, which uses only the mean and variability of each law. "+
			"It is best under heavy load; the chance of waiting and the percentiles are rougher than the mean. Check it by simulation.")
		if s.process.MAP != nil {
			all = append(all, "The approximation ignores the correlation between arrivals, which can make waits many times longer.")
		}
	}
	switch asked := s.TargetWait != nil || len(s.Times) > 0; {
	case solution.waitsTooCostly:
		all = append(all, "The distribution of the wait would take too long for a queue of this size, so percentiles and the service level are left out.")
	case solution.Waits == nil && asked && s.shares():
		all = append(all, "Under processor sharing every job starts at once, so there is no service level or distribution of the wait.")
	case solution.Waits == nil && asked:
		all = append(all, "The method "+string(solution.Method)+" gives only the mean wait, so the service level and percentiles are left out.")
	}
	if len(s.Classes) == 0 {
		return all
	}
	if !slices.ContainsFunc(s.Classes, func(class Class) bool { return class.Service == nil }) {
		all = append(all, "Every class has its own service time, so the one above the classes is not used.")
	}
	return append(all, spec.Rescaled("The shares", s.shareSum())...)
}
