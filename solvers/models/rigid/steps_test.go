package rigid_test

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/rigid"
)

func TestStepsOfEveryBranchAddUp(t *testing.T) {
	byRate, fitted := poisson(2, 0.5, 0.4, 0.6), poisson(2, 1, 0.5, 0.5)
	byRate.Service, byRate.ServiceRates = nil, []float64{0.5, 3}
	fitted.Arrivals = dist.Renewal(dist.Lognormal(2, 3))
	for name, m := range map[string]rigid.Model{
		"one server": poisson(1, 0.9999, 1), "light load": poisson(3, 1e-9, 0.5, 0.2, 0.3), "no small jobs": poisson(5, 0.5, 0, 0.5, 0.5, 0, 0, 0),
		"many servers": poisson(128, 100, 1), "many phases": poisson(8, 0.5, slices.Repeat([]float64{0.125}, 8)...),
		"rates by size": byRate, "fitted arrivals": fitted,
	} {
		t.Run(name, func(t *testing.T) {
			r, err := rigid.Definition.Solve(t.Context(), m, spec.Request{Steps: true})
			if err != nil {
				t.Fatal(err)
			}
			if text, err := json.Marshal(r.Steps); err != nil || len(text) > 30_000 || testkit.WorkedByHand(t, r.Steps) < 3 {
				t.Errorf("the steps take %d bytes, or too few can be checked; %v", len(text), err)
			}
			for _, metric := range rigid.Definition.Description.Metrics {
				if metric.Headline && !slices.ContainsFunc(r.Steps, func(s model.Step) bool { return s.Metric == metric.Name && s.Numbers != "" }) {
					t.Errorf("no step works out %s", metric.Name)
				}
			}
		})
	}
}
