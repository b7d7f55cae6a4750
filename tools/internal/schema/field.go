package schema

import (
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// numeral is what every number written as text contains: "12 s", "240/h", "80%", "3/2", "inf".
const numeral = `[0-9¼-¾⅐-⅞∞]|[Ii][Nn][Ff]`

// property describes a field's value, with the words that an editor shows beside it.
func property(field model.Field) rule {
	described := value(field)
	described["title"] = field.Label
	if help := help(field); help != "" {
		described["description"] = help
	}
	if field.Optional { // a key with no value counts as left out
		if types, ok := described["type"].([]string); ok {
			described["type"] = append(types, "null")
		}
		if choices, ok := described["enum"].([]any); ok {
			described["enum"] = append(choices, nil)
		}
	}
	return described
}

func help(field model.Field) string {
	text := field.Help
	switch field.Unit {
	case model.Time:
		text += " A time, in time_unit or with its own unit: 12 s."
	case model.Rate:
		text += " A rate, per time_unit or with its own unit: 240/h."
	}
	if field.Absent != "" {
		text += " If left out: " + strings.TrimSuffix(field.Absent, ".") + "."
	}
	return strings.TrimSpace(text)
}

func value(field model.Field) rule {
	switch field.Kind {
	case model.NumberField, model.IntegerField:
		return number(field)
	case model.ChoiceField:
		return choice(field.Choices)
	case model.DurationField, model.ArrivalsField:
		return rule{"type": []string{"object"}, "allOf": []rule{ref(string(field.Kind))}}
	case model.GroupField:
		return group(field)
	case model.ListField:
		return list(field, "array")
	case model.VectorField, model.MatrixField, model.NamesField: // these may be one line of text: "1 2 3"
		return list(field, "array", "string", "number")
	default:
		return rule{"type": []string{"string", "number", "boolean"}}
	}
}

// number bounds a bare number. The bounds of one with a unit are left to the reader.
func number(field model.Field) rule {
	described := rule{"type": []string{string(field.Kind), "string"}, "pattern": numeral}
	bound := func(at *float64, open bool, closedKey, openKey string) {
		if at != nil && open {
			described[openKey] = *at
		} else if at != nil {
			described[closedKey] = *at
		}
	}
	bound(field.Range.Min, field.Range.OpenMin, "minimum", "exclusiveMinimum")
	bound(field.Range.Max, field.Range.OpenMax, "maximum", "exclusiveMaximum")
	return described
}

func choice(choices []model.Choice) rule {
	var values []any
	var labels []string
	for _, c := range choices {
		values, labels = append(values, c.Value), append(labels, c.Label)
		if c.Value == "true" || c.Value == "false" { // YAML reads these as booleans
			values, labels = append(values, c.Value == "true"), append(labels, c.Label)
		}
	}
	return rule{"enum": values, "enumDescriptions": labels}
}

func group(field model.Field) rule {
	if field.Key == "model" && field.Fields == nil { // a scenario is a whole model file
		return rule{"allOf": []rule{{"$ref": "#"}}}
	}
	described := mapping(field.Fields)
	described["type"] = []string{"object"}
	return described
}

func list(field model.Field, types ...string) rule {
	described := rule{"type": types, "items": value(field.Entry())}
	if field.MaxItems > 0 {
		described["maxItems"] = field.MaxItems
	}
	if !field.Optional {
		described["minItems"] = 1
	}
	return described
}
