package model

import (
	"slices"
	"strings"
)

// FieldKind is the shape of an input.
type FieldKind string

// The kinds of field, each with the Go type that holds its value.
const (
	NumberField   FieldKind = "number"   // float64
	IntegerField  FieldKind = "integer"  // int
	TextField     FieldKind = "text"     // string
	ChoiceField   FieldKind = "choice"   // a string type
	VectorField   FieldKind = "vector"   // []float64 or []int
	MatrixField   FieldKind = "matrix"   // [][]float64
	DurationField FieldKind = "duration" // dist.Law
	ArrivalsField FieldKind = "arrivals" // dist.Arrivals
	NamesField    FieldKind = "names"    // []string
	GroupField    FieldKind = "group"    // a struct
	ListField     FieldKind = "list"     // a slice of structs
)

// Field describes one input of a model.
type Field struct {
	Key   string    `json:"key"`
	Kind  FieldKind `json:"kind"`
	Label string    `json:"label"`
	// Symbol is the textbook's letter for the input. An underscore starts a subscript.
	Symbol string `json:"symbol,omitempty"`
	// Help is one line on what the input means.
	Help string `json:"help,omitempty"`
	Unit Unit   `json:"unit,omitempty"`
	// Range bounds a number, or each number of a vector or matrix.
	Range Range `json:"range,omitzero"`
	// Reciprocal is a key that may stand for this one with the inverse value: "rate" for "mean".
	Reciprocal string `json:"reciprocal,omitempty"`
	// Optional fields may be left out. They then keep Go's zero value.
	Optional bool `json:"optional,omitempty"`
	// Absent tells users what leaving the field out means: "1", "unlimited".
	Absent string `json:"absent,omitempty"`
	// Starter is the YAML that a form puts in when it adds the field.
	Starter string `json:"starter,omitempty"`
	// Advanced fields are folded away in a form until they have a value.
	Advanced bool `json:"advanced,omitempty"`
	// OneOf labels a choice between the optional fields beside each other that share it. Exactly one must be given.
	OneOf string `json:"one_of,omitempty"`
	// When says where an optional field applies: "service_times" if that key is given beside it,
	// or "discipline=fcfs|ps" if that choice has one of those values. Elsewhere a form hides it until it has a value.
	When string `json:"when,omitempty"`
	// Over is the key of the model's list or names whose items a vector's entries, or a matrix's
	// rows and columns, stand for. Starter is then the value of one entry.
	Over string `json:"over,omitempty"`
	// Choices are the values of a choice. An optional choice means the first when absent.
	Choices []Choice `json:"choices,omitempty"`
	// Fields are the members of a group, or of each item of a list.
	Fields []Field `json:"fields,omitempty"`
	// Item is the singular noun for an item of a list: "job".
	Item string `json:"item,omitempty"`
	// MaxItems bounds the length of a list, a vector or a matrix.
	MaxItems int `json:"max_items,omitempty"`
	// SumsToOne marks a vector, each row of a matrix, or a number across the items of a list, as a probability distribution.
	SumsToOne bool `json:"sums_to_one,omitempty"`
}

// Choice is one value of a choice field.
type Choice struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// Entry describes one entry of a list, a matrix or a vector. Any item of a list may have a name.
func (f Field) Entry() Field {
	entry := f
	entry.Optional, entry.Reciprocal, entry.OneOf, entry.When = false, "", "", ""
	switch {
	case f.Kind == ListField:
		name := Field{Key: "name", Kind: TextField, Label: "Name", Optional: true}
		entry.Kind, entry.Fields = GroupField, append([]Field{name}, f.Fields...)
	case f.Kind == MatrixField:
		entry.Kind, entry.Item = VectorField, ""
	case f.Kind == NamesField:
		entry.Kind = TextField
	case f.Unit == Count:
		entry.Kind = IntegerField
	default:
		entry.Kind = NumberField
	}
	return entry
}

// Applies reports whether the field's When holds. valueOf returns the value of a field
// beside it: a choice's own, any text but "" for another kind that is given, and "" if it is left out.
func (f Field) Applies(siblings []Field, valueOf func(Field) string) bool {
	key, wanted, isChoice := strings.Cut(f.When, "=")
	i := slices.IndexFunc(siblings, func(sibling Field) bool { return sibling.Key == key })
	if i < 0 {
		return true
	}
	value := valueOf(siblings[i])
	if !isChoice {
		return value != ""
	}
	if value == "" {
		value = siblings[i].Choices[0].Value
	}
	return slices.Contains(strings.Split(wanted, "|"), value)
}
