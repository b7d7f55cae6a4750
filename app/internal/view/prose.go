package view

import (
	"regexp"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

var quantity = regexp.MustCompile(`\d[\d.,]* (?:/?(?:ns|[µμu]s|ms|s|min|h|days?|d)|time units)\b`)

// withUnits draws text in which no line ends between a number and its unit.
func withUnits(text string) g.Node {
	var parts g.Group
	done := 0
	for _, found := range quantity.FindAllStringIndex(text, -1) {
		parts = append(parts, g.Text(text[done:found[0]]), h.Span(h.Class("unbroken"), g.Text(text[found[0]:found[1]])))
		done = found[1]
	}
	return append(parts, g.Text(text[done:]))
}

// clauses splits text at the semicolons that stand outside parentheses.
func clauses(text string) (all []string) {
	open := ""
	for part := range strings.SplitSeq(text, "; ") {
		if open += part; strings.Count(open, "(") > strings.Count(open, ")") {
			open += "; "
			continue
		}
		all, open = append(all, open), ""
	}
	if open != "" {
		all = append(all, strings.TrimSuffix(open, "; "))
	}
	return all
}
