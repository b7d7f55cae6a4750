package queue

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/tabulate"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxVariantSeconds is the most that a report spends on one queue like the user's.
const maxVariantSeconds = 0.03

func quick(m Model) bool {
	planned, err := plan(m)
	return err == nil && planned.Seconds <= maxVariantSeconds
}

// staffingTable solves the queue with a few servers more and fewer. It leaves out those that have no quick answer.
func (s *system) staffingTable(ctx context.Context, solution Solution) model.Table {
	table := model.Table{Title: "With more or fewer servers", Columns: []model.Column{{Label: "Servers"}}}
	if !finite(s.servers) {
		return table
	}
	names, own := []string{"utilization"}, s.metrics(solution)
	if s.canWait() {
		names = append(names, "waiting_time")
	}
	if own["service_level"] != nil {
		names = append(names, "service_level")
	}
	if s.Patience != nil {
		names = append(names, "abandon_probability")
	}
	if s.places < s.sources {
		names = append(names, "loss_probability")
	}
	for _, name := range names {
		table.Columns = append(table.Columns, tabulate.Column(metrics, name))
	}
	step := math.Ceil(math.Sqrt(s.servers) / 10)
	for i := -2.0; i <= 3; i++ {
		servers := s.servers + i*step
		label, values := model.FormatCount(servers)+" (now)", own
		if i != 0 {
			label, values = s.withServers(ctx, servers, solution)
		}
		if label == "" {
			continue
		}
		if values == nil { // one unstable row is enough
			table.Rows = nil
		}
		row := []model.Cell{model.TextCell(label)}
		for _, name := range names {
			row = append(row, model.NumberCell(values.At(name)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// withServers returns a row's label and metrics. The label is empty if there is no row.
func (s *system) withServers(ctx context.Context, servers float64, own Solution) (string, model.Metrics) {
	other, label := s.Model, model.FormatCount(servers)
	if other.Servers, other.Times = servers, []float64{0}; s.Capacity == s.servers {
		other.Capacity = servers // a loss system stays one
	}
	if servers < 1 {
		return "", nil
	}
	variant, err := other.check()
	if err != nil && model.Errors(err)[0].Kind == model.Unstable {
		return label + " (unstable)", nil
	}
	if !quick(other) {
		return "", nil
	}
	var solution Solution
	if s.TargetWait != nil && own.Waits != nil {
		solution, err = Solve(ctx, other)
	} else {
		solution, _, err = variant.orFitted().solveMeans(ctx)
	}
	if err != nil {
		return "", nil
	}
	if own.Exact && !solution.Exact {
		label += " (approximate)"
	}
	return label, variant.metrics(solution)
}

func waitTable(w *Waits) model.Table {
	table := model.Table{Title: "Waits up to each time", Columns: []model.Column{{Label: "Time t", Unit: model.Time}, tabulate.Column(metrics, "waiting_time_cdf")}}
	for i, t := range w.Times {
		table.Rows = append(table.Rows, tabulate.Numbers(t, w.CDF[i]))
	}
	return table
}

func (s *system) className(i int) string { return prose.Name(s.Classes[i].Name, "class", i) }

func (s *system) classTable(solution Solution) model.Table {
	table := model.Table{Title: "By class", Columns: tabulate.Columns(metrics, []string{"Class"}, "waiting_time_by_class", "response_time_by_class", "jobs_mean_by_class")}
	for i, class := range solution.Classes {
		table.Rows = append(table.Rows, tabulate.Row(s.className(i), class.WaitingTime, class.ResponseTime, class.JobsMean))
	}
	return table
}

func (s *system) disciplineTable() model.Table {
	table := model.Table{Title: "Mean wait under each discipline", Columns: []model.Column{{Label: "Class"}}}
	for i := range s.Classes {
		table.Rows = append(table.Rows, []model.Cell{model.TextCell(s.className(i))})
	}
	for _, choice := range disciplines {
		other := *s
		if other.Discipline = Discipline(choice.Value); !fitsClasses(&other) {
			continue
		}
		table.Columns = append(table.Columns, model.Column{Label: choice.Label, Unit: model.Time})
		for i, wait := range s.classWaits(other.Discipline) {
			table.Rows[i] = append(table.Rows[i], model.NumberCell(wait))
		}
	}
	return table
}
