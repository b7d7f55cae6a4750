package main

import (
	"context"

	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

type compareCommand struct {
	input
	Against     []source `placeholder:"FILE" sep:"none" xor:"of" help:"Another file of the same model, in place of the pinned scenarios. May be repeated."`
	Methods     bool     `xor:"of" help:"Compare the methods that apply to the model."`
	Sensitivity string   `placeholder:"METRIC" xor:"of" help:"Show which inputs this result is most sensitive to."`
	output
}

// Run sets scenarios, methods or the effects of inputs side by side.
func (c *compareCommand) Run(ctx context.Context, std streams) error {
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	var scenarios []*modelfile.Node
	for _, other := range c.Against {
		pinned, err := other.load(std.in)
		if err != nil {
			return err
		}
		scenarios = append(scenarios, modelfile.Mapping().With("name", modelfile.Scalar(other.name())).With("model", pinned.WithoutLines()))
	}
	switch {
	case scenarios != nil:
		file = file.With("compare", modelfile.Mapping().With("scenarios", modelfile.List(scenarios...)))
	case c.Methods:
		file = override(file, "compare.of", "methods")
	case c.Sensitivity != "":
		file = override(override(file, "compare.of", "inputs"), "compare.metric", c.Sensitivity)
	}
	return c.ask(ctx, std, c.File, file, study.Subject.Comparison)
}
