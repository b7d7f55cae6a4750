package modelfile

import "github.com/queuelab/queuelab/solvers/model"

// The most points of a sweep, sliders of a presentation, and results that a section names.
const (
	MaxPoints  = 10_000
	MaxSliders = 8
	maxResults = 100
)

// A number whose unit depends on the input or the metric that is named beside it is described as text.

func optional(key string, kind model.FieldKind, label, absent string) model.Field {
	return model.Field{Key: key, Kind: kind, Label: label, Optional: true, Absent: absent}
}

func names(key, label string, most int) model.Field {
	return model.Field{Key: key, Kind: model.NamesField, Label: label, Optional: true, MaxItems: most}
}

// Results returns the names in a section's list of results, up to the most that it may have.
func Results(list *Node) []*Node {
	all := Names(list)
	return all[:min(len(all), maxResults)]
}

func choice(key, label string, valuesAndLabels ...string) model.Field {
	field := optional(key, model.ChoiceField, label, "")
	for i := 0; i < len(valuesAndLabels); i += 2 {
		field.Choices = append(field.Choices, model.Choice{Value: valuesAndLabels[i], Label: valuesAndLabels[i+1]})
	}
	return field
}

var (
	pathField   = optional("path", model.TextField, "Input", "")
	metricField = optional("metric", model.TextField, "Result", "")
	fromField   = optional("from", model.TextField, "From", "automatic")
	toField     = optional("to", model.TextField, "To", "automatic")
	valuesField = names("values", "Or these values", MaxPoints)
)

var sweepFields = []model.Field{
	{Key: "vary", Kind: model.ListField, Label: "Inputs", Item: "input", Optional: true, MaxItems: 2, Starter: "{}", Fields: []model.Field{
		pathField, fromField, toField, optional("step", model.TextField, "Step", "automatic"), valuesField,
		{Key: "also", Kind: model.ListField, Label: "In step", Item: "input", Optional: true, MaxItems: 20, Starter: "{}", Fields: []model.Field{pathField, valuesField}},
	}},
	names("metrics", "Results", maxResults),
	choice("chart", "Chart", "automatic", "Automatic", "lines", "Lines", "log-lines", "Lines, log scale", "heat-map", "Heat map"),
}

var goalFields = []model.Field{
	choice("find", "Find the", "smallest", "Smallest", "largest", "Largest"),
	pathField, metricField,
	{Key: "at_most", Kind: model.TextField, Label: "Is at most", Optional: true, OneOf: "target"},
	{Key: "at_least", Kind: model.TextField, Label: "Is at least", Optional: true, OneOf: "target"},
	fromField, toField,
}

var compareFields = []model.Field{
	choice("of", "Compare", "scenarios", "Pinned scenarios", "methods", "Methods", "inputs", "The effect of each input"),
	metricField,
	{Key: "scenarios", Kind: model.ListField, Label: "Scenarios", Item: "scenario", Optional: true, MaxItems: 7, Starter: "{}", Fields: []model.Field{
		{Key: "model", Kind: model.GroupField, Label: "Model"},
	}},
}

var simulationFields = []model.Field{
	{Key: "seed", Kind: model.IntegerField, Label: "Seed", Range: model.AtLeast(0), Optional: true, Absent: "1", Help: "The same seed gives the same run."},
	{
		Key: "precision", Kind: model.NumberField, Label: "Precision", Unit: model.Probability, Range: model.Above(0).Below(1), Optional: true, Absent: "5%",
		Help: "The half-width wanted, relative to each estimate.",
	},
	{
		Key: "budget", Kind: model.IntegerField, Label: "Budget", Range: model.Between(1e5, 1e11), Optional: true, Absent: "40,000,000",
		Help: "The most events to simulate.",
	},
}
