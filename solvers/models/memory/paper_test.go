package memory

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// tabled returns a model whose rates come from a function of the state of memory.
func tabled(rate func(inMemory []int, class int) float64, classes ...Class) Model {
	m, states := Model{Classes: classes}, [][]int{nil}
	for _, c := range classes {
		var longer [][]int
		for _, state := range states {
			for jobs := range c.MemorySlots + 1 {
				longer = append(longer, append(slices.Clone(state), jobs))
			}
		}
		states = longer
	}
	for _, state := range states[1:] {
		row := RateRow{InMemory: state, Throughputs: make([]float64, len(state))}
		for i, jobs := range state {
			if jobs > 0 {
				row.Throughputs[i] = rate(state, i)
			}
		}
		m.Rates = append(m.Rates, row)
	}
	return m
}

// appendix returns p(m) and p(k) from the appendix's p(n), in high precision.
func appendix(c Class, rate func(m int) float64) (inMemory, waiting []float64) {
	zero := testkit.NewExact(0)
	byM, byK := slices.Repeat([]testkit.Exact{zero}, c.MemorySlots+1), slices.Repeat([]testkit.Exact{zero}, c.Terminals-c.MemorySlots+1)
	weight, total := testkit.NewExact(1), zero
	for n := range c.Terminals + 1 {
		m := min(n, c.MemorySlots)
		if n > 0 {
			weight = weight.Mul(testkit.NewExact(float64(c.Terminals-n+1) / c.Think.Mean() / rate(m)))
		}
		byM[m], byK[n-m], total = byM[m].Add(weight), byK[n-m].Add(weight), total.Add(weight)
	}
	share := func(weight testkit.Exact) float64 { return weight.Div(total).Float() }
	return lists.Map(byM, share), lists.Map(byK, share)
}

func sameChances(t *testing.T, name string, got, want []float64, tolerance, least float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s has %d entries, want %d", name, len(got), len(want))
	}
	for n := range want {
		if !(math.Abs(got[n]-want[n]) <= tolerance*want[n]+least) {
			t.Fatalf("%s[%d] = %v, want %v", name, n, got[n], want[n])
		}
	}
}

func TestOneClassMatchesTheAppendix(t *testing.T) {
	rising := func(m int) float64 { return 3 * float64(m) / float64(m+2) }
	// The chances fall by about 1e-450 before they rise again, so both ends count.
	collapsing := func(m int) float64 {
		if m < 50 {
			return 1e9
		}
		return 0.333
	}
	for name, c := range map[string]struct {
		Class
		rate func(int) float64
	}{
		"ordinary":      {class(30, 10, 4), rising},
		"no limit":      {class(6, 3, 6), rising},
		"balanced":      {class(3000, 1200, 10), rising},
		"overloaded":    {class(3000, 1e-9, 10), rising},
		"idle":          {class(3000, 1e12, 10), rising},
		"many slots":    {class(2000, 100, 1500), rising},
		"two far modes": {class(2050, 1700, 50), collapsing},
	} {
		inMemory, waiting := appendix(c.Class, c.rate)
		for _, method := range []Method{Manifold, Iterative, Exact} {
			s := solved(t, tabled(func(m []int, _ int) float64 { return c.rate(m[0]) }, c.Class), method)
			sameChances(t, name+" in memory", s.Classes[0].InMemory, inMemory, 1e-11, 1e-290)
			sameChances(t, name+" waiting", s.Classes[0].Waiting, waiting, 1e-11, 1e-290)
			if !s.Exact {
				t.Errorf("%s by %s is not called exact", name, method)
			}
		}
	}
}

// Section 4 prints 8.74 for N = 50, λ = 3e-5 and θ = 0.673/500. A delay gives θ = N/(1/λ + demand).
func TestAmplificationOfExample3(t *testing.T) {
	m := system(class(50, 1/3e-5, 50, 50/(0.673/500)-1/3e-5))
	m.Stations[0].Discipline = "delay"
	s := solved(t, m, Manifold)
	testkit.Close(t, "amplification", s.Classes[0].Amplification, 8.74, 1e-3)
	wantWarning(t, m, s, "up to 8.740 times")
}

// With one terminal a class, each step of section 2 is a two-state chain.
func TestManifoldByHand(t *testing.T) {
	m := system(class(1, 1, 1, 1), class(1, 2, 1, 0.5))
	s := solved(t, m, Manifold)
	// Class 2 is in memory 1/5 of the time alone, and 1/3 beside class 1. So u1 = 2/3 + 1/6.
	first := 1 / (1 + 5.0/6)
	testkit.Close(t, "class 1", s.Classes[0].InMemoryMean, first, 1e-14)
	testkit.Close(t, "class 2", s.Classes[1].InMemoryMean, first/3+(1-first)/5, 1e-14)
}

func TestIterativeByHand(t *testing.T) {
	s := solved(t, system(class(1, 0.5, 1, 1), class(1, 2, 1, 0.5)), Iterative)
	if len(s.Trace) != 2 || s.Cycle != 0 {
		t.Fatalf("the trace is %v with a cycle of %d, want two passes that settle", s.Trace, s.Cycle)
	}
	testkit.AllClose(t, "first pass", s.Trace[0].InMemory, []float64{2 / 2.5, 1.0 / 3}, 1e-14)
	testkit.AllClose(t, "second pass", s.Trace[1].InMemory, []float64{2.0 / 3, 1.0 / 3}, 1e-14)
}

// Class 2 slows class 1, which speeds class 2 up. So m* flips for ever, and each class is in memory 0.9 and 0.1 by turns.
func TestIterativeReportsACycle(t *testing.T) {
	m := tabled(func(inMemory []int, class int) float64 {
		if (inMemory[1-class] == 1) == (class == 0) {
			return 1.0 / 9
		}
		return 9
	}, class(1, 1, 1), class(1, 1, 1))
	s := solved(t, m, Iterative)
	if s.Cycle != 2 {
		t.Errorf("the cycle is %d, want 2", s.Cycle)
	}
	testkit.AllClose(t, "throughput", lists.Map(s.Classes, throughput), []float64{0.5, 0.5}, 1e-14)
	wantWarning(t, m, s, "cycle of 2 iterations, over which a throughput varies by up to 160.0%")
}

// Class 1 thinks for as long as its job takes, so its mean in memory is ½. Held at 1, it is
// at the first station for a share a/(a + b) of the time, and class 2 finds it there that often.
func TestIterativeRoundsAHalfUpward(t *testing.T) {
	for i := range 400 {
		a, b := float64(1+i%20)/10, float64(1+i/20)/10
		s := solved(t, system(class(1, float64(2+i%20+i/20)/10, 1, a, b), class(1, 999, 1, 1, 0)), Iterative)
		testkit.Close(t, "response time", s.Classes[1].ResponseTime, 1+a/(a+b), 1e-13)
	}
}

func TestIterativeHasExactRatesWhileTheyTakeSeconds(t *testing.T) {
	for classes, want := range map[int]bool{10: false, 11: true} {
		m := evenModel(1, classes, 40, 4, 1)
		if w, err := m.size(Iterative, m.order()); err != nil || w.approximateRates != want {
			t.Errorf("%d classes: approximate rates are %t, want %t: %v", classes, w.approximateRates, want, err)
		}
	}
}
