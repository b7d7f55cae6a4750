package spec

import (
	"cmp"
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Times is for checking the times of a model that was built in Go. Those of a file are checked as it is read.
var Times = model.Field{Key: "times", Kind: model.VectorField, Unit: model.Time, Range: model.AtLeast(0), Optional: true}

// Check holds the struct m to the ranges, choices and lengths that fields describe.
// An optional field with Go's zero value counts as left out.
func Check(fields []model.Field, m any) error {
	c := &checker{fields: fields, root: reflect.ValueOf(m)}
	members := membersFor(fields, c.root.Type())
	if c.checkStruct(members, c.root, "") == nil {
		return nil
	}
	c.naming = true
	return c.checkStruct(members, c.root, "")
}

// checker has the whole model, since one field's length may depend on another's.
type checker struct {
	fields []model.Field
	root   reflect.Value
	// naming is set once a fault is known. Spelling out every path takes longer than the checks.
	naming bool
}

func (c *checker) fieldPath(path, key string) string {
	if !c.naming {
		return ""
	}
	return model.Path(path, key)
}

func (c *checker) itemPath(path string, i int) string {
	if !c.naming {
		return ""
	}
	return itemPath(path, i)
}

func (c *checker) checkStruct(members *members, value reflect.Value, path string) error {
	var faults []error
	if members.haveAlternatives {
		faults = checkAlternatives(members, value, path)
	}
	for i, k := range members.indexes {
		field := &members.fields[i]
		if k < 0 || field.Kind == model.TextField {
			continue
		}
		if member := value.Field(k); !field.Optional || !member.IsZero() {
			faults = addFault(faults, c.checkValue(field, reflect.Indirect(member), c.fieldPath(path, field.Key)))
		}
	}
	return errors.Join(faults...)
}

func addFault(faults []error, err error) []error {
	if err == nil {
		return faults
	}
	return append(faults, err)
}

func (c *checker) checkValue(field *model.Field, value reflect.Value, path string) error {
	if !value.IsValid() {
		return missing(*field, path)
	}
	switch field.Kind {
	case model.NumberField, model.IntegerField:
		return checkNumber(field, asFloat(value), path)
	case model.ChoiceField:
		return checkChoice(field, value.String(), path)
	case model.DurationField:
		if duration, given := reflect.TypeAssert[law.Named](value); given {
			return model.Within(path, duration.Validate())
		}
		return missing(*field, path)
	case model.ArrivalsField:
		if arrivals, given := reflect.TypeAssert[dist.Arrivals](value); given {
			return model.Within(path, arrivals.Validate())
		}
		return missing(*field, path)
	case model.GroupField:
		return c.checkStruct(membersFor(field.Fields, value.Type()), value, path)
	case model.VectorField, model.MatrixField, model.ListField, model.NamesField:
		return c.checkItems(field, value, path)
	}
	return nil
}

func checkChoice(field *model.Field, chosen, path string) error {
	if choices := choiceValues(*field); !slices.Contains(choices, chosen) {
		return unknownChoice(path, chosen, choices)
	}
	return nil
}

func (c *checker) checkItems(field *model.Field, items reflect.Value, path string) error {
	if err := cmp.Or(checkLength(field, items.Len(), path), c.checkOver(field.Over, items.Len(), path)); err != nil {
		return err
	}
	entry := field.Entry()
	if field.Kind == model.VectorField {
		return c.checkVector(&entry, asFloats(items), path)
	}
	check := func(item reflect.Value, path string) error { return c.checkValue(&entry, item, path) }
	if field.Kind == model.ListField {
		members := membersFor(entry.Fields, items.Type().Elem())
		check = func(item reflect.Value, path string) error { return c.checkStruct(members, item, path) }
	}
	var faults []error
	for i := range items.Len() {
		faults = addFault(faults, check(items.Index(i), c.itemPath(path, i)))
	}
	return errors.Join(faults...)
}

func (c *checker) checkVector(entry *model.Field, numbers []float64, path string) error {
	var faults []error
	sum := 0.0
	for i, x := range numbers {
		faults = addFault(faults, checkNumber(entry, x, c.itemPath(path, i)))
		sum += x
	}
	if faults == nil && entry.SumsToOne && math.Abs(sum-1) > RoundingError {
		return badSum(path, sum)
	}
	return errors.Join(faults...)
}

func itemPath(path string, i int) string { return path + "." + strconv.Itoa(i+1) }

func checkLength(field *model.Field, length int, path string) error {
	switch {
	case length == 0 && !field.Optional:
		return model.Errorf(model.Invalid, path, "is empty; add at least one %s", itemNoun(*field))
	case field.MaxItems > 0 && length > field.MaxItems:
		return model.Errorf(model.PastLimit, path, "has %s entries and the most is %s; remove or merge some",
			model.FormatCount(float64(length)), model.FormatCount(float64(field.MaxItems)))
	}
	return nil
}

// Times and rates stay within these bounds so that products of a few of them cannot overflow.
const smallestScale, largestScale = 1e-60, 1e60

func checkNumber(field *model.Field, x float64, path string) error {
	switch size := math.Abs(x); {
	case !field.Range.Contains(x):
		return outOfRange(*field, x, path)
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
