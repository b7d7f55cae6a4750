package modelfile

import "github.com/queuelab/queuelab/solvers/model"

// maxTimes bounds the points at which a transient result is reported.
const maxTimes = 10_000

// CommonFields describes the keys that every file may have, for the given model.
func CommonFields(d model.Description) []model.Field {
	method := model.Field{
		Key: "method", Kind: model.ChoiceField, Label: "Method", Optional: true, Absent: "Automatic", Advanced: true,
		Help: "How the model is solved.",
	}
	for _, m := range d.Methods {
		method.Choices = append(method.Choices, model.Choice{Value: m.Name, Label: m.Name})
	}
	timeUnit := model.Field{
		Key: "time_unit", Kind: model.ChoiceField, Label: "Time unit", Optional: true, Absent: "Not named",
		Help: "The unit of bare numbers and of results. A value may carry its own: 2 min, 240/h.",
	}
	for _, name := range TimeUnitNames() {
		timeUnit.Choices = append(timeUnit.Choices, model.Choice{Value: name, Label: name})
	}
	return []model.Field{
		{Key: "model", Kind: model.TextField, Label: "Model"},
		{Key: "version", Kind: model.IntegerField, Label: "Format version", Optional: true, Range: model.AtLeast(1)},
		method,
		timeUnit,
		{
			Key: "times", Kind: model.VectorField, Label: "Times", Symbol: "t", Unit: model.Time, Range: model.AtLeast(0),
			Optional: true, Absent: "automatic", Advanced: true, MaxItems: maxTimes, Help: "The points at which results over time are tabulated.",
		},
		{Key: "title", Kind: model.TextField, Label: "Title", Optional: true},
		{Key: "notes", Kind: model.TextField, Label: "Notes", Optional: true},
	}
}
