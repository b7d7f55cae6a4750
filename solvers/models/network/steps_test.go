package network

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestStepsHoldOnEveryBranch(t *testing.T) {
	delay, open := Station{Discipline: Delay}, Class{Arrivals: dist.Poisson(0.5), Demands: []float64{1, 1.2, 0.1}}
	for name, m := range map[string]Model{
		"mixed":       network([]Station{delay, {}, {}}, closedClass(3, 2, 0.5, 0.3), open, closedClass(0, 1, 1, 1), closedClass(2, 1, 0, 0.6)),
		"speeds":      network([]Station{delay, {Speeds: []float64{1, 1.5}}, {Servers: 2}}, open, closedClass(4, 1, 1, 1)),
		"open":        network([]Station{delay, {Servers: 3}, {}}, open),
		"only delays": network([]Station{delay, delay, delay}, open, closedClass(4, 1, 1, 1)),
		"no jobs":     network([]Station{{}}, closedClass(0, 1)),
		"no work":     network([]Station{{}}, Class{Arrivals: dist.Poisson(1), Demands: []float64{0}}),
		"large":       network(make([]Station, 8), closedClass(5000, 1e9, 2e9, 3e9, 1e-9, 1, 1, 1, 1)),
		"routed":      network([]Station{{}, {}}, Class{Population: new(2), ServiceTimes: []float64{1, 2}, Routing: [][]float64{{0.5, 0.5}, {1, 0}}}),
	} {
		for _, m.Method = range []Method{MVA, Convolution, Schweitzer, Linearizer} {
			t.Run(name+"/"+string(m.Method), func(t *testing.T) {
				r, err := result(t.Context(), m, spec.Request{Steps: true})
				if err != nil {
					t.Fatal(err)
				}
				if text, err := json.Marshal(r.Steps); err != nil || len(text) > 30_000 || testkit.WorkedByHand(t, r.Steps) == 0 {
					t.Errorf("%d bytes of steps: %v", len(text), err)
				}
				if plain, _ := result(t.Context(), m, spec.Request{}); !reflect.DeepEqual(plain.Metrics, r.Metrics) {
					t.Error("asking for the steps changes the answer")
				}
			})
		}
	}
}
