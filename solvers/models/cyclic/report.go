package cyclic

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/cpuio"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxCurveSeconds is the most that a report spends on other numbers of jobs.
const maxCurveSeconds = 0.1

func (a *answer) report(ctx context.Context, timeUnit string) (*model.Report, error) {
	curve, err := a.chartedCurve(ctx)
	if err != nil {
		return nil, err
	}
	r := &model.Report{Summary: a.bottleneck() + a.advice(timeUnit), Tables: a.tables()}
	if curve != nil {
		r.Charts = append(r.Charts, a.utilizationChart(curve))
	}
	if curve != nil && a.optimum != nil && a.m.IOProbability < 1 {
		r.Charts = append(r.Charts, a.turnaroundChart(curve))
	}
	r.Charts = append(r.Charts, a.queueChart())
	if a.evolution != nil {
		r.Charts = append(r.Charts, a.transientCharts()...)
	}
	for which, d := range a.durations {
		if d.whole() {
			r.Charts = append(r.Charts, d.chart(passageNames[which]))
		}
	}
	r.Charts = append(r.Charts, a.bestJobsChart())
	return r, nil
}

// chartedCurve returns the utilization to well past both the present and the best number of jobs, if that is cheap.
func (a *answer) chartedCurve(ctx context.Context) ([]float64, error) {
	reach := max(firstSearch, 2*a.m.Jobs)
	if a.optimum != nil {
		reach = max(reach, 2*a.optimum.Jobs)
	}
	switch {
	case a.m.curveSeconds(reach) <= maxCurveSeconds:
		return a.m.curve(ctx, reach)
	case a.optimum != nil:
		return a.optimum.curve, nil
	default:
		return nil, nil
	}
}

func (a *answer) bottleneck() string {
	text := cpuio.Bottleneck(a.CPUUtilization, a.IOUtilization)
	if a.IOUtilization-a.CPUUtilization > cpuio.CloseShares {
		text += " No number of jobs can take the CPU past " + prose.Percent(a.Intensity) + "."
	}
	return text
}

func (a *answer) advice(timeUnit string) string {
	time := func(t float64) string { return model.Time.Format(t, timeUnit) }
	switch d := a.durations[residence]; {
	case a.m.IOProbability == 1:
		return fmt.Sprintf(" A job goes round once in %s.", time(a.CycleTime))
	case a.optimum != nil && a.optimum.Jobs == a.m.Jobs:
		return fmt.Sprintf("  Turnaround takes %s, and no other number of jobs makes it shorter.", time(a.TurnaroundTime))
	case a.optimum != nil:
		return fmt.Sprintf(" Turnaround takes %s, and is shortest with %s, at %s.",
			time(a.TurnaroundTime), prose.Count(a.optimum.Jobs, "job"), time(a.optimum.TurnaroundTime))
	case d.whole():
		return fmt.Sprintf(" A job stays %s on average, and one in twenty stays over %s.", time(a.ResidenceTime), time(d.P95))
	default:
		return fmt.Sprintf(" A job stays %s on average.", time(a.ResidenceTime))
	}
}
