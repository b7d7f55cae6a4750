package spec

import (
	"errors"
	"reflect"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// maxFaults keeps one mistake, repeated in every row, from flooding the user.
const maxFaults = 20

// Reader reads a file's tree into a struct, and gathers all the faults on the way.
type Reader struct {
	// TimeUnit is the unit of bare numbers, and the one that others are converted to.
	TimeUnit modelfile.TimeUnit
	// SawUnit is set once the file has named its unit, or a value has carried one.
	SawUnit bool
	// Warnings tell of input that was mended.
	Warnings []string
	// Notes describe inputs, by path.
	Notes map[string]string

	faults []error
}

// ReaderFor returns a reader in the file's time unit, and the part of the file to read with it: the model and at most one section.
func ReaderFor(d model.Description, file *modelfile.Node, section string) (*Reader, *modelfile.Node) {
	unit, named := modelfile.ParseTimeUnit(file.At("time_unit").Value())
	inputs := file.WithoutSections(d, section).With("$schema", nil) // that key is for editors
	if named {
		inputs = inputs.With("time_unit", modelfile.Scalar(unit.Name))
	}
	return &Reader{TimeUnit: file.TimeUnit(), SawUnit: named}, inputs
}

// Read fills the struct that target points to. A described field that the struct lacks is only accepted.
func (r *Reader) Read(fields []model.Field, file *modelfile.Node, target any) error {
	r.faults = nil
	r.readStruct(fields, file, reflect.ValueOf(target).Elem(), "")
	return errors.Join(r.faults...)
}

// ReadSection fills the struct that target points to from one of the file's sections, if it has it.
func (r *Reader) ReadSection(section model.Field, file *modelfile.Node, target any) error {
	r.faults = nil
	if node := file.At(section.Key); !node.IsEmpty() {
		r.readValue(section, node, reflect.ValueOf(target).Elem(), section.Key)
	}
	return errors.Join(r.faults...)
}

func (r *Reader) fail(err error) {
	if err != nil && len(r.faults) < maxFaults {
		r.faults = append(r.faults, err)
	}
}

func (r *Reader) failf(path, format string, args ...any) {
	r.fail(model.Errorf(model.Invalid, path, format, args...))
}

func (r *Reader) readStruct(fields []model.Field, node *modelfile.Node, target reflect.Value, path string) {
	misspelt := r.checkKeys(keysOf(fields), node, path)
	for _, field := range fields {
		key := modelfile.KeyOf(node, field)
		value, member := node.At(key), memberFor(target, field.Key)
		switch {
		case field.Reciprocal != "" && key == field.Key && node.At(field.Reciprocal) != nil:
			r.failf(model.Path(path, field.Reciprocal), "contradicts %q; give only one of the two", field.Key)
		case value.IsEmpty():
			if !field.Optional && !slices.Contains(misspelt, field.Key) && !slices.Contains(misspelt, field.Reciprocal) {
				r.fail(missing(field, model.Path(path, key)))
			}
		case key != field.Key:
			r.readReciprocal(field, value, member, model.Path(path, key))
		case member.IsValid():
			r.readValue(field, value, member, model.Path(path, key))
		}
	}
}

// checkKeys reports unknown and repeated keys. It returns the keys that were
// probably meant, so that they are not reported as missing too.
func (r *Reader) checkKeys(known []string, node *modelfile.Node, path string) (meant []string) {
	seen := make([]bool, len(known))
	for _, item := range node.Items {
		if len(r.faults) >= maxFaults {
			break
		}
		switch i := slices.IndexFunc(known, func(k string) bool { return modelfile.SameWord(k, item.Key) }); {
		case i < 0:
			r.fail(unknownKey(path, item.Key, known))
			if near := nearest(item.Key, known); near != "" {
				meant = append(meant, near)
			}
		case seen[i]:
			r.fail(&model.Error{Kind: model.Invalid, Path: model.Path(path, item.Key), Line: item.Line, Message: "is given twice; keep only one"})
		default:
			seen[i] = true
		}
	}
	return meant
}

func (r *Reader) readValue(field model.Field, node *modelfile.Node, target reflect.Value, path string) {
	if target.Kind() == reflect.Pointer {
		target.Set(reflect.New(target.Type().Elem()))
		target = target.Elem()
	}
	switch {
	case field.Kind == model.DurationField:
		r.readDuration(field, node, target, path)
	case field.Kind == model.ArrivalsField:
		r.readArrivals(field, node, target, path)
	case field.Kind == model.NamesField && node.Kind != modelfile.MappingNode:
		r.readItems(field, modelfile.Names(node), target, path)
	case field.Kind == model.VectorField, field.Kind == model.MatrixField:
		r.readNumbers(field, node, target, path)
	case field.Kind == model.GroupField && node.Kind == modelfile.MappingNode:
		r.readStruct(field.Fields, node, target, path)
	case field.Kind == model.ListField && node.Kind == modelfile.ListNode:
		r.readItems(field, node.Items, target, path)
	case field.Kind == model.GroupField, field.Kind == model.ListField, node.Kind != modelfile.ScalarNode:
		r.failf(path, "has the wrong shape; give %s", wanted(field))
	default:
		r.readScalar(field, node.Text, target, path)
	}
}

func (r *Reader) readScalar(field model.Field, text string, target reflect.Value, path string) {
	switch field.Kind {
	case model.TextField:
		target.SetString(text)
	case model.ChoiceField:
		value, err := Choose(path, text, choiceValues(field))
		r.fail(err)
		target.SetString(value)
	default:
		r.readNumber(field, text, target, path)
	}
}

func (r *Reader) readItems(field model.Field, items []*modelfile.Node, target reflect.Value, path string) {
	if err := checkLength(&field, len(items), path); err != nil || len(items) == 0 {
		r.fail(err)
		return
	}
	each := field.Entry()
	target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
	for i, item := range items {
		switch {
		case len(r.faults) >= maxFaults:
			return
		case item.IsEmpty() && each.Kind == model.GroupField:
			r.readStruct(each.Fields, modelfile.Mapping(), target.Index(i), itemPath(path, i))
		case item.IsEmpty():
			r.fail(missing(each, itemPath(path, i)))
		default:
			r.readValue(each, item, target.Index(i), itemPath(path, i))
		}
	}
}
