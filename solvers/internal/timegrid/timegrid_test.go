package timegrid

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestRound(t *testing.T) {
	testkit.AllClose(t, "tenths", Round(0.37, 5), []float64{0, 0.1, 0.2, 0.3, 0.4}, 0)
	testkit.AllClose(t, "a round horizon", Round(1000, 5), []float64{0, 200, 400, 600, 800, 1000}, 0)
	testkit.AllClose(t, "the next power", Round(17, 2), []float64{0, 10, 20}, 0)
	testkit.AllClose(t, "no horizon", Round(0, 5), []float64{0}, 0)
}

func TestPercentileOfWeibullLaws(t *testing.T) {
	for _, shape := range []float64{0.1, 1, 50} {
		for _, p := range []float64{1e-6, 0.5, 0.99} {
			for _, guess := range []float64{1e-9, 1, 1e9} {
				got := Percentile(func(x float64) float64 { return -math.Expm1(-math.Pow(x, shape)) }, p, guess)
				testkit.Close(t, "percentile", got, math.Pow(-math.Log1p(-p), 1/shape), 1e-11)
			}
		}
	}
}
