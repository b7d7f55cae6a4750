package productform

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// BenchmarkSolve also reports the time taken over the time that Cost estimates.
func BenchmarkSolve(b *testing.B) {
	for _, c := range []struct {
		name                    string
		method                  Method
		of                      kind
		stations, classes, jobs int
	}{
		{"mva/3x45", Exact, singleServers, 10, 3, 45},
		{"mva/1x100000", Exact, singleServers, 10, 1, 100_000},
		{"convolution/3x45", Convolution, singleServers, 10, 3, 45},
		{"convolution/3x45/servers", Convolution, multiServers, 10, 3, 45},
		{"schweitzer/50x1000/servers", Schweitzer, multiServers, 20, 50, 1000},
		{"linearizer/50x1000/servers", Linearizer, multiServers, 20, 50, 1000},
	} {
		n := randomNetwork(testkit.NewRandom(1), c.of, c.stations, c.classes, c.jobs, 3)
		for r := range n.Classes {
			n.Classes[r].Population = c.jobs
		}
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				solved(b, n, c.method)
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/n.Cost(c.method).Seconds, "taken/estimate")
		})
	}
}
