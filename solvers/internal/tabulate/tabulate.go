// Package tabulate makes the rows and columns of the models' tables, and picks what a chart shows.
package tabulate

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

// Numbers returns a row of numbers.
func Numbers(numbers ...float64) []model.Cell { return lists.Map(numbers, model.NumberCell) }

// Row returns a name followed by numbers.
func Row(name string, numbers ...float64) []model.Cell {
	return append([]model.Cell{model.TextCell(name)}, Numbers(numbers...)...)
}

// Column heads a column with the description of the named metric, which must be one of metrics.
func Column(metrics []model.Metric, name string) model.Column {
	metric := metrics[slices.IndexFunc(metrics, func(m model.Metric) bool { return m.Name == name })]
	return model.Column{Label: metric.Label, Unit: metric.Unit, Meaning: metric.Meaning}
}

// Columns heads a table with the labels of its text columns, and then with the named metrics.
func Columns(metrics []model.Metric, labels []string, names ...string) []model.Column {
	all := lists.Map(labels, func(label string) model.Column { return model.Column{Label: label} })
	for _, name := range names {
		all = append(all, Column(metrics, name))
	}
	return all
}
