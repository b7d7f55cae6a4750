package testkit

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
)

// WorkedByHand fails the test unless the steps are few and small, and their printed numbers give their values to
// three digits, as on a calculator. It returns the number of steps and balance equations that could be checked so.
func WorkedByHand(t testing.TB, steps []model.Step) (checked int) {
	t.Helper()
	const mostSteps, mostBytes = 18, 60_000
	if text, err := json.Marshal(steps); err != nil || len(steps) > mostSteps || len(text) > mostBytes {
		t.Errorf("%d steps take %d bytes; %v", len(steps), len(text), err)
	}
	for _, step := range steps {
		for _, part := range append([]model.Step{step}, step.Balances...) {
			if strings.Contains(part.Formula+part.Numbers, "NaN") {
				t.Errorf("%s has a NaN: %s", part.Title, part.Numbers)
			}
			if x, plain := Evaluate(part.Numbers); plain && part.Value != nil {
				if checked++; !(math.Abs(x-*part.Value) <= 2e-3*math.Abs(*part.Value)+1e-300) {
					t.Errorf("%s: %s: %s is %v, not %v", step.Title, part.Title, part.Numbers, x, *part.Value)
				}
			}
		}
	}
	return checked
}
