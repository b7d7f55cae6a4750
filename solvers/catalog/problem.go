package catalog

import (
	"cmp"
	"context"
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Problem is a model file that has been read and is ready to solve.
type Problem struct {
	Description  model.Description
	Title, Notes string
	// TimeUnit is the unit of all times and rates in the results. It is empty if the file names none.
	TimeUnit string
	// WithSteps makes Solve and Report add the worked solution.
	WithSteps bool
	// FieldNotes has, by path, what follows from an input but is not plain to see, such as the rate of a MAP.
	FieldNotes map[string]string

	file     *modelfile.Node
	instance instance
	warnings []string
}

// Plan says quickly what a solve would do, or why it would be refused.
func (p *Problem) Plan() (plan model.Plan, err error) {
	defer contain(&err)
	plan, err = p.instance.plan()
	return plan, p.explain(err)
}

// Solve returns the metrics.
func (p *Problem) Solve(ctx context.Context) (model.Result, error) {
	return p.solve(ctx, spec.Request{TimeUnit: p.TimeUnit})
}

// Report returns the metrics with a summary, tables and charts, which may cost further solves.
func (p *Problem) Report(ctx context.Context) (model.Result, error) {
	return p.solve(ctx, spec.Request{TimeUnit: p.TimeUnit, Report: true})
}

// Diagram draws the model, shaded by the metrics of a result if they are not nil.
// It is empty if the inputs do not fit together.
func (p *Problem) Diagram(metrics model.Metrics) model.Diagram { return p.instance.diagram(metrics) }

func (p *Problem) solve(ctx context.Context, request spec.Request) (_ model.Result, err error) {
	defer contain(&err)
	if _, err := p.Plan(); err != nil {
		return model.Result{}, err
	}
	request.Steps = p.WithSteps
	result, err := p.instance.solve(ctx, request)
	if err == nil {
		err = checkMetrics(p.Description, result.Metrics)
	}
	if err != nil {
		return model.Result{}, p.explain(err)
	}
	result.Model, result.TimeUnit = p.Description.Name, cmp.Or(p.TimeUnit, result.TimeUnit)
	result.Warnings = append(append([]string{}, p.warnings...), result.Warnings...)
	return result, nil
}

// explain adds to a solver's refusals what only the file knows: their lines, and the unit of a stability limit.
func (p *Problem) explain(err error) error {
	err = locate(p.file, err)
	if refusal, ok := errors.AsType[*model.Error](err); ok && refusal.Kind == model.Unstable && p.TimeUnit != "" {
		refusal.Message += " (rates are per " + p.TimeUnit + ")"
	}
	return err
}
