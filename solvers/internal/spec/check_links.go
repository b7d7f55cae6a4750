package spec

import (
	"reflect"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// checkOver holds a vector or a matrix to the length of the list that it runs over, if that is given.
func (c *checker) checkOver(over string, length int, path string) error {
	for i := range c.fields {
		if c.fields[i].Key != over {
			continue
		}
		if items := memberFor(c.root, over).Len(); items > 0 && items != length {
			noun := itemNoun(c.fields[i])
			return model.Errorf(model.Invalid, path, "has length %d, but the model has %s; give one entry for each %s", length, prose.Count(items, noun), noun)
		}
	}
	return nil
}

// checkAlternatives needs exactly one field of each OneOf that applies.
func checkAlternatives(members *members, value reflect.Value, path string) (faults []error) {
	fields := members.fields
	valueOf := func(field model.Field) string {
		if member := memberFor(value, field.Key); member.IsValid() && !member.IsZero() {
			return member.String()
		}
		return ""
	}
	done := make([]string, 0, 4)
	for i := range fields {
		first := &fields[i]
		if first.OneOf == "" || slices.Contains(done, first.OneOf) || first.When != "" && !first.Applies(fields, valueOf) {
			continue
		}
		done = append(done, first.OneOf)
		all, given := make([]string, 0, 4), make([]string, 0, 4)
		for j := range fields {
			if fields[j].OneOf == first.OneOf {
				if all = append(all, fields[j].Key); members.given(value, j) {
					given = append(given, fields[j].Key)
				}
			}
		}
		switch {
		case len(given) == 0:
			faults = append(faults, model.Errorf(model.Invalid, model.Path(path, first.Key), "is missing; give %s", strings.Join(all, " or ")))
		case len(given) > 1:
			faults = append(faults, model.Errorf(model.Invalid, model.Path(path, given[1]), "contradicts %q; give only one of the two", given[0]))
		}
	}
	return faults
}
