package modelfile

import (
	"fmt"
	"slices"
	"strconv"
)

// longTable is the number of values from which a list is written here. The YAML library is too slow for each keystroke.
const longTable = 2000

const standIn = "queuelabTable"

// withoutTables returns the tree with a word standing in for each long, plain list, and pairs of that word and the list's text.
func (n *Node) withoutTables() (frame *Node, replacements []string) {
	copied := *n
	copied.Items = slices.Clone(n.Items)
	for i, item := range n.Items {
		if n.Kind != MappingNode || item.Kind != ListNode || item.layout.side != "" || item.Size() < longTable || !isPlainWord(item.Key) || item.hasInnerComments() {
			continue
		}
		var text []byte
		for _, row := range item.Items {
			text = row.appendFlow(append(text, "\n  - "...))
		}
		word := fmt.Sprintf("%s%dx", standIn, i)
		copied.Items[i] = &Node{Key: item.Key, Text: word, layout: item.layout}
		replacements = append(replacements, " "+word, string(text))
	}
	return &copied, replacements
}

func (n *Node) hasInnerComments() bool {
	return slices.ContainsFunc(n.Items, func(item *Node) bool {
		return item.layout.above != "" || item.layout.side != "" || item.layout.below != "" || item.hasInnerComments()
	})
}

func (n *Node) appendFlow(text []byte) []byte {
	if n.Kind == ScalarNode {
		return appendFlowText(text, n.Text)
	}
	brackets := "[]"
	if n.Kind == MappingNode {
		brackets = "{}"
	}
	text = append(text, brackets[0])
	for i, item := range n.Items {
		if i > 0 {
			text = append(text, ", "...)
		}
		if n.Kind == MappingNode {
			text = append(appendFlowText(text, item.Key), ": "...)
		}
		text = item.appendFlow(text)
	}
	return append(text, brackets[1])
}

func appendFlowText(text []byte, value string) []byte {
	if isJSONNumber(value) || isPlainWord(value) {
		return append(text, value...)
	}
	return strconv.AppendQuote(text, value) // YAML has all of Go's escapes
}
