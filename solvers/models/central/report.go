package central

import (
	"context"
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

func report(ctx context.Context, m Model, s Solution) (*model.Report, error) {
	byJobs, err := utilizationChart(ctx, m, s)
	if err != nil {
		return nil, err
	}
	r := &model.Report{
		Summary: bottleneckSentence(m, s) + " " + outlookSentence(m, s),
		Tables:  []model.Table{serverTable(m, s)},
		Charts:  []model.Chart{byJobs},
	}
	if s.CPU.QueueDistribution != nil {
		r.Charts = append(r.Charts, queueChart(m, s))
	}
	if len(m.State) > 0 {
		r.Summary += fmt.Sprintf(" The state that you asked for, with %s at the CPU, has probability %s.",
			countJobs(m.Jobs-total(m.State)), model.Format(s.StateProbability))
	}
	return r, nil
}

// servers has the CPU first.
func (s Solution) servers() []Server { return slices.Concat([]Server{s.CPU}, s.Devices) }

func bottleneckSentence(m Model, s Solution) string {
	const level = 1 - 1e-9
	servers := s.servers()
	busiest := servers[s.Bottleneck]
	var names []string
	for i, name := range m.serverNames() {
		if servers[i].Intensity < level*busiest.Intensity {
			continue
		}
		if i == 0 || i > len(m.Devices) {
			names = append(names, "the "+name)
		} else {
			names = append(names, prose.Quote(name))
		}
	}
	switch busy := prose.Percent(busiest.Utilization); {
	case len(names) > 1:
		return fmt.Sprintf("The bottleneck is shared by %s, each busy %s of the time.", prose.List(names), busy)
	default:
		return fmt.Sprintf("The bottleneck is %s, which is busy %s of the time.", names[0], busy)
	}
}

func outlookSentence(m Model, s Solution) string {
	now := prose.Percent(s.CPU.Utilization)
	switch {
	case m.Paging == nil && s.Bottleneck == 0:
		return "With more jobs the CPU's utilization approaches 100%."
	case m.Paging == nil:
		return fmt.Sprintf("The CPU is busy %s of the time, and no number of jobs can take it past %s.", now, prose.Percent(s.UtilizationLimit))
	case s.BestJobs == 0:
		return fmt.Sprintf("The CPU is busy %s of the time.", now)
	case s.BestJobs == m.Jobs:
		return fmt.Sprintf("This is the best number of jobs, with the CPU busy %s of the time.", now)
	}
	verdict := "There is room for more jobs"
	if m.Jobs > s.BestJobs {
		verdict = "More jobs no longer help"
		if s.Bottleneck > len(m.Devices) {
			verdict = "The computer is thrashing"
		}
	}
	return fmt.Sprintf("%s: the CPU is busy %s of the time with %s, against %s with %d.",
		verdict, now, countJobs(m.Jobs), prose.Percent(s.UtilizationByJobs[s.BestJobs-1]), s.BestJobs)
}

func serverTable(m Model, s Solution) model.Table {
	table := model.Table{Title: "Servers", Columns: []model.Column{
		{Label: "Server"},
		{Label: "Intensity", Meaning: "The server's work for each unit of CPU work. The highest is the bottleneck."},
		{Label: "Utilization", Unit: model.Share, Meaning: "Share of the time that the server is busy."},
		{Label: "Mean queue", Unit: model.Jobs, Meaning: "Mean number of jobs at the server, the one in service included."},
		{Label: "Time per job", Unit: model.Time, Meaning: "Mean time that a job spends at the server, over all its visits."},
	}}
	names := m.serverNames()
	for i, server := range s.servers() {
		table.Rows = append(table.Rows, tabulate.Row(names[i], server.Intensity, server.Utilization, server.QueueMean, server.QueueMean/s.Throughput))
	}
	return table
}
