package main

import (
	"context"
	"io"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// ask puts a question to a model and prints the answer.
func (o output) ask(ctx context.Context, std streams, from source, file *modelfile.Node, question func(study.Subject) (study.Job, error)) error {
	subject, err := catalog.Study(file)
	if err != nil {
		return from.refuse(err)
	}
	job, err := question(subject)
	if err == nil {
		_, err = job.Plan()
	}
	if err != nil {
		return from.refuse(err)
	}
	result, err := watched(ctx, std.err, job.Report)
	if err != nil {
		return from.refuse(err)
	}
	return o.printReport(std, titleOf(file, subject.Model), result)
}

// printReport prints a study's result. Its CSV is the report's last table.
func (o output) printReport(std streams, title string, result model.Result) error {
	if o.Format == "csv" {
		warn(std.err, result)
		tables := result.Report.Tables
		_, err := io.WriteString(std.out, export.CSV(tables[len(tables)-1], result.TimeUnit))
		return err
	}
	if o.Format == "json" {
		result.Report = nil
	}
	return o.print(std, title, nil, result)
}
