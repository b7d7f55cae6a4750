package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func (s Subject) comparisonReport(scenarios []scenario, outputs []Output) *model.Report {
	report := &model.Report{Tables: []model.Table{resultTable(scenarios, outputs)}, Charts: overlays(scenarios)}
	if inputs := inputTable(s.Model, scenarios); len(inputs.Rows) > 0 {
		report.Tables = append([]model.Table{inputs}, report.Tables...)
	}
	report.Summary = "There is nothing to compare with yet."
	largest := -1.0
	for _, output := range outputs {
		values := valuesOf(output, scenarios)
		for i := 1; i < len(values); i++ {
			if change := relativeChange(values[0], values[i]); math.Abs(change) > largest {
				largest = math.Abs(change)
				report.Summary = fmt.Sprintf("The largest difference is in “%s”: %s from “%s” to “%s”.", output.Label, prose.Percent(change), scenarios[0].name, scenarios[i].name)
			}
		}
	}
	if largest == 0 {
		report.Summary = "The results agree to ten digits."
	}
	return report
}

// relativeChange returns 0 for mere rounding error, and NaN where there is no ratio.
func relativeChange(from, to float64) float64 {
	change := to/from - 1
	switch {
	case from == to || math.Abs(change) < 1e-10:
		return 0
	case math.IsInf(change, 0) || math.IsInf(from, 0):
		return math.NaN()
	default:
		return change
	}
}

func resultTable(scenarios []scenario, outputs []Output) model.Table {
	table := model.Table{Title: "Results side by side", Columns: []model.Column{{Label: "Result"}}}
	method := []model.Cell{model.TextCell("Method")}
	for i, one := range scenarios {
		table.Columns, method = append(table.Columns, model.Column{Label: one.name}), append(method, model.TextCell(one.trust()))
		if i > 0 {
			table.Columns, method = append(table.Columns, model.Column{Label: "Change", Unit: model.Change}), append(method, model.Cell{})
			table.Note = "Each change is from “" + scenarios[0].name + "”."
		}
	}
	table.Rows = append(table.Rows, method)
	for _, output := range outputs {
		row, values := []model.Cell{model.TextCell(output.Label)}, valuesOf(output, scenarios)
		for i, value := range values {
			if row = append(row, model.NumberCell(value).In(output.Metric.Unit)); i > 0 {
				row = append(row, model.NumberCell(relativeChange(values[0], value)))
			}
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (s scenario) trust() string {
	switch {
	case isUnstable(s.err):
		return "unstable"
	case s.err != nil:
		return "no answer"
	case s.result.Exact:
		return s.result.Method + ", exact"
	default:
		return s.result.Method + ", approximate"
	}
}

// inputTable lists the values, as typed, that are not the same in all scenarios.
func inputTable(d model.Description, scenarios []scenario) model.Table {
	table := model.Table{Title: "Inputs that differ", Columns: []model.Column{{Label: "Input"}}}
	var paths []string
	seen := map[string]bool{"title": true, "notes": true, "method": true}
	for _, one := range scenarios {
		table.Columns = append(table.Columns, model.Column{Label: one.name})
		eachScalar(one.file.WithoutSections(d, ""), "", func(path string) {
			if !seen[path] {
				seen[path], paths = true, append(paths, path)
			}
		})
	}
	for _, path := range paths {
		row := []model.Cell{model.TextCell(path)}
		for _, one := range scenarios {
			row = append(row, model.TextCell(one.file.At(path).Value()))
		}
		if slices.ContainsFunc(row[2:], func(cell model.Cell) bool { return cell != row[1] }) && len(table.Rows) < mostListed {
			if input, ok := InputAt(d, scenarios[len(scenarios)-1].file, path); ok {
				row[0].Text = input.Label
			}
			table.Rows = append(table.Rows, row)
		}
	}
	return table
}

func eachScalar(node *modelfile.Node, path string, visit func(path string)) {
	if node.Kind == modelfile.ScalarNode {
		visit(path)
	}
	for i, item := range node.Items {
		step := modelfile.Fold(item.Key)
		if node.Kind == modelfile.ListNode {
			step = strconv.Itoa(i + 1)
		}
		eachScalar(item, model.Path(path, step), visit)
	}
}

// overlays draws each chart of the last scenario that has an answer with the like charts of the others.
func overlays(scenarios []scenario) (charts []model.Chart) {
	const mostSeries = 8 // colours
	solved := slices.DeleteFunc(slices.Clone(scenarios), func(one scenario) bool { return one.result.Report == nil })
	if len(solved) < 2 {
		return nil
	}
	for _, chart := range solved[len(solved)-1].result.Report.Charts {
		overlay := model.Chart{Title: chart.Title, X: chart.X, Y: chart.Y, Categories: chart.Categories}
		alike := 0
		for _, one := range solved {
			i := slices.IndexFunc(one.result.Report.Charts, func(other model.Chart) bool {
				shared := min(len(other.Categories), len(overlay.Categories))
				return other.Title == chart.Title && other.Rows == nil && (shared > 0) == (chart.Categories != nil) &&
					slices.Equal(other.Categories[:shared], overlay.Categories[:shared])
			})
			if i >= 0 {
				if categories := one.result.Report.Charts[i].Categories; len(categories) > len(overlay.Categories) {
					overlay.Categories = categories
				}
				alike++
				own := one.result.Report.Charts[i].Series
				for _, series := range own[:min(len(own), max(1, mostSeries/len(solved)))] {
					if series.Name = one.name + ": " + series.Name; len(own) == 1 {
						series.Name = one.name
					}
					overlay.Series = append(overlay.Series, series)
				}
			}
		}
		if alike > 1 {
			charts = append(charts, overlay)
		}
	}
	return charts
}
