package poisson_test

import (
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/queuelab/queuelab/solvers/internal/poisson"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestWindowMatchesTheFormula(t *testing.T) {
	var w poisson.Window
	for _, mean := range []float64{1e-9, 0.5, 30, 1e4} {
		w.Fill(mean, 1e-100)
		for i, weight := range w.Weights {
			testkit.Close(t, "weight", weight, distuv.Poisson{Lambda: mean}.Prob(float64(w.First+i)), 1e-9)
		}
	}
	w.Fill(0, 1e-100)
	testkit.AllClose(t, "a mean of 0", w.Weights, []float64{1}, 0)
}
