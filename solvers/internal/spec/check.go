package spec

import (
	"cmp"
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Times is for checking the times of a model that was built in Go. Those of a file are checked as it is read.
var Times = model.Field{Key: "times", Kind: model.VectorField, Unit: model.Time, Range: model.AtLeast(0), Optional: true}

// Check holds the struct m to the ranges, choices and lengths that fields describe.
// An optional field with Go's zero value counts as left out.
func Check(fields []model.Field, m any) error {
	return checker{fields, reflect.ValueOf(m)}.checkStruct(fields, reflect.ValueOf(m), "")
}

// checker has the whole model, since one field's length may depend on another's.
type checker struct {
	fields []model.Field
	root   reflect.Value
}

func (c checker) checkStruct(fields []model.Field, value reflect.Value, path string) error {
	faults := checkAlternatives(fields, value, path)
	for _, field := range fields {
		if member := memberFor(value, field.Key); member.IsValid() && (!field.Optional || !member.IsZero()) {
			faults = append(faults, c.checkValue(field, reflect.Indirect(member), model.Path(path, field.Key)))
		}
	}
	return errors.Join(faults...)
}

func (c checker) checkValue(field model.Field, value reflect.Value, path string) error {
	if !value.IsValid() {
		return missing(field, path)
	}
	switch field.Kind {
	case model.NumberField, model.IntegerField:
		return checkNumber(field, asFloat(value), path)
	case model.ChoiceField:
		if !slices.Contains(choiceValues(field), value.String()) {
			return unknownChoice(path, value.String(), choiceValues(field))
		}
	case model.DurationField, model.ArrivalsField:
		law, ok := value.Interface().(interface{ Validate() error })
		if !ok {
			return missing(field, path)
		}
		return model.Within(path, law.Validate())
	case model.GroupField:
		return c.checkStruct(field.Fields, value, path)
	case model.VectorField, model.MatrixField, model.ListField, model.NamesField:
		return c.checkItems(field, value, path)
	}
	return nil
}

func (c checker) checkItems(field model.Field, items reflect.Value, path string) error {
	if err := cmp.Or(checkLength(field, items.Len(), path), c.checkOver(field, items.Len(), path)); err != nil {
		return err
	}
	var faults []error
	sum := 0.0
	for i := range items.Len() {
		faults = append(faults, c.checkValue(field.Entry(), items.Index(i), itemPath(path, i)))
		if field.Kind == model.VectorField {
			sum += asFloat(items.Index(i))
		}
	}
	err := errors.Join(faults...)
	if err == nil && field.Kind == model.VectorField && field.SumsToOne && math.Abs(sum-1) > RoundingError {
		return badSum(path, sum)
	}
	return err
}

func itemPath(path string, i int) string { return path + "." + strconv.Itoa(i+1) }

func checkLength(field model.Field, length int, path string) error {
	switch {
	case length == 0 && !field.Optional:
		return model.Errorf(model.Invalid, path, "is empty; add at least one %s", itemNoun(field))
	case field.MaxItems > 0 && length > field.MaxItems:
		return model.Errorf(model.PastLimit, path, "has %s entries and the most is %s; remove or merge some",
			model.FormatCount(float64(length)), model.FormatCount(float64(field.MaxItems)))
	}
	return nil
}

// Times and rates stay within these bounds so that products of a few of them cannot overflow.
const smallestScale, largestScale = 1e-60, 1e60

func checkNumber(field model.Field, x float64, path string) error {
	switch size := math.Abs(x); {
	case !field.Range.Contains(x):
		return outOfRange(field, x, path)
	case math.IsInf(x, 1):
		return nil
	case field.Kind == model.IntegerField && x != math.Trunc(x):
		return model.Errorf(model.Invalid, path, "must be a whole number, not %g", x)
	case field.Kind == model.IntegerField && size > 1<<53:
		return model.Errorf(model.PastLimit, path, "%g is too large; use a smaller whole number", x)
	case (field.Unit == model.Time || field.Unit == model.Rate) && x != 0 && (size < smallestScale || size > largestScale):
		return model.Errorf(model.PastLimit, path, "%g is outside %g to %g; choose another time unit", x, smallestScale, largestScale)
	}
	return nil
}

func asFloat(value reflect.Value) float64 {
	if value.CanInt() {
		return float64(value.Int())
	}
	return value.Float()
}

// memberFor returns the struct's field whose json tag is key, or the zero Value.
func memberFor(value reflect.Value, key string) reflect.Value {
	for i := range value.NumField() {
		if name, _, _ := strings.Cut(value.Type().Field(i).Tag.Get("json"), ","); name == key {
			return value.Field(i)
		}
	}
	return reflect.Value{}
}

func choiceValues(field model.Field) []string {
	values := make([]string, len(field.Choices))
	for i, choice := range field.Choices {
		values[i] = choice.Value
	}
	return values
}

// Choose returns the option that word stands for, whatever its case, spaces and hyphens.
func Choose(path, word string, options []string) (string, error) {
	for _, option := range options {
		if modelfile.SameWord(option, word) {
			return option, nil
		}
	}
	return "", unknownChoice(path, word, options)
}
