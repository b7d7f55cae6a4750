package chain

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	a, err := analyse(m)
	if err != nil {
		return model.Result{}, err
	}
	s, err := a.solve(ctx, m)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: method, Exact: true, Metrics: a.metrics(m, s), Warnings: s.Warnings}
	if a.discrete && request.TimeUnit == "" {
		r.TimeUnit = "steps"
	}
	if len(a.closed) > 1 {
		r.Warnings = append(r.Warnings, fmt.Sprintf("The chain is reducible, with %s closed classes, so its stationary distribution is not unique. "+
			"The one given is the long run from %s.", model.FormatCount(float64(len(a.closed))), a.startName()))
	}
	if !a.hasEndings() {
		r.Warnings = append(r.Warnings, "There are too many closed classes to give the chance of each from every state, so it is given only from the start.")
	}
	if s.hasInfiniteTime() {
		r.Warnings = append(r.Warnings, "Some mean return or passage times are infinite: those events may never come, or take longer than 1e308.")
	}
	if request.Steps {
		r.Steps = a.steps(m, s, r.Metrics)
	}
	if request.Report {
		r.Report, err = reporter{a, s, m.Times, request.TimeUnit}.report(model.Portion(ctx, 1, 1))
	}
	return r, err
}

func (a *analysis) metrics(m Model, s Solution) model.Metrics {
	all := model.Metrics{
		"stationary_distribution":         s.Stationary,
		"return_time":                     s.ReturnTime,
		"closed_classes":                  float64(len(a.closed)),
		"target_probability":              sumOver(a.targetStates(), s.Stationary),
		"target_time":                     s.Target.Time,
		"target_time_by_state":            s.Target.TimeFrom,
		"target_hit_probability":          s.Target.Probability,
		"target_hit_probability_by_state": s.Target.ProbabilityFrom,
		"state_class":                     lists.Map(a.ClassOf, func(c int) float64 { return float64(c + 1) }),
	}
	if s.Transient != nil {
		all["transient_distribution"] = s.Transient
	}
	if s.FirstPassage != nil {
		all["first_passage_time"] = s.FirstPassage
	}
	if len(m.Rewards) > 0 {
		all["mean_reward"] = s.MeanReward
	}
	if a.discrete {
		all["class_period"] = lists.Map(s.Classes, func(c Class) float64 { return float64(c.Period) })
		if len(a.closed) == 1 {
			all["period"] = float64(s.Classes[a.closed[0]].Period)
		}
	}
	if len(s.Classes) > 1 {
		a.addReducible(all, s)
	}
	return all
}

func (a *analysis) addReducible(all model.Metrics, s Solution) {
	all["class_probability"] = lists.Map(s.Classes, func(c Class) float64 { return c.Probability })
	all["within_class_distribution"] = s.withinClass()
	if len(a.closed) < len(s.Classes) {
		all["absorption_time"], all["absorption_time_by_state"], all["transient_stay"] = s.Absorption.Time, s.Absorption.TimeFrom, s.TransientStay
	}
	if a.hasEndings() {
		rows := make([][]float64, len(a.names))
		for state := range rows {
			rows[state] = lists.Map(a.closed, func(c int) float64 { return s.Classes[c].ProbabilityFrom[state] })
		}
		all["absorption_probability"] = rows
	}
}

func (s Solution) hasInfiniteTime() bool {
	lists := slices.Concat([][]float64{s.ReturnTime, s.Target.TimeFrom, s.Absorption.TimeFrom, s.TransientStay}, s.FirstPassage)
	return slices.ContainsFunc(lists, func(times []float64) bool { return slices.Contains(times, math.Inf(1)) })
}

func (s Solution) withinClass() []float64 {
	shares := make([]float64, len(s.States))
	for _, class := range s.Classes {
		for i, share := range class.Stationary {
			shares[class.States[i]] = share
		}
	}
	return shares
}
