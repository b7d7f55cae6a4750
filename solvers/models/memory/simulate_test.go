package memory

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// These are the kinds of model in which the equivalent network loses nothing.
func TestTheSimulatorAgreesWhereTheChainIsExact(t *testing.T) {
	table := tabled(func(m []int, i int) float64 { return float64(m[i]*(i+1)) / float64(1+m[0]*m[1]) }, class(5, 3, 2), class(4, 2, 3))
	unlimited := system(class(3, 2, 3, 0.3, 0.2, 0.1, 0.4), class(2, 3, 5, 0.6, 0.5, 0, 0.2))
	unlimited.Stations = []Station{{Discipline: station.Delay}, {Discipline: station.FCFS}, {Name: "cpu", Speeds: []float64{1, 1.5}}, {Law: dist.Erlang(1, 2)}}
	shared := system(class(4, 2, 2, 0.5), class(3, 3, 1, 1))
	shared.Stations[0].Servers = 2
	lone := tabled(func(m []int, _ int) float64 { return math.Sqrt(float64(m[0])) }, class(6, 4, 3))
	lone.Classes[0].Think = dist.Deterministic(4)
	for name, m := range map[string]Model{"a table": table, "no limit": unlimited, "one shared station": shared, "one class with any think time": lone} {
		t.Run(name, func(t *testing.T) {
			m.Method = Exact
			r, err := result(t.Context(), m, spec.Request{})
			if err != nil || !r.Exact || m.decomposed() {
				t.Fatalf("not exact: %v, %v", r.Warnings, err)
			}
			simcheck.Agrees(t, Definition, m, r.Metrics)
		})
	}
}

func simulated(t testing.TB, m Model, visits float64, events int) model.Metrics {
	t.Helper()
	e := sim.New(1, 0)
	measure, err := simulateIn(m, e, visits)
	if err != nil {
		t.Fatal(err)
	}
	_, whole, err := e.Replicate(t.Context(), measure, events)
	if err != nil {
		t.Fatal(err)
	}
	return whole
}

// With one slot and one visit a job, fixed service makes the machine-repair model M/D/1 of Takács.
// For two terminals its throughput is 1/(D + e^(-λD)/(2λ)), where the equivalent network gives 4/5.
func TestRealStationsDifferFromTheEquivalentNetwork(t *testing.T) {
	m := system(class(2, 1, 1, 1))
	m.Method, m.Stations[0].Law = Exact, dist.Deterministic(1)
	testkit.Close(t, "throughput", simulated(t, m, 1, 200_000).At("total_throughput"), 1/(1+math.Exp(-1)/2), 0.01)
	if r, _ := result(t.Context(), m, spec.Request{}); !slices.Contains(r.Warnings, decomposedWarning) {
		t.Errorf("the equivalent network is not named as an approximation in %q", r.Warnings)
	}
}

// BenchmarkEquivalence logs the errors of exact against a simulation of the real stations.
// Without a limit on memory there is no error, so that row shows the simulation's noise.
func BenchmarkEquivalence(b *testing.B) {
	for b.Loop() {
		for _, c := range []struct {
			load, visits float64
			unlimited    bool
		}{{0.5, usualVisits, false}, {1, usualVisits, false}, {2, usualVisits, false}, {1, 1, false}, {1, usualVisits, true}} {
			r := testkit.NewRandom(1982)
			var sample errorSample
			for range 12 {
				m := randomModel(r, 2, 20, 5, 3, c.load)
				if c.unlimited {
					m.Classes[0].MemorySlots, m.Classes[1].MemorySlots = 20, 20
				}
				seen := simulated(b, m, c.visits, 6_000_000)
				sample.add(solved(b, m, Exact), Solution{Classes: lists.Map(lists.Indexes(2), func(i int) ClassSolution {
					return ClassSolution{Throughput: seen.At("throughput", i), ResponseTime: seen.At("response_time", i)}
				})})
			}
			b.Logf("%+v | %v", c, &sample)
		}
	}
}
