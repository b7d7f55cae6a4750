package modelfile

import "github.com/queuelab/queuelab/solvers/model"

var presentFields = []model.Field{
	{Key: "sliders", Kind: model.ListField, Label: "Sliders", Item: "slider", Optional: true, MaxItems: 8, Starter: "{}", Fields: []model.Field{
		pathField, fromField, toField, optional("step", model.TextField, "Step", "automatic"),
	}},
	optional("metrics", model.NamesField, "Results", ""),
	{Key: "charts", Kind: model.VectorField, Label: "Charts", Unit: model.Count, Range: model.AtLeast(1), Optional: true},
}
