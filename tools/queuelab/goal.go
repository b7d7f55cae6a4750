package main

import (
	"context"

	"github.com/queuelab/queuelab/solvers/study"
)

type goalCommand struct {
	input
	Smallest string `placeholder:"PATH" xor:"find" help:"Find the smallest value of this input."`
	Largest  string `placeholder:"PATH" xor:"find" help:"Find the largest value of this input."`
	Metric   string `placeholder:"NAME" help:"The result that must meet the target."`
	AtMost   string `placeholder:"X" xor:"target" help:"The target, as an upper bound."`
	AtLeast  string `placeholder:"X" xor:"target" help:"The target, as a lower bound."`
	From     string `placeholder:"X" help:"Search no lower."`
	To       string `placeholder:"X" help:"Search no higher."`
	output
}

// Run seeks the file's goal, with any parts that the flags replace.
func (c *goalCommand) Run(ctx context.Context, std streams) error {
	file, err := c.load(std.in)
	if err != nil {
		return err
	}
	if c.AtMost+c.AtLeast != "" {
		file = file.With("goal.at_most", nil).With("goal.at_least", nil)
	}
	find := ""
	if c.Smallest != "" {
		find = "smallest"
	} else if c.Largest != "" {
		find = "largest"
	}
	for key, value := range map[string]string{
		"find": find, "path": c.Smallest + c.Largest, "metric": c.Metric, "at_most": c.AtMost, "at_least": c.AtLeast, "from": c.From, "to": c.To,
	} {
		file = override(file, "goal."+key, value)
	}
	return c.ask(ctx, std, c.File, file, study.Subject.Goal)
}
