package qbdsteps

import (
	"strconv"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/steps"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// In M/M/1 with λ = 1 and μ = 4, G is 1, R is 1/4 and the mean is 1/3.
func TestStepsOfMM1(t *testing.T) {
	up := qbd.Block{{Rate: 1}}
	busy := qbd.Level{Phases: 1, Up: up, Down: qbd.Block{{Rate: 4}}}
	p := Process{Chain: qbd.Chain{{Phases: 1, Up: up}, busy, busy}, Count: "N"}
	var err error
	if p.Solution, err = qbd.Solve(t.Context(), p.Chain); err != nil {
		t.Fatal(err)
	}
	w := &steps.Work{Metrics: model.Metrics{"mean": p.Solution.Mean()}}
	p.Blocks(w, nil)
	p.RateMatrix(w)
	p.Levels(w)
	for i, entry := range []string{"1", "-5", "4", "1", "0.25"} {
		if !strings.Contains(w.Steps[i].Formula, "}"+entry+`\end`) {
			t.Errorf("%s lacks the entry %s", w.Steps[i].Formula, entry)
		}
	}
	p.Mean(w, "Mean", "mean")
	mean, _ := testkit.Evaluate(w.Steps[len(w.Steps)-1].Numbers)
	testkit.Close(t, "mean", mean, 1.0/3, 1e-4)
	p.Draw(w.Add("States", "", ""), 4, func(level, _ int) string { return strconv.Itoa(level) })
	for level, want := range []float64{0.75, 5 * 0.75 / 4, 5 * 0.75 / 16, 5 * 0.75 / 64} {
		inflow, _ := testkit.Evaluate(w.Steps[len(w.Steps)-1].Balances[level].Numbers)
		testkit.Close(t, "flow", inflow, want, 1e-4)
	}
}
