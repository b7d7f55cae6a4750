package cyclic

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func wantResult(t *testing.T, m Model, exact bool, warning string) model.Metrics {
	t.Helper()
	r := must(result(t.Context(), m, spec.Request{Report: true}))
	if said := strings.Join(r.Warnings, " "); r.Exact != exact || !strings.Contains(said, warning) || warning == "" && said != "" {
		t.Errorf("exact is %v with warnings %q, want %v with %q", r.Exact, said, exact, warning)
	}
	return r.Metrics
}

func TestAFitIsAlwaysDeclared(t *testing.T) {
	m := Model{Jobs: 2, CPU: dist.Exponential(1), IO: dist.Deterministic(1), IOProbability: 0.9}
	wantResult(t, m, true, "")
	m.Times = []float64{1}
	wantResult(t, m, false, "The steady state is exact")
	m.CPU = dist.Lognormal(1, 4)
	wantResult(t, m, false, "The CPU law (lognormal")
}

func TestJobsThatNeverLeave(t *testing.T) {
	m := plain(3, 1, 1, 1)
	m.Times, m.OutsideQueue = []float64{1e60}, new(9.0)
	got := wantResult(t, m, true, "no job ever leaves")
	testkit.AllClose(t, "metrics",
		[]float64{got.At("residence_time"), got.At("residence_time_cdf", 0), got.At("transient_distribution", 0, 1), got.At("best_jobs")},
		[]float64{math.Inf(1), 0, 0.25, 3}, 1e-12)
}

func TestCostlyPartsDoNotBlockTheSteadyState(t *testing.T) {
	got := wantResult(t, plain(100_000, 1, 2, 0.5), true, "Left out as too costly")
	testkit.Close(t, "U", got.At("cpu_utilization"), 1e5/(1e5+1), 1e-12)
}

func TestAStartingDistributionMixesTheStarts(t *testing.T) {
	m := plain(1, 1, 1, 1)
	m.StartDistribution, m.Times = []float64{0.9, 0.1}, []float64{0.5}
	testkit.Close(t, "idle", must(Transient(t.Context(), m)).Distribution[0][0], 0.5+0.4/math.E, 1e-12)
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		change      func(*Model)
		kind        model.ErrorKind
		path, words string
	}{
		{func(m *Model) { m.Jobs = 1e9 }, model.PastLimit, "jobs", "1,000,000,001 states"},
		{func(m *Model) { m.StartAtCPU = new(4) }, model.Invalid, "start_at_cpu", "at most jobs"},
		{func(m *Model) { m.StartDistribution = []float64{1} }, model.Invalid, "start_distribution", "4 entries"},
		{func(m *Model) { m.Times = []float64{-1} }, model.Invalid, "times.1", "at least 0"},
		{func(m *Model) { m.IO, m.Method = dist.Deterministic(1), ClosedForm }, model.Invalid, "method", "exponential"},
		{func(m *Model) { m.Jobs, m.CPU, m.IO = 1e5, dist.Erlang(1, 50), dist.Erlang(1, 50) }, model.PastLimit, "jobs", "250,002,500 states"},
	} {
		m := plain(3, 1, 1, 0.5)
		c.change(&m)
		_, err := plan(m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := result(ctx, plain(30, 1, 1, 0.9), spec.Request{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkReport also gives the time taken over the plan's estimate.
func BenchmarkReport(b *testing.B) {
	with := func(m Model, cpu, io dist.Law, times ...float64) Model {
		m.CPU, m.IO, m.Times = cpu, io, times
		return m
	}
	one := dist.Exponential(1)
	for name, m := range map[string]Model{
		"ibm":              plain(6, 70.5, 103.6, 0.9994),
		"exponential-1e5":  plain(100_000, 1, 1, 0.9),
		"distribution-60":  with(plain(60, 1, 1, 0.9994), one, one, 1e5),
		"lognormal-20000":  with(plain(20_000, 1, 1, 0.9), one, dist.Lognormal(1, 4)),
		"both-constant-20": with(plain(20, 1, 1, 0.9), dist.Deterministic(1), dist.Deterministic(1)),
		"erlang-10x10-500": with(plain(500, 1, 1, 0.9), dist.Erlang(1, 10), dist.Erlang(1, 10)),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(result(b.Context(), m, spec.Request{Report: true}))
			}
			b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/must(plan(m)).Seconds, "taken/planned")
		})
	}
}
