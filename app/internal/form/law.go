package form

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// HasLaw reports whether the place holds a duration or arrivals.
func (p Place) HasLaw() bool {
	return p.Field.Kind == model.DurationField || p.Field.Kind == model.ArrivalsField
}

// Laws lists the forms in which the place may be written.
func (p Place) Laws() []model.Law {
	if p.Field.Kind == model.ArrivalsField {
		return append(slices.Clip(model.Laws()), model.MAPForm())
	}
	return model.Laws()
}

// IsMAP reports whether the place holds a Markovian arrival process.
func (p Place) IsMAP() bool { return p.Field.Kind == model.ArrivalsField && modelfile.IsMAP(p.Node) }

// LawIndex returns the index in Laws of the form in which the place is written, or -1 if that is unknown.
func (p Place) LawIndex() int {
	if p.IsMAP() {
		return len(model.Laws())
	}
	return modelfile.LawOf(p.Node)
}

// Law returns the form in which the place is written. An unknown law shows the default's fields.
func (p Place) Law() model.Law { return p.Laws()[max(0, p.LawIndex())] }

// SetLaw returns the tree with the place in the form Laws()[index]. It keeps the parameters that the two forms share.
func (p Place) SetLaw(index int) *modelfile.Node {
	law := p.Laws()[index]
	duration := modelfile.Mapping()
	if index > 0 && index < len(model.Laws()) {
		duration = duration.With("dist", modelfile.Scalar(law.Name))
	}
	for _, field := range law.Fields {
		key := modelfile.KeyOf(p.Node, field)
		switch old := p.Node.At(key); {
		// Probabilities belong to the list beside them, which is about to change.
		case old != nil && field.Kind != model.VectorField:
			duration = duration.With(key, old)
		case !field.Optional:
			duration = duration.With(field.Key, starter(field))
		}
	}
	return p.with(duration)
}

// SetPreset returns the tree with the matrices of the MAP that has the given label. The rate stays.
func (p Place) SetPreset(label string) *modelfile.Node {
	for _, preset := range model.MAPPresets() {
		if preset.Label == label {
			return p.Tree().Edited([]model.Edit{{Path: p.Path + ".D0", Value: preset.D0}, {Path: p.Path + ".D1", Value: preset.D1}})
		}
	}
	return p.Tree()
}
