package lessons

import (
	"context"
	"errors"
	"math"
	"strconv"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// check does what a model's frame will do. The page passes over a slider or a result that it does not know; this does not.
func (s solver) check(ctx context.Context, file *modelfile.Node, tab string) error {
	problem, err := catalog.Open(file)
	if err != nil || tab == hidden {
		return err
	}
	subject, err := catalog.Study(file)
	if err != nil {
		return err
	}
	if tab == "simulate" || tab == "animate" {
		return errors.Join(problem.CanSimulate(), checkRanges(subject, "present.sliders"))
	}
	result, err := problem.Report(ctx)
	if err != nil {
		return err
	}
	return errors.Join(
		checkRanges(subject, "present.sliders"), checkRanges(subject, "exercise.randomize"),
		checkOutputs(subject, "present.metrics", result), checkOutputs(subject, "exercise.ask", result), checkOutputs(subject, "sweep.metrics", result),
		checkCharts(file, result), checkTab(ctx, subject, tab),
	)
}

func checkTab(ctx context.Context, subject study.Subject, tab string) (err error) {
	var job study.Job
	switch tab {
	case "sweep":
		return checkSweep(ctx, subject)
	case "exercise":
		return checkExercise(ctx, subject)
	case "compare":
		job, err = subject.Comparison()
	case "goal":
		job, err = subject.Goal()
	case "optimize":
		job, err = catalog.OpenOptimizer(subject.File)
	default:
		return nil
	}
	if err == nil {
		_, err = job.Solve(ctx)
	}
	return err
}

func checkSweep(ctx context.Context, subject study.Subject) error {
	sweep, err := subject.Sweep()
	if err != nil {
		return err
	}
	for i := range sweep.Len() {
		if fault := subject.SolvePoint(ctx, sweep, i).Error; fault != nil && fault.Kind != model.Unstable {
			return model.Errorf(model.Invalid, "sweep", "point %d has no answer: %s", i+1, describe(*fault))
		}
	}
	return nil
}

func checkExercise(ctx context.Context, subject study.Subject) error {
	if len(names(subject.File, "exercise.ask")) == 0 {
		return model.Errorf(model.Invalid, "exercise", `list the results to find under "ask"`)
	}
	exercise, err := subject.Exercise()
	if err == nil {
		_, err = exercise.Variants(ctx, "1", "2", "3")
	}
	return err
}

// checkRanges checks that each input of a list exists, and that the model takes both ends of its range. It may be unstable there.
func checkRanges(subject study.Subject, list string) error {
	for i := range subject.File.At(list).Len() {
		at := model.Path(list, i+1)
		input, known := study.InputAt(subject.Model, subject.File, subject.File.At(at+".path").Value())
		if !known {
			return model.Errorf(model.Invalid, at, "this model has no such input; it has %s", inputPaths(subject))
		}
		for _, end := range []string{"from", "to"} {
			node := subject.File.At(model.Path(at, end))
			if node == nil {
				continue
			}
			quantity, err := modelfile.ParseQuantity(node.Value())
			if err == nil {
				err = plan(input.Set(subject.File, quantity.In(subject.File.TimeUnit())))
			}
			if faults := model.Errors(err); len(faults) > 0 && faults[0].Kind != model.Unstable {
				return model.Errorf(model.Invalid, model.Path(at, end), "%s", describe(faults[0]))
			}
		}
	}
	return nil
}

func plan(file *modelfile.Node) error {
	problem, err := catalog.Open(file)
	if err == nil && problem.CanSimulate() != nil {
		_, err = problem.Plan()
	}
	return err
}

func checkOutputs(subject study.Subject, list string, result model.Result) error {
	for _, name := range names(subject.File, list) {
		if output, known := study.OutputAt(subject.Model, subject.File, name.Text); !known || math.IsNaN(output.Of(result.Metrics)) {
			return model.Errorf(model.Invalid, list, "this model gives no %s; it gives %s", name.Text, outputPaths(subject, result.Metrics))
		}
	}
	return nil
}

func checkCharts(file *modelfile.Node, result model.Result) error {
	for _, name := range names(file, "present.charts") {
		if n, err := strconv.Atoi(name.Text); err != nil || n < 1 || n > len(result.Report.Charts) {
			return model.Errorf(model.Invalid, "present.charts", "there is no chart %s; this model has %d", name.Text, len(result.Report.Charts))
		}
	}
	return nil
}

func names(file *modelfile.Node, path string) []*modelfile.Node {
	if file.At(path) == nil {
		return nil
	}
	return modelfile.Names(file.At(path))
}
