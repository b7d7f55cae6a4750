package cyclic

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestStepsCanBeWorkedByHand(t *testing.T) {
	erlang, constant := dist.Erlang(1, 2), dist.Deterministic(1)
	for _, jobs := range []int{1, 2, 5, 300} {
		for _, mean := range []float64{1e-9, 0.4, 1, 1.25, 1e9} {
			free := dist.Exponential(mean)
			for i, laws := range [][2]dist.Law{{dist.Exponential(1), free}, {constant, free}, {free, constant}, {erlang, dist.Erlang(mean, 2)}, {constant, dist.Erlang(mean, 2)}} {
				m := Model{Jobs: jobs, CPU: laws[0], IO: laws[1], IOProbability: []float64{0.8, 1}[(i+jobs)%2]}
				s, found, err := solve(t.Context(), m)
				if err != nil {
					t.Fatal(err)
				}
				a := &answer{m: m, Solution: s, found: found, eigenvalues: Eigenvalues(m)}
				if checked := testkit.WorkedByHand(t, a.steps(a.metrics())); checked < 5 {
					t.Errorf("only %d steps can be checked for %+v", checked, m)
				}
			}
		}
	}
}

func TestStepsCoverTheExtras(t *testing.T) {
	m := plain(3, 1, 1, 0.9)
	m.OutsideQueue = new(20.0)
	for _, m.Method = range []Method{ClosedForm, EmbeddedChain, PhaseChain} {
		steps, shown := must(result(t.Context(), m, spec.Request{Steps: true})).Steps, map[string]bool{}
		testkit.WorkedByHand(t, steps)
		for _, step := range steps {
			shown[step.Metric] = true
		}
		for _, name := range []string{"cpu_utilization", "io_utilization", "throughput", "residence_time", "turnaround_time", "best_jobs", "eigenvalues.1"} {
			if !shown[name] {
				t.Errorf("no step of %s ends in %s", m.Method, name)
			}
		}
	}
}
