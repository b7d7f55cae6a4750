package chain

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

var (
	repairs   = Model{Generator: [][]float64{{0, 0.1, 0}, {0.8, 0, 0.2}, {0.5, 0, 0}}, Rewards: []float64{5, 1, -2}, Times: []float64{0, 3}}
	weather   = Model{TransitionMatrix: [][]float64{{0.7, 0.2, 0.1}, {0.3, 0.4, 0.3}, {0.2, 0.4, 0.4}}, Initial: []float64{0.5, 0.3, 0.2}, Times: []float64{2}}
	stiff     = Model{Generator: [][]float64{{0, 1e-9, 0}, {1e9, 0, 1e9}, {1, 0, 0}}, Start: "2"}
	slowStart = Model{Generator: [][]float64{{0, 1, 0, 0}, {1, 0, 1e-9, 0}, {0, 0, 0, 2}, {0, 0, 3, 0}}}
	ruin      = Model{TransitionMatrix: [][]float64{{1, 0, 0, 0}, {0.6, 0, 0.4, 0}, {0, 0.6, 0, 0.4}, {0, 0, 0, 1}}, Start: "2"}
	wearsOut  = Model{Generator: [][]float64{{0, 2, 0}, {3, 0, 1}, {0, 0, 0}}}
)

func TestSimulationAgreesWithTheSolver(t *testing.T) {
	for name, m := range map[string]Model{"repairs": repairs, "weather": weather, "stiff": stiff, "slow start": slowStart} {
		want, err := result(t.Context(), m, spec.Request{})
		if err != nil {
			t.Fatal(err)
		}
		t.Run(name, func(t *testing.T) { simcheck.Agrees(t, Definition, m, want.Metrics) })
	}
}

func TestSimulationNeedsOneLongRun(t *testing.T) {
	_, err := simulate(ruin, sim.New(1, 0))
	testkit.Refused(t, err, model.Invalid, "transition_matrix", "different closed classes")
	_, err = simulate(wearsOut, sim.New(1, 0))
	testkit.Refused(t, err, model.Invalid, "generator", "ends in state 3")
}

func TestTheJobMovesAlongTheDiagram(t *testing.T) {
	arrows := map[[2]string]bool{}
	for _, edge := range diagram(repairs, nil).Edges {
		arrows[[2]string{edge.From, edge.To}] = false
	}
	e, at := sim.New(1, 0), ""
	e.Watch = func(_ *sim.Job, node string, _ sim.State) {
		if _, drawn := arrows[[2]string{at, node}]; drawn {
			arrows[[2]string{at, node}] = true
		} else if at != "" {
			t.Fatalf("no arrow leads from %q to %q", at, node)
		}
		at = node
	}
	if _, err := simulate(repairs, e); err != nil {
		t.Fatal(err)
	}
	for range 200 {
		e.Step()
	}
	for arrow, taken := range arrows {
		if !taken {
			t.Errorf("the job never took %v", arrow)
		}
	}
}
