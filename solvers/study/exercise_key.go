package study

import (
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// Key tabulates the variants' drawn inputs and answers, one row for each.
func (e *Exercise) Key(variants []Variant) model.Table {
	key := model.Table{
		Title: "Answer key", Columns: []model.Column{{Label: "Seed"}},
		Note: "An answer is right if it is within " + plainNumber(100*e.Tolerance) + "% of the value here.",
	}
	if len(variants) == 0 {
		return key
	}
	for _, grid := range e.grids {
		column := model.Column{Label: grid.input.Label, Unit: grid.input.Unit()}
		if grid.unit != "" {
			column = model.Column{Label: column.Label + " (" + strings.TrimSpace(grid.unit) + ")"}
		}
		key.Columns = append(key.Columns, column)
	}
	for _, answer := range variants[0].Answers {
		key.Columns = append(key.Columns, model.Column{Label: answer.Label, Unit: answer.Unit, Meaning: answer.Meaning})
	}
	for _, v := range variants {
		row := []model.Cell{model.TextCell(v.Seed)}
		for _, value := range v.Drawn {
			row = append(row, model.NumberCell(value))
		}
		for _, answer := range v.Answers {
			row = append(row, model.NumberCell(answer.Value))
		}
		key.Rows = append(key.Rows, row)
	}
	return key
}
