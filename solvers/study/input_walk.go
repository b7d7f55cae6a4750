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
	case model.ListField, model.VectorField, model.MatrixField:
		for i := 0; i < node.Len() && (field.Kind != model.MatrixField || w.wanted != ""); i++ {
			name := joinLabels(label, itemName(w.file.At(field.Over), "", i))
			if field.Kind == model.ListField {
				name = prose.Capital(itemName(node, field.Item, i))
			} else if field.Over == "" {
				name = label + " " + strconv.Itoa(i+1)
			}
			w.value(field.Entry(), node.Items[i], model.Path(path, i+1), name)
		}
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

// itemName names item i of a list, or of a list of names.
func itemName(list *modelfile.Node, noun string, i int) string {
	item := list.At(strconv.Itoa(i + 1))
	return strings.TrimSpace(prose.Name(cmp.Or(item.At("name").Value(), item.Value()), noun, i))
}

// joinLabels leaves the case of abbreviations such as "CPU" alone.
func joinLabels(outer, inner string) string {
	if outer == "" {
		return inner
	}
	if len(inner) > 1 && 'a' <= inner[1] && inner[1] <= 'z' {
		inner = strings.ToLower(inner[:1]) + inner[1:]
	}
	return outer + ", " + inner
}
