package central

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestRefusals(t *testing.T) {
	constant, exponential := dist.Deterministic(1), dist.Exponential(1)
	for _, c := range []struct {
		change      func(m *Model)
		kind        model.ErrorKind
		path, words string
	}{
		{func(m *Model) { m.Devices[0].Probability, m.Devices[1].Probability = 0.7, 0.3 }, model.Invalid, "devices", "no job ever leaves"},
		{func(m *Model) { m.Devices[1].Service = constant }, model.Invalid, "devices.2.service", "must be exponential"},
		{func(m *Model) { m.CPU, m.Method = constant, ProductForm }, model.Invalid, "method", "embedded-chain"},
		{func(m *Model) { m.Method = "guess" }, model.Invalid, "method", "not a method"},
		{func(m *Model) { m.CPU, m.Jobs = constant, 2000 }, model.PastLimit, "jobs", "2,003,001 states"},
		{func(m *Model) { m.CPU, m.Jobs = constant, 1e9 }, model.PastLimit, "jobs", "10^18 states"},
		{func(m *Model) { m.Jobs = 1e9 }, model.PastLimit, "jobs", "10,000,000"},
		{func(m *Model) { m.State = []int{1} }, model.Invalid, "state", "one for each device"},
		{func(m *Model) { m.State = []int{3, 3} }, model.Invalid, "state", "at most jobs"},
		{func(m *Model) { m.Paging = &Paging{Service: exponential} }, model.Invalid, "paging", "curve or lifetimes"},
		{func(m *Model) { m.Paging = &Paging{Service: exponential, Lifetimes: []float64{9, 8}} }, model.Invalid, "paging.lifetimes", "stops at 2 jobs"},
	} {
		m := withIntensities(5, exponential, 1, 2)
		c.change(&m)
		_, err := Solve(t.Context(), m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ctx = model.WithProgress(ctx, func(p model.Progress) {
		if p.Fraction > 0.2 {
			cancel()
		}
	})
	if _, err := Solve(ctx, withIntensities(60, dist.Deterministic(1), 1, 1)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
}

func reported(t *testing.T, m Model) model.Result {
	t.Helper()
	r, err := result(t.Context(), m, spec.Request{Report: true})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheReportMarksTheBestNumberOfJobs(t *testing.T) {
	m := withIntensities(4, dist.Erlang(1, 2), 1)
	m.Paging = &Paging{Service: dist.Exponential(1), Lifetimes: []float64{100, 100, 100, 0.1}}
	r := reported(t, m)
	if markers := r.Report.Charts[0].Markers; len(markers) != 1 || markers[0].X != 3 || !strings.Contains(r.Report.Summary, "thrashing") {
		t.Errorf("the markers are %v, and the summary is %q", markers, r.Report.Summary)
	}
}

func TestCostlyExtrasAreLeftOut(t *testing.T) {
	r := reported(t, withIntensities(100_000, dist.Exponential(1), slices.Repeat([]float64{1}, 30)...))
	if _, has := r.Metrics["cpu_queue_distribution"]; has || len(r.Warnings) != 1 {
		t.Errorf("distributions: %t, warnings: %q", has, r.Warnings)
	}
	if line := r.Report.Charts[0].Series[0]; len(line.X) > 2*400 || line.X[len(line.X)-1] != 200_000 {
		t.Errorf("the curve has %d points, up to %g", len(line.X), line.X[len(line.X)-1])
	}
}
