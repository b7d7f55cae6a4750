package productform

import (
	"context"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestMVAEqualsConvolution(t *testing.T) {
	r := testkit.NewRandom(3)
	for i := range 200 {
		classes := 1 + i%4
		n := randomNetwork(r, singleServers, 2+r.IntN(6), classes, []int{2000, 40, 10, 5}[classes-1], []float64{2, 1e3, 1e9}[i%3])
		if i%5 == 0 {
			n = withOpenClass(r, n, 0.999)
		}
		sameMeans(t, solved(t, n, Convolution), solved(t, n, Exact), 1e-10)
	}
}

func TestBoundsHoldAndJobsAreKept(t *testing.T) {
	r := testkit.NewRandom(4)
	for i := range 600 {
		classes := 1 + i/3%3
		n := randomNetwork(r, kind(i%3), 2+r.IntN(5), classes, []int{200, 15, 5}[classes-1], []float64{1.2, 5, 1e9}[r.IntN(3)])
		if i%4 == 0 {
			n = withOpenClass(r, n, 0.7)
		}
		s := solved(t, n, Exact)
		bounds, err := n.Bounds(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for c, b := range bounds[:classes] {
			const slack = 1 + 1e-11
			if x := s.Throughput[c]; !(b.Lower <= b.BalancedLower && b.BalancedLower <= x*slack && x <= b.BalancedUpper*slack && b.BalancedUpper <= b.Upper) {
				t.Fatalf("throughput %g is outside %+v in %+v", x, b, n)
			}
			testkit.Close(t, "jobs", linalg.Sum(s.Queue[c]), float64(n.Classes[c].Population), 1e-11)
		}
	}
}

func TestLatticeHasEveryPopulation(t *testing.T) {
	r := testkit.NewRandom(5)
	for range 30 {
		n := randomNetwork(r, anySpeeds, 4, 3, 8, 5)
		lattice, err := n.Lattice(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		point := make([]int, 3)
		for c := range point {
			point[c] = r.IntN(n.Classes[c].Population + 1)
			n.Classes[c].Population = point[c]
		}
		for c, want := range solved(t, n, Exact).Throughput {
			testkit.Close(t, "throughput", lattice.Throughput(point, c), want, 1e-12)
		}
	}
}

// A saturated pool of c servers feeds the rest like a Poisson stream of rate c/demand.
func TestManyServersAtLargePopulations(t *testing.T) {
	for _, c := range []struct{ servers, jobs int }{{8, 200}, {32, 100_000}, {500, 6000}} {
		rate := float64(c.servers)
		n := Network{[]Station{{Servers: c.servers}, {}, {Delay: true}}, []Class{{Population: c.jobs, Demands: []float64{1, 0.4 / rate, 4}}}}
		s := solved(t, n, Exact)
		testkit.Close(t, "throughput", s.Throughput[0], rate, 1e-12)
		testkit.AllClose(t, "queue", s.Queue[0], []float64{float64(c.jobs) - 4*rate - 2.0/3, 2.0 / 3, 4 * rate}, 1e-10)
		for _, method := range []Method{Schweitzer, Linearizer} {
			testkit.Close(t, "approximate throughput", solved(t, n, method).Throughput[0], rate, 0.005)
		}
	}
}

func TestBalancedNetworkWithManyJobs(t *testing.T) {
	const jobs = 100_000
	n := Network{make([]Station, 4), []Class{{Population: jobs, Demands: []float64{1e-9, 1e-9, 1e-9, 1e-9}}}}
	for _, method := range []Method{Exact, Convolution, Schweitzer, Linearizer} {
		s := solved(t, n, method)
		testkit.Close(t, "throughput", s.Throughput[0], 1e9*jobs/(jobs+3), 1e-11)
		testkit.Close(t, "queue", s.Queue[0][2], jobs/4, 1e-10)
	}
}

func TestOpenStationsMatchErlang(t *testing.T) {
	for _, servers := range []int{1, 2, 50, 5000} {
		for _, load := range []float64{0.01, 0.9, 1 - 0x1p-30} {
			c := float64(servers)
			work, blocking := load*c, 1.0
			for j := 1.0; j <= c; j++ {
				blocking = work * blocking / (j + work*blocking)
			}
			waits := blocking / (1 - load + load*blocking)
			n := Network{[]Station{{Servers: servers}, {Delay: true}}, []Class{{Rate: work, Demands: []float64{1, 3}}}}
			for _, method := range []Method{Exact, Convolution, Linearizer} {
				s := solved(t, n, method)
				testkit.AllClose(t, "residence", s.Residence[0], []float64{1 + waits/(c-work), 3}, 1e-10)
				testkit.AllClose(t, "utilization", s.Utilization, []float64{load, 0}, 1e-14)
			}
			mode := math.Floor(3 * work)
			logFactorial, _ := math.Lgamma(mode + 1)
			testkit.Close(t, "Poisson", solved(t, n, Convolution).Distribution[1][int(mode)], math.Exp(mode*math.Log(3*work)-3*work-logFactorial), 1e-9)
		}
	}
}

// With one closed job, an open class that takes half of station 1 doubles its demand there.
func TestMixedClosedForm(t *testing.T) {
	n := Network{make([]Station, 2), []Class{{Rate: 0.5, Demands: []float64{1, 0}}, {Population: 1, Demands: []float64{1, 3}}}}
	for _, method := range []Method{Exact, Convolution, Schweitzer, Linearizer} {
		sameMeans(t, solved(t, n, method), Solution{Throughput: []float64{0.5, 0.2}, Utilization: []float64{0.7, 0.6}, Queue: [][]float64{{1.4, 0}, {0.4, 0.6}}}, 1e-12)
	}
}

func TestEveryMethodCanBeCancelled(t *testing.T) {
	n := randomNetwork(testkit.NewRandom(6), singleServers, 4, 3, 1, 2)
	for r := range n.Classes {
		n.Classes[r].Population = 30
	}
	for _, method := range []Method{Exact, Convolution, Linearizer} {
		inner, stop := context.WithCancel(t.Context())
		var seen []float64
		_, err := n.Solve(model.WithProgress(inner, func(p model.Progress) { seen = append(seen, p.Fraction); stop() }), method)
		if !errors.Is(err, context.Canceled) || slices.Max(seen) >= 1 {
			t.Errorf("method %d: got %v after progress %v", method, err, seen)
		}
		stop()
	}
}
