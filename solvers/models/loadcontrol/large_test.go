package loadcontrol

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// Even the least likely ends of a passage keep their digits.
func TestSweepsMatchDenseReduction(t *testing.T) {
	for _, c := range []struct{ terminalArrival, batchService, last, load float64 }{
		{0.5, 1.5, inf, 0.9999}, {0.3, 1, 10, 0.9}, {1e-4, 1e3, inf, 1e-6}, {1e6, 1e-3, inf, 0.5},
	} {
		m := atLoad(t, newModel(15, c.terminalArrival, 1, 1, c.batchService, 1, 2, 3, 4, 5, 6, 7, 8, 9, c.last), c.load)
		blocks := systemOf(m).movesAt(2)
		got, err := blocks.Passage(t.Context())
		if err != nil || got.Sweeps == 0 {
			t.Fatalf("%v: %d sweeps, error %v", c, got.Sweeps, err)
		}
		want, err := blocks.DensePassage(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		testkit.AllClose(t, "times", got.Times, want.Times, 1e-13/(1-c.load))
		for i := range blocks.Phases {
			for j, target := range got.Targets {
				testkit.Close(t, "G", got.G.Row(i)[j], want.G.Row(i)[target], 1e-12)
			}
		}
	}
}

// Overloaded terminals hold the server so long that a sweep changes next to nothing, however wrong G is.
func TestSlowSweepsAreNotTakenForSettled(t *testing.T) {
	blocks := systemOf(atLoad(t, newModel(20, 100, 1, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8), 0.9)).movesAt(2)
	got, err := blocks.Passage(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	want, err := blocks.DensePassage(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	testkit.AllClose(t, "times", got.Times, want.Times, 1e-12)
}

// With equal service rates and no loss the total is M/M/1. Sweeps solve the first load, and give way to reduction at the second.
func TestALargeLevelNearTheLimit(t *testing.T) {
	for _, load := range []float64{0.9999, 1 - 1e-7} {
		s := solve(t, newModel(40, 0.2, load-0.2, 1, 1, 1, 2, 3, 4, inf))
		testkit.Close(t, "jobs", s.Batch.Mean+s.Terminal.Mean, load/(1-load), 1e-14/(1-load))
	}
}

// Under [inf, 0] terminal jobs start only when no batch job waits, and then go on until none is left. That takes
// an all but exponential time V, nearly all from a full queue, and the batch jobs see M/M/1 with such vacations.
func TestOverloadedTerminalsThatKeepTheServer(t *testing.T) {
	const terminalLoad, batchLoad = 10.0, 0.5
	s := solve(t, newModel(60, terminalLoad, batchLoad, 1, 1, inf, 0))
	vacation := math.Pow(terminalLoad, 60) / (terminalLoad - 1) / (1 - 1/terminalLoad)
	testkit.Close(t, "turnaround", s.Batch.ResponseTime, vacation, 1e-10)

	_, err := plan(newModel(400, terminalLoad, batchLoad, 1, 1, inf, 0))
	testkit.Refused(t, err, model.PastLimit, "breakpoints.2", "make it inf")
}
