package main

import (
	"cmp"
	"context"
	"io"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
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

func (o output) print(std streams, title string, metrics []model.Metric, result model.Result) (err error) {
	var text string
	switch o.Format {
	case "json":
		text, err = formatJSON(result)
	case "csv":
		text = formatCSV(metrics, result)
		warn(std.err, result) // CSV has no place for them
	case "markdown":
		text = markdown.document(title, metrics, result)
	case "latex":
		text = latex.document(title, metrics, result)
	default:
		text = plainText.document(title, metrics, result)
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

// titleOf returns the file's title, or else the model's.
func titleOf(file *modelfile.Node, d model.Description) string {
	return cmp.Or(file.At("title").Value(), d.Title)
}
