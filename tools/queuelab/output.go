package main

import (
	"context"
	"io"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
)

// output is the flag with which every command chooses how to print.
type output struct {
	Format string `enum:"table,json,csv,markdown,latex" default:"table" help:"How to print the results: table, json, csv, markdown or latex."`
}

// forPeople reports whether the format shows a report, which may cost further solves.
func (o output) forPeople() bool { return o.Format != "json" && o.Format != "csv" }

func (o output) solve(ctx context.Context, problem *catalog.Problem, stderr io.Writer) (model.Result, error) {
	if o.forPeople() {
		return watched(ctx, stderr, problem.Report)
	}
	return watched(ctx, stderr, problem.Solve)
}

// watched runs work with a progress bar, until it ends or Ctrl-C stops it.
func watched[T any](ctx context.Context, stderr io.Writer, work func(context.Context) (T, error)) (T, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	ctx, erase := showProgress(ctx, stderr)
	defer erase()
	outcome, err := work(ctx)
	if ctx.Err() != nil {
		return outcome, ctx.Err()
	}
	return outcome, err
}

func (o output) print(std streams, problem *catalog.Problem, result model.Result) (err error) {
	var text string
	switch o.Format {
	case "json":
		text, err = formatJSON(result)
	case "csv":
		text = formatCSV(problem.Description, result)
		warn(std.err, result) // CSV has no place for them
	case "markdown":
		text = markdown.document(problem, result)
	case "latex":
		text = latex.document(problem, result)
	default:
		text = plainText.document(problem, result)
	}
	if err == nil {
		_, err = io.WriteString(std.out, text)
	}
	return err
}

func warn(stderr io.Writer, result model.Result) {
	for _, warning := range result.Warnings {
		complain(stderr, "warning", warning)
	}
}
