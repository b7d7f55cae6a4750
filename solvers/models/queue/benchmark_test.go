package queue

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
)

// BenchmarkReport compares the time taken, report included, with the plan's estimate.
func BenchmarkReport(b *testing.B) {
	for _, m := range []Model{
		{Arrivals: dist.Poisson(0.5), Service: dist.Exponential(5), Servers: 3, TargetWait: new(5.0)},
		mmc(99_900, 1, 100_000),
		{Arrivals: dist.Poisson(99_900), Service: dist.Deterministic(1), Servers: 100_000},
		{Arrivals: dist.Renewal(dist.Lognormal(1, 2)), Service: dist.Exponential(490), Servers: 500},
		{Arrivals: dist.Poisson(0.7), Service: dist.Lognormal(1, 4)},
		{Arrivals: dist.Renewal(dist.Erlang(1, 2)), Service: dist.Erlang(12, 3), Servers: 14},
		{Arrivals: dist.Poisson(7), Service: dist.Erlang(1, 3), Servers: 8, Capacity: 100},
	} {
		b.Run(newSystem(m).kendall(), func(b *testing.B) {
			planned, _ := plan(m)
			for b.Loop() {
				if _, err := result(b.Context(), m, spec.Request{Report: true}); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/planned.Seconds, "taken/planned")
		})
	}
}
