package priority

import (
	"context"
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func result(ctx context.Context, m Model, request spec.Request) (model.Result, error) {
	var found findings
	s, err := solve(ctx, m, &found)
	if err != nil {
		return model.Result{}, err
	}
	r := model.Result{Method: string(s.Method), Exact: true, Metrics: s.metrics(), Warnings: warnings(m, s)}
	if request.Steps {
		r.Steps = workedSteps(m, s, &found, r.Metrics)
	}
	if request.Report {
		r.Report, err = report(model.Portion(ctx, 1, 1), m, s, request.TimeUnit)
	}
	return r, err
}

func (s Solution) metrics() model.Metrics {
	all := model.Metrics{
		"cpu_utilization": s.CPUUtilization,
		"io_utilization":  s.IOUtilization,
		"throughput":      s.Throughput,
		"cycle_time":      lists.Map(s.Jobs, func(j JobSolution) float64 { return j.CycleTime }),
		"residence_time":  lists.Map(s.Jobs, func(j JobSolution) float64 { return j.ResidenceTime }),
		"job_throughput":  lists.Map(s.Jobs, func(j JobSolution) float64 { return j.Throughput }),
		"cpu_share":       lists.Map(s.Jobs, func(j JobSolution) float64 { return j.CPUShare }),
		"io_share":        lists.Map(s.Jobs, func(j JobSolution) float64 { return j.IOShare }),
	}
	if s.LikelyStates == nil {
		return all
	}
	var places [][]float64
	var probabilities []float64
	for _, state := range s.LikelyStates {
		place := make([]float64, len(state.AtCPU))
		for i, atCPU := range state.AtCPU {
			if atCPU {
				place[i] = 1
			}
		}
		places, probabilities = append(places, place), append(probabilities, state.Probability)
	}
	all["likely_state_at_cpu"], all["likely_state_probability"] = places, probabilities
	return all
}

func warnings(m Model, s Solution) []string {
	var all []string
	staying := m.namesWhere(func(i int) bool { return m.Jobs[i].IOProbability == 1 })
	if staying != nil {
		all = append(all, fmt.Sprintf("A job with io_probability 1 never leaves, so its throughput is 0 and its residence time is infinite: %s.",
			prose.Names(staying)))
	}
	starved := m.namesWhere(func(i int) bool {
		return math.IsInf(s.Jobs[i].CycleTime, 1) || m.Jobs[i].IOProbability < 1 && math.IsInf(s.Jobs[i].ResidenceTime, 1)
	})
	if starved != nil {
		all = append(all, fmt.Sprintf("Some jobs are so starved that their times pass about 1e308, and are shown as infinite: %s. Other values are not affected.",
			prose.Names(starved)))
	}
	return all
}

// namesWhere returns the names of the jobs that pass a test, or nil.
func (m Model) namesWhere(test func(i int) bool) []string {
	var names []string
	for i := range m.Jobs {
		if test(i) {
			names = append(names, m.jobName(i))
		}
	}
	return names
}
