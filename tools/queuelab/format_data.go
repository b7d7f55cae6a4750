package main

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
)

// formatJSON returns a value on one line, escaping the control characters that encoding/json lets through.
func formatJSON(value any) (string, error) {
	data, err := json.Marshal(value)
	var text strings.Builder
	for _, r := range string(data) {
		if r > '~' && export.Line(string(r)) != string(r) {
			fmt.Fprintf(&text, `\u%04x`, r)
		} else {
			text.WriteRune(r)
		}
	}
	return text.String() + "\n", err
}

// formatCSV returns one row for each number of each metric, with the values that JSON has.
func formatCSV(metrics []model.Metric, result model.Result) string {
	table := model.Table{Columns: []model.Column{{Label: "metric"}, {Label: "i"}, {Label: "j"}, {Label: "value"}, {Label: "unit"}}}
	for _, metric := range metrics {
		unit := metric.Unit.Label(result.TimeUnit)
		if metric.Unit.InPercent() {
			unit = "" // a fraction here, not a percentage
		}
		add := func(i, j model.Cell, value float64) {
			table.Rows = append(table.Rows, []model.Cell{model.TextCell(metric.Name), i, j, model.NumberCell(value), model.TextCell(unit)})
		}
		switch values := result.Metrics[metric.Name].(type) {
		case float64:
			add(model.Cell{}, model.Cell{}, values)
		case []float64:
			for i, value := range values {
				add(lastIndex(metric, i), model.Cell{}, value)
			}
		case [][]float64:
			for i, row := range values {
				for j, value := range row {
					add(model.NumberCell(float64(i+1)), lastIndex(metric, j), value)
				}
			}
		}
	}
	return export.CSV(table, result.TimeUnit)
}

// lastIndex counts items from 1, as paths do, but a distribution's values from 0.
func lastIndex(metric model.Metric, i int) model.Cell {
	if !strings.HasSuffix(metric.Name, "_distribution") {
		i++
	}
	return model.NumberCell(float64(i))
}
