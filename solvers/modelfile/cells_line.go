package modelfile

import (
	"strings"
	"unicode/utf8"
)

func splitLines(lines []string, atCommas bool) [][]string {
	rows := make([][]string, len(lines))
	for i, line := range lines {
		rows[i] = splitLine(line, atCommas)
	}
	return rows
}

// splitLine reads "0,5, 0,5" as two numbers. It leaves "1,2, 3" whole, so that reading it names the doubt.
func splitLine(line string, atCommas bool) []string {
	if !atCommas {
		return splitAtSpaces(line)
	}
	cells := strings.Split(line, ", ")
	switch decimalCommas(cells) {
	case 0:
		cells = strings.Split(line, ",")
	case 1:
		cells = []string{line}
	}
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}

// mixesCommas reports whether some commas of a line look like separators and others like decimal commas.
func mixesCommas(line string) bool { return decimalCommas(strings.Split(line, ", ")) > 0 }

// decimalCommas counts the cells of a row that have a decimal comma. It is 0 if any comma cannot be one.
func decimalCommas(cells []string) (count int) {
	if len(cells) < 2 {
		return 0
	}
	for _, cell := range cells {
		if hasDecimalComma(cell) {
			count++
		} else if strings.Contains(cell, ",") {
			return 0
		}
	}
	return count
}

func hasDecimalComma(cell string) bool {
	whole, fraction, found := strings.Cut(cell, ",")
	if !found {
		return false
	}
	whole = strings.TrimLeft(whole, " +-−–")
	return whole != "" && afterDigits(whole) == "" && afterDigits(fraction) != fraction &&
		!strings.HasPrefix(afterDigits(fraction), ".") && !strings.Contains(fraction, ",")
}

func afterDigits(text string) string {
	for text != "" && isDigit(text[0]) {
		text = text[1:]
	}
	return text
}

// splitAtSpaces cuts before each number, so that "12 ms", "1 / 4" and "3 per 10 min" each stay one cell.
func splitAtSpaces(line string) []string {
	line = strings.TrimSpace(line)
	var cells []string
	start := 0
	for i := range len(line) {
		if line[i] != ' ' || !startsNumber(line[i+1:]) {
			continue
		}
		if cell := strings.TrimRight(line[start:i], " "); !strings.HasSuffix(cell, "/") && !strings.HasSuffix(cell, " per") {
			cells, start = append(cells, cell), i+1
		}
	}
	return append(cells, line[start:])
}

func startsNumber(text string) bool {
	if first, size := utf8.DecodeRuneInString(text); strings.ContainsRune("+-−–", first) {
		text = text[size:]
	}
	text = strings.TrimPrefix(text, ".")
	if text == "" || isDigit(text[0]) {
		return text != ""
	}
	word, _, _ := strings.Cut(text, " ")
	return isInfinity(word)
}
