package priority

import (
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

func jobTable(m Model, s Solution) model.Table {
	table := model.Table{
		Title: "By job",
		Note:  "Highest priority first.",
		Columns: append(tabulate.Columns(metrics, []string{"Job"}, "cycle_time", "residence_time", "job_throughput", "cpu_share", "io_share"),
			model.Column{Label: "Slowdown", Meaning: "Cycle time over what it would be with no other jobs."}),
	}
	for i, job := range s.Jobs {
		table.Rows = append(table.Rows, tabulate.Row(m.jobName(i),
			job.CycleTime, job.ResidenceTime, job.Throughput, job.CPUShare, job.IOShare, slowdown(m.Jobs[i], job)))
	}
	table.Rows = append(table.Rows, tabulate.Row("Total", noValue, noValue, s.Throughput, s.CPUUtilization, s.IOUtilization, noValue))
	return table
}

func comparisonTable(m Model, outcomes []outcome, note string) model.Table {
	table := model.Table{Title: "The two I/O disciplines", Note: note, Columns: []model.Column{{Label: "Measure"}}}
	for _, o := range outcomes {
		table.Columns = append(table.Columns, model.Column{Label: o.title()})
	}
	add := func(label string, unit model.Unit, value func(Solution) float64) {
		cells := []model.Cell{model.TextCell(label)}
		for _, o := range outcomes {
			cells = append(cells, model.NumberCell(value(o.Solution)).In(unit))
		}
		table.Rows = append(table.Rows, cells)
	}
	add("CPU utilization", model.Share, func(s Solution) float64 { return s.CPUUtilization })
	add("I/O utilization", model.Share, func(s Solution) float64 { return s.IOUtilization })
	add("Throughput", model.Rate, func(s Solution) float64 { return s.Throughput })
	if len(outcomes) == 1 {
		return table // the table by job has the rest
	}
	for i := range m.Jobs {
		add("Cycle time of "+m.jobName(i), model.Time, func(s Solution) float64 { return s.Jobs[i].CycleTime })
	}
	return table
}

func stateTable(m Model, s Solution) model.Table {
	table := model.Table{
		Title:   "Most likely states",
		Note:    "Seen just after an I/O service ends. The other jobs are at the device.",
		Columns: []model.Column{{Label: "Jobs at the CPU"}, tabulate.Column(metrics, "likely_state_probability")},
	}
	if m.discipline() == Preemptive {
		table.Note = "Seen at any moment. The other jobs are at the device."
	}
	for _, state := range s.LikelyStates {
		table.Rows = append(table.Rows, tabulate.Row(stateName(m, state), state.Probability))
	}
	return table
}

// stateName lists the jobs at the CPU, and gives a long run of neighbours by its ends.
func stateName(m Model, state State) string {
	const shortestRun = 4
	var parts []string
	for i := 0; i < len(state.AtCPU); i++ {
		run := slices.Index(state.AtCPU[i:], false)
		if run < 0 {
			run = len(state.AtCPU) - i
		}
		if run >= shortestRun {
			parts = append(parts, m.jobName(i)+" to "+m.jobName(i+run-1))
			i += run - 1
		} else if run > 0 {
			parts = append(parts, m.jobName(i))
		}
	}
	if parts == nil {
		return "none"
	}
	return strings.Join(parts, ", ")
}
