package catalog_test

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

var extremes = flag.Int("extremes", 150, "how many extreme variants of each model to solve")

// stretched returns an example with its times and rates anywhere from 1e-9 to 1e9, and some other numbers near their bounds.
func stretched(random testkit.Random, d model.Description, file *modelfile.Node) *modelfile.Node {
	common, apart := random.Scale(1e9), random.Float64()
	for _, listed := range study.Inputs(d, file) {
		input, _ := study.InputAt(d, file, listed.Path)
		x := input.Value
		switch unit, moved := input.Unit(), random.Float64() < apart; {
		case (unit == model.Time || unit == model.Rate) && moved:
			x = random.Scale(1e9)
		case unit == model.Time:
			x *= common
		case unit == model.Rate:
			x /= common
		case !moved || random.IntN(3) > 0:
		case unit == model.Probability:
			x = []float64{1e-9, 0.5, 1 - 1e-9}[random.IntN(3)]
		case unit == model.Count:
			x = math.Ceil(x * random.Scale(8))
		}
		if x != input.Value && !math.IsNaN(x) {
			file = input.Set(file, x)
		}
	}
	return file
}

// The catalog's guard turns a NaN, a negative mean or a probability above 1 into "a fault in Queuelab".
func TestExtremeInputsGiveSoundResultsOrAClearRefusal(t *testing.T) {
	for _, d := range catalog.Descriptions() {
		t.Run(d.Name, func(t *testing.T) {
			t.Parallel()
			random, solved := testkit.NewRandom(8), 0
			for range *extremes {
				file, _ := modelfile.Parse([]byte(d.Examples[random.IntN(len(d.Examples))].Text))
				file = stretched(random, d, file.WithoutSections(d, "").With("notes", nil))
				if solveExtreme(t, file) {
					solved++
				}
			}
			if solved < *extremes/10 {
				t.Errorf("only %d of %d variants were solved", solved, *extremes)
			}
		})
	}
}

func solveExtreme(t *testing.T, file *modelfile.Node) (solved bool) {
	t.Helper()
	// This is no test of speed: it only stops a solve that would never end.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	var result model.Result
	problem, err := catalog.Open(file)
	if err == nil {
		if plan, _ := problem.Plan(); plan.Seconds > quick/10 {
			return false
		}
		problem.WithSteps = true
		result, err = problem.Report(ctx)
	}
	if _, refused := errors.AsType[*model.Error](err); err != nil && (!refused || strings.Contains(err.Error(), "fault in Queuelab")) {
		t.Errorf("%v for\n%s", err, file.YAML())
	}
	if err == nil {
		checkFinite(t, problem.Description, file, result)
	}
	return err == nil
}

// checkFinite allows an infinite value only with a warning.
func checkFinite(t *testing.T, d model.Description, file *modelfile.Node, result model.Result) {
	t.Helper()
	for _, output := range study.Outputs(d, file, result.Metrics) {
		if math.IsInf(output.Of(result.Metrics), 0) && len(result.Warnings) == 0 {
			t.Errorf("%s is infinite, with no warning, for\n%s", output.Path, file.YAML())
		}
	}
	if text, err := json.Marshal(result); err != nil || strings.Contains(string(text), "NaN") {
		t.Errorf("the report holds a NaN (%v) for\n%s", err, file.YAML())
	}
}
