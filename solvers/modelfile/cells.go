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
	wrapper     = regexp.MustCompile(`(?s)^(?:\w+\s*=\s*)?(?:[\w.]+\(\s*)?(\[.*\])\s*(?:,\s*dtype[^)]*)?\)?\s*;?$`)
	betweenRows = regexp.MustCompile(`\]\s*,?\s*\[`)
	spacedComma = regexp.MustCompile(`,\s`)
	nextNumber  = regexp.MustCompile(`\s(?:[-+−]?\.?\d|inf|∞)`)
)

// Cells splits pasted text into rows of cells. It reads spreadsheet cells, CSV
// with commas, semicolons or bars, numbers between spaces, and MATLAB and NumPy
// matrices. Empty rows are dropped.
func Cells(text string) [][]string {
	text = strings.Trim(Decode([]byte(text)), " \n")
	if parts := wrapper.FindStringSubmatch(text); parts != nil {
		return matrixCells(parts[1])
	}
	var rows [][]string
	for _, row := range splitRows(text) {
		for i := range row {
			row[i] = strings.TrimSpace(row[i])
		}
		if slices.ContainsFunc(row, func(cell string) bool { return cell != "" }) {
			rows = append(rows, row)
		}
	}
	return rows
}

// Entries splits a list of numbers that was typed or pasted, as a row or as a column.
func Entries(text string) []string {
	return slices.DeleteFunc(slices.Concat(Cells(text)...), func(cell string) bool { return cell == "" })
}

func matrixCells(text string) [][]string {
	if betweenRows.MatchString(text) { // NumPy wraps long rows, so only brackets end them
		text = betweenRows.ReplaceAllString(strings.ReplaceAll(text, "\n", " "), ";")
	}
	var rows [][]string
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == ';' || r == '\n' }) {
		if row := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune("[], \t", r) }); len(row) > 0 {
			rows = append(rows, row)
		}
	}
	return rows
}

func splitRows(text string) [][]string {
	lines := strings.Split(text, "\n")
	if separator := separatorOf(text, lines); separator != 0 {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = separator, -1, true
		if rows, err := reader.ReadAll(); err == nil {
			return rows
		}
	}
	rows := make([][]string, len(lines))
	for i, line := range lines {
		rows[i] = splitAtSpaces(line)
	}
	return rows
}

// separatorOf returns 0 when cells are set apart by spaces, if at all. A comma
// is a decimal comma when each run of text between spaces has at most one,
// and every such run reads as a number with no point in it.
func separatorOf(text string, lines []string) rune {
	for _, separator := range "\t;|" {
		if strings.ContainsRune(text, separator) {
			return separator
		}
	}
	if spacedComma.MatchString(text) {
		return ','
	}
	for _, line := range lines {
		for _, cell := range splitAtSpaces(line) {
			_, _, err := cutNumber(typeset.Replace(cell))
			if strings.Contains(cell, ",") && (errors.Is(err, errNoNumber) || strings.Count(cell, ",") > 1 || strings.Contains(cell, ".")) {
				return ','
			}
		}
	}
	return 0
}

// splitAtSpaces cuts before each number, so that "12 ms" stays one cell.
func splitAtSpaces(line string) []string {
	line = strings.TrimSpace(line)
	var cells []string
	start := 0
	for _, gap := range nextNumber.FindAllStringIndex(line, -1) {
		if cell := strings.TrimSpace(line[start:gap[0]]); cell != "" {
			cells, start = append(cells, cell), gap[0]
		}
	}
	return append(cells, strings.TrimSpace(line[start:]))
}

// Names returns the items of a list of names, which may also be one text with commas between them.
func Names(list *Node) []*Node {
	if list.Kind != ScalarNode {
		return list.Items
	}
	var names []*Node
	for _, name := range strings.FieldsFunc(list.Text, func(r rune) bool { return strings.ContainsRune(",;\t\n", r) }) {
		if name = strings.TrimSpace(name); name != "" {
			names = append(names, Scalar(name))
		}
	}
	return names
}
