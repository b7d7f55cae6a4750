package loadcontrol

import (
	"testing"
	"time"
)

// hundredTerminals is period 9 with M = 100 and L = 10.
func hundredTerminals() Model {
	return newModel(100, 0.04324, 0.04056, 0.07724, 0.11227, 1, 2, 3, 4, 5, 6, 7, 8, 9, inf)
}

func BenchmarkSolve(b *testing.B) {
	for name, m := range map[string]Model{"period 9": periods[10].model(), "M=100,L=10": hundredTerminals()} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				solve(b, m)
			}
		})
	}
}

// BenchmarkAgainstDenseReduction finds G for the same blocks with and without their structure.
func BenchmarkAgainstDenseReduction(b *testing.B) {
	blocks := systemOf(hundredTerminals()).movesAt(2)
	var structured, dense time.Duration
	for b.Loop() {
		start := time.Now()
		if _, err := blocks.Passage(b.Context()); err != nil {
			b.Fatal(err)
		}
		middle := time.Now()
		if _, err := blocks.DensePassage(b.Context()); err != nil {
			b.Fatal(err)
		}
		structured, dense = structured+middle.Sub(start), dense+time.Since(middle)
	}
	b.ReportMetric(dense.Seconds()/structured.Seconds(), "times-as-fast")
}
