package priority

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestStepsCanBeWorkedByHand(t *testing.T) {
	random := testkit.NewRandom(7)
	for _, m := range allMethods {
		for _, n := range []int{1, 2, 3, 5, 60} {
			for _, spread := range []float64{2, 1e9} {
				ioLaw := random.Law
				if m.IODiscipline == Preemptive || n > 5 {
					ioLaw = dist.Exponential
				}
				if m.Method == Chain {
					n = min(n, 10)
				}
				m.Jobs = randomJobs(random, n, spread, ioLaw)
				m.Jobs[n/2].IOProbability = 1
				r, err := result(t.Context(), m, spec.Request{Steps: true})
				if err != nil {
					t.Fatal(err)
				}
				if checked := testkit.WorkedByHand(t, r.Steps); checked < 2 {
					t.Errorf("only %d steps of %s can be checked for %d jobs", checked, m.Method, n)
				}
			}
		}
	}
}
