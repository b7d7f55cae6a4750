package export

import (
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// grid is a table as people read it: numbers in four digits, padded into columns.
type grid struct {
	headings []string
	rows     [][]string
	widths   []int
	numeric  []bool // such a column stands to the right
}

// leastWidth leaves room for the rule under a Markdown heading.
const leastWidth = 3

func newGrid(table model.Table, timeUnit string, escape func(string) string) grid {
	g := grid{rows: make([][]string, len(table.Rows))}
	for j, column := range table.Columns {
		texts := []string{escape(column.Heading(timeUnit))}
		width, numeric := max(leastWidth, displayWidth(texts[0])), false
		for _, row := range table.Rows {
			cell := cellAt(row, j)
			text := cell.Format(column, timeUnit)
			if cell.Number == nil {
				text = escape(text)
			}
			texts = append(texts, text)
			width, numeric = max(width, displayWidth(text)), numeric || cell.Number != nil
		}
		g.widths, g.numeric = append(g.widths, width), append(g.numeric, numeric)
		g.headings = append(g.headings, pad(texts[0], width, numeric))
		for i, text := range texts[1:] {
			g.rows[i] = append(g.rows[i], pad(text, width, numeric))
		}
	}
	return g
}

// cellAt lets a row stop short of the last column.
func cellAt(row []model.Cell, column int) model.Cell {
	if column < len(row) {
		return row[column]
	}
	return model.Cell{}
}

func pad(text string, width int, right bool) string {
	spaces := strings.Repeat(" ", width-displayWidth(text))
	if right {
		return spaces + text
	}
	return text + spaces
}

// Text returns a table's headings and rows aligned for a terminal, in four significant digits.
func Text(table model.Table, timeUnit string) string {
	g := newGrid(table, timeUnit, Line)
	var rules []string
	for _, width := range g.widths {
		rules = append(rules, strings.Repeat("-", width))
	}
	var text strings.Builder
	for _, row := range append([][]string{g.headings, rules}, g.rows...) {
		text.WriteString(strings.TrimRight(strings.Join(row, "  "), " ") + "\n")
	}
	return text.String()
}
