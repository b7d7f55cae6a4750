package worker

import (
	"testing"

	"github.com/queuelab/queuelab/wasm/protocol"
)

func TestAnExerciseKeepsToItsBudget(t *testing.T) {
	ask := func(budget float64) protocol.Reply {
		const text = "model: cyclic\njobs: 3\ncpu: {mean: 1}\nio: {mean: 2}\nio_probability: 0.5\nexercise: {ask: [throughput]}"
		return answer(t.Context(), protocol.Request{Task: protocol.Exercise, Text: text, Budget: budget}, nil)
	}
	whole := ask(0)
	if whole.Result == nil || whole.Exercise.Sheet == nil {
		t.Fatalf("got %+v", whole)
	}
	// The second budget covers the plan, but not the solves for the hints and the steps.
	for _, share := range []float64{0.5, 1.5} {
		if reply := ask(share * whole.Plan.Seconds); reply.Result != nil || reply.Errors != nil || reply.Exercise.Sheet != nil {
			t.Errorf("with %v of the plan's time: got %+v", share, reply)
		}
	}
}
