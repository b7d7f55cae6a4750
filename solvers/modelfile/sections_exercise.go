package modelfile

import "github.com/queuelab/queuelab/solvers/model"

var exerciseFields = []model.Field{
	optional("question", model.TextField, "Question", "Work out the results below for this system."),
	{Key: "randomize", Kind: model.ListField, Label: "Randomise", Item: "input", Optional: true, MaxItems: 12, Starter: "{}", Fields: []model.Field{
		pathField, fromField, toField, optional("step", model.TextField, "Step", "automatic"),
	}},
	names("ask", "Ask for", maxResults),
	{Key: "tolerance", Kind: model.NumberField, Label: "Tolerance", Unit: model.Probability, Range: model.Above(0).Below(1), Optional: true, Absent: "2%"},
}
