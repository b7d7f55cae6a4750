package main

import (
	"context"
	"io"

	"github.com/queuelab/queuelab/solvers/catalog"
)

type optimizeCommand struct {
	input
	Objective string `placeholder:"NAME" help:"What to make best, whatever the file says. Short for --set optimize.objective=NAME."`
	Apply     bool   `help:"Print the model file with the answer put in, in place of the results."`
	output
}

// Run carries out the model's own search for better inputs.
func (c *optimizeCommand) Run(ctx context.Context, std streams) error {
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	problem, err := catalog.OpenOptimizer(override(file, "optimize.objective", c.Objective))
	if err != nil {
		return c.File.refuse(err)
	}
	result, err := c.solve(ctx, problem, std.err)
	if err != nil {
		return c.File.refuse(err)
	}
	if c.Apply {
		warn(std.err, result)
		_, err = io.WriteString(std.out, file.Edited(result.Edits).YAML())
		return err
	}
	return c.print(std, titleOf(file, problem.Description), problem.Description.Metrics, result)
}
