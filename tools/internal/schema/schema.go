// Package schema turns the models' descriptions into a JSON Schema for editors.
// It knows the documented spelling of each key and choice; the reader forgives more.
package schema

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// rule is a schema, or a part of one.
type rule = map[string]any

// JSON returns the schema of model files. It is in draft 7, which editors know best.
func JSON(models []model.Description) ([]byte, error) {
	definitions := rule{"duration": duration(), "arrivals": arrivals()}
	var names, questions []string
	var cases []rule
	for _, d := range models {
		names, questions = append(names, d.Name), append(questions, d.Question)
		definitions[d.Name] = modelFile(d, definitions)
		cases = append(cases, rule{"if": keyIs("model", d.Name), "then": ref(d.Name)})
	}
	text, err := json.MarshalIndent(rule{
		"$schema":     "http://json-schema.org/draft-07/schema#",
		"title":       "Queuelab model file",
		"type":        "object",
		"required":    []string{"model"},
		"properties":  rule{"model": rule{"description": "The kind of model.", "enum": names, "enumDescriptions": questions}},
		"allOf":       cases,
		"definitions": definitions,
	}, "", " ")
	return append(text, '\n'), err
}

// modelFile describes the files of one model. It adds the sections that all models share to definitions.
func modelFile(d model.Description, definitions rule) rule {
	file := mapping(slices.Concat(modelfile.CommonFields(d), d.Fields))
	file["title"], file["description"] = d.Title, d.Question
	keys := file["properties"].(rule)
	keys["model"] = rule{"const": d.Name}
	keys["$schema"] = rule{"type": "string"}
	keys["version"].(rule)["maximum"] = modelfile.Version

	var helps []string
	for _, method := range d.Methods {
		helps = append(helps, method.Help)
	}
	keys["method"].(rule)["enumDescriptions"] = helps

	// The symbols are offered, but a unit may also be a word.
	unit := keys["time_unit"].(rule)
	unit["anyOf"] = []rule{{"enum": unit["enum"]}, {"type": "string", "pattern": unitInFull}}
	delete(unit, "enum")
	delete(unit, "enumDescriptions")

	for _, section := range modelfile.Sections(d) {
		if section.Key == modelfile.OptimizeKey {
			keys[section.Key] = property(section)
		} else {
			definitions[section.Key], keys[section.Key] = property(section), ref(section.Key)
		}
	}
	return file
}

const unitInFull = `^(us|((nano|micro|milli)?second|minute|hour|day|week|year)s?)$`

// mapping allows the given fields and no other key.
func mapping(fields []model.Field) rule {
	keys := rule{}
	var required []string
	var conditions []rule
	alternatives, when := map[string][]rule{}, map[string]string{}
	for _, field := range fields {
		keys[field.Key] = property(field)
		spellings := []rule{has(field.Key)}
		if field.Reciprocal != "" {
			keys[field.Reciprocal] = property(reciprocal(field))
			spellings = append(spellings, has(field.Reciprocal))
		}
		switch {
		case field.OneOf != "":
			alternatives[field.OneOf] = append(alternatives[field.OneOf], spellings...)
			when[field.OneOf] = field.When
		case field.Reciprocal != "" && field.Optional:
			conditions = append(conditions, rule{"not": has(field.Key, field.Reciprocal)})
		case field.Reciprocal != "":
			conditions = append(conditions, rule{"oneOf": spellings})
		case !field.Optional:
			required = append(required, field.Key)
		}
	}
	for _, label := range slices.Sorted(maps.Keys(alternatives)) {
		conditions = append(conditions, exactlyOne(alternatives[label], when[label]))
	}
	whole := rule{"properties": keys, "additionalProperties": false}
	if required != nil {
		whole["required"] = required
	}
	if conditions != nil {
		// An empty value has every key, as far as "required" can tell.
		whole["if"], whole["then"] = rule{"type": "object"}, rule{"allOf": conditions}
	}
	return whole
}

// exactlyOne asks for one of some alternatives, where their When holds.
func exactlyOne(alternatives []rule, when string) rule {
	one := rule{"oneOf": alternatives}
	if when == "" {
		return one
	}
	key, values, isChoice := strings.Cut(when, "=")
	applies := has(key)
	if isChoice {
		applies["properties"] = rule{key: rule{"enum": strings.Split(values, "|")}}
	}
	return rule{"if": applies, "then": one}
}

func reciprocal(field model.Field) model.Field {
	field.Label, field.Help, field.Absent, field.Unit = "Rate", "The inverse of "+field.Key+". Give only one of the two.", "", model.Rate
	return field
}

func ref(name string) rule { return rule{"$ref": "#/definitions/" + name} }

func has(keys ...string) rule { return rule{"required": keys} }

func keyIs(key, value string) rule {
	return rule{"required": []string{key}, "properties": rule{key: rule{"const": value}}}
}
