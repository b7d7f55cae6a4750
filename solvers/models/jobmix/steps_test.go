package jobmix

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestStepsCanBeWorkedByHand(t *testing.T) {
	random := testkit.NewRandom(7)
	for n := range 20 {
		m := loaded(t, randomModel(random, 1+n%3, 1+n%2, 10), 0.6)
		for i := range m.Classes {
			m.Classes[i].AtCPU, m.Classes[i].AtChannels = new(n%2), []int{i, 2}[:len(m.Channels)]
		}
		if checkStable(m) == nil {
			if r, _ := result(t.Context(), m, spec.Request{Steps: true}); testkit.WorkedByHand(t, r.Steps) < 10 {
				t.Errorf("too few steps can be checked: %+v", r.Steps)
			}
		}
		if r, err := splitResult(t.Context(), m, spec.Request{Steps: true}); err != nil || testkit.WorkedByHand(t, r.Steps) < 4 {
			t.Errorf("too few steps of the best split can be checked: %v", err)
		}
	}
}
