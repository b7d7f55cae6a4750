package queue

import (
	"context"
	"fmt"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

func (s *system) report(ctx context.Context, solution Solution, timeUnit string) *model.Report {
	r := &model.Report{Summary: s.summary(solution, timeUnit)}
	if solution.Classes != nil {
		r.Tables, r.Charts = append(r.Tables, s.classTable(solution), s.disciplineTable()), append(r.Charts, s.classChart(solution))
	}
	if table := s.staffingTable(ctx, solution); len(table.Rows) > 1 {
		r.Tables = append(r.Tables, table)
	}
	if solution.Waits != nil && solution.WaitProbability > 0 {
		r.Charts = append(r.Charts, s.waitChart(solution.Waits))
		if len(s.Times) > 0 {
			r.Tables = append(r.Tables, waitTable(solution.Waits))
		}
	}
	if solution.jobs != nil {
		r.Charts = append(r.Charts, s.jobsChart(*solution.jobs))
	}
	if chart, ok := s.loadChart(ctx, timeUnit); ok {
		r.Charts = append(r.Charts, chart)
	}
	return r
}

func (s *system) summary(solution Solution, timeUnit string) string {

	time := func(x float64) string { return model.Time.Format(x, timeUnit) }
	text := "In this " + s.kendall() + " queue "
	switch {
	case s.shares():
		text += fmt.Sprintf("every job starts at once, and sharing stretches its %s of service to %s.", time(s.mean), time(solution.ResponseTime))
	case solution.WaitProbability == 0:
		text += fmt.Sprintf("no job waits, and %s servers are busy on average.", model.Format(solution.BusyMean))
	case s.Discipline == PreemptivePriority || s.Discipline == Priority:
		last := len(s.Classes) - 1
		text += fmt.Sprintf("the highest class waits %s on average, and the lowest %s.", time(solution.Classes[0].WaitingTime), time(solution.Classes[last].WaitingTime))
	default:
		text += fmt.Sprintf("%s of jobs have to wait. For those jobs the mean wait is %s.",
			prose.Percent(solution.WaitProbability), time(solution.WaitingTime/solution.WaitProbability))
	}
	if solution.Waits != nil && solution.Waits.P95 > 0 {
		text += fmt.Sprintf(" One job in 20 waits over %s.", time(solution.Waits.P95))
	}
	if s.places < s.sources {
		text += fmt.Sprintf(" %s of arrivals find every place taken and are lost.", prose.Percent(solution.LossProbability))
	}
	if s.impatience > 0 {
		text += fmt.Sprintf(" %s of arrivals give up.", prose.Percent(solution.AbandonProbability))
	}
	if solution.Method == BirthDeath && !s.exponential() {
		text += " Only the mean of the service time matters here, not its law."
	}
	return text
}
