package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Tree returns the whole model that the place is in.
func (p Place) Tree() *modelfile.Node { return p.root().Node }

func (p Place) with(value *modelfile.Node) *modelfile.Node { return p.Tree().With(p.Path, value) }

// Text returns the value as its control shows it.
func (p Place) Text() string {
	switch {
	case p.Node == nil || p.Node.Kind == modelfile.ScalarNode:
		return p.Node.Value()
	case p.Field.Kind == model.MatrixField:
		rows := make([]string, p.Node.Len())
		for i, row := range p.Node.Items {
			rows[i] = row.Text + strings.Join(texts(row), "\t")
		}
		return strings.Join(rows, "\n")
	}
	entries := texts(p.Node)
	if strings.Contains(strings.Join(entries, ""), ",") {
		return strings.Join(entries, "; ")
	}
	return strings.Join(entries, ", ")
}

func texts(list *modelfile.Node) []string {
	entries := make([]string, list.Len())
	for i, item := range list.Items {
		entries[i] = item.Text
	}
	return entries
}

// Set returns the tree with text typed into the place. Blanking an optional field removes it.
func (p Place) Set(text string) *modelfile.Node {
	switch {
	case strings.TrimSpace(text) == "" && p.Field.OneOf != "":
		return p.with(modelfile.Scalar("")) // it stays the chosen alternative
	case strings.TrimSpace(text) == "" && p.Field.Optional:
		return p.with(nil)
	case p.Field.Kind == model.VectorField:
		return p.with(vector(modelfile.Entries(text)))
	case p.Field.Kind == model.MatrixField:
		return p.with(matrix(modelfile.MatrixCells(text)))
	case p.Field.Kind == model.NamesField:
		return p.with(modelfile.List(modelfile.Names(modelfile.Scalar(text))...))
	case p.Field.Kind == model.TextField:
		return p.with(modelfile.Scalar(text))
	default:
		return p.with(modelfile.Scalar(strings.TrimSpace(text)))
	}
}

func vector(entries []string) *modelfile.Node {
	items := make([]*modelfile.Node, len(entries))
	for i, entry := range entries {
		items[i] = modelfile.Scalar(entry)
	}
	return modelfile.List(items...)
}

func matrix(rows [][]string) *modelfile.Node {
	items := make([]*modelfile.Node, len(rows))
	for i, row := range rows {
		items[i] = vector(row)
	}
	return modelfile.List(items...)
}

func starter(field model.Field) *modelfile.Node {
	node, err := modelfile.ParseValue([]byte(field.Starter))
	if err != nil {
		return modelfile.Scalar("")
	}
	return node
}

// Start returns the tree with an absent field filled in with its starter.
func (p Place) Start() *modelfile.Node { return p.with(p.starter()) }

// Clear returns the tree without the field.
func (p Place) Clear() *modelfile.Node { return p.with(nil) }

// Invert returns the tree with a mean called a rate, or the reverse. The number
// stays as typed, because the usual reason to switch is that it was the other all along.
func (p Place) Invert() *modelfile.Node {
	if p.Node == nil {
		return p.Tree().With(model.Path(p.Parent.Path, p.Field.Reciprocal), modelfile.Scalar(""))
	}
	return p.Tree().Renamed(p.Path, p.Field.Reciprocal)
}

// Append returns the tree with one more item in a list: a copy of the last without its name.
func (p Place) Append() *modelfile.Node {
	count := p.Node.Len()
	item := starter(p.Field)
	if last := p.Node.At(strconv.Itoa(count)); last != nil {
		item = last.With("name", nil).WithoutComments()
		for _, field := range p.Field.Fields {
			if field.SumsToOne && field.Kind == model.NumberField {
				item = item.With(field.Key, modelfile.Scalar("0"))
			}
		}
	}
	return p.follow(p.Item(count).with(item), append(p.indexes(), count))
}

// Remove returns the tree without item i of a list.
func (p Place) Remove(i int) *modelfile.Node {
	return p.reorder(slices.DeleteFunc(p.indexes(), func(j int) bool { return j == i }))
}

// Swap returns the tree with items i and j of a list exchanged.
func (p Place) Swap(i, j int) *modelfile.Node {
	order := p.indexes()
	if min(i, j) >= 0 && max(i, j) < len(order) {
		order[i], order[j] = j, i
	}
	return p.reorder(order)
}

func (p Place) indexes() []int {
	order := make([]int, p.Node.Len())
	for i := range order {
		order[i] = i
	}
	return order
}

func (p Place) reorder(order []int) *modelfile.Node {
	return p.follow(p.Tree().Reordered(p.Path, order), order)
}

// Resize returns the tree with a square matrix cut or padded with zeros to the given size. A MAP's two change together.
func (p Place) Resize(size int) *modelfile.Node {
	tree := p.Tree()
	for _, member := range p.Parent.Members() {
		if member.Path == p.Path || p.Parent.IsMAP() && member.Field.Kind == model.MatrixField {
			tree = tree.With(member.Path, member.resized(size))
		}
	}
	return tree
}

func (p Place) resized(size int) *modelfile.Node {
	rows := make([][]string, max(1, size))
	for i := range rows {
		for j := range rows {
			text := "0"
			if cell := p.Item(i).Item(j).Node; cell != nil {
				text = cell.Text
			}
			rows[i] = append(rows[i], text)
		}
	}
	return matrix(rows)
}
