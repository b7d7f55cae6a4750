package chain

import (
	"encoding/json"
	"math"
	"strconv"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestStepsLeadToEachHeadline(t *testing.T) {
	var star Model
	for i := range 3000 {
		star.Transitions = append(star.Transitions, Transition{From: "hub", To: strconv.Itoa(i), Rate: new(1.0)}, Transition{From: strconv.Itoa(i), To: "hub", Rate: new(2.0)})
	}
	for name, m := range map[string]Model{
		"repairs": repairs, "weather": weather, "stiff": stiff, "slow start": slowStart, "ruin": ruin, "wears out": wearsOut, "star": star,
		"one state": {Generator: [][]float64{{0}}}, "apart": {TransitionMatrix: [][]float64{{1, 0}, {0, 1}}, Initial: []float64{0.4, 0.6}},
	} {
		r, err := result(t.Context(), m, spec.Request{Steps: true})
		if err != nil {
			t.Fatal(err)
		}
		reached := map[string]bool{}
		for _, step := range r.Steps {
			reached[step.Metric] = true
			for _, part := range append([]model.Step{step}, step.Balances...) {
				if x, plain := testkit.Evaluate(part.Numbers); plain && part.Value != nil && !(math.Abs(x-*part.Value) <= 2e-3*math.Abs(*part.Value)) {
					t.Errorf("%s: %s: %s is %v, not %v", name, part.Title, part.Numbers, x, *part.Value)
				}
			}
		}
		for _, metric := range metrics {
			if x, given := r.Metrics[metric.Name].(float64); given && metric.Headline && !math.IsInf(x, 1) && !reached[metric.Name] {
				t.Errorf("%s: no step gives %s", name, metric.Name)
			}
		}
		if text, err := json.Marshal(r.Steps); err != nil || len(text) > 30_000 {
			t.Errorf("%s: the steps take %d bytes: %v", name, len(text), err)
		}
	}
}
