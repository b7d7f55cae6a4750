package productform

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestAgainstEveryState(t *testing.T) {
	const jobs = 7
	random := testkit.NewRandom(1)
	for _, spread := range []float64{1, 1 + 1e-12, 3, 1e9} {
		demands := []float64{random.Scale(spread), random.Scale(spread), random.Scale(spread)}
		s, err := NewSingle(t.Context(), demands, jobs+2)
		if err != nil {
			t.Fatal(err)
		}
		weights, sum := map[[3]int]float64{}, 0.0
		for a := range jobs + 1 {
			for b := range jobs + 1 - a {
				weight := math.Pow(demands[0], float64(a)) * math.Pow(demands[1], float64(b)) * math.Pow(demands[2], float64(jobs-a-b))
				weights[[3]int{a, b, jobs - a - b}], sum = weight, sum+weight
			}
		}
		for station := range demands {
			marginal, mean := make([]float64, jobs+1), 0.0
			for state, weight := range weights {
				testkit.Close(t, "joint", s.Joint(state[:]), weight/sum, 1e-13)
				marginal[state[station]] += weight / sum
				mean += float64(state[station]) * weight / sum
			}
			testkit.AllClose(t, "marginal", s.Marginal(station, jobs), marginal, 1e-13)
			testkit.Close(t, "mean", s.QueueMean(station, jobs), mean, 1e-13)
		}
	}
}

// Here G(N) is over 1e900 times the demand to the power N.
func TestConstantsPastTheRangeOfFloats(t *testing.T) {
	const jobs, stations = 20_000, 500
	s, err := NewSingle(t.Context(), slices.Repeat([]float64{1e9}, stations), jobs)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Close(t, "utilization", s.Utilization(0, jobs), jobs/(jobs+stations-1.0), 1e-12)
	testkit.Close(t, "idle", s.Idle(0, jobs), (stations-1)/(jobs+stations-1.0), 1e-11)
}
