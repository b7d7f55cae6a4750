package export

import (
	"cmp"
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// CSV returns a table's headings and rows, with numbers at full precision in the unit
// that the heading names. A column whose cells have units of their own is followed by a column of them.
func CSV(table model.Table, timeUnit string) string {
	records := make([][]string, 1+len(table.Rows))
	add := func(i int, field string) { records[i] = append(records[i], field) }
	for j, column := range table.Columns {
		add(0, inert(column.Heading(timeUnit)))
		for i, row := range table.Rows {
			add(i+1, field(cellAt(row, j), column))
		}
		if slices.ContainsFunc(table.Rows, func(row []model.Cell) bool { return cellAt(row, j).Unit != "" }) {
			add(0, "Unit")
			for i, row := range table.Rows {
				add(i+1, inert(cellAt(row, j).Unit.Label(timeUnit)))
			}
		}
	}
	var text strings.Builder
	_ = csv.NewWriter(&text).WriteAll(records) // a Builder cannot fail
	return text.String()
}

func field(cell model.Cell, column model.Column) string {
	if cell.Number == nil {
		return inert(cell.Text)
	}
	x := *cell.Number
	if cmp.Or(cell.Unit, column.Unit).InPercent() {
		x = percent(x)
	}
	if x == math.Trunc(x) && math.Abs(x) < 1e15 {
		return strconv.FormatFloat(x, 'f', 0, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// percent moves the decimal point, since 100 * 0.07 is 7.000000000000001.
func percent(share float64) float64 {
	x, err := strconv.ParseFloat(strconv.FormatFloat(share, 'f', -1, 64)+"e2", 64)
	if err != nil {
		return 100 * share
	}
	return x
}

// inert puts an apostrophe before text that a spreadsheet would take for a formula.
func inert(text string) string {
	text = Line(text)
	if strings.IndexAny(strings.TrimSpace(text), "=+-@") == 0 {
		return "'" + text
	}
	return text
}
