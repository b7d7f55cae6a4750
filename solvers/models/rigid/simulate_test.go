package rigid_test

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/simcheck"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/rigid"
)

func TestSimulatorAgreesWithSolver(t *testing.T) {
	byRate, bursts, erlang := poisson(4, 1.1, 0.4, 0.3, 0.1, 0.2), poisson(2, 1, 0.5, 0.5), poisson(3, 1, 0, 0.5, 0.5, 0)
	byRate.Service, byRate.ServiceRates = nil, []float64{0.5, 1, 3, 2}
	bursts.Arrivals = dist.MAP([][]float64{{-1.3, 0.1}, {0.1, -0.3}}, [][]float64{{1.2, 0}, {0, 0.2}}, 0.7)
	erlang.Arrivals = dist.Renewal(dist.Erlang(1.3, 3))
	for name, m := range map[string]rigid.Model{
		"two servers": poisson(2, 0.8, 0.5, 0.5), "absent sizes": poisson(6, 1.2, 0.5, 0, 0.3, 0, 0, 0.2),
		"rates by size": byRate, "bursts": bursts, "Erlang gaps": erlang,
	} {
		t.Run(name, func(t *testing.T) {
			m.Times = []float64{0, 1, 3}
			solved, err := rigid.Definition.Solve(t.Context(), m, spec.Request{})
			if err != nil {
				t.Fatal(err)
			}
			simcheck.Agrees(t, rigid.Definition, m, solved.Metrics)
		})
	}
}

// Jobs that never fit together make M/D/1, here on more servers than the solver takes.
func TestSimulatorTakesAnyLawAndSize(t *testing.T) {
	m, e := poisson(200, 0.5, append(make([]float64, 127), 1)...), sim.New(1, 0)
	m.Service = dist.Deterministic(1)
	measure, err := rigid.Definition.Simulate(m, e)
	if err != nil {
		t.Fatal(err)
	}
	_, got, err := e.Replicate(t.Context(), measure, 500_000)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Close(t, "mean wait", got.At("waiting_time"), 0.5, 0.03)
}

func TestSimulatorRefusesJobsThatNeverFit(t *testing.T) {
	_, err := rigid.Definition.Simulate(poisson(1, 0.5, 0.5, 0.5), sim.New(1, 0))
	testkit.Refused(t, err, model.Invalid, "size_probabilities", "never fit")
}

func TestTheHeadIsShownBlockedExactlyWhileServersIdle(t *testing.T) {
	e, free, blockings := sim.New(1, 0), 4, 0
	var line []*sim.Job
	states := map[*sim.Job]sim.State{}
	e.Watch = func(job *sim.Job, _ string, state sim.State) {
		switch states[job] = state; state {
		case sim.Waiting:
			line = append(line, job)
		case sim.Serving:
			line, free = line[1:], free-job.Size
		case sim.Gone:
			free += job.Size
		default:
			blockings++
		}
	}
	if _, err := rigid.Definition.Simulate(poisson(4, 1.2, 0.5, 0.2, 0, 0.3), e); err != nil {
		t.Fatal(err)
	}
	for range 2000 {
		e.Step()
		for place, job := range line {
			if (states[job] == sim.Blocked) != (place == 0 && free > 0) || place == 0 && job.Size <= free {
				t.Fatalf("job %d in line has size %d and is %s, with %d servers free", place+1, job.Size, states[job], free)
			}
		}
	}
	if blockings == 0 {
		t.Error("no job was blocked")
	}
}
