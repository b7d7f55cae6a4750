package loadcontrol

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func search(t *testing.T, m Model) Search {
	t.Helper()
	found, err := BestBreakpoints(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func TestSearchAgainstPlainLoops(t *testing.T) {
	m := newModel(4, 0.04, 0.03, 0.08, 0.1, 1, 2, inf)
	for _, goal := range []Goal{{MaxTerminalResponseTime: 38}, {MaxTerminalResponseTime: 38, Among: AnyOrder}, {MaxTerminalResponseTime: 99, MaxTerminalLoss: 0.09}} {
		m.Optimize = goal
		least := inf
		for i := range 6 * 6 * 6 {
			other := m
			other.Breakpoints = []float64{float64(i % 6), float64(i / 6 % 6), float64(i / 36)}
			s := solve(t, other)
			if (goal.Among == AnyOrder || slices.IsSorted(other.Breakpoints)) && s.Terminal.ResponseTime <= goal.MaxTerminalResponseTime &&
				(goal.MaxTerminalLoss == 0 || s.TerminalLossProbability <= goal.MaxTerminalLoss) {
				least = min(least, s.Batch.ResponseTime)
			}
		}
		found := search(t, m)
		testkit.Close(t, "turnaround", found.Best.BatchResponseTime, least, 1e-9)
		if !found.Proven || float64(found.Tried) != systemOf(m).policies(goal.Among) {
			t.Errorf("%+v: proven %v after %d policies", goal, found.Proven, found.Tried)
		}
	}
}

func TestLocalSearchComesNearTheBest(t *testing.T) {
	m := periods[10].model()
	m.Optimize.MaxTerminalResponseTime = 70
	s := &searcher{system: systemOf(m), goal: m.Optimize, budget: 400, seen: map[string]Outcome{}}
	if _, err := s.start(t.Context()); err != nil {
		t.Fatal(err)
	}
	if err := s.descend(t.Context()); err != nil || s.best.TerminalResponseTime > 70 {
		t.Fatal(s.best, err)
	}
	testkit.Close(t, "turnaround", s.best.BatchResponseTime, search(t, m).Best.BatchResponseTime, 0.03)
}

func TestALargeFamilyIsNotCalledProven(t *testing.T) {
	m := newModel(6, 0.04, 0.03, 0.08, 0.1, 1, 1, 1, 1, 1, 1, 1, inf)
	m.Optimize.Among = AnyOrder
	r, err := searchResult(t.Context(), m, spec.Request{Report: true})
	if err != nil || r.Exact || r.Method != localSearch || !strings.Contains(strings.Join(r.Warnings, ""), "not proven best") {
		t.Fatal(r, err)
	}
}

func TestSearchMendsAnUnstablePolicyAndThenRests(t *testing.T) {
	m := newModel(4, 2, 0.3, 1, 1, 0, 0, 0)
	r, err := searchResult(t.Context(), m, spec.Request{Report: true})
	if err != nil || len(r.Edits) != 1 || !strings.Contains(r.Report.Summary, "unstable") {
		t.Fatal(r, err)
	}
	m.Breakpoints = r.Metrics["breakpoints"].([]float64)
	testkit.Close(t, "turnaround", solve(t, m).Batch.ResponseTime, r.Metrics.At("batch_response_time"), 1e-12)
	if search(t, m).changes() {
		t.Error("the default limit moved when the answer was applied")
	}
}

func TestSearchRefusals(t *testing.T) {
	m := periods[0].model()
	m.Optimize = Goal{MaxTerminalResponseTime: 1}
	_, err := BestBreakpoints(t.Context(), m)
	testkit.Refused(t, err, model.NoAnswer, "optimize.max_terminal_response_time", "[1, 1, 1, 1]")
	m.Optimize = Goal{MaxTerminalLoss: 1e-12}
	_, err = BestBreakpoints(t.Context(), m)
	testkit.Refused(t, err, model.NoAnswer, "optimize.max_terminal_loss", "none of the 71")
	_, err = planSearch(newModel(4, 1, 2, 1, 1, 0, 0))
	testkit.Refused(t, err, model.Unstable, "batch.arrivals", "any breakpoints")

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err = BestBreakpoints(ctx, m); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled search gave %v", err)
	}
}
