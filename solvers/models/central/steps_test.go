package central

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestStepsCanBeWorkedByHand(t *testing.T) {
	random := testkit.NewRandom(7)
	models := []Model{withIntensities(100_000, dist.Exponential(1), 1, 2), withIntensities(2000, dist.Deterministic(1), 0.01), twoDisks(30, dist.Erlang(1, 2))}
	for _, cpu := range []dist.Law{dist.Exponential(2), dist.Erlang(1, 2), dist.Deterministic(3)} {
		for _, size := range [][2]int{{1, 1}, {4, 1}, {1, 3}, {2, 2}, {3, 2}, {2, 12}} {
			for _, spread := range []float64{3, 1e9} {
				m := randomModel(random, size[0], size[1], cpu, spread)
				paged := m
				paged.Paging = &Paging{Service: dist.Exponential(2), Lifetimes: []float64{9, 4, 2, 1}}
				m.State = append(make([]int, size[1]-1), 1)
				models = append(models, m, paged)
			}
		}
	}
	for _, m := range models {
		r, err := result(t.Context(), m, spec.Request{Steps: true})
		if err != nil {
			t.Fatal(err)
		}
		if checked := testkit.WorkedByHand(t, r.Steps); checked < 5 {
			t.Errorf("only %d steps can be checked for %+v", checked, m)
		}
	}
}
