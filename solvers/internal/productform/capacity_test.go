package productform

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestApproximationsKeepWithinCapacity(t *testing.T) {
	r := testkit.NewRandom(10)
	for i := range 300 {
		n := randomNetwork(r, kind(i%3), 2+r.IntN(4), 1+r.IntN(3), 100, 3)
		if i%2 == 0 {
			n = withOpenClass(r, n, []float64{0.5, 0.9999}[r.IntN(2)])
		}
		for _, method := range []Method{Schweitzer, Linearizer} {
			s := solved(t, n, method)
			if most := slices.Max(s.Utilization); !(most <= 1) {
				t.Errorf("model %d, method %d: utilization %v", i, method, most)
			}
			for c, class := range n.Classes {
				if class.Rate == 0 {
					testkit.Close(t, "jobs by Little's law", s.Throughput[c]*linalg.Sum(s.Residence[c]), float64(class.Population), 1e-12)
				}
			}
		}
	}
}

// Three plain rounds of Linearizer put the second station at 100.02% here.
func TestLinearizerStaysCloseAtAFullStation(t *testing.T) {
	n := Network{Stations: make([]Station, 2), Classes: []Class{{Population: 10, Demands: []float64{7, 5}}, {Population: 10, Demands: []float64{1, 9}}}}
	got := solved(t, n, Linearizer)
	if got.Utilization[1] > 1 {
		t.Errorf("the utilization is %v", got.Utilization[1])
	}
	testkit.AllClose(t, "throughput", got.Throughput, solved(t, n, Exact).Throughput, 1e-3)
}
