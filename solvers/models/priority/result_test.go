package priority

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

var (
	plainJob    = exponentialJob(1, 1, 0.9)
	constantIO  = Job{CPU: dist.Exponential(1), IO: dist.Deterministic(1), IOProbability: 0.9}
	constantCPU = Job{CPU: dist.Deterministic(1), IO: dist.Exponential(1), IOProbability: 0.9}
)

func plainJobs(n int) []Job { return slices.Repeat([]Job{plainJob}, n) }

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		m           Model
		kind        model.ErrorKind
		path, words string
	}{
		{Model{}, model.Invalid, "jobs", "at least one"},
		{Model{Jobs: []Job{{IO: plainJob.IO, IOProbability: 1}}}, model.Invalid, "jobs.1.cpu", "missing"},
		{Model{Jobs: []Job{exponentialJob(1, 1, 0)}}, model.Invalid, "jobs.1.io_probability", "above 0"},
		{Model{Jobs: []Job{plainJob, exponentialJob(1, -1, 1)}}, model.Invalid, "jobs.2.io.mean", "above 0"},
		{Model{Jobs: []Job{plainJob, constantCPU}}, model.Invalid, "jobs.2.cpu", "{mean: 1}"},
		{Model{IODiscipline: Preemptive, Jobs: []Job{constantIO, plainJob}}, model.Invalid, "jobs.1.io", "non-preemptive"},
		{Model{Method: Recursion, Jobs: plainJobs(2)}, model.Invalid, "method", "levels or chain"},
		{Model{IODiscipline: Preemptive, Method: Levels, Jobs: plainJobs(2)}, model.Invalid, "method", "recursion or chain"},
		{Model{Method: Chain, Jobs: plainJobs(23)}, model.PastLimit, "method", "levels"},
		{Model{IODiscipline: Preemptive, Method: Chain, Jobs: plainJobs(2000)}, model.PastLimit, "method", "recursion"},
		{Model{Jobs: plainJobs(2000)}, model.PastLimit, "jobs", "recursion"},
		{Model{Jobs: []Job{plainJob, exponentialJob(1, 1, 1e-320)}}, model.PastLimit, "jobs.2", "io_probability"},
	} {
		_, err := Solve(t.Context(), c.m)
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

func TestPlanTakesTwoHundredJobsOfAnyLaw(t *testing.T) {
	for _, io := range []dist.Law{dist.Deterministic(1), dist.Lognormal(1, 100), dist.Erlang(1, 40), dist.Gamma(1, 50)} {
		jobs := randomJobs(testkit.NewRandom(1), 200, 1e6, func(float64) dist.Law { return io })
		if _, err := plan(Model{Jobs: jobs}); err != nil {
			t.Errorf("%s: %v", io.Name(), err)
		}
	}
}

func TestALongSolveStopsWhenCancelled(t *testing.T) {
	for _, m := range []Model{{Jobs: plainJobs(300)}, {Method: Chain, Jobs: plainJobs(20)}} {
		if planned, err := plan(m); err != nil || planned.Seconds < 1 {
			t.Errorf("the plan is %+v, %v; want long work", planned, err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		_, err := Solve(model.WithProgress(ctx, func(p model.Progress) {
			if p.Stage == "Adding jobs" || p.Stage == "Eliminating states" {
				cancel()
			}
		}), m)
		cancel()
		if !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want a cancellation", err)
		}
	}
}

func reported(t *testing.T, m Model) model.Result {
	t.Helper()
	r, err := result(t.Context(), m, spec.Request{Report: true})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := json.Marshal(r); err != nil {
		t.Error(err)
	}
	for name := range r.Metrics {
		if _, ok := Definition.Description.Metric(name); !ok {
			t.Errorf("the metric %s is not described", name)
		}
	}
	for _, table := range r.Report.Tables {
		if slices.ContainsFunc(table.Rows, func(row []model.Cell) bool { return len(row) != len(table.Columns) }) {
			t.Errorf("the table %q is ragged", table.Title)
		}
	}
	return r
}

func says(t *testing.T, text, words string) {
	t.Helper()
	if !strings.Contains(text, words) {
		t.Errorf("%q does not say %q", text, words)
	}
}

func TestAJobThatNeverLeaves(t *testing.T) {
	r := reported(t, Model{Jobs: []Job{exponentialJob(1, 2, 1)}})
	got := []float64{r.Metrics.At("throughput"), r.Metrics.At("cycle_time", 0), r.Metrics.At("residence_time", 0)}
	testkit.AllClose(t, "metrics", got, []float64{0, 3, math.Inf(1)}, 1e-15)
	says(t, strings.Join(r.Warnings, " "), "never leaves")
}

func TestStarvationIsReported(t *testing.T) {
	r := reported(t, Model{Jobs: slices.Repeat([]Job{exponentialJob(1e-9, 1, 0.9)}, 50)})
	says(t, strings.Join(r.Warnings, " "), "starved")
	says(t, r.Report.Summary, "I/O device is the bottleneck")
	says(t, r.Report.Summary, "job 3, job 4, job 5 and 45 others")
}

func TestTheOtherDisciplineIsShownOrExplained(t *testing.T) {
	for words, m := range map[string]Model{
		"without and with":       {Jobs: plainJobs(3)},
		"every job but the last": {Jobs: []Job{constantIO, plainJob}},
		"exponential CPU bursts": {IODiscipline: Preemptive, Jobs: []Job{plainJob, constantCPU}},
		"takes a while":          {IODiscipline: Preemptive, Jobs: plainJobs(300)},
		"cannot be solved":       {IODiscipline: Preemptive, Jobs: plainJobs(2000)},
	} {
		says(t, reported(t, m).Report.Tables[1].Note, words)
	}
}

// With two jobs and all rates 1, each service ends with both at the CPU or with
// only the job served, at even odds. Job 2 is served only after job 1 alone.
func TestLikelyStates(t *testing.T) {
	s := solved(t, Model{Method: Chain}, slices.Repeat([]Job{exponentialJob(1, 1, 1)}, 2))
	want := []State{{[]bool{true, true}, 0.5}, {[]bool{true, false}, 1.0 / 3}, {[]bool{false, true}, 1.0 / 6}}
	if len(s.LikelyStates) != len(want) {
		t.Fatalf("got %v, want %v", s.LikelyStates, want)
	}
	for i, state := range s.LikelyStates {
		testkit.Close(t, "probability", state.Probability, want[i].Probability, 1e-15)
		if !slices.Equal(state.AtCPU, want[i].AtCPU) {
			t.Errorf("state %d is %v, want %v", i, state.AtCPU, want[i].AtCPU)
		}
	}
	says(t, stateName(Model{Jobs: plainJobs(7)}, State{AtCPU: []bool{true, false, true, true, true, true, true}}), "job 1, job 3 to job 7")
}
