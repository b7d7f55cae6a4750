package form

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func (p Place) root() Place {
	if p.Parent == nil {
		return p
	}
	return p.Parent.root()
}

// OverCount returns the length of the list that a vector or a matrix runs over, or 0.
func (p Place) OverCount() int {
	if p.Field.Over == "" {
		return 0
	}
	return p.Tree().At(p.Field.Over).Len()
}

// labelOver names entry i by the item that it stands for.
func (p Place) labelOver(i int) string {
	list, _ := p.root().Find(p.Field.Over)
	number := strconv.Itoa(i + 1)
	item := list.Node.At(number)
	return cmp.Or(item.Value(), item.At("name").Value(), Capital(list.Field.Item)+" "+number)
}

// starter sizes a vector or a matrix to the list that it runs over. A matrix starts as a ring.
func (p Place) starter() *modelfile.Node {
	n := p.OverCount()
	switch {
	case p.Field.Over == "":
		return starter(p.Field)
	case p.Field.Kind == model.VectorField:
		return vector(slices.Repeat([]string{p.Field.Starter}, n))
	case n == 0:
		return matrix([][]string{{"0", "1"}, {"1", "0"}})
	}
	rows := make([][]string, n)
	for i := range rows {
		rows[i] = slices.Repeat([]string{"0"}, n)
		rows[i][(i+1)%n] = "1"
	}
	if p.Parent.hasArrivals() { // jobs that arrive must leave, so the ring is cut
		rows[n-1][0] = "0"
	}
	if p.Field.Unit == model.Rate { // a generator's rows add up to 0
		for i := range rows {
			rows[i][i] = strconv.Itoa(-min(1, n-1))
		}
	}
	return matrix(rows)
}

// hasArrivals reports whether some member that is described as an arrival process is given.
func (p Place) hasArrivals() bool {
	return slices.ContainsFunc(p.Members(), func(member Place) bool { return member.Field.Kind == model.ArrivalsField && member.Node != nil })
}

// follow returns the tree with all that runs over the list rearranged as its items are. An index past the end gives zeros.
func (p Place) follow(tree *modelfile.Node, order []int) *modelfile.Node {
	p.root().eachOver(p.Path, func(over Place) {
		if over.Node != nil && over.Node.Len() == p.Node.Len() {
			tree = tree.With(over.Path, rearranged(over.Node, order, over.Field.Kind == model.MatrixField))
		}
	})
	return tree
}

// eachOver visits the places within this one that run over the list with the given key.
func (p Place) eachOver(key string, visit func(Place)) {
	switch {
	case p.Field.Over == key:
		visit(p)
	case p.Field.Kind == model.ListField:
		for i := range p.Node.Len() {
			p.Item(i).eachOver(key, visit)
		}
	case p.Field.Kind == model.GroupField:
		for _, member := range p.Members() {
			member.eachOver(key, visit)
		}
	}
}

func rearranged(node *modelfile.Node, order []int, square bool) *modelfile.Node {
	items := make([]*modelfile.Node, len(order))
	for k, i := range order {
		items[k] = node.At(strconv.Itoa(i + 1))
		if square {
			items[k] = rearranged(items[k], order, false)
		} else if items[k] == nil {
			items[k] = modelfile.Scalar("0")
		}
	}
	return modelfile.List(items...)
}
