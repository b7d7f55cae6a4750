package main

import (
	"context"

	"github.com/queuelab/queuelab/solvers/catalog"
)

type solveCommand struct {
	input
	Method string `placeholder:"M" help:"Solve by this method, whatever the file says."`
	Steps  bool   `help:"Show how the answer came about."`
	output
}

// Run solves the model and prints the result.
func (c *solveCommand) Run(ctx context.Context, std streams) error {
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	problem, err := catalog.Open(override(file, "method", c.Method))
	if err != nil {
		return c.File.refuse(err)
	}
	problem.WithSteps = c.Steps
	result, err := c.solve(ctx, problem, std.err)
	if err != nil {
		return c.File.refuse(err)
	}
	return c.print(std, titleOf(file, problem.Description), problem.Description.Metrics, result)
}
