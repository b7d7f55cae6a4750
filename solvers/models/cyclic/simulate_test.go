package cyclic

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestSimulatorAgreesWithTheSolver(t *testing.T) {
	erlang, spread := dist.Erlang(1, 3), dist.BalancedHyperexponential(1.5, 4)
	for name, m := range map[string]Model{
		"exponential":  {Jobs: 3, CPU: dist.Exponential(1), IO: dist.Exponential(1.5), IOProbability: 0.7, Times: []float64{2, 20}, TransformPoints: []float64{0.1}},
		"phases":       {Jobs: 4, CPU: erlang, IO: spread, IOProbability: 0.6, Times: []float64{3, 15}, StartAtCPU: new(1)},
		"one job":      {Jobs: 1, CPU: spread, IO: erlang, IOProbability: 0.5, StartDistribution: []float64{0.5, 0.5}},
		"constant I/O": {Jobs: 5, CPU: dist.Exponential(1), IO: dist.Deterministic(1.1), IOProbability: 1},
		"general CPU":  {Jobs: 3, CPU: dist.Lognormal(1, 2), IO: dist.Exponential(0.8), IOProbability: 1},
	} {
		t.Run(name, func(t *testing.T) {
			if names := simcheck.Agrees(t, Definition, m, must(result(t.Context(), m, spec.Request{})).Metrics); len(names) < 11 {
				t.Errorf("only %v were simulated", names)
			}
		})
	}
}

// With constant times nobody waits at the faster server, and the slower one never rests.
func TestSimulatorNeedsNoFit(t *testing.T) {
	e := sim.New(1, 0)
	m := Model{Jobs: 3, CPU: dist.Deterministic(1), IO: dist.Deterministic(2.5), IOProbability: 1}
	_, got, err := e.Replicate(t.Context(), must(simulate(m, e)), 10_000)
	if err != nil {
		t.Fatal(err)
	}
	testkit.AllClose(t, "metrics", []float64{got.At("cpu_utilization"), got.At("io_utilization"), got.At("cycle_time")}, []float64{0.4, 1, 7.5}, 1e-9)
}

func TestSimulatorRefusals(t *testing.T) {
	m := plain(sim.MaxJobs+1, 1, 1, 0.5)
	_, err := simulate(m, sim.New(1, 0))
	testkit.Refused(t, err, model.PastLimit, "jobs", "at most")
	m.Jobs, m.StartAtCPU = 2, new(3)
	_, err = simulate(m, sim.New(1, 0))
	testkit.Refused(t, err, model.Invalid, "start_at_cpu", "at most")
}
