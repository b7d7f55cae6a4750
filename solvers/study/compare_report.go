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
	if inputs := inputTable(s.Model, scenarios, s.TimeUnit); len(inputs.Rows) > 0 {
		report.Tables = append([]model.Table{inputs}, report.Tables...)
	}
	report.Summary = "There is nothing to compare with yet."
	largest := -1.0
	for _, output := range outputs {
		values := valuesOf(output, scenarios)
		for i := 1; i < len(values); i++ {
			if change := relativeChange(values[0], values[i]); math.Abs(change) > largest {
				largest = math.Abs(change)
				report.Summary = fmt.Sprintf("The largest difference is in “%s”, which %s by %s from “%s” to “%s”.",
					output.Label, direction(values[0], values[i]), prose.Percent(largest), scenarios[0].name, scenarios[i].name)
			}
		}
	}
	if largest == 0 {
		report.Summary = "The results agree to ten digits."
	}
	return report
}

func direction(from, to float64) string {
	if to < from {
		return "falls"
	}
	return "rises"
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
func inputTable(d model.Description, scenarios []scenario, timeUnit string) model.Table {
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
				for i, one := range scenarios {
					if node := one.file.At(path); !node.IsEmpty() {
						row[i+1].Text = wording{one.file, timeUnit}.number(node, input.Field.Unit)
					}
				}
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
