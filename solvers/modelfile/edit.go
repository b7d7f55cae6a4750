package modelfile

import (
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// With returns the tree with value at path, making any lists and mappings on
// the way. A nil value removes the entry. The entry keeps its comments.
func (n *Node) With(path string, value *Node) *Node {
	if path == "" {
		return value
	}
	if value == nil && n.At(path) == nil {
		return n
	}
	step, rest, _ := strings.Cut(path, ".")
	parent := n.container(step)
	i := parent.find(step)
	if i < 0 {
		i = parent.grow(step)
	}
	old := parent.Items[i]
	child := old.With(rest, value)
	if child == nil {
		parent.Items = slices.Delete(parent.Items, i, i+1)
		return parent
	}
	placed := *child
	placed.Key = old.Key
	if old.layout != (layout{}) {
		placed.layout = old.layout
	}
	parent.Items[i] = &placed
	return parent
}

// Renamed returns the tree with the entry at path under another key, in the same place.
func (n *Node) Renamed(path, key string) *Node {
	around, last := SplitPath(path)
	if n.At(path) == nil {
		return n
	}
	parent := n.At(around).container(last)
	i := parent.find(last)
	renamed := *parent.Items[i]
	renamed.Key = key
	parent.Items[i] = &renamed
	return n.With(around, parent)
}

// Reordered returns the tree with the list at path rebuilt from the items at
// the given indexes, counted from 0. An index may be left out or repeated;
// one that the list lacks is passed over.
func (n *Node) Reordered(path string, order []int) *Node {
	old := n.At(path)
	if old == nil || old.Kind != ListNode {
		return n
	}
	list := *old
	list.Items = nil
	for _, i := range order {
		if i >= 0 && i < len(old.Items) {
			list.Items = append(list.Items, old.Items[i])
		}
	}
	return n.With(path, &list)
}

// WithoutComments returns the node without the comments around it, for use as a copy.
func (n *Node) WithoutComments() *Node {
	bare := *n
	bare.layout = layout{block: n.layout.block}
	return &bare
}

// WithoutLines returns the tree without line numbers, for text that is not the user's file.
func (n *Node) WithoutLines() *Node {
	bare := *n
	bare.Line, bare.Items = 0, slices.Clone(n.Items)
	for i, item := range n.Items {
		bare.Items[i] = item.WithoutLines()
	}
	return &bare
}

// SplitPath splits a path before its last step.
func SplitPath(path string) (around, last string) {
	i := strings.LastIndex(path, ".")
	return path[:max(0, i)], path[i+1:]
}

// container returns a copy of n, safe to change, of the kind that step indexes.
func (n *Node) container(step string) *Node {
	kind := MappingNode
	if i, err := strconv.Atoi(step); err == nil && i >= 1 && i <= maxNodes {
		kind = ListNode
	}
	if n == nil || n.Kind != kind {
		return &Node{Kind: kind}
	}
	copied := *n
	copied.Items = slices.Clone(n.Items)
	return &copied
}

// grow adds a blank entry for step and returns its index.
func (n *Node) grow(step string) int {
	if n.Kind == MappingNode {
		n.Items = append(n.Items, &Node{Key: step})
		return len(n.Items) - 1
	}
	length, _ := strconv.Atoi(step)
	for len(n.Items) < length {
		n.Items = append(n.Items, &Node{})
	}
	return length - 1
}

// Edited returns the tree with a search's edits made. It passes over a value that is not YAML.
func (n *Node) Edited(edits []model.Edit) *Node {
	for _, edit := range edits {
		if edit.Order != nil {
			order := make([]int, len(edit.Order))
			for i, number := range edit.Order {
				order[i] = number - 1
			}
			n = n.Reordered(edit.Path, order)
		} else if value, err := ParseValue([]byte(edit.Value)); err == nil {
			n = n.With(edit.Path, value)
		}
	}
	return n
}
