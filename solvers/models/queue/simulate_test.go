package queue

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// varied has a queue for each exact method and each of its branches.
func varied() map[string]Model {
	poisson, exponential, erlang, general := dist.Poisson(0.7), dist.Exponential(1), dist.Erlang(1, 2), dist.Lognormal(1, 0.8)
	clockwork := dist.Renewal(dist.Deterministic(0.7))
	own, same := []Class{{Share: 0.3, Service: dist.Deterministic(0.5)}, {Share: 0.7}}, []Class{{Share: 0.5}, {Share: 0.2}, {Share: 0.3}}
	all := map[string]Model{
		"M/M/3":            mmc(2, 1, 3),
		"M/G/inf":          {Arrivals: poisson, Service: general, Servers: inf},
		"D/G/inf":          {Arrivals: clockwork, Service: general, Servers: inf},
		"Erlang A":         {Arrivals: dist.Poisson(3), Service: exponential, Servers: 2, Patience: exponential},
		"Engset":           {Arrivals: dist.Renewal(dist.Erlang(3, 2)), Service: general, Servers: 2, Capacity: 2, Population: 5},
		"repair":           {Arrivals: dist.Poisson(0.3), Service: erlang, Servers: 2, Capacity: 4, Population: 6, Patience: exponential},
		"M/G/2-PS":         {Arrivals: dist.Poisson(1.3), Service: general, Servers: 2, Discipline: ProcessorSharing},
		"M/G/1":            {Arrivals: poisson, Service: general},
		"M/G/1/4":          {Arrivals: dist.Poisson(1.2), Service: general, Capacity: 4},
		"M/D/2":            {Arrivals: dist.Poisson(1.4), Service: dist.Deterministic(1), Servers: 2},
		"D/M/2":            {Arrivals: clockwork, Service: exponential, Servers: 2},
		"D/M/2/4":          {Arrivals: clockwork, Service: exponential, Servers: 2, Capacity: 4},
		"E2/M/1":           {Arrivals: dist.Renewal(dist.Erlang(1.5, 2)), Service: exponential},
		"E2/E2/2":          {Arrivals: dist.Renewal(dist.Erlang(0.7, 2)), Service: erlang, Servers: 2},
		"E2/E2/1/3":        {Arrivals: dist.Renewal(erlang), Service: erlang, Capacity: 3},
		"classes in order": {Arrivals: poisson, Service: erlang, Classes: own},
		"classes sharing":  {Arrivals: poisson, Service: erlang, Classes: own, Discipline: ProcessorSharing},
		"priority":         {Arrivals: poisson, Service: erlang, Classes: own, Discipline: Priority},
		"preemption":       {Arrivals: poisson, Service: erlang, Classes: own, Discipline: PreemptivePriority},
		"priority at 2":    {Arrivals: dist.Poisson(1.3), Service: exponential, Servers: 2, Classes: same, Discipline: Priority},
		"preemption at 2":  {Arrivals: dist.Poisson(1.3), Service: exponential, Servers: 2, Classes: same, Discipline: PreemptivePriority},
	}
	for name, m := range all {
		m.TargetWait, m.Times = new(0.6), []float64{0, 0.4}
		all[name] = m
	}
	return all
}

func replications(t *testing.T, m Model) []model.Metrics {
	t.Helper()
	runs := make([]model.Metrics, 20)
	for i := range runs {
		e := sim.New(1, uint64(i))
		measure, err := simulate(m, e)
		if err != nil {
			t.Fatal(err)
		}
		if _, runs[i], err = e.Replicate(t.Context(), measure, 25_000); err != nil {
			t.Fatal(err)
		}
	}
	return runs
}

func withinNoise(t *testing.T, runs []model.Metrics, want float64, metric string, index ...int) {
	t.Helper()
	values := lists.Map(runs, func(run model.Metrics) float64 { return run.At(metric, index...) })
	if mean, sd := stat.MeanStdDev(values, nil); !(math.Abs(mean-want) <= 4.5*sd/math.Sqrt(float64(len(runs)))) {
		t.Errorf("%s %v is %v with a deviation of %v, want %v", metric, index, mean, sd, want)
	}
}

func TestSimulationAgreesWithTheSolver(t *testing.T) {
	for name, m := range varied() {
		t.Run(name, func(t *testing.T) {
			want, err := result(t.Context(), m, spec.Request{})
			if err != nil {
				t.Fatal(err)
			}
			runs := replications(t, m)
			for metric, value := range want.Metrics {
				list, isList := value.([]float64)
				for i := range min(len(list), 3) {
					withinNoise(t, runs, list[i], metric, i)
				}
				if exact := want.Metrics.At(metric); !isList && metric != "max_arrival_rate" && (exact != 0 || runs[0][metric] != nil) {
					withinNoise(t, runs, exact, metric)
				}
			}
		})
	}
}

// In M/M/1 with a constant patience τ, the work ahead has the density λp·exp(-(μ - λ)x) up to τ, and decays at μ beyond (Barrer 1957).
func TestSimulationTakesAnyPatience(t *testing.T) {
	const rate, patience = 0.8, 1.5
	m := mmc(rate, 1, 1)
	m.Patience = dist.Deterministic(patience)
	edge := math.Exp(-(1 - rate) * patience)
	withinNoise(t, replications(t, m), rate*edge/(1+rate*(1-edge)/(1-rate)+rate*edge), "abandon_probability")
}

func TestSimulationRefusesWhatItCannotHold(t *testing.T) {
	m := mmc(1, 1, 1)
	m.Population = 1e9
	_, err := simulate(m, sim.New(1, 0))
	testkit.Refused(t, err, model.PastLimit, "population", "1,000,000")
	_, err = simulate(mmc(1e-9, 1e-9, 1), sim.New(1, 0))
	testkit.Refused(t, err, model.PastLimit, "service", "clock")
}

func TestAJobThatComesAsAnotherLeavesDoesNotWait(t *testing.T) {
	tick := dist.Deterministic(1)
	withinNoise(t, replications(t, Model{Arrivals: dist.Renewal(tick), Service: tick}), 0, "wait_probability")
}

func TestJobsStayInTheDiagram(t *testing.T) {
	for name, m := range varied() {
		nodes := map[string]bool{}
		for _, node := range diagram(m, nil).Nodes {
			nodes[node.ID] = true
		}
		e := sim.New(1, 0)
		e.Watch = func(_ *sim.Job, node string, _ sim.State) {
			if !nodes[node] {
				t.Fatalf("%s has no node %q", name, node)
			}
		}
		if _, err := simulate(m, e); err != nil {
			t.Fatal(err)
		}
		for range 1000 {
			e.Step()
		}
	}
}
