package memory

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

func (s *solver) report(ctx context.Context, own Solution, timeUnit string) (*model.Report, error) {
	m := s.Model
	r := &model.Report{
		Summary: summary(m, own, timeUnit),
		Tables:  []model.Table{classTable(m, own)},
		Charts:  append(inMemoryCharts(m, own), waitingCharts(m, own)...),
	}
	if len(m.Classes) > 1 {
		if err := s.addComparisons(ctx, r, own); err != nil {
			return nil, err
		}
	}
	if own.Trace != nil {
		r.Tables = append(r.Tables, traceTable(m, own))
	}
	if own.Utilization != nil {
		r.Charts = append(r.Charts, utilizationChart(m, own))
	}
	return r, nil
}

func (s *solver) addComparisons(ctx context.Context, r *model.Report, own Solution) error {
	methods, err := s.compareMethods(ctx, own)
	if err != nil {
		return err
	}
	r.Tables, r.Charts = append(r.Tables, methodTable(s.Model, methods)), append(r.Charts, methodChart(s.Model, methods))
	i := slices.IndexFunc(methods.outcomes, func(o outcome) bool { return o.Method == Manifold })
	if i < 0 {
		return nil
	}
	orders, err := s.compareOrders(ctx, methods.outcomes[i].Solution)
	if err != nil {
		return err
	}
	r.Tables = append(r.Tables, orderTable(s.Model, orders, methods.outcomes[0]))
	return nil
}

func summary(m Model, s Solution, timeUnit string) string {
	waitShares := lists.Map(s.Classes, func(c ClassSolution) float64 { return c.WaitingMean / (c.WaitingMean + c.InMemoryMean) })
	worst := slices.Index(waitShares, slices.Max(waitShares))
	text := "Jobs hardly ever wait for memory."
	if noticeable := 0.001; waitShares[worst] > noticeable {
		text = fmt.Sprintf("A job of %s takes %s, and %s of that is the wait for memory.",
			prose.Quote(m.className(worst)), model.Time.Format(s.Classes[worst].ResponseTime, timeUnit), prose.Percent(waitShares[worst]))
	}
	if names := m.overloaded(s); names != nil {
		text += fmt.Sprintf(" Memory is nearly always full for %s.", prose.Names(names))
	}
	if s.Utilization != nil && slices.Max(s.Utilization) > 0 && !overCapacity(slices.Max(s.Utilization)) {
		busiest := slices.Index(s.Utilization, slices.Max(s.Utilization))
		text += fmt.Sprintf(" The busiest station is %s, at %s of its capacity.", prose.Quote(m.stationName(busiest)), prose.Percent(s.Utilization[busiest]))
	}
	return text
}

func classTable(m Model, s Solution) model.Table {
	table, all := model.Table{Title: "By class", Columns: []model.Column{{Label: "Class"}}}, s.metrics()
	for i := range m.Classes {
		table.Rows = append(table.Rows, tabulate.Row(m.className(i)))
	}
	for _, metric := range metrics {
		if values, given := all[metric.Name].([]float64); given && slices.Equal(metric.By, byClass) {
			table.Columns = append(table.Columns, model.Column{Label: metric.Label, Unit: metric.Unit, Meaning: metric.Meaning})
			for i, value := range values {
				table.Rows[i] = append(table.Rows[i], model.NumberCell(value))
			}
		}
	}
	return table
}

func traceTable(m Model, s Solution) model.Table {
	table := model.Table{
		Title:   "Iterations",
		Note:    "Mean jobs in memory, and the whole number at which the other classes see them. The iteration stops when those numbers repeat.",
		Columns: []model.Column{{Label: "Class"}, {Label: "Start", Unit: model.Count}},
	}
	for n := range s.Trace {
		table.Columns = append(table.Columns, model.Column{Label: "Iteration " + strconv.Itoa(n+1)})
	}
	for i, source := range m.sources() {
		table.Rows = append(table.Rows, append(tabulate.Row(m.className(i), float64(source.slots)), lists.Map(s.Trace, func(pass Iteration) model.Cell { return pass.cell(i) })...))
	}
	return table
}

func (pass Iteration) cell(class int) model.Cell {
	return model.TextCell(fmt.Sprintf("%s → %d", model.Format(pass.InMemory[class]), pass.Rounded[class]))
}
