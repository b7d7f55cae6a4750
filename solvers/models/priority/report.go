package priority

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/cpuio"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxComparisonSeconds is the most that a report spends on the other discipline.
	maxComparisonSeconds = 0.3
	// starvedSlowdown is how many times slower than alone a job must be to be called starved.
	starvedSlowdown = 100
)

// outcome is the solution under one discipline.
type outcome struct {
	discipline Discipline
	Solution
}

func (o outcome) title() string {
	return prose.Capital(string(o.discipline))
}

func report(ctx context.Context, m Model, s Solution, timeUnit string) (*model.Report, error) {
	outcomes, note, err := bothDisciplines(ctx, m, s)
	if err != nil {
		return nil, err
	}
	r := &model.Report{
		Summary: cpuio.Bottleneck(s.CPUUtilization, s.IOUtilization) + " " + worstServed(m, s, timeUnit),
		Tables:  []model.Table{jobTable(m, s), comparisonTable(m, outcomes, note)},
		Charts:  []model.Chart{shareChart(m, s), cycleChart(m, outcomes)},
	}
	if s.LikelyStates != nil {
		r.Tables = append(r.Tables, stateTable(m, s))
	}
	return r, nil
}

// bothDisciplines returns the outcomes, non-preemptive first, or only the model's own with the reason.
func bothDisciplines(ctx context.Context, m Model, s Solution) (outcomes []outcome, note string, err error) {
	outcomes = []outcome{{m.discipline(), s}}
	other := Model{IODiscipline: Preemptive, Jobs: m.Jobs}
	if m.discipline() == Preemptive {
		other.IODiscipline = NonPreemptive
	}
	if whyNot := whyNotCompared(other); whyNot != "" {
		return outcomes, fmt.Sprintf("There is no column for %s I/O: %s.", other.IODiscipline, whyNot), nil
	}
	solution, err := Solve(ctx, other)
	outcomes = append(outcomes, outcome{other.IODiscipline, solution})
	if other.IODiscipline == NonPreemptive {
		slices.Reverse(outcomes)
	}
	return outcomes, "The same jobs, without and with interruption of I/O services.", err
}

func whyNotCompared(other Model) string {
	planned, err := plan(other)
	switch lawsFit := other.checkLaws() == nil; {
	case !lawsFit && other.IODiscipline == Preemptive:
		return "it needs exponential times for every job but the last"
	case !lawsFit:
		return "it needs exponential CPU bursts"
	case err != nil:
		return "it cannot be solved for " + countJobs(other)
	case planned.Seconds > maxComparisonSeconds:
		return "it takes a while for " + countJobs(other) + ", so choose that discipline to solve it"
	default:
		return ""
	}
}

func worstServed(m Model, s Solution, timeUnit string) string {
	if len(m.Jobs) == 1 {
		return "With one job, nothing ever waits."
	}
	slowdowns := make([]float64, len(m.Jobs))
	for i := range slowdowns {
		slowdowns[i] = slowdown(m.Jobs[i], s.Jobs[i])
	}
	if starved := m.namesWhere(func(i int) bool { return slowdowns[i] > starvedSlowdown }); starved != nil {
		return fmt.Sprintf("Sharing starves %s: a cycle takes over %d times as long as it would alone.", prose.Names(starved), starvedSlowdown)
	}
	worst := slices.Index(slowdowns, slices.Max(slowdowns))
	return fmt.Sprintf("Sharing slows %s the most: its cycle takes %s, %s times as long as it would alone.",
		prose.Quote(m.jobName(worst)), model.Time.Format(s.Jobs[worst].CycleTime, timeUnit), model.Format(slowdowns[worst]))
}

// slowdown is the job's cycle time over what it would be with no other jobs.
func slowdown(job Job, s JobSolution) float64 { return s.CycleTime / (job.cpuTime() + job.IO.Mean()) }

// noValue is shown as a dash.
var noValue = math.NaN()
