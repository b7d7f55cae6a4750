package spec

import (
	"reflect"
	"strings"
	"sync"

	"github.com/queuelab/queuelab/solvers/model"
)

// knownMembers holds membersOf each type. Reading tags would take longer than solving a small model.
var knownMembers sync.Map

// membersOf returns the indexes of a struct's fields by their json tags.
func membersOf(kind reflect.Type) map[string]int {
	if known, ok := knownMembers.Load(kind); ok {
		return known.(map[string]int)
	}
	members := map[string]int{}
	for i := range kind.NumField() {
		name, _, _ := strings.Cut(kind.Field(i).Tag.Get("json"), ",")
		members[name] = i
	}
	knownMembers.Store(kind, members)
	return members
}

// members pairs described fields with a struct's, once for all the items of a list.
type members struct {
	fields []model.Field
	// indexes has each field's index in the struct, or -1.
	indexes          []int
	haveAlternatives bool
}

func membersFor(fields []model.Field, kind reflect.Type) *members {
	m, byKey := &members{fields: fields, indexes: make([]int, len(fields))}, membersOf(kind)
	for i := range fields {
		k, has := byKey[fields[i].Key]
		if m.indexes[i] = k; !has {
			m.indexes[i] = -1
		}
		m.haveAlternatives = m.haveAlternatives || fields[i].OneOf != ""
	}
	return m
}

// given reports whether the struct has a value for field i.
func (m *members) given(value reflect.Value, i int) bool {
	return m.indexes[i] >= 0 && !value.Field(m.indexes[i]).IsZero()
}

// memberFor returns the struct's field whose json tag is key, or the zero Value.
func memberFor(value reflect.Value, key string) reflect.Value {
	if i, has := membersOf(value.Type())[key]; has {
		return value.Field(i)
	}
	return reflect.Value{}
}

func asFloat(value reflect.Value) float64 {
	if value.CanInt() {
		return float64(value.Int())
	}
	return value.Float()
}

func asFloats(items reflect.Value) []float64 {
	if numbers, ok := reflect.TypeAssert[[]float64](items); ok {
		return numbers
	}
	numbers := make([]float64, items.Len())
	for i := range numbers {
		numbers[i] = asFloat(items.Index(i))
	}
	return numbers
}
