// Package form turns what users do in a form into edits of the model's tree.
// It works from field descriptions alone, and knows no model.
package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Place is a field where it stands in a tree.
type Place struct {
	Field model.Field
	Path  string
	// Node is nil when the tree has no value there.
	Node *modelfile.Node
	// Parent is nil for the whole model.
	Parent *Place
}

// Root returns the place of a whole model with the given fields.
func Root(fields []model.Field, tree *modelfile.Node) Place {
	return Place{Field: model.Field{Kind: model.GroupField, Fields: fields}, Node: tree}
}

// Members returns the places inside a group, or the parameters of a duration.
func (p Place) Members() []Place {
	fields := p.Field.Fields
	if p.HasLaw() {
		fields = p.Law().Fields
	}
	members := make([]Place, len(fields))
	for i, field := range fields {
		key := modelfile.KeyOf(p.Node, field)
		if key != field.Key {
			field.Key, field.Reciprocal, field.Label, field.Unit = key, field.Key, Capital(key), model.Rate
		}
		members[i] = Place{field, model.Path(p.Path, key), p.Node.At(key), &p}
	}
	return members
}

// Item returns entry i, counted from 0, of a list, a matrix or a vector.
func (p Place) Item(i int) Place {
	field := p.Field.Entry()
	number := strconv.Itoa(i + 1)
	field.Label = number
	if p.Field.Kind == model.ListField {
		field.Label = Capital(p.Field.Item) + " " + number
	} else if p.Field.Over != "" {
		field.Label = p.labelOver(i)
	}
	return Place{field, p.Path + "." + number, p.Node.At(number), &p}
}

// Find returns the deepest place on a path, and whether it is the path's end.
func (p Place) Find(path string) (Place, bool) {
	if path == "" {
		return p, true
	}
	step, rest, _ := strings.Cut(path, ".")
	if number, err := strconv.Atoi(step); err == nil && number >= 1 && p.HasItems() {
		return p.Item(number - 1).Find(rest)
	}
	if p.HasItems() {
		return p, false
	}
	members := p.Members()
	i := slices.IndexFunc(members, func(m Place) bool { return m.Field.Key == step || m.Field.Reciprocal == step })
	if i < 0 {
		return p, false
	}
	return members[i].Find(rest)
}

// HasItems reports whether the place holds numbered entries.
func (p Place) HasItems() bool {
	return p.Field.Kind == model.ListField || p.Field.Kind == model.VectorField || p.Field.Kind == model.MatrixField
}

// Drawn returns how many items of a short list to draw: at most one too many, which can then be removed.
func (p Place) Drawn() int { return min(p.Node.Len(), p.Field.MaxItems+1) }

// IsNumber reports whether the place holds one number.
func (p Place) IsNumber() bool {
	return p.Field.Kind == model.NumberField || p.Field.Kind == model.IntegerField
}

// Name returns the labels that lead to the place: "Job 2, CPU time, mean".
func (p Place) Name() string {
	outer := p.Parent
	if outer != nil && outer.Field.Kind == model.ListField {
		outer = outer.Parent
	}
	if outer == nil || outer.Parent == nil {
		return p.Field.Label
	}
	return outer.Name() + ", " + uncapital(p.Field.Label)
}

// Capital returns text with its first letter in upper case.
func Capital(text string) string {
	if text == "" || text[0] < 'a' || text[0] > 'z' {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

// uncapital leaves abbreviations such as "CPU" and "I/O" alone.
func uncapital(text string) string {
	if len(text) < 2 || text[1] < 'a' || text[1] > 'z' {
		return text
	}
	return strings.ToLower(text[:1]) + text[1:]
}
