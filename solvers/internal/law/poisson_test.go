package law_test

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestPoissonDuringAgreesWithCountsAndTheMean(t *testing.T) {
	random := testkit.NewRandom(11)
	for range 60 {
		form, rate, n := law.Of(random.Law(1)), random.Scale(1e6), 1+random.IntN(8)
		events, counts := law.PoissonDuring(form, rate, n), law.Counts(form, slices.Repeat([]float64{rate}, n))
		testkit.Close(t, "none", events.None, counts[0], 1e-10)
		testkit.Close(t, "mean", events.Excess[0], rate*form.Mean(), 1e-10)
		for k, tail := range events.AtLeast {
			testkit.Close(t, "tail", tail, linalg.Sum(counts[k:]), 1e-10)
		}
	}
}

func TestNoEventInAGammaDurationHasTheChanceOfItsTransform(t *testing.T) {
	for _, s := range []float64{1e-9, 2, 1e9} {
		testkit.Close(t, "transform", law.PoissonDuring(law.Gamma(3, 0.4), s, 1).None, math.Pow(1+1.2*s, -2.5), 1e-11)
	}
}

func TestAFitKeepsTwoMoments(t *testing.T) {
	for _, scv := range []float64{0.01, 0.1, 0.11, 0.3, 1.0 / 3, 0.5, 0.99, 1, 7, 1e6} {
		fit := law.FitPhaseType(law.Lognormal(3, scv), 10)
		n := len(fit.Start)
		rows := make([][]float64, n)
		for i := range rows {
			rows[i] = slices.Clone(fit.Moves[i*n:][:n])
			rows[i][i] = -fit.Exits[i] - linalg.Sum(rows[i])
		}
		rebuilt := law.FromSubgenerator(fit.Start, rows)
		testkit.Close(t, "mean", rebuilt.Mean(), 3, 1e-12)
		testkit.Close(t, "SCV", rebuilt.SCV(), max(scv, 0.1), 1e-12)
	}
}
