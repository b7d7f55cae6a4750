package loadcontrol

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func worked(t *testing.T, m Model) []model.Step {
	t.Helper()
	r, err := result(t.Context(), m, spec.Request{Steps: true})
	if err != nil {
		t.Fatal(err)
	}
	if checked := testkit.WorkedByHand(t, r.Steps); checked < 6 {
		t.Errorf("only %d steps can be checked by hand", checked)
	}
	return r.Steps
}

func TestStepsOfEveryBranchAddUp(t *testing.T) {
	for _, c := range []struct {
		m    Model
		last string
	}{
		{newModel(3, 0.3, 0.2, 1, 1, 0, 0), "Guaranteed batch rate"},
		{newModel(4, 0.3, 0.2, 1, 1, 1, inf, 1), "Worst case"},
		{newModel(1, 1e-9, 1e-9, 1, 1, inf, inf), "The worst case as printed"},
		{newModel(20, 0.3, 0.4, 1, 1, 1, 2, 3, inf), "The worst case as printed"},
	} {
		if steps := worked(t, c.m); steps[len(steps)-1].Title != c.last {
			t.Errorf("%v ends in %q", c.m.Breakpoints, steps[len(steps)-1].Title)
		}
	}
}

func TestStepsShowTheCorrectedAndThePrintedWorstCase(t *testing.T) {
	steps := worked(t, newModel(5, 0.5, 0.15, 1, 0.8, paperBreakpoints...))
	testkit.AllClose(t, "turnaround", []float64{*steps[len(steps)-2].Value, *steps[len(steps)-1].Value}, []float64{6.931, 12.94}, 5e-4)
}
