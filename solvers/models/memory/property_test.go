package memory

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

var allMethods = []Method{Manifold, Iterative, Exact}

func sameClasses(t *testing.T, name string, got, want []ClassSolution, tolerance float64) {
	t.Helper()
	testkit.AllClose(t, name+" throughput", lists.Map(got, throughput), lists.Map(want, throughput), tolerance)
	testkit.AllClose(t, name+" response time", lists.Map(got, responseTime), lists.Map(want, responseTime), tolerance)
	for i := range want {
		sameChances(t, name+" in memory", got[i].InMemory, want[i].InMemory, tolerance, tolerance/10)
		sameChances(t, name+" waiting", got[i].Waiting, want[i].Waiting, tolerance, tolerance/10)
	}
}

// With a slot for every terminal, the whole system has product form.
func TestExactWithoutLimitsIsAClosedNetwork(t *testing.T) {
	r := testkit.NewRandom(1)
	for n := range 20 {
		m := randomModel(r, 2+n%2, 12, 1, 5, r.Scale(5))
		m.Stations[0].Servers = 1 + n%3
		whole := productform.Network{Stations: []productform.Station{{Delay: true}, {Servers: 1 + n%3}, {}, {}}}
		for i, c := range m.Classes {
			m.Classes[i].MemorySlots = c.Terminals + n%2
			whole.Classes = append(whole.Classes, productform.Class{Population: c.Terminals, Demands: append([]float64{c.Think.Mean()}, c.Demands...)})
		}
		want, err := whole.Solve(t.Context(), productform.Exact)
		if err != nil {
			t.Fatal(err)
		}
		s := solved(t, m, Exact)
		testkit.AllClose(t, "throughput", lists.Map(s.Classes, throughput), want.Throughput, 1e-9)
		testkit.AllClose(t, "utilization", s.Utilization, want.Utilization[1:], 1e-9)
	}
}

