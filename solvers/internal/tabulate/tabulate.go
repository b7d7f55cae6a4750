// Package tabulate makes the rows and columns of the models' tables, and picks what a chart shows.
package tabulate

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/model"
)

// Row returns a name followed by numbers.
func Row(name string, numbers ...float64) []model.Cell {
	return append([]model.Cell{model.TextCell(name)}, lists.Map(numbers, model.NumberCell)...)
}

// Column heads a column with the description of the named metric, which must be one of metrics.
func Column(metrics []model.Metric, name string) model.Column {
	metric := metrics[slices.IndexFunc(metrics, func(m model.Metric) bool { return m.Name == name })]
	return model.Column{Label: metric.Label, Unit: metric.Unit, Meaning: metric.Meaning}
}
