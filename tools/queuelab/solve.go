package main

import (
	"context"
	"io"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

type solveCommand struct {
	File   source `arg:"" help:"A model in YAML or JSON, - for standard input, or a link from the page."`
	Method string `placeholder:"M" help:"Solve by this method, whatever the file says."`
	Format string `enum:"table,json,csv,markdown" default:"table" help:"How to print the results: table, json, csv or markdown."`
}

// Run solves the model and prints the result.
func (c *solveCommand) Run(ctx context.Context, std streams) error {
	problem, err := c.open(std.in)
	if err != nil {
		return err
	}
	result, err := c.solve(ctx, problem, std.err)
	if err != nil {
		return err
	}
	text, err := c.format(problem, result)
	if err != nil {
		return err
	}
	if c.Format == "csv" { // which has no place for them
		for _, warning := range result.Warnings {
			complain(std.err, "warning", warning)
		}
	}
	_, err = io.WriteString(std.out, text)
	return err
}

func (c *solveCommand) open(stdin io.Reader) (*catalog.Problem, error) {
	file, err := c.File.load(stdin)
	if err != nil {
		return nil, err
	}
	if c.Method != "" {
		// Removed first, so that a fault in the flag is not laid at a line of the file.
		file = file.With("method", nil).With("method", modelfile.Scalar(c.Method))
	}
	problem, err := catalog.Open(file)
	return problem, c.File.refuse(err)
}

func (c *solveCommand) solve(ctx context.Context, problem *catalog.Problem, stderr io.Writer) (model.Result, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	ctx, erase := showProgress(ctx, stderr)
	defer erase()

	solve := problem.Report
	if c.Format == "json" || c.Format == "csv" {
		solve = problem.Solve // a report may cost further solves
	}
	result, err := solve(ctx)
	if ctx.Err() != nil {
		return result, ctx.Err()
	}
	return result, c.File.refuse(err)
}

func (c *solveCommand) format(problem *catalog.Problem, result model.Result) (string, error) {
	switch c.Format {
	case "json":
		return formatJSON(result)
	case "csv":
		return formatCSV(problem.Description, result), nil
	case "markdown":
		return markdown.document(problem, result), nil
	default:
		return plainText.document(problem, result), nil
	}
}
