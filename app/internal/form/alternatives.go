package form

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Applies reports whether a member's When holds, and any list that it runs over is the chosen alternative.
func (p Place) Applies() bool {
	if list, _ := p.root().Find(p.Field.Over); list.Field.OneOf != "" && list.Node == nil {
		return false
	}
	return modelfile.Applies(p.Parent.Node, p.Field, p.Parent.Field.Fields)
}

// Alternatives returns the members that share the place's OneOf, itself included.
func (p Place) Alternatives() []Place {
	return slices.DeleteFunc(p.Parent.Members(), func(m Place) bool { return m.Field.OneOf == "" || m.Field.OneOf != p.Field.OneOf })
}

// Shown reports whether a form has a control for the member. One with a value always has, so that it can be mended.
func (p Place) Shown() bool {
	if p.Node != nil || !p.Applies() {
		return p.Node != nil
	}
	if p.Field.OneOf == "" {
		return true
	}
	others := p.Alternatives()
	return others[0].Path == p.Path && !slices.ContainsFunc(others, func(m Place) bool { return m.Node != nil })
}

// Choose returns the tree with the alternative that has the given key in place of this one.
// What applied only to the old one goes, and a choice that the new one opens is started.
func (p Place) Choose(key string) *modelfile.Node {
	group := *p.Parent
	for _, other := range p.Alternatives() {
		switch {
		case other.Field.Key != key:
			group.Node = group.Node.With(other.Field.Key, nil)
		case other.Node == nil:
			group.Node = group.Node.With(key, other.starter())
		}
	}
	for i := range group.Field.Fields {
		switch member := group.Members()[i]; {
		case !member.Applies():
			group.Node = group.Node.With(member.Field.Key, nil)
		case member.Field.OneOf != "" && member.Node == nil && member.Shown():
			group.Node = group.Node.With(member.Field.Key, member.starter())
		}
	}
	tree := p.Parent.with(group.Node)
	changed := Root(p.root().Field.Fields, tree)
	changed.eachOver(p.Path, func(over Place) { tree = tree.With(over.Path, nil) })
	changed.eachOver(model.Path(p.Parent.Path, key), func(over Place) { tree = tree.With(over.Path, over.starter()) })
	return tree
}
