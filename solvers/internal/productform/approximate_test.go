package productform

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// worstErrors returns the largest relative error in a throughput, and in a queue as a share of its class.
func worstErrors(n Network, got, want Solution) (throughput, queue float64) {
	for r, class := range n.Classes {
		throughput = max(throughput, math.Abs(got.Throughput[r]/want.Throughput[r]-1))
		for k := range n.Stations {
			queue = max(queue, math.Abs(got.Queue[r][k]-want.Queue[r][k])/float64(class.Population))
		}
	}
	return throughput, queue
}

// TestApproximationErrors prints, with -v, the table in docs/models/network.md.
func TestApproximationErrors(t *testing.T) {
	const models = 300
	for of, name := range []string{"Single servers", "2 to 8 servers", "Erratic speeds"} {
		r := testkit.NewRandom(7)
		var throughputs, queues [2][]float64
		for i := range models {
			classes := 1 + i%3
			n := randomNetwork(r, kind(of), 3+r.IntN(6), classes, []int{60, 20, 10}[classes-1], 3)
			want := solved(t, n, Exact)
			for j, method := range []Method{Schweitzer, Linearizer} {
				throughput, queue := worstErrors(n, solved(t, n, method), want)
				throughputs[j], queues[j] = append(throughputs[j], 100*throughput), append(queues[j], 100*queue)
			}
		}
		for j, method := range []string{"schweitzer", "linearizer"} {
			x, q := slices.Sorted(slices.Values(throughputs[j])), slices.Sorted(slices.Values(queues[j]))
			t.Logf("| %s | `%s` | %.2f%% | %.2f%% | %.1f%% | %.2f%% | %.1f%% |",
				name, method, linalg.Sum(x)/models, x[models*95/100], x[models-1], linalg.Sum(q)/models, q[models-1])
			// The literature has a few percent for Schweitzer, and a few tenths for Linearizer at single servers.
			if limit := [][]float64{{5, 0.5}, {5, 2}, {10, 10}}[of][j]; linalg.Sum(x)/models > limit {
				t.Errorf("%s, %s: the mean error is over %g%%", name, method, limit)
			}
		}
	}
}

func TestSchweitzerSolvesItsEquations(t *testing.T) {
	r := testkit.NewRandom(8)
	for range 100 {
		n := randomNetwork(r, singleServers, 2+r.IntN(8), 1+r.IntN(6), 100_000, 1.01+r.Float64())
		s := solved(t, n, Schweitzer)
		for k, station := range n.Stations {
			total := 0.0
			for c := range n.Classes {
				total += s.Queue[c][k]
			}
			for c, class := range n.Classes {
				want := class.Demands[k]
				if !station.Delay {
					want *= 1 + total - s.Queue[c][k]/float64(class.Population)
				}
				testkit.Close(t, "residence", s.Residence[c][k], want, 1e-10)
			}
		}
	}
}

func TestApproximationsSettleOnHardModels(t *testing.T) {
	r := testkit.NewRandom(9)
	for i := range 600 {
		classes := 1 + r.IntN(6)
		if i%200 < 2 {
			classes = 50
		}
		n := randomNetwork(r, kind(i%3), 2+r.IntN(10), classes, []int{1, 30, 3000, 10_000_000}[r.IntN(4)], []float64{1, 1.0001, 3, 1e9}[r.IntN(4)])
		for _, method := range []Method{Schweitzer, Linearizer} {
			s := solved(t, n, method)
			for c, class := range n.Classes {
				testkit.Close(t, "jobs", linalg.Sum(s.Queue[c]), float64(class.Population), 1e-12)
			}
			if most := slices.Max(s.Utilization); !(most <= 1) {
				t.Errorf("model %d, method %d: utilization %g", i, method, most)
			}
		}
	}
}
