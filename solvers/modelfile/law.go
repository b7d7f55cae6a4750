package modelfile

import "github.com/queuelab/queuelab/solvers/model"

// lawSynonyms maps other usual names of laws to ours.
var lawSynonyms = map[string]string{
	"": "exponential", "exp": "exponential", "constant": "deterministic",
	"hyper_exponential": "hyperexponential", "log_normal": "lognormal",
}

// LawOf returns the index in [model.Laws] of the form in which a duration is
// written, or -1 if its "dist" is unknown. Of two forms it takes the one with more keys present.
func LawOf(duration *Node) int {
	name := Fold(duration.At("dist").Value())
	if ours, ok := lawSynonyms[name]; ok {
		name = ours
	}
	best, mostKeys := -1, -1
	for i, law := range model.Laws() {
		if Fold(law.Name) != name {
			continue
		}
		keys := 0
		for _, field := range law.Fields {
			if duration.At(KeyOf(duration, field)) != nil {
				keys++
			}
		}
		if keys > mostKeys {
			best, mostKeys = i, keys
		}
	}
	return best
}

// KeyOf returns the key under which a mapping gives a field: its reciprocal's, if only that is there.
func KeyOf(mapping *Node, field model.Field) string {
	if field.Reciprocal != "" && mapping.At(field.Key) == nil && mapping.At(field.Reciprocal) != nil {
		return field.Reciprocal
	}
	return field.Key
}

// IsMAP reports whether arrivals are written as a Markovian arrival process.
func IsMAP(arrivals *Node) bool {
	return arrivals.At("D0") != nil || arrivals.At("D1") != nil || Fold(arrivals.At("dist").Value()) == model.MAPForm().Name
}

// Applies reports whether a field's When holds in a mapping that has the given fields.
func Applies(mapping *Node, field model.Field, siblings []model.Field) bool {
	return field.Applies(siblings, func(sibling model.Field) string {
		node := mapping.At(sibling.Key)
		for _, choice := range sibling.Choices {
			if SameWord(choice.Value, node.Value()) {
				return choice.Value
			}
		}
		if node != nil {
			return "given"
		}
		return ""
	})
}
