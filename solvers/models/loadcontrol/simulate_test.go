package loadcontrol

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestSimulatorAgreesWithSolver(t *testing.T) {
	for name, m := range map[string]Model{
		"the paper's policy": newModel(5, 0.5, 1, 1, 2, 1, 2, 3, inf),
		"terminals first":    newModel(3, 0.6, 1, 1, 0.7, 0, 0),
		"batch first":        newModel(2, 1, 1, 3, 1, inf, inf),
		"decreasing":         newModel(4, 1.2, 1, 1, 1, 4, 1, 3),
		"one place":          newModel(1, 2, 1, 1, 1, 1, 1),
	} {
		t.Run(name, func(t *testing.T) {
			m = atLoad(t, m, 0.6)
			simcheck.Agrees(t, Definition, m, solve(t, m).metrics())
		})
	}
}

func simulated(t *testing.T, m Model) model.Metrics {
	t.Helper()
	e := sim.New(1, 0)
	measure, err := simulate(m, e)
	if err != nil {
		t.Fatal(err)
	}
	_, metrics, err := e.Replicate(t.Context(), measure, 500_000)
	if err != nil {
		t.Fatal(err)
	}
	return metrics
}

// Cobham's formula gives the responses under fixed service times, where the mean residual work is 0.25.
func TestSimulatorTakesAnyLawAndCapacity(t *testing.T) {
	m := newModel(1e6, 0.3, 0.2, 1, 1, 0, 0)
	m.Terminal.Service, m.Batch.Service = dist.Deterministic(1), dist.Deterministic(1)
	got := simulated(t, m)
	testkit.Close(t, "terminal", got.At("terminal_response_time"), 1+0.25/0.7, 0.02)
	testkit.Close(t, "batch", got.At("batch_response_time"), 1+0.25/(0.7*0.5), 0.02)
}

// With both queues overloaded, two terminal jobs and one batch job take turns.
func TestSimulatorTakesAnUnstableLoad(t *testing.T) {
	got := simulated(t, newModel(10, 5, 1, 1, 1, 0, 0, inf))
	testkit.Close(t, "throughput", got.At("terminal_throughput"), 2.0/3, 0.02)
}

func TestSimulatorRefusesOneBreakpoint(t *testing.T) {
	_, err := simulate(newModel(2, 1, 1, 3, 3, 1), sim.New(1, 0))
	testkit.Refused(t, err, model.Invalid, "breakpoints", "at least two")
}
