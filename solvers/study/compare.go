package study

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// scenario is one column of a comparison.
type scenario struct {
	name   string
	file   *modelfile.Node
	result model.Result
	err    error
}

// Comparison reads the file's "compare": of its pinned scenarios with the model itself, of the model's methods,
// or of the effect of each input. The job's metrics have a row for each scenario, or are the elasticities by path.
func (s Subject) Comparison() (Job, error) {
	var options struct {
		Of        string `json:"of"`
		Metric    string `json:"metric"`
		Scenarios []struct {
			Name string `json:"name"`
		} `json:"scenarios"`
	}
	if err := s.read(modelfile.CompareKey, &options); err != nil {
		return nil, err
	}
	var scenarios []scenario
	switch options.Of {
	case "inputs":
		return s.sensitivity(options.Metric)
	case "methods":
		scenarios = s.byMethod()
	default:
		for i, pinned := range options.Scenarios {
			file := s.File.At(model.Path("compare.scenarios", i+1, "model"))
			if !modelfile.SameWord(file.At("model").Value(), s.Model.Name) {
				return nil, model.Errorf(model.Invalid, model.Path("compare.scenarios", i+1, "model"), "must be a whole %s model, as this one is", s.Model.Name)
			}
			scenarios = append(scenarios, scenario{name: prose.Name(pinned.Name, "Scenario", i), file: file})
		}
		scenarios = append(scenarios, scenario{name: "Now", file: s.File})
	}
	plan := func() (model.Plan, error) {
		plan := model.Plan{Method: "comparison", Size: prose.Count(len(scenarios), "solve")}
		for _, one := range scenarios {
			own, _ := s.plan(one.file) // the table says why a scenario has no answer
			plan.Seconds += own.Seconds
		}
		return plan, nil
	}
	return reportsAlways{plan, func(ctx context.Context) (model.Result, error) { return s.compare(ctx, slices.Clone(scenarios)) }}, nil
}

// byMethod has a scenario for each method that applies, the present one first.
func (s Subject) byMethod() []scenario {
	var scenarios []scenario
	if plan, err := s.plan(s.File); err == nil {
		scenarios = append(scenarios, scenario{name: plan.Method, file: s.File})
	}
	for _, method := range s.Model.Methods {
		file := s.File.With("method", modelfile.Scalar(method.Name))
		plan, err := s.plan(file)
		applies := err == nil || model.Errors(err)[0].Kind != model.Invalid
		if applies && !slices.ContainsFunc(scenarios, func(other scenario) bool { return other.name == method.Name || other.name == plan.Method }) {
			scenarios = append(scenarios, scenario{name: method.Name, file: file})
		}
	}
	if scenarios == nil {
		return []scenario{{name: "Now", file: s.File}}
	}
	return scenarios
}

func (s Subject) compare(ctx context.Context, scenarios []scenario) (model.Result, error) {
	result := model.Result{Model: s.Model.Name, Method: "comparison", Exact: true, TimeUnit: s.TimeUnit, Metrics: model.Metrics{}, Warnings: []string{}}
	var solved []model.Metrics
	for i := range scenarios {
		one, count := &scenarios[i], float64(len(scenarios))
		one.result, one.err = s.reportInOwnUnit(model.Portion(ctx, float64(i)/count, float64(i+1)/count), one.file)
		switch {
		case ctx.Err() != nil:
			return model.Result{}, ctx.Err()
		case one.err != nil:
			result.Warnings = append(result.Warnings, fmt.Sprintf("%s has no answer: %s.", one.name, model.Errors(one.err)[0].Message))
		default:
			result.Exact, solved = result.Exact && one.result.Exact, append(solved, one.result.Metrics)
		}
	}
	if solved == nil {
		return model.Result{}, scenarios[len(scenarios)-1].err
	}
	result.Warnings = append(result.Warnings, warningsOf(scenarios)...)
	outputs := Outputs(s.Model, s.File, solved...)
	for _, output := range outputs {
		result.Metrics[output.Path] = valuesOf(output, scenarios)
	}
	result.Report = s.comparisonReport(scenarios, outputs)
	return result, nil
}

// reportInOwnUnit refuses a scenario whose times would stand beside the subject's in another unit.
func (s Subject) reportInOwnUnit(ctx context.Context, file *modelfile.Node) (model.Result, error) {
	if file.TimeUnit() != s.File.TimeUnit() {
		return model.Result{}, model.Errorf(model.Invalid, "time_unit", "its results are in %s, and the others in %s; give them one time unit", file.TimeUnit().Name, s.File.TimeUnit().Name)
	}
	job, err := s.Open(file)
	if err != nil {
		return model.Result{}, err
	}
	return job.Report(ctx)
}

func valuesOf(output Output, scenarios []scenario) []float64 {
	values := make([]float64, len(scenarios))
	for i, one := range scenarios {
		values[i] = output.Of(one.result.Metrics)
	}
	return values
}

// warningsOf gives once what all the solved scenarios warn of, and the rest under their names.
func warningsOf(scenarios []scenario) []string {
	solved := slices.DeleteFunc(slices.Clone(scenarios), func(one scenario) bool { return one.err != nil })
	shared := sharedWarnings(lists.Map(solved, func(one scenario) *model.Result { return &one.result }))
	warnings := slices.Clip(shared)
	for _, one := range solved {
		for _, warning := range ownWarnings(&one.result, shared) {
			if !strings.HasPrefix(warning, "The method "+one.name+" ") {
				warning = one.name + ": " + warning
			}
			warnings = append(warnings, warning)
		}
	}
	return warnings
}
