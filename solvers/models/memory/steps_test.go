package memory

import (
	"encoding/json"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestStepsHoldOnEveryBranch(t *testing.T) {
	reordered := system(class(2, 5, 1, 0.3, 0.2), class(1, 10, 2, 0.9, 0.5), class(1, 3, 1, 0.1, 0.5))
	reordered.Order = []int{3, 1, 2}
	models := []Model{
		twoClasses(), reordered, system(class(5, 2, 2, 1)), system(class(100_000, 1, 300, 1, 2)), system(class(40, 1e9, 20, 1e-9)),
		system(class(30, 1e-3, 3, 1), class(30, 50, 2, 1)),
	}
	for seed := range uint64(20) {
		models = append(models, randomModel(testkit.NewRandom(seed), 2, 6, 3, 3, 1))
	}
	check := func(m Model) {
		r, err := result(t.Context(), m, spec.Request{Steps: true})
		if err != nil {
			t.Fatal(err)
		}
		if text, err := json.Marshal(r.Steps); err != nil || len(text) > 40_000 || testkit.WorkedByHand(t, r.Steps) < 3 {
			t.Errorf("%s of %+v: %d bytes of steps: %v", m.Method, m.Classes, len(text), err)
		}
	}
	for _, m := range models {
		for _, m.Method = range []Method{Manifold, Iterative, Exact} {
			check(m)
		}
	}
	many := evenModel(1, 30, 10, 3, 1)
	many.Method = Iterative
	check(many)
}
