package rigid

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
)

// The chain is as quick with one slow size as without, but the distributions of the wait take seconds.
func TestPlanCountsTheWaitsUnderStiffRates(t *testing.T) {
	for slowest, asks := range map[float64]bool{1: false, 1e-3: true} {
		m := Model{
			Servers: 8, SizeProbabilities: slices.Repeat([]float64{0.125}, 8), Arrivals: dist.Poisson(slowest),
			ServiceRates: []float64{1, slowest, 1, 1, 1, 1, 1, 1},
		}
		if p, err := plan(m); err != nil || p.Seconds > 1 != asks {
			t.Errorf("a slowest rate of %g plans %g s, with error %v", slowest, p.Seconds, err)
		}
	}
}
