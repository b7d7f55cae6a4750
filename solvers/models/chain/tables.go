package chain

import (
	"fmt"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// Tables show at most so many states or classes. The metrics have them all.
const mostRows, mostColumns = 100, 12

// column is a column of a table with a row for each state.
type column struct {
	model.Column
	values []float64
}

func metricColumn(name string, values []float64) column {
	return column{tabulate.Column(metrics, name), values}
}

func (r reporter) tables() []model.Table {
	tables := []model.Table{r.stateTable()}
	if len(r.Classes) > 1 {
		tables = append(tables, r.classTable())
	}
	if len(r.closed) < len(r.Classes) {
		tables = append(tables, r.absorptionTable())
	}
	if len(r.times) > 0 {
		tables = append(tables, r.transientTable())
	}
	if len(r.names) <= mostColumns && len(r.names) > 1 {
		tables = append(tables, r.passageTable())
	}
	return tables
}

func (r reporter) byState(title, heading string, states []int, columns []column) model.Table {
	table := model.Table{Title: title, Columns: []model.Column{{Label: heading}}}
	for _, c := range columns {
		if c.Unit == model.Time && r.discrete && r.timeUnit == "" {
			c.Label, c.Unit = c.Label+" (steps)", ""
		}
		table.Columns = append(table.Columns, c.Column)
	}
	for _, state := range states {
		cells := lists.Map(columns, func(c column) model.Cell { return model.NumberCell(c.values[state]) })
		table.Rows = append(table.Rows, append([]model.Cell{model.TextCell(r.names[state])}, cells...))
	}
	return table
}

// cutNote says that only some of the items are shown, if that is so.
func cutNote(shown, all int, items string) string {
	if shown >= all {
		return ""
	}
	return fmt.Sprintf("Shows %d of the %s %s. The JSON result has them all.", shown, model.FormatCount(float64(all)), items)
}

func (r reporter) stateTable() model.Table {
	columns := []column{metricColumn("stationary_distribution", r.s.Stationary)}
	if len(r.closed) > 1 {
		columns = append(columns, metricColumn("within_class_distribution", r.s.withinClass()))
	}
	if len(r.Classes) > 1 {
		columns = append(columns, metricColumn("target_hit_probability_by_state", r.s.Target.ProbabilityFrom))
	}
	columns = append(columns, metricColumn("return_time", r.s.ReturnTime), metricColumn("target_time_by_state", r.s.Target.TimeFrom))
	table := r.byState("States", "State", r.likeliest(mostRows), columns)
	table.Note = cutNote(mostRows, len(r.names), "states, the most likely ones")
	return table
}

func (r reporter) classTable() model.Table {
	table := model.Table{Title: "Communicating classes", Note: cutNote(mostRows, len(r.Classes), "classes"), Columns: []model.Column{
		{Label: "Class"}, {Label: "States"}, {Label: "Kind", Meaning: "The chain never leaves a closed class, and an absorbing state is one by itself."},
		metricColumn("class_probability", nil).Column,
	}}
	if r.discrete {
		table.Columns = append(table.Columns, model.Column{Label: "Period", Unit: model.Count, Meaning: "Every return takes a multiple of this many steps."})
	}
	for c, class := range r.s.Classes[:min(mostRows, len(r.Classes))] {
		kind := "transient"
		if class.Closed && len(class.States) == 1 {
			kind = "absorbing"
		} else if class.Closed {
			kind = "closed"
		}
		row := []model.Cell{model.TextCell(strconv.Itoa(c + 1)), model.TextCell(r.named(class.States)), model.TextCell(kind), model.NumberCell(class.Probability)}
		if class.Period > 0 {
			row = append(row, model.NumberCell(float64(class.Period)))
		} else if r.discrete {
			row = append(row, model.TextCell("no return"))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (r reporter) absorptionTable() model.Table {
	columns := []column{metricColumn("absorption_time_by_state", r.s.Absorption.TimeFrom), metricColumn("transient_stay", r.s.TransientStay)}
	if len(r.closed) > 1 && len(r.closed) <= mostColumns && r.hasEndings() {
		for _, c := range r.closed {
			ending := metricColumn("absorption_probability", r.s.Classes[c].ProbabilityFrom)
			ending.Label = "Ends in " + r.className(r.s.Classes[c])
			columns = append(columns, ending)
		}
	}
	open := r.statesWhere(func(state int) bool { return !r.recurrent(state) })
	table := r.byState("Absorption", "Transient state", open[:min(mostRows, len(open))], columns)
	table.Note = cutNote(mostRows, len(open), "transient states")
	return table
}

func (r reporter) transientTable() model.Table {
	states := r.prominent(r.s.Transient, mostColumns)
	table := model.Table{Title: "Probabilities over time", Note: cutNote(mostColumns, len(r.names), "states"), Columns: []model.Column{{Label: r.timeAxis().Label, Unit: r.timeAxis().Unit}}}
	for _, state := range states {
		table.Columns = append(table.Columns, model.Column{Label: r.names[state], Unit: model.Probability})
	}
	for i, p := range r.s.Transient {
		cells := lists.Map(states, func(state int) model.Cell { return model.NumberCell(p[state]) })
		table.Rows = append(table.Rows, append(tabulate.Numbers(r.times[i]), cells...))
	}
	return table
}

func (r reporter) passageTable() model.Table {
	states := r.likeliest(len(r.names))
	table := r.byState("Mean first-passage times", "From", states, lists.Map(states, func(to int) column {
		return column{model.Column{Label: "To " + r.names[to], Unit: model.Time}, lists.Map(r.s.FirstPassage, func(row []float64) float64 { return row[to] })}
	}))
	if len(r.Classes) > 1 {
		table.Note = "A time is infinite if the state may never be reached."
	}
	return table
}
