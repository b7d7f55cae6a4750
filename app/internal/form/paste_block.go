package form

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// block is pasted numbers, apart from the title, the header and the rows' names.
type block struct {
	header, names []string
	body          [][]string
}

func isQuantity(cell string) bool {
	_, err := modelfile.ParseQuantity(cell)
	return err == nil
}

// isNumber holds for a faulty number too, which is still data.
func isNumber(cell string) bool {
	digits := strings.TrimLeft(cell, "+-−.")
	return digits != "" && '0' <= digits[0] && digits[0] <= '9' || cell != "" && isQuantity(cell)
}

func isText(cell string) bool { return cell != "" && !isNumber(cell) }

func filled(row []string) []string {
	return slices.DeleteFunc(slices.Clone(row), func(cell string) bool { return cell == "" })
}

// mostNameColumns allows for a margin before the names.
const mostNameColumns = 3

func numbersOf(rows [][]string) (b block) {
	if b.body = rows; len(rows) == 0 {
		return b
	}
	last := rows[len(rows)-1]
	for len(b.body) > 1 && isHeading(b.body, last) {
		b.header, b.body = b.body[0], b.body[1:]
	}
	numbered := len(b.header) > 2 && slices.Equal(b.header[1:], firstCells(b.body))
	for range mostNameColumns {
		if slices.ContainsFunc(b.body, func(row []string) bool { return len(row) < 2 || isNumber(row[0]) && !numbered }) {
			break
		}
		b.names, numbered = firstCells(b.body), false
		bare := make([][]string, len(b.body))
		for i, row := range b.body {
			bare[i] = row[1:]
		}
		b.body = bare
	}
	if title := filled(b.header); len(title) == 1 {
		b.header = title
	}
	return b
}

// isHeading reports whether the first of the rows is a title, such as "Table 2", or a header, which may number the states.
func isHeading(rows [][]string, last []string) bool {
	row := rows[0]
	switch {
	case !slices.ContainsFunc(row, isNumber):
		return !slices.Contains(missingMarks, strings.ToLower(row[0]))
	case isText(row[0]) && isNumber(last[0]):
		return len(row) != len(last) || len(rows) > len(row)
	case len(filled(row)) == 1 && len(filled(last)) > 1:
		return !isQuantity(filled(row)[0])
	}
	return !isNumber(row[0]) && len(row) > 2 && len(row) == len(rows) && slices.Equal(row[1:], firstCells(rows[1:]))
}

// missingMarks stand where a number is missing, so they are faulty data and no heading.
var missingMarks = []string{"nan", "na", "n/a", "#n/a", "#div/0!", "#value!", "#ref!"}

func firstCells(rows [][]string) []string {
	cells := make([]string, len(rows))
	for i, row := range rows {
		cells[i] = row[0]
	}
	return cells
}

func (b block) width() (width int) {
	for _, row := range b.body {
		width = max(width, len(row))
	}
	return width
}

// heading counts from the right, since the rows' names may or may not have one.
func (b block) heading(column, width int) string {
	if i := len(b.header) - width + column; i >= 0 || len(b.header) == 1 {
		return b.header[max(0, i)]
	}
	return ""
}

func (b block) column(j int) block {
	column := block{header: []string{b.heading(j, b.width())}}
	for _, row := range b.body {
		if j < len(row) {
			column.body = append(column.body, row[j:j+1])
		}
	}
	return column
}

// entries returns the cells of one row or one column, each with its heading's unit.
func (b block) entries(unit model.Unit) (entries []string) {
	width := b.width()
	suffixes := make([]string, width)
	for j := range suffixes {
		suffixes[j] = headingUnit(b.heading(j, width), unit)
	}
	for _, row := range b.body {
		for j, cell := range row {
			if cell != "" {
				entries = append(entries, withUnit(cell, suffixes[j]))
			}
		}
	}
	return entries
}

func (b block) isHistogram() bool {
	return b.width() == 2 && b.names == nil && len(filled(b.header)) == 2 && !hasWord(b.heading(1, 2), "io", "o") &&
		hasWord(b.heading(1, 2), "count", "counts", "frequency", "weight", "probability", "probabilities")
}

func hasWord(heading string, words ...string) bool {
	return slices.ContainsFunc(strings.FieldsFunc(strings.ToLower(heading), func(r rune) bool { return !unicode.IsLetter(r) }),
		func(word string) bool { return slices.Contains(words, word) })
}

func isTimed(unit model.Unit) bool { return unit == model.Time || unit == model.Rate }

var (
	bracketed = regexp.MustCompile(`\s*[(\[](?:in )?([^)\]]*)[)\]]\s*$`)
	// trailingUnit wants two letters after a bare space, since "class d" is not in days.
	trailingUnit = regexp.MustCompile(`(?i)(?:(?:^| in |_|, ?)(\pL+)| ?(/ ?\pL+|\bper \pL+|%)| (\pL{2,}))$`)
)

// cutUnit splits a heading such as "CPU time (ms)", "time in ms", "cpu_ms" or "calls per hour".
func cutUnit(heading string) (name, unit string) {
	for _, pattern := range []*regexp.Regexp{bracketed, trailingUnit} {
		if parts := pattern.FindStringSubmatch(heading); parts != nil {
			if unit = strings.TrimPrefix(strings.Join(parts[1:], ""), "1"); isQuantity("2 " + unit) {
				return strings.TrimSuffix(heading, parts[0]), unit
			}
		}
	}
	return bracketed.ReplaceAllString(heading, ""), ""
}

// headingUnit returns the unit that a heading gives to a column that is pasted into a field with the given unit.
func headingUnit(heading string, of model.Unit) string {
	name, unit := cutUnit(heading)
	switch {
	case !isTimed(of) && unit != "%":
		return ""
	case strings.HasSuffix(heading, unit) && hasWord(name, "time", "t", "mean", "duration"): // "time/ms" is a time in ms
		return strings.TrimPrefix(unit, "/")
	}
	return unit
}

// withUnit leaves a cell that has a unit of its own.
func withUnit(cell, unit string) string {
	if unit != "" && isQuantity(cell+" "+unit) {
		return cell + " " + unit
	}
	return cell
}
