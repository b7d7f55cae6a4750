// Package export writes tables of results as CSV, Markdown and aligned text.
// Users' text stays text in each: it cannot become a formula, markup or a terminal command.
package export

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Line returns text as one line that is safe to print. Line breaks and tabs become spaces;
// other control characters, and those that reverse the direction of writing, become U+FFFD.
func Line(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune("\t\n\r\u2028\u2029", r):
			return ' '
		case unicode.IsControl(r), '\u202a' <= r && r <= '\u202e', '\u2066' <= r && r <= '\u2069':
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// displayWidth returns how many columns of a terminal text takes.
func displayWidth(text string) int {
	columns := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Cf):
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}
