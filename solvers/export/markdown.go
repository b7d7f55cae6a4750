package export

import (
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// Markdown returns a table's headings and rows as a pipe table, in four significant digits.
func Markdown(table model.Table, timeUnit string) string {
	g := newGrid(table, timeUnit, MarkdownLine)
	var rules []string
	for j, width := range g.widths {
		end := "-"
		if g.numeric[j] {
			end = ":"
		}
		rules = append(rules, strings.Repeat("-", width-1)+end)
	}
	var text strings.Builder
	for _, row := range append([][]string{g.headings, rules}, g.rows...) {
		text.WriteString("| " + strings.Join(row, " | ") + " |\n")
	}
	return text.String()
}

// MarkdownLine returns text as one [Line] in which nothing is inline markup, HTML or a formula.
func MarkdownLine(text string) string {
	var escaped strings.Builder
	for _, r := range Line(text) {
		if strings.ContainsRune("\\`*_[]<>|&~$#", r) {
			escaped.WriteByte('\\')
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}
