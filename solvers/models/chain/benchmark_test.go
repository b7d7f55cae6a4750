package chain_test

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/models/chain"
)

func dense(n int) chain.Model {
	m, random := chain.Model{Generator: make([][]float64, n)}, testkit.NewRandom(5)
	for i := range n {
		for range n {
			m.Generator[i] = append(m.Generator[i], random.Scale(1e9))
		}
		m.Generator[i][i] = 0
	}
	return m
}

func BenchmarkReport(b *testing.B) {
	for name, m := range map[string]chain.Model{
		"dense-3": dense(3), "dense-1000": dense(1000), "lattice-10000": lattice(100),
		"line-100000": birthDeath(99_999, rate, func(int) (float64, float64) { return 1, 2 }),
	} {
		b.Run(name, func(b *testing.B) {
			plan, _ := chain.Definition.Plan(m)
			for b.Loop() {
				if _, err := chain.Definition.Solve(b.Context(), m, spec.Request{Report: true}); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(plan.Seconds, "planned-s")
		})
	}
}
