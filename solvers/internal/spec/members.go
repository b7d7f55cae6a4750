package spec

import (
	"reflect"
	"strings"
	"sync"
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
