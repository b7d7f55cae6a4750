package study

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Result returns the estimates so far, with a report. At least one round must have been added.
func (s *Simulation) Result(d model.Description, file *modelfile.Node) model.Result {
	last := s.rounds[len(s.rounds)-1]
	result := model.Result{
		Model: d.Name, Method: "simulation", TimeUnit: s.TimeUnit, Metrics: maps.Clone(last.means), HalfWidths: maps.Clone(last.halfWidths), Warnings: []string{},
	}
	outputs := Outputs(d, file, last.means)
	report := &model.Report{Summary: s.summary(), Charts: s.convergence(outputs)}
	if s.Next() == nil {
		result.Warnings = s.warnings(d)
		for _, metric := range d.Metrics { // what grows without end has no long-run value to estimate
			if slices.Contains(last.growing, metric.Name) || s.Unstable != "" && (metric.Unit == model.Time || metric.Unit == model.Jobs) {
				delete(result.Metrics, metric.Name)
				delete(result.HalfWidths, metric.Name)
			}
		}
	}
	report.Tables = []model.Table{s.table(Outputs(d, file, result.Metrics), result)}
	result.Report = report
	return result
}

func (s *Simulation) summary() string {
	last := s.rounds[len(s.rounds)-1]
	runs := fmt.Sprintf("%d runs of %s events each, less a warm-up of one fifth, with seed %d.", replications, model.FormatCount(float64(last.events)), s.Seed)
	switch {
	case s.Next() != nil:
		return "Not finished. So far: " + runs
	case s.precise():
		return fmt.Sprintf("Each mean is known to within %s%%, from %s", plain(100*s.Precision), runs)
	default:
		return "The budget ran out. The estimates are from " + runs
	}
}

func (s *Simulation) warnings(d model.Description) []string {
	last, warnings := s.rounds[len(s.rounds)-1], []string{}
	labels := func(names []string) string {
		quoted := make([]string, len(names))
		for i, name := range names {
			metric, _ := d.Metric(name)
			quoted[i] = "“" + metric.Label + "”"
		}
		return prose.List(quoted)
	}
	switch {
	case s.Unstable != "":
		warnings = append(warnings, "The system is unstable, so its times and queues have no long-run values and are left out. The solver says: "+s.Unstable+".")
	case last.growing != nil:
		warnings = append(warnings, "The system looks unstable, or very nearly so. These kept growing and are left out: "+labels(last.growing)+".")
	case last.drifting != nil:
		warnings = append(warnings, "These had not settled, so their intervals may miss: "+labels(last.drifting)+". Raise the budget.")
	}
	if !s.precise() && last.widest > s.Precision {
		warnings = append(warnings, fmt.Sprintf("The budget of %s events ran out with an interval still ±%s of its estimate.",
			model.FormatCount(float64(s.Budget)), prose.Percent(last.widest)))
	}
	if last.rare != nil {
		warnings = append(warnings, "These are left out, in whole or in part, because the event was too rare to estimate or never happens: "+labels(last.rare)+".")
	}
	return warnings
}

func (s *Simulation) solved(output Output) float64 {
	if s.Solved == nil {
		return math.NaN()
	}
	return output.Of(s.Solved.Metrics)
}

func (s *Simulation) solvedName() string {
	if s.Solved.Exact {
		return "Exact"
	}
	return "Approximation"
}

func (s *Simulation) table(outputs []Output, result model.Result) model.Table {
	table := model.Table{Title: "Estimates", Columns: []model.Column{{Label: "Result"}, {Label: "Simulated"}, {Label: "± at 95%"}}}
	if s.Solved != nil {
		table.Columns = append(table.Columns, model.Column{Label: s.solvedName()}, model.Column{Label: "In the interval"})
		table.Note = "About one interval in twenty misses the true value by chance. The results move together, so misses come in groups."
		if !s.Solved.Exact {
			table.Note += " A miss may also be the approximation's error."
		}
	}
	for _, output := range outputs {
		unit, mean, halfWidth, solved := output.Metric.Unit, output.Of(result.Metrics), output.Of(result.HalfWidths), s.solved(output)
		row := []model.Cell{model.TextCell(output.Label), model.NumberCell(mean).In(unit), model.NumberCell(halfWidth).In(unit)}
		if s.Solved != nil {
			within := "no"
			if math.IsNaN(solved) {
				within = ""
			} else if math.Abs(solved-mean) <= halfWidth+1e-9*math.Abs(mean) {
				within = "yes"
			}
			row = append(row, model.NumberCell(solved).In(unit), model.TextCell(within))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

// convergence charts the headline estimates, round by round.
func (s *Simulation) convergence(outputs []Output) (charts []model.Chart) {
	const mostCharts = 4
	if headlines := slices.DeleteFunc(slices.Clone(outputs), func(o Output) bool { return !o.Metric.Headline }); len(headlines) > 0 {
		outputs = headlines
	}
	for _, output := range outputs[:min(len(outputs), mostCharts)] {
		estimate, solved := model.Series{Name: "Estimate, with its 95% interval", Style: model.Line}, model.Series{Style: model.Dashed}
		for _, r := range s.rounds {
			estimate.X, estimate.Y = append(estimate.X, float64(r.events)), append(estimate.Y, output.Of(r.means))
			estimate.HalfWidths, solved.Y = append(estimate.HalfWidths, output.Of(r.halfWidths)), append(solved.Y, s.solved(output))
		}
		chart := model.Chart{Title: output.Label, X: model.Axis{Label: "Events in each run", Unit: model.Count, Log: true}, Y: output.axis(), Series: []model.Series{estimate}}
		chart.Y.Tight = true
		if !math.IsNaN(s.solved(output)) {
			solved.Name, solved.X = s.solvedName(), estimate.X
			chart.Series = append(chart.Series, solved)
		}
		charts = append(charts, chart)
	}
	return charts
}
