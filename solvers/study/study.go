// Package study asks questions of any model by solving variants of its file: sweeps, goal seeking,
// comparisons and sensitivity. Each reads its options from a section of the file. The package links
// no solver of its own, so the page can use it to present what workers have solved.
package study

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Job is work that can be sized before it is done. A *catalog.Problem is one.
type Job interface {
	Plan() (model.Plan, error)
	// Solve returns the metrics, and Report adds a summary, tables and charts.
	Solve(context.Context) (model.Result, error)
	Report(context.Context) (model.Result, error)
}

// Subject is a model file under study. catalog.Study makes one.
type Subject struct {
	Model model.Description
	File  *modelfile.Node
	// TimeUnit is that of the file's results. It may be empty.
	TimeUnit string
	// Open reads a variant of the file.
	Open func(*modelfile.Node) (Job, error)
}

// plan sizes one solve of a variant. It counts the reading, which a refused variant costs too.
func (s Subject) plan(file *modelfile.Node) (plan model.Plan, err error) {
	const secondsPerValue = 2e-6
	job, err := s.Open(file)
	if err == nil {
		plan, err = job.Plan()
	}
	if err != nil {
		plan = model.Plan{}
	}
	plan.Seconds += secondsPerValue * float64(file.Size())
	return plan, err
}

// solve keeps the variant's own progress from being taken for the study's.
func (s Subject) solve(ctx context.Context, file *modelfile.Node) (model.Result, error) {
	job, err := s.Open(file)
	if err != nil {
		return model.Result{}, err
	}
	return job.Solve(model.WithProgress(ctx, func(model.Progress) {}))
}

// read fills the struct that options points to from a section of the file.
func (s Subject) read(key string, options any) error {
	for _, section := range modelfile.Sections(s.Model) {
		if section.Key == key {
			return new(spec.Reader).ReadSection(section, s.File, options)
		}
	}
	return nil
}

// quantity reads a number of a section, in the unit of the input or the metric that it belongs to.
func (s Subject) quantity(path, text string, unit model.Unit) (float64, error) {
	quantity, err := modelfile.ParseQuantity(text)
	switch {
	case err != nil:
		return 0, model.Errorf(model.Invalid, path, "%v", err)
	case quantity.Unit != "" && quantity.Unit != unit:
		return 0, model.Errorf(model.Invalid, path, "%s is a %s, which does not fit here; remove or change the unit", modelfile.Quote(text), quantity.Unit)
	}
	return quantity.In(s.File.TimeUnit()), nil
}

// reportsAlways completes a Job whose report costs nothing more.
type reportsAlways struct {
	plan func() (model.Plan, error)
	run  func(context.Context) (model.Result, error)
}

func (r reportsAlways) Plan() (model.Plan, error)                        { return r.plan() }
func (r reportsAlways) Report(ctx context.Context) (model.Result, error) { return r.run(ctx) }

func (r reportsAlways) Solve(ctx context.Context) (model.Result, error) {
	result, err := r.run(ctx)
	result.Report = nil
	return result, err
}

func isUnstable(err error) bool { return err != nil && model.Errors(err)[0].Kind == model.Unstable }

// sharedWarnings returns the warnings that every one of the results has.
func sharedWarnings(results []*model.Result) []string {
	if len(results) == 0 {
		return nil
	}
	shared := slices.Clone(results[0].Warnings)
	for _, result := range results {
		shared = slices.DeleteFunc(shared, func(warning string) bool { return !slices.Contains(result.Warnings, warning) })
	}
	return shared
}

// ownWarnings returns a result's warnings without the shared ones.
func ownWarnings(result *model.Result, shared []string) []string {
	if result == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(result.Warnings), func(warning string) bool { return slices.Contains(shared, warning) })
}
