package law_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestCountsMatchPartialFractions(t *testing.T) {
	for _, rates := range [][]float64{{1}, {3, 2, 1.000001, 1, 0.5}, {1e9, 1e6, 700, 300, 1, 1e-3, 1e-6, 1e-9}} {
		for _, mean := range []float64{1e-9, 1, 200, 1e9} {
			for _, known := range testkit.KnownLaws(mean) {
				var transforms []testkit.Exact
				for _, rate := range rates {
					transforms = append(transforms, known.Transform(testkit.NewExact(rate)))
				}
				want := testkit.Floats(testkit.ExactCounts(rates, transforms))
				name := fmt.Sprint(known.Name(), " ", known.Mean(), " ", known.SCV(), rates)
				testkit.AllClose(t, name, law.Counts(law.Of(known.Law), rates), want, 1e-11)
			}
		}
	}
}

func TestEqualRatesGiveTheNegativeBinomial(t *testing.T) {
	const n, mean = 200, 3.0
	for _, scv := range []float64{1e-3, 0.3, 1.5, 1e6} {
		shape := 1 / scv
		want := []float64{math.Exp(-shape * math.Log1p(mean/shape))}
		for k := 1.0; k < n; k++ {
			want = append(want, want[len(want)-1]*(shape+(k-1))/k*mean/(mean+shape))
		}
		got := law.Counts(law.Gamma(mean, scv), slices.Repeat([]float64{1}, n))
		testkit.AllClose(t, fmt.Sprint("scv ", scv), got[:n], want, 1e-11)
	}
}

// The reference is a fine midpoint sum of Poisson probabilities over the normal variable.
func TestLognormalCounts(t *testing.T) {
	const n, step = 40, 1.0 / 256
	for _, scv := range []float64{1e-6, 0.1, 2, 1e6} {
		for _, mean := range []float64{1e-5, 2, 5000} {
			sigma := math.Sqrt(math.Log1p(scv))
			want := make([]float64, n)
			for z := -39 + step/2; z < 39; z += step {
				ticks := distuv.Poisson{Lambda: mean * math.Exp(sigma*z-sigma*sigma/2)}
				for k := range want {
					want[k] += step * math.Exp(distuv.UnitNormal.LogProb(z)+ticks.LogProb(float64(k)))
				}
			}
			got := law.Counts(law.Lognormal(mean, scv), slices.Repeat([]float64{1}, n))
			testkit.AllClose(t, fmt.Sprint("scv ", scv, " mean ", mean), got[:n], want, 1e-11)
		}
	}
}

func TestExponentialInDisguise(t *testing.T) {
	for _, l := range []dist.Law{
		dist.Erlang(2, 1), dist.Gamma(2, 1), dist.BalancedHyperexponential(2, 1),
		dist.Hyperexponential([]float64{1, 0}, []float64{2, 5}),
		dist.PhaseType([]float64{0.5, 0.5}, [][]float64{{-3, 2}, {1, -2}}),
	} {
		if !law.IsExponential(law.Of(l)) {
			t.Errorf("this %s law is exponential", l.Name())
		}
	}
	for _, l := range []dist.Law{dist.Lognormal(2, 1), dist.Gamma(2, 1.000001), dist.BalancedHyperexponential(2, 1.000001)} {
		if law.IsExponential(law.Of(l)) {
			t.Errorf("this %s law is not exponential", l.Name())
		}
	}
}
