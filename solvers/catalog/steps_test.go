package catalog_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/export"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

func TestEveryMethodShowsItsSteps(t *testing.T) {
	for _, d := range catalog.Descriptions() {
		t.Run(d.Name, func(t *testing.T) {
			t.Parallel()
			for _, method := range d.Methods {
				worked := 0
				for _, example := range d.Examples[:min(len(d.Examples), 10)] {
					file, _ := modelfile.Parse([]byte(example.Text))
					if checkWork(t, example.Title+", "+method.Name, d, file.With("method", modelfile.Scalar(method.Name))) {
						worked++
					}
				}
				if worked == 0 {
					t.Errorf("no example is solved quickly by %s", method.Name)
				}
			}
		})
	}
}

// checkWork reports whether the file was solved.
func checkWork(t *testing.T, name string, d model.Description, file *modelfile.Node) bool {
	t.Helper()
	problem, err := catalog.Open(file)
	if err != nil {
		t.Fatal(err)
	}
	if plan, err := problem.Plan(); err != nil || plan.Seconds > quick {
		return false
	}
	problem.WithSteps = true
	result, err := problem.Solve(t.Context())
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	// LaTeX takes Latin-1 and common punctuation without a package.
	for _, r := range export.StepsLaTeX(result.Steps, "") {
		if r > 0xff && !strings.ContainsRune("–…“”", r) {
			t.Errorf("%s: LaTeX cannot set %c", name, r)
		}
	}
	results, evaluated := 0, 0
	for _, step := range result.Steps {
		if step.Title == "" || step.Why == "" {
			t.Errorf("%s: a step lacks a title or a reason: %+v", name, step)
		}
		if step.Metric != "" {
			results++
			output, known := study.OutputAt(d, file, step.Metric)
			if !known || output.Of(result.Metrics) != *step.Value || output.Metric.Unit != step.Unit {
				t.Errorf("%s: %s gives %v %s, which is not the result's %s", name, step.Title, *step.Value, step.Unit, step.Metric)
			}
		}
		for _, part := range append([]model.Step{step}, step.Balances...) {
			// Numbers of five digits must give the value to three, as they would on a student's calculator.
			if x, plain := testkit.Evaluate(part.Numbers); plain && part.Value != nil {
				if evaluated++; !(math.Abs(x-*part.Value) <= 2e-3*math.Abs(*part.Value)) {
					t.Errorf("%s: %s: %s is %v, not %v", name, part.Title, part.Numbers, x, *part.Value)
				}
			}
		}
	}
	if _, err := json.Marshal(result); err != nil || results == 0 || evaluated < 2 {
		t.Errorf("%s: %d steps end in a result and %d can be checked by hand; %v", name, results, evaluated, err)
	}
	return true
}
