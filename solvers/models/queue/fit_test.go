package queue

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// A gamma law of shape 2.001 is not phase-type, but is next to the Erlang law, which is solved exactly.
func TestALawWithoutPhasesIsFitted(t *testing.T) {
	near := Model{Arrivals: dist.Renewal(dist.Gamma(0.4, 1/2.001)), Service: dist.Gamma(1, 1/2.001), Servers: 3, Capacity: 7}
	got, err := result(t.Context(), near, spec.Request{Report: true, Steps: true})
	if err != nil || got.Exact || len(got.Warnings) != 2 {
		t.Fatalf("got %v, %v", got.Warnings, err)
	}
	want, err := Solve(t.Context(), Model{Arrivals: dist.Renewal(dist.Erlang(0.4, 2)), Service: dist.Erlang(1, 2), Servers: 3, Capacity: 7})
	if err != nil || !want.Exact {
		t.Fatal(err)
	}
	testkit.Close(t, "wait", got.Metrics.At("waiting_time"), want.WaitingTime, 2e-3)
	testkit.Close(t, "loss", got.Metrics.At("loss_probability"), want.LossProbability, 5e-3)
}
