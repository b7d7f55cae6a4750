package modelfile

import "github.com/queuelab/queuelab/solvers/model"

var presentFields = []model.Field{
	{Key: "sliders", Kind: model.ListField, Label: "Sliders", Item: "slider", Optional: true, MaxItems: MaxSliders, Starter: "{}", Fields: []model.Field{
		pathField, fromField, toField, optional("step", model.TextField, "Step", "automatic"), optional("label", model.TextField, "Label", "automatic"),
	}},
	names("metrics", "Results", maxResults),
	{Key: "charts", Kind: model.VectorField, Label: "Charts", Unit: model.Count, Range: model.AtLeast(1), Optional: true, MaxItems: maxResults},
	choice("summary", "Summary", "true", "Shown", "false", "Left out"),
}
