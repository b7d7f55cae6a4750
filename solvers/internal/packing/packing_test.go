package packing

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestTwoLimitsMeet(t *testing.T) {
	// 2x + y = 1 and x + 3y = 1, in any unit of time.
	for _, unit := range []float64{1e-30, 1, 1e30} {
		rates, err := Most(t.Context(), [][]float64{{2 * unit, unit}, {unit, 3 * unit}})
		if err != nil {
			t.Fatal(err)
		}
		testkit.AllClose(t, "rates", rates, []float64{0.4 / unit, 0.2 / unit}, 1e-14)
	}
}

// With one station each and one shared, the classes fill the shared one, lightest user first.
func TestOneSharedStationIsAKnapsack(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 200 {
		n := 1 + random.IntN(8)
		demands, shared, room, want := make([][]float64, n), random.Scale(1e9), 1.0, 0.0
		for i := range demands {
			shared *= 1 + random.Scale(100)
			demands[i] = make([]float64, n+1)
			demands[i][i], demands[i][n] = random.Scale(1e9), shared
			rate := min(1/demands[i][i], room/shared)
			room, want = room-rate*shared, want+rate
		}
		rates, err := Most(t.Context(), demands)
		if err != nil {
			t.Fatal(err)
		}
		testkit.Close(t, "total rate", floats.Sum(rates), want, 1e-11)
	}
}