func TestIteratedChainMatchesElimination(t *testing.T) {
	r := testkit.NewRandom(2)
	for n := range 40 {
		m := randomModel(r, 2+n%2, 26-17*(n%2), 5, []float64{2, 30, 1e4, 1e9}[n/10], r.Scale([]float64{2, 1e6}[n/2%2]))
		table, err := m.networkTable(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		c := newChain(m.sources(), table)
		iterated, err := c.iterate(t.Context())
		if err != nil {
			t.Fatalf("model %d: %v", n, err)
		}
		direct, err := markov.Stationary(t.Context(), c.markov())
		if err != nil {
			t.Fatal(err)
		}
		var got, want Solution
		m.measure(c.margins(iterated, unresolved), &got)
		m.measure(c.margins(direct, 0), &want)
		sameClasses(t, "iterated", got.Classes, want.Classes, 1e-8)
	}
}

func TestClassesThatShareNothingAreSolvedExactly(t *testing.T) {
	m := system(class(150, 1e-3, 3, 2, 0, 0), class(9, 4, 2, 0, 0.5, 0), class(12, 1e6, 4, 0, 0, 1e-3))
	var want []ClassSolution
	for _, c := range m.Classes {
		want = append(want, solved(t, system(c), Exact).Classes...)
	}
	m.Order = []int{3, 1, 2}
	for _, method := range allMethods {
		sameClasses(t, string(method), solved(t, m, method).Classes, want, 1e-9)
	}
}

func TestManifoldIsExactWhenOuterClassesAreFarSlower(t *testing.T) {
	m := system(class(6, 5, 2, 0.5, 0.3), class(5, 6e18, 3, 1e18, 2e17), class(4, 3e9, 2, 2e8, 6e8))
	m.Order = []int{2, 3, 1}
	sameClasses(t, "manifold", solved(t, m, Manifold).Classes, solved(t, m, Exact).Classes, 1e-7)
}

func TestOrderIsTheSameAsMovingTheClasses(t *testing.T) {
	m := randomModel(testkit.NewRandom(3), 4, 20, 4, 3, 1)
	moved := system(m.Classes[2], m.Classes[0], m.Classes[3], m.Classes[1])
	m.Order = []int{3, 1, 4, 2}
	for _, method := range []Method{Manifold, Iterative} {
		got := solved(t, m, method).Classes
		sameClasses(t, string(method), []ClassSolution{got[2], got[0], got[3], got[1]}, solved(t, moved, method).Classes, 1e-12)
	}
}

// One shared CPU gives class i the share m_i/Σm of its speed.
func TestATableGivesTheSameAsItsNetwork(t *testing.T) {
	demands := []float64{0.3, 1.1}
	table := tabled(func(m []int, i int) float64 { return float64(m[i]) / float64(m[0]+m[1]) / demands[i] }, class(12, 6, 4), class(7, 15, 3))
	table.Classes[0].MemorySlots = 2
	for _, method := range allMethods {
		want := solved(t, system(class(12, 6, 2, demands[0]), class(7, 15, 3, demands[1])), method)
		sameClasses(t, string(method), solved(t, table, method).Classes, want.Classes, 1e-12)
	}
}

func checkBalance(t *testing.T, m Model, s Solution) {
	t.Helper()
	for i, c := range s.Classes {
		testkit.Close(t, "sum of p(m)", linalg.Sum(c.InMemory), 1, 1e-10)
		testkit.Close(t, "sum of p(k)", linalg.Sum(c.Waiting), 1, 1e-10)
		testkit.Close(t, "terminals by Little's law", c.Throughput*(c.ResponseTime+m.Classes[i].Think.Mean()), float64(m.Classes[i].Terminals), 1e-9)
	}
}

func TestThousandsOfTerminalsAtAnyLoad(t *testing.T) {
	r := testkit.NewRandom(4)
	for _, load := range []float64{1e-12, 0.9, 1, 3, 1e12} {
		for _, spread := range []float64{2, 1e9} {
			m := randomModel(r, 3, 20_000, 6, spread, load)
			s := solved(t, m, Manifold)
			checkBalance(t, m, s)
			if busiest := slices.Max(s.Utilization); busiest > 1+1e-10 {
				t.Errorf("a station is %v busy", busiest)
			}
			checkBalance(t, m, solved(t, m, Iterative))
		}
	}
}

// Approximate MVA is exact at one shared station, and so is merging the other classes.
func TestFiftyClassesOnOneCPU(t *testing.T) {
	var classes []Class
	for i := range 50 {
		classes = append(classes, class(20+i, 400+30*float64(i), 2+i%4, 0.3+0.02*float64(i)))
	}
	m := system(classes...)
	s := solved(t, m, Iterative)
	wantWarning(t, m, s, "approximate MVA")
	held, total := s.Trace[len(s.Trace)-1].Rounded, 0
	for _, jobs := range held {
		total += jobs
	}
	for i, c := range classes {
		inMemory, _ := appendix(c, func(jobs int) float64 { return float64(jobs) / float64(total-held[i]+jobs) / c.Demands[0] })
		sameChances(t, "in memory", s.Classes[i].InMemory, inMemory, 1e-7, 0)
	}
}

// With every slot taken, throughputs are the network's own, so only the rates can differ.
func TestMergedRatesAreCloseToExactOnes(t *testing.T) {
	r := testkit.NewRandom(5)
	for range 10 {
		m := randomModel(r, 8, 20, 3, 3, 1000)
		testkit.AllClose(t, "throughput", lists.Map(withApproximateRates(t, m).Classes, throughput), lists.Map(solved(t, m, Iterative).Classes, throughput), 0.05)
	}
}

func TestManifoldStorageDoesNotGrowWithTheStates(t *testing.T) {
	m := evenModel(6, 8, 6, 2, 1)
	table, err := m.networkTable(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	allocations := testing.AllocsPerRun(1, func() { _, err = solveManifold(t.Context(), m.sources(), table, m.order()) })
	if err != nil || allocations > 12*8 {
		t.Errorf("8 classes with 6,561 states of memory took %v allocations: %v", allocations, err)
	}
}
