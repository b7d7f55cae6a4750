package memory

import (
	"cmp"
	"fmt"
	"math"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// BenchmarkSolve reports the time and memory of each method, and how the time compares with the plan's.
func BenchmarkSolve(b *testing.B) {
	for _, c := range []struct {
		method                    Method
		classes, terminals, slots int
	}{
		{Iterative, 50, 40, 4}, {Manifold, 3, 3000, 30}, {Manifold, 8, 40, 4},
		{Exact, 3, 30, 4}, {Exact, 2, 999, 8}, {Exact, 3, 99, 4}, {Exact, 6, 9, 2},
	} {
		b.Run(fmt.Sprintf("%s-%dx%dx%d", c.method, c.classes, c.terminals, c.slots), func(b *testing.B) {
			m := evenModel(1, c.classes, c.terminals, c.slots, 1.1)
			m.Method = c.method
			planned, err := plan(m)
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				solved(b, m, c.method)
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB-so-far")
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/planned.Seconds, "taken/planned")
		})
	}
}

// BenchmarkIterativeGrowth reports how many times as long a model takes with ten times the classes, terminals or slots.
// Rates are approximate on both sides, so that like is compared with like.
func BenchmarkIterativeGrowth(b *testing.B) {
	measure := func(classes, terminals, slots int) (seconds, passes float64) {
		for seed := range uint64(3) {
			m := evenModel(seed, classes, terminals, slots, 2)
			start := time.Now()
			_, trace, _, err := solveIterative(b.Context(), m.sources(), newApproximateRates(m), m.order())
			if err != nil {
				b.Fatal(err)
			}
			seconds, passes = seconds+time.Since(start).Seconds(), passes+float64(len(trace))
		}
		return seconds, passes
	}
	for _, c := range []struct {
		name         string
		small, large [3]int
	}{
		{"classes-5-to-50", [3]int{5, 40, 4}, [3]int{50, 40, 4}},
		{"classes-50-to-500", [3]int{50, 40, 4}, [3]int{500, 40, 4}},
		{"terminals-400-to-4000", [3]int{50, 400, 4}, [3]int{50, 4000, 4}},
		{"terminals-and-slots", [3]int{20, 40, 4}, [3]int{20, 400, 40}},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				small, smallPasses := measure(c.small[0], c.small[1], c.small[2])
				large, largePasses := measure(c.large[0], c.large[1], c.large[2])
				b.ReportMetric(large/small, "growth")
				b.ReportMetric(large/largePasses/(small/smallPasses), "growth/iteration")
			}
		})
	}
}

// errorSample collects relative errors, one for each class of each model.
type errorSample struct{ throughput, responseTime []float64 }

func (e *errorSample) add(s, reference Solution) {
	for i := range s.Classes {
		e.throughput = append(e.throughput, math.Abs(difference(s, reference, i, throughput)))
		e.responseTime = append(e.responseTime, math.Abs(difference(s, reference, i, responseTime)))
	}
}

func percentiles(errors []float64) string {
	slices.Sort(errors)
	n := len(errors)
	return fmt.Sprintf("%.2f%%, %.1f%%, %.1f%%", 100*errors[n/2], 100*errors[n*95/100], 100*errors[n-1])
}

func (e *errorSample) String() string {
	return percentiles(e.throughput) + " | " + percentiles(e.responseTime)
}

// slowestFirst orders the classes by the sum of their demands.
func slowestFirst(m Model) Model {
	m.Order = lists.Indexes(len(m.Classes) + 1)[1:]
	slices.SortFunc(m.Order, func(a, b int) int {
		return cmp.Compare(linalg.Sum(m.Classes[b-1].Demands), linalg.Sum(m.Classes[a-1].Demands))
	})
	return m
}

// withApproximateRates solves by the iterative method as if the lattice were too large.
func withApproximateRates(t testing.TB, m Model) Solution {
	t.Helper()
	answer, _, _, err := solveIterative(t.Context(), m.sources(), newApproximateRates(m), m.order())
	if err != nil {
		t.Fatal(err)
	}
	var s Solution
	m.measure(answer, &s)
	return s
}

// BenchmarkAccuracy logs the median, 95th percentile and largest error, in throughput and then in response time.
func BenchmarkAccuracy(b *testing.B) {
	for b.Loop() {
		for _, load := range []float64{0.5, 1, 2} {
			r := testkit.NewRandom(1982)
			var manifold, sorted, iterative errorSample
			for n := range 100 {
				m := randomModel(r, 2+n%2, 20-8*(n%2), 5, 3, load)
				exact := solved(b, m, Exact)
				manifold.add(solved(b, m, Manifold), exact)
				sorted.add(solved(b, slowestFirst(m), Manifold), exact)
				iterative.add(solved(b, m, Iterative), exact)
			}
			b.Logf("load %g\nmanifold | %v\nslowest first | %v\niterative | %v", load, &manifold, &sorted, &iterative)
		}
		var rates errorSample
		r := testkit.NewRandom(1982)
		for range 100 {
			m := randomModel(r, 8, 20, 4, 3, 1.5*r.Scale(2))
			rates.add(withApproximateRates(b, m), solved(b, m, Iterative))
		}
		b.Logf("approximate against exact rates | %v", &rates)
	}
}
