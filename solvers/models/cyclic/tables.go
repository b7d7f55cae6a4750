package cyclic

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxRows is the longest table by number of jobs. The metrics have every value.
const maxRows = 41

func (a *answer) tables() []model.Table {
	var tables []model.Table
	if a.durations != [2]*Duration{} {
		tables = append(tables, a.durationTable())
	}
	tables = append(tables, a.queueTable())
	if a.evolution != nil {
		tables = append(tables, a.transientTable())
	}
	if len(a.m.Times) > 0 {
		tables = append(tables, a.cdfTables()...)
	}
	if a.durations != [2]*Duration{} {
		tables = append(tables, a.transformTable())
	}
	if a.eigenvalues != nil {
		tables = append(tables, a.eigenvalueTable())
	}
	return tables
}

func (a *answer) durationTable() model.Table {
	table := model.Table{Title: "How much the times vary", Columns: []model.Column{{Label: "Measure"}}}
	for _, label := range []string{"Mean", "Standard deviation", "Median", "90th percentile", "95th percentile", "99th percentile"} {
		table.Rows = append(table.Rows, tabulate.Row(label))
	}
	for which, d := range a.durations {
		if d == nil {
			continue
		}
		table.Columns = append(table.Columns, model.Column{Label: prose.Capital(passageNames[which]), Unit: model.Time})
		values := tabulate.Numbers(d.Mean, d.SD, d.P50, d.P90, d.P95, d.P99)
		if !d.whole() {
			values = tabulate.Numbers(d.Mean, d.SD, noValue, noValue, noValue, noValue)
		}
		for i, value := range values {
			table.Rows[i] = append(table.Rows[i], value)
		}
	}
	return table
}

func (a *answer) queueTable() model.Table {
	table := model.Table{Title: "Jobs at the CPU", Columns: []model.Column{
		{Label: "Jobs", Unit: model.Count}, tabulate.Column(metrics, "cpu_queue_distribution"), tabulate.Column(metrics, "after_entry_distribution"),
		tabulate.Column(metrics, "after_io_request_distribution"), tabulate.Column(metrics, "after_io_end_distribution"),
	}}
	p := a.CPUQueueDistribution
	first := max(0, min(slices.Index(p, slices.Max(p))-maxRows/2, len(p)-maxRows))
	for n := first; n < min(len(p), first+maxRows); n++ {
		entry := noValue
		if a.AfterEntry != nil {
			entry = a.AfterEntry[n]
		}
		table.Rows = append(table.Rows, tabulate.Numbers(float64(n), p[n], entry, a.AfterIORequest[n], a.AfterIOEnd[n]))
	}
	if len(p) > maxRows {
		table.Note = fmt.Sprintf("The %d numbers around the likeliest. The JSON result has all.", maxRows)
	}
	return table
}

func (a *answer) transientTable() model.Table {
	e, queues := a.evolution, a.m.chartedQueues()
	table := model.Table{
		Title: "Jobs at the CPU over time", Note: a.m.startNote(),
		Columns: []model.Column{tabulate.Column(metrics, "transient_times"), {Label: "Mean", Unit: model.Jobs}},
	}
	for _, n := range queues {
		table.Columns = append(table.Columns, model.Column{Label: "P(" + strconv.Itoa(n) + ")", Unit: model.Probability})
	}
	for i, t := range e.Times {
		row := tabulate.Numbers(t, e.Mean[i])
		for _, n := range queues {
			row = append(row, model.NumberCell(e.Distribution[i][n]))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (m Model) startNote() string {
	switch {
	case len(m.StartDistribution) > 0:
		return "From the given starting distribution."
	case m.StartAtCPU != nil:
		return "Starting with " + prose.Count(*m.StartAtCPU, "job") + " at the CPU."
	default:
		return "Starting with every job at the CPU."
	}
}

func (a *answer) cdfTables() []model.Table {
	table := model.Table{Title: "Chance to take at most a given time", Columns: []model.Column{{Label: "Time t", Unit: model.Time}}}
	for _, t := range a.m.Times {
		table.Rows = append(table.Rows, tabulate.Numbers(t))
	}
	for which, d := range a.durations {
		if d != nil && d.CDF != nil {
			table.Columns = append(table.Columns, tabulate.Column(metrics, passageKeys[which]+"_cdf"))
			for i, chance := range d.CDF {
				table.Rows[i] = append(table.Rows[i], model.NumberCell(chance))
			}
		}
	}
	if len(table.Columns) == 1 {
		return nil
	}
	return []model.Table{table}
}

func (a *answer) transformTable() model.Table {
	table := model.Table{Title: "Laplace transforms", Columns: []model.Column{
		{Label: "Time T"}, {Label: "s", Unit: model.Rate}, {Label: "E[exp(−sT)]", Unit: model.Probability},
	}}
	for which, d := range a.durations {
		if d != nil {
			for i, s := range d.TransformPoints {
				table.Rows = append(table.Rows, tabulate.Row(prose.Capital(passageNames[which]), s, d.Transform[i]))
			}
		}
	}
	return table
}

func (a *answer) eigenvalueTable() model.Table {
	const shown = 10
	table := model.Table{
		Title: "Eigenvalues", Note: "The start fades as a sum of terms exp(v·t). The slowest come first, and the first sets the relaxation time.",
		Columns: []model.Column{{Label: "j", Unit: model.Count}, {Label: "v", Unit: model.Rate}, {Label: "−1/v", Unit: model.Time}},
	}
	for i, value := range a.eigenvalues[:min(shown, len(a.eigenvalues))] {
		table.Rows = append(table.Rows, tabulate.Numbers(float64(i+1), value, -1/value))
	}
	return table
}
