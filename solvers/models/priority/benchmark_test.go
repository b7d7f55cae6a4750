package priority

import (
	"runtime"
	"testing"
	"time"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func benchmarkJobs(n int, ioLaw func(mean float64) dist.Law) []Job {
	return randomJobs(testkit.NewRandom(1), n, 2, ioLaw)
}

// BenchmarkLevelsAgainstChain reports how many times as fast as the chain of 20 jobs levels is.
func BenchmarkLevelsAgainstChain(b *testing.B) {
	seconds := func(method Method, n, repeats int) float64 {
		jobs, start := benchmarkJobs(n, dist.Exponential), time.Now()
		for range repeats {
			solved(b, Model{Method: method}, jobs)
		}
		return time.Since(start).Seconds() / float64(repeats)
	}
	var chain, levels20, levels200 float64
	for b.Loop() {
		chain += seconds(Chain, 20, 1)
		levels20 += seconds(Levels, 20, 1000)
		levels200 += seconds(Levels, 200, 1)
	}
	b.ReportMetric(chain/levels20, "chain20/levels20")
	b.ReportMetric(chain/levels200, "chain20/levels200")
}

// BenchmarkSolve reports the time and memory of each method, and how the time compares with the plan's.
func BenchmarkSolve(b *testing.B) {
	lognormal := func(mean float64) dist.Law { return dist.Lognormal(mean, 4) }
	for _, c := range []struct {
		name string
		m    Model
	}{
		{"recursion-10000", Model{IODiscipline: Preemptive, Jobs: benchmarkJobs(10_000, dist.Exponential)}},
		{"levels-20", Model{Jobs: benchmarkJobs(20, dist.Exponential)}},
		{"levels-20-lognormal", Model{Jobs: benchmarkJobs(20, lognormal)}},
		{"levels-200", Model{Jobs: benchmarkJobs(200, dist.Exponential)}},
		{"levels-200-lognormal", Model{Jobs: benchmarkJobs(200, lognormal)}},
		{"preemptive-chain-20", Model{IODiscipline: Preemptive, Method: Chain, Jobs: benchmarkJobs(20, dist.Exponential)}},
		{"chain-20", Model{Method: Chain, Jobs: benchmarkJobs(20, dist.Exponential)}},
		{"chain-22", Model{Method: Chain, Jobs: benchmarkJobs(22, lognormal)}},
	} {
		b.Run(c.name, func(b *testing.B) {
			planned, err := plan(c.m)
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				solved(b, c.m, c.m.Jobs)
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB-so-far")
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/planned.Seconds, "taken/planned")
		})
	}
}
