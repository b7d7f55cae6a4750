package modelfile

import (
	"encoding/csv"
	"errors"
	"regexp"
	"slices"
	"strings"
)

var (
	// wrapper matches "A = np.array(" or "P = " before a bracketed matrix.
	wrapper     = regexp.MustCompile(`^(?:\w+\s*=\s*)?(?:[\w.]+\(\s*)?$`)
	wrapperEnd  = regexp.MustCompile(`^\s*(?:,\s*dtype[^)]*)?\)?\s*;?$`)
	betweenRows = regexp.MustCompile(`\]\s*,?\s*\[`)
	continued   = strings.NewReplacer("...\n", " ", "[", "", "]", "")
)

// Cells splits pasted text into rows of cells. It reads spreadsheet cells, CSV
// with commas, semicolons or bars, numbers between spaces, and MATLAB and NumPy
// matrices. Empty rows are dropped, and so are empty columns at the right.
func Cells(text string) [][]string {
	text = strings.Trim(Decode([]byte(text)), " \n")
	if inner, ok := bracketed(text); ok {
		return matrixCells(inner)
	}
	var rows [][]string
	width := 0
	for _, row := range splitRows(text) {
		filled := 0
		for i := range row {
			if row[i] = strings.TrimSpace(row[i]); row[i] != "" {
				filled = i + 1
			}
		}
		if filled > 0 {
			rows, width = append(rows, row), max(width, filled)
		}
	}
	for i, row := range rows {
		rows[i] = row[:min(len(row), width)]
	}
	return rows
}

// MatrixCells is [Cells] for a square matrix, in which two lines such as "0,1" are two columns and not decimal commas.
func MatrixCells(text string) [][]string {
	rows := Cells(text)
	if len(rows) == 2 && len(rows[0]) == 1 && len(rows[1]) == 1 {
		return [][]string{strings.Split(rows[0][0], ","), strings.Split(rows[1][0], ",")}
	}
	return rows
}

// Entries splits a list of numbers that was typed or pasted, as a row or as a column.
func Entries(text string) []string {
	return slices.DeleteFunc(slices.Concat(Cells(text)...), func(cell string) bool { return cell == "" })
}

// bracketed returns a matrix in MATLAB's or NumPy's notation without the code around it.
func bracketed(text string) (string, bool) {
	start, end := strings.Index(text, "["), strings.LastIndex(text, "]")
	if start < 0 || end < start || !wrapper.MatchString(text[:start]) || !wrapperEnd.MatchString(text[end+1:]) {
		return "", false
	}
	return text[start : end+1], true
}

func matrixCells(text string) (rows [][]string) {
	nested := strings.Count(text, "[") > 1
	if nested { // NumPy wraps long rows, so only brackets end them
		text = betweenRows.ReplaceAllString(strings.ReplaceAll(text, "\n", " "), ";")
	}
	lines := strings.FieldsFunc(continued.Replace(text), func(r rune) bool { return r == ';' || r == '\n' })
	for _, line := range lines {
		line = strings.Trim(strings.ReplaceAll(line, "\t", " "), " ,")
		row := splitLine(line, hasCommaSeparator([]string{line}))
		if len(row) == 1 && (nested || len(lines) == 1) && !mixesCommas(line) { // [0,5] is two numbers, as in JSON
			row = strings.Split(line, ",")
		}
		if line != "" {
			rows = append(rows, row)
		}
	}
	return rows
}

func splitRows(text string) [][]string {
	lines := strings.Split(text, "\n")
	separator := separatorOf(text, lines)
	switch {
	case separator == '|':
		text = withoutFrame(lines)
	case separator == ',' && !strings.Contains(text, `"`):
		return splitLines(lines, true)
	case separator == 0:
		return splitLines(lines, false)
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, true
	if rows, err := reader.ReadAll(); err == nil {
		return rows
	}
	return splitLines(lines, false)
}

// withoutFrame drops the outer bars and the rule of a Markdown table.
func withoutFrame(lines []string) string {
	var bare []string
	for _, line := range lines {
		if strings.Trim(line, "|-:+ ") != "" {
			bare = append(bare, strings.TrimPrefix(strings.TrimSpace(line), "|"))
		}
	}
	return strings.Join(bare, "\n")
}

// separatorOf returns 0 when cells are set apart by spaces, if at all. A mark in a title alone does not count.
func separatorOf(text string, lines []string) rune {
	if strings.Contains(text, "\t") {
		return '\t'
	}
	for _, separator := range ";|" {
		if inMost(lines, string(separator)) {
			return separator
		}
	}
	if hasCommaSeparator(lines) {
		return ','
	}
	return 0
}

func inMost(lines []string, mark string) bool {
	balance := 0
	for _, line := range lines {
		if strings.Contains(line, mark) {
			balance++
		} else if strings.TrimSpace(line) != "" {
			balance--
		}
	}
	return balance > 0 || balance == 0 && strings.Contains(lines[len(lines)-1], mark)
}

// hasCommaSeparator is false if every comma can be a decimal comma: it stands in a number that has no other, and no point.
func hasCommaSeparator(lines []string) bool {
	if inMost(lines, ", ") {
		return true
	}
	for _, line := range lines {
		if !strings.Contains(line, ",") || strings.Contains(line, ", ") {
			continue
		}
		for _, cell := range splitAtSpaces(line) {
			if !strings.Contains(cell, ",") {
				continue
			}
			if _, rest, err := cutNumber(typeset.Replace(cell)); errors.Is(err, errNoNumber) || strings.Count(cell, ",") > 1 ||
				strings.Contains(cell, ".") || strings.Contains(rest, ",") || strings.HasSuffix(cell, ",") {
				return true
			}
		}
	}
	return false
}

// Names returns the items of a list of names, which may also be one text with separators between them.
func Names(list *Node) []*Node {
	if list.Kind != ScalarNode {
		return list.Items
	}
	parts := splitLine(list.Text, true)
	if strings.ContainsAny(strings.TrimSpace(list.Text), ";\t\n") {
		parts = strings.FieldsFunc(strings.ReplaceAll(list.Text, ",\n", "\n"), func(r rune) bool { return strings.ContainsRune(";\t\n", r) })
	}
	var names []*Node
	for _, name := range parts {
		if name = strings.TrimSpace(name); name != "" {
			names = append(names, Scalar(name))
		}
	}
	return names
}
