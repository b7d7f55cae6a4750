package network

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestTheSimulatorAgrees(t *testing.T) {
	fcfs := Station{Discipline: FCFS}
	for name, m := range map[string]Model{
		"any law": network(
			[]Station{{Discipline: Delay, Law: dist.Deterministic(7)}, {Law: dist.Lognormal(3, 2)}, {Discipline: LCFSPR, Law: dist.Erlang(5, 3)}},
			closedClass(3, 2, 0.5, 0.3), closedClass(0, 1, 1, 1), closedClass(2, 1, 0, 0.6)),
		"unequal demands at FCFS": network([]Station{fcfs, {Discipline: FCFS, Servers: 2}},
			closedClass(2, 0.2, 1), Class{Arrivals: dist.Poisson(0.5), Demands: []float64{0.7, 0.4}}),
		"speeds and visits": network([]Station{{Speeds: []float64{1, 1.8, 1.5}}, {Servers: 3}, fcfs, {}, {}, {}},
			Class{Population: new(4), ServiceTimes: []float64{0.4, 1, 0.2, 0, 0.1, 0.1}, Visits: []float64{2.5, 0.7, 1, 1, 0, 1}}),
		"open routing": network([]Station{{}, fcfs},
			Class{Arrivals: dist.Poisson(1), ServiceTimes: []float64{0.2, 0.4}, Entry: []float64{0.7, 0.3}, Routing: [][]float64{{0.2, 0.5}, {0.6, 0}}}),
		"closed routing": network([]Station{{}, fcfs, {}},
			Class{Population: new(3), ServiceTimes: []float64{0.2, 0.4, 1}, Reference: "2", Routing: [][]float64{{0.5, 0.5, 0}, {0.9, 0.1, 0}, {0, 0, 0}}}),
	} {
		t.Run(name, func(t *testing.T) {
			m.Method = Convolution
			simcheck.Agrees(t, Definition, m, reported(t, m).Metrics)
		})
	}
}

func TestTheSimulatorGoesPastProductForm(t *testing.T) {
	m := network([]Station{{Discipline: FCFS, Law: dist.Deterministic(9)}}, Class{Arrivals: dist.Poisson(0.5), Demands: []float64{1}})
	e := sim.New(1, 0)
	measure, err := simulate(m, e)
	if err != nil {
		t.Fatal(err)
	}
	_, got, _ := e.Replicate(t.Context(), measure, 400_000)
	// Pollaczek and Khinchine give M/D/1 the wait ρ/(2(1-ρ)).
	testkit.Close(t, "response time", got.At("response_time", 0), 1.5, 0.02)
}

func TestSimulationRefusals(t *testing.T) {
	one := []Station{{}}
	_, err := simulate(network(one, closedClass(sim.MaxJobs+1, 1)), sim.New(1, 0))
	testkit.Refused(t, err, model.PastLimit, "classes", "at most")
	_, err = simulate(network(one, Class{Population: new(1), ServiceTimes: []float64{1}, Visits: []float64{1e-30}}), sim.New(1, 0))
	testkit.Refused(t, err, model.PastLimit, "classes.1", "visits")
}
