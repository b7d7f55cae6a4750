package study

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// walk gathers inputs: all of them, or only the wanted one.
type walk struct {
	file   *modelfile.Node
	wanted string
	found  []Input
}

func (w *walk) leadsOn(path string) bool {
	return len(w.found) < mostListed && (w.wanted == "" || strings.HasPrefix(w.wanted+".", foldPath(path)+"."))
}

// foldPath lets a path be written in any case, as its keys may.
func foldPath(path string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-/", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, path)
}

func (w *walk) members(fields []model.Field, node *modelfile.Node, path, label string) {
	for _, field := range fields {
		written := modelfile.KeyOf(node, field)
		value, before := node.At(written), len(w.found)
		if written != field.Key && w.wanted == "" || field.Reciprocal != "" && w.leadsOn(model.Path(path, field.Reciprocal)) && w.wanted != "" {
			field.Key, field.Reciprocal, field.Label, field.Unit = field.Reciprocal, field.Key, prose.Capital(field.Reciprocal), model.Rate
		}
		unused := value == nil && (field.OneOf != "" || field.Advanced || !modelfile.Applies(node, field, fields))
		if (!unused || w.wanted != "") && (written == field.Key || field.Kind == model.NumberField) {
			w.value(field, value, model.Path(path, field.Key), joinLabels(label, field.Label))
		}
		if written != field.Key && len(w.found) > before {
			w.found[before].Value = 1 / w.found[before].Value
		}
	}
}

func (w *walk) value(field model.Field, node *modelfile.Node, path, label string) {
	if !w.leadsOn(path) {
		return
	}
	switch field.Kind {
	case model.NumberField, model.IntegerField:
		if w.wanted == "" || w.wanted == foldPath(path) {
			w.found = append(w.found, Input{path, label, field, w.valueOf(cmp.Or(node.Value(), field.Absent))})
		}
	case model.GroupField, model.DurationField, model.ArrivalsField:
		if node != nil {
			w.members(membersOf(field, node), node, path, label)
		}
	case model.ListField:
		for i := range node.Len() {
			w.value(field.Entry(), node.Items[i], model.Path(path, i+1), prose.Capital(itemName(node, field.Item, i)))
		}
	case model.VectorField:
		w.entries(field, node, path, label+cmp.Or(prepositions[field.Over], " at "))
	case model.MatrixField:
		for i := 0; i < node.Len() && w.wanted != ""; i++ {
			w.entries(field.Entry(), node.Items[i], model.Path(path, i+1), label+" from "+w.over(field, i)+" to ")
		}
	}
}

// prepositions has the words, other than "at", that lead from a vector to the item of a list that an entry is for.
var prepositions = map[string]string{"": " ", "classes": " of "}

// entries walks a vector. Each entry's label is the opening followed by the name of its item, or by its number.
func (w *walk) entries(field model.Field, node *modelfile.Node, path, opening string) {
	for i := 0; i < node.Len() && w.leadsOn(path); i++ {
		w.value(field.Entry(), node.Items[i], model.Path(path, i+1), opening+w.over(field, i))
	}
}

func membersOf(field model.Field, node *modelfile.Node) []model.Field {
	switch {
	case field.Kind == model.GroupField:
		return field.Fields
	case field.Kind == model.ArrivalsField && modelfile.IsMAP(node):
		return model.MAPForm().Fields
	default:
		return model.Laws()[max(0, modelfile.LawOf(node))].Fields
	}
}

func (w *walk) valueOf(text string) float64 {
	quantity, err := modelfile.ParseQuantity(text)
	if err != nil {
		return math.NaN()
	}
	return quantity.In(w.file.TimeUnit())
}

// over names the item that entry i of a vector stands for, or else numbers the entry.
func (w *walk) over(field model.Field, i int) string {
	if field.Over == "" {
		return strconv.Itoa(i + 1)
	}
	return itemName(w.file.At(field.Over), "", i)
}
