package dist_test

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestMoments(t *testing.T) {
	for _, c := range []struct {
		law       dist.Law
		name      string
		mean, scv float64
	}{
		{dist.Exponential(2), "exponential", 2, 1},
		{dist.Deterministic(2), "deterministic", 2, 0},
		{dist.Erlang(2, 4), "erlang", 2, 0.25},
		{dist.Hyperexponential([]float64{0.5, 0.5}, []float64{1, 3}), "hyperexponential", 2, 1.5},
		{dist.BalancedHyperexponential(2, 1e9), "hyperexponential", 2, 1e9},
		{dist.PhaseType([]float64{1, 0}, [][]float64{{-1, 1}, {0, -0.5}}), "phase-type", 3, 5.0 / 9},
		{dist.Gamma(2, 3), "gamma", 2, 3},
		{dist.Lognormal(2, 3), "lognormal", 2, 3},
		{dist.Uniform(1, 3), "uniform", 2, 1.0 / 12},
		{dist.Uniform(2, 2), "uniform", 2, 0},
		{dist.Discrete([]float64{1, 3}, nil), "discrete", 2, 0.25},
		{dist.Discrete([]float64{0, 8}, []float64{0.75, 0.25}), "discrete", 2, 3},
	} {
		if err := c.law.Validate(); err != nil || c.law.Name() != c.name {
			t.Errorf("%s: name %q, error %v", c.name, c.law.Name(), err)
		}
		testkit.Close(t, c.name+" mean", c.law.Mean(), c.mean, 1e-14)
		testkit.Close(t, c.name+" scv", c.law.SCV(), c.scv, 1e-14)
	}
}

func TestRefusalsNameTheKey(t *testing.T) {
	first := []float64{1, 0}
	for _, c := range []struct {
		law         dist.Law
		path, words string
	}{
		{dist.Exponential(0), "mean", "above 0"},
		{dist.Deterministic(math.NaN()), "mean", "NaN"},
		{dist.Erlang(1, 0), "phases", "at least 1"},
		{dist.Hyperexponential([]float64{1}, []float64{1, 2}), "probabilities", "as many"},
		{dist.Hyperexponential([]float64{0.5, 0.4}, []float64{1, 2}), "probabilities", "add up to 1"},
		{dist.Hyperexponential(first, []float64{1, -2}), "means.2", "above 0"},
		{dist.BalancedHyperexponential(1, 0.5), "scv", "gamma"},
		{dist.PhaseType(nil, nil), "T", "rows"},
		{dist.PhaseType(first, [][]float64{{-1, 1}, {-1}}), "T.2", "square"},
		{dist.PhaseType(first, [][]float64{{-1, 1}, {2, -1}}), "T.2", "0 or less"},
		{dist.PhaseType(first, [][]float64{{1, 0}, {0, -1}}), "T.1.1", "below 0"},
		{dist.PhaseType(first, [][]float64{{-1, 1}, {1, -1}}), "T", "never end"},
		{dist.Gamma(1, 0), "scv", "deterministic"},
		{dist.Lognormal(math.Inf(1), 1), "mean", "at most"},
		{dist.Uniform(2, 1), "max", "at least min"},
		{dist.Uniform(-1, 1), "min", "at least 0"},
		{dist.Discrete(nil, nil), "values", "entries"},
		{dist.Discrete([]float64{0, 1}, first), "values", "mean above 0"},
	} {
		testkit.Refused(t, c.law.Validate(), model.Invalid, c.path, c.words)
		if !math.IsNaN(c.law.Mean()) || !math.IsNaN(c.law.SCV()) {
			t.Errorf("a law with a bad %s has moments", c.path)
		}
	}
}
