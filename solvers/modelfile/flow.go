package modelfile

import (
	"slices"
	"strings"
)

// flowLists mends lists in brackets that YAML and JSON cut at the wrong commas: [0,5, 0,5] and [1, 2; 3, 4].
type flowLists struct {
	// doubtful has the lists with a single comma that may be a decimal comma, each as one text.
	doubtful []*Node
	// sawDecimalComma settles those.
	sawDecimalComma bool
}

// mend takes a list of unquoted scalars, and what stood before each: a comma alone, or one with a space.
func (f *flowLists) mend(list *Node, commas []string) {
	mixed := slices.Contains(commas, ",") && slices.Contains(commas, ", ")
	matlab := slices.ContainsFunc(list.Items, func(item *Node) bool { return strings.Contains(item.Text, ";") })
	spaced := !slices.Contains(commas, ", ") && slices.ContainsFunc(list.Items, func(item *Node) bool {
		return strings.Contains(item.Text, " ") && len(splitAtSpaces(item.Text)) > 1
	})
	if len(list.Items) < 2 || !mixed && !matlab && !spaced || slices.ContainsFunc(list.Items, func(item *Node) bool { return !startsNumber(item.Text) }) {
		return
	}
	var text strings.Builder
	for i, item := range list.Items {
		text.WriteString(commas[i] + item.Text)
	}
	whole := []*Node{{Text: text.String(), Line: list.Line}}
	switch pairs := decimalCommas(strings.Split(text.String(), ", ")); {
	case matlab || spaced:
		list.Items = whole
	case pairs == 1:
		list.Items, f.doubtful = whole, append(f.doubtful, list)
	case pairs > 1:
		list.Items, f.sawDecimalComma = whole, true
		splitAtSpacedCommas(list)
	}
}

// settle reads the doubtful lists with decimal commas if the rest of the file has them.
func (f *flowLists) settle() {
	for _, list := range f.doubtful {
		if f.sawDecimalComma {
			splitAtSpacedCommas(list)
		}
	}
}

func splitAtSpacedCommas(list *Node) {
	text := list.Items[0].Text
	list.Items = nil
	for entry := range strings.SplitSeq(text, ", ") {
		list.Items = append(list.Items, &Node{Text: entry, Line: list.Line})
	}
}
