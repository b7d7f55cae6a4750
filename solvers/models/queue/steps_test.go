package queue

import (
	"encoding/json"
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestStepsLeadToEachHeadline(t *testing.T) {
	all := varied()
	for name, m := range map[string]Model{
		"many servers": mmc(99_000, 1, 100_000),
		"idle servers": mmc(1, 1, 1000),
		"nearly full":  mmc(1-1e-9, 1, 1),
		"nearly empty": mmc(1e-9, 1e-9, 2),
		"overloaded":   {Arrivals: dist.Poisson(50), Service: dist.Exponential(1), Capacity: 400},
		"roomy":        {Arrivals: dist.Poisson(0.01), Service: dist.Exponential(1), Servers: 2, Capacity: 400},
		"one place":    {Arrivals: dist.Poisson(2), Service: dist.Erlang(1, 2), Capacity: 1},
		"own servers":  {Arrivals: dist.Poisson(2), Service: dist.Exponential(1), Servers: inf, Population: 4},
		"light M/D/9":  {Arrivals: dist.Poisson(0.5), Service: dist.Deterministic(1), Servers: 9},
		"D/D/2":        {Arrivals: dist.Renewal(dist.Deterministic(1)), Service: dist.Deterministic(1.5), Servers: 2},
	} {
		m.TargetWait = new(0.6)
		all[name] = m
	}
	for name, m := range all {
		for _, method := range methods {
			m := by(m, Method(method.Name))
			if planned, err := plan(m); err != nil || planned.Seconds > 0.1 {
				continue
			}
			r, err := result(t.Context(), m, spec.Request{Steps: true})
			if err != nil {
				t.Fatal(err)
			}
			t.Run(name+" by "+method.Name, func(t *testing.T) { checkSteps(t, r) })
		}
	}
}

func checkSteps(t *testing.T, r model.Result) {
	t.Helper()
	reached := map[string]bool{}
	for _, step := range r.Steps {
		reached[step.Metric] = true
		for _, part := range append([]model.Step{step}, step.Balances...) {
			if x, plain := testkit.Evaluate(part.Numbers); plain && part.Value != nil && !(math.Abs(x-*part.Value) <= 2e-3**part.Value) {
				t.Errorf("%s: %s is %v, not %v", part.Title, part.Numbers, x, *part.Value)
			}
		}
	}
	for _, metric := range metrics {
		if metric.Headline && r.Metrics.At(metric.Name) > 0 && !reached[metric.Name] {
			t.Errorf("no step gives %s", metric.Name)
		}
	}
	if text, err := json.Marshal(r.Steps); err != nil || len(text) > 30_000 {
		t.Errorf("the steps take %d bytes: %v", len(text), err)
	}
}
