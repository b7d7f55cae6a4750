// Package modelfile reads and writes model files and links as a tree of text.
// It knows nothing of any one model, and keeps values as they were typed, so a
// file with mistakes can still be edited, saved and shared.
package modelfile

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Version is the newest format that this release reads.
const Version = 1

// Kind is the shape of a node.
type Kind int

// The shapes of nodes. A scalar with no text stands for a value left out.
const (
	ScalarNode Kind = iota
	ListNode
	MappingNode
)

// Node is a value in a model file. Nodes are never changed: an edit returns a
// new tree that shares the rest. Methods that only read accept a nil Node.
type Node struct {
	Kind Kind
	// Key is the node's key in its parent mapping, as typed.
	Key string
	// Text is a scalar's value, as typed.
	Text string
	// Items are the entries of a list or a mapping, in file order.
	Items []*Node
	// Line is the node's line in the file, or 0.
	Line int

	layout layout
}

// layout is what the author chose beyond the values. It survives edits.
type layout struct {
	block              bool // one entry a line, though it would fit on one
	above, side, below string
}

// Scalar returns a node that holds text.
func Scalar(text string) *Node { return &Node{Text: text} }

// List returns a list of the given items.
func List(items ...*Node) *Node { return &Node{Kind: ListNode, Items: items} }

// Mapping returns an empty mapping.
func Mapping() *Node { return &Node{Kind: MappingNode} }

// Fold returns the form in which keys and words are compared: "IO Probability"
// and "io-probability" both give "io_probability".
func Fold(word string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(word), isJoiner), "_")
}

// SameWord reports whether two names differ only in case, spaces, hyphens, slashes and underscores.
func SameWord(a, b string) bool {
	for a != b {
		var x, y rune
		x, a = nextLetter(a)
		if y, b = nextLetter(b); x != y {
			return false
		}
	}
	return true
}

// nextLetter returns -1 at the end of the word.
func nextLetter(word string) (letter rune, rest string) {
	for word != "" {
		r, size := utf8.DecodeRuneInString(word)
		if word = word[size:]; !isJoiner(r) && r != '/' {
			return unicode.ToLower(r), word
		}
	}
	return -1, ""
}

func isJoiner(r rune) bool {
	return r == ' ' || r == '\t' || r == '_' || r == '-' || r >= utf8.RuneSelf && strings.ContainsRune(wideSpaces+"\u200b\u2010\u2011\u2013\u2212", r)
}

// IsEmpty reports whether the value is absent or blank.
func (n *Node) IsEmpty() bool {
	return n == nil || n.Kind == ScalarNode && strings.TrimSpace(n.Text) == ""
}

// Value returns a scalar's text, and "" for anything else.
func (n *Node) Value() string {
	if n == nil {
		return ""
	}
	return n.Text
}

// Len returns the number of entries of a list or a mapping.
func (n *Node) Len() int {
	if n == nil {
		return 0
	}
	return len(n.Items)
}

// Size returns the number of values in the tree, itself included.
func (n *Node) Size() int {
	if n == nil {
		return 0
	}
	size := 1
	for _, item := range n.Items {
		size += item.Size()
	}
	return size
}

// At returns the node at a path such as "jobs.2.cpu", or nil. Items count from 1.
func (n *Node) At(path string) *Node {
	if path == "" || n == nil {
		return n
	}
	step, rest, _ := strings.Cut(path, ".")
	if i := n.find(step); i >= 0 {
		return n.Items[i].At(rest)
	}
	return nil
}

// LineOf returns the line of the node at path or, failing that, of the nearest node around it.
func (n *Node) LineOf(path string) int {
	for path != "" {
		if found := n.At(path); found != nil {
			return found.Line
		}
		path = path[:max(0, strings.LastIndex(path, "."))]
	}
	return 0
}

func (n *Node) find(step string) int {
	if n.Kind == ListNode {
		if i, err := strconv.Atoi(step); err == nil && i >= 1 && i <= len(n.Items) {
			return i - 1
		}
		return -1
	}
	return slices.IndexFunc(n.Items, func(item *Node) bool { return SameWord(item.Key, step) })
}
