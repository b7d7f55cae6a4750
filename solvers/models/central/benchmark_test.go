package central

import (
	"fmt"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
)

// BenchmarkSolve reports each time over its estimate too.
func BenchmarkSolve(b *testing.B) {
	constant := dist.Deterministic(1)
	even := func(devices int) []float64 { return slices.Repeat([]float64{1}, devices) }
	for _, m := range []Model{
		withIntensities(100_000, dist.Exponential(1), even(100)...),
		withIntensities(100_000, constant, 1),
		withIntensities(100_000, dist.Lognormal(1, 4), 1),
		withIntensities(445, constant, 1, 1),
		withIntensities(445, dist.BalancedHyperexponential(1, 20), 0.6, 1.05),
		withIntensities(445, dist.Lognormal(1, 4), 0.6, 1.05),
		withIntensities(82, constant, 1e-9, 1, 1),
		withIntensities(10, constant, even(10)...),
		withIntensities(2, constant, even(445)...),
	} {
		b.Run(fmt.Sprintf("%d jobs %d devices %s", m.Jobs, len(m.Devices), m.CPU.Name()), func(b *testing.B) {
			planned, err := plan(m)
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				solved(b, m)
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/planned.Seconds, "time/estimate")
		})
	}
}
