package catalog_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// One job alone keeps the CPU busy for (2/0.8) / (2/0.8 + 10) = 0.2 of the time, whatever the I/O law.
const oneJob = `model: priority-cyclic
jobs:
  - cpu: {mean: 2}
    io: {mean: 10}
    io_probability: 0.8
`

func solve(t *testing.T, text string) (model.Result, error) {
	t.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		return model.Result{}, err
	}
	problem, err := catalog.Open(file)
	if err != nil {
		return model.Result{}, err
	}
	return problem.Solve(t.Context())
}

func changed(t *testing.T, from, to string) string {
	t.Helper()
	if !strings.Contains(oneJob, from) {
		t.Fatalf("the model has no %q", from)
	}
	return strings.Replace(oneJob, from, to, 1)
}

func TestEquivalentSpellings(t *testing.T) {
	for _, change := range [][2]string{
		{"mean: 2", "rate: 1/2"},
		{"mean: 2", "rate: 30 per minute"},
		{"mean: 2", "Mean: 2000 ms"},
		{"io_probability: 0.8", "IO Probability: 80%"},
		{"priority-cyclic", "Priority Cyclic\nio_discipline: NonPreemptive\nversion: 1"},
		{"mean: 10", "dist: constant, rate: 0,1"},
		{"mean: 10", "dist: erlang, mean: 10, phases: 3"},
		{"mean: 10", "dist: hyperexponential, mean: 10, scv: 4"},
		{"mean: 10", "dist: hyperexponential, probabilities: [0.5, 0.5], means: [4, 16]"},
		{"mean: 10", "dist: hyperexponential, probabilities: [0.5, 0.5], rates: [1/4, 1/16]"},
		{"mean: 10", "dist: phase-type, alpha: [1, 0], T: [[-0.2, 0.2], [0, -0.2]]"},
		{"mean: 10", "dist: phase-type, alpha: 1 0, T: [-0.2 0.2; 0 -0.2]"},
		{"mean: 10", "dist: gamma, mean: 10, scv: 0.3"},
		{"mean: 10", "dist: lognormal, mean: 10, scv: 3"},
		{"mean: 10", "dist: uniform, min: 5, max: 0.25 min"},
		{"mean: 10", "dist: discrete, values: [5, 15]"},
		{"mean: 10", "dist: discrete, values: [0, 40], probabilities: [75%, 25%]"},
	} {
		result, err := solve(t, changed(t, change[0], change[1]))
		if got := result.Metrics.At("cpu_utilization"); err != nil || !(math.Abs(got-0.2) < 1e-12) || len(result.Warnings) > 0 {
			t.Errorf("%s: got %v, %v, %v", change[1], got, result.Warnings, err)
		}
	}
}

func TestResultsAreInTheTimeUnit(t *testing.T) {
	for _, c := range []struct {
		text, unit string
		cycle      float64
	}{
		{oneJob, "", 12.5},
		{changed(t, "mean: 10", "mean: 1 min"), "s", 62.5},
		{changed(t, "mean: 10", "mean: 1 s") + "time_unit: milliseconds", "ms", 1002.5},
	} {
		result, err := solve(t, c.text)
		if got := result.Metrics.At("cycle_time", 0); err != nil || result.TimeUnit != c.unit || !(math.Abs(got/c.cycle-1) < 1e-12) {
			t.Errorf("got %v %q, %v; want %v %q", got, result.TimeUnit, err, c.cycle, c.unit)
		}
	}
}

func TestAStabilityLimitNamesItsUnit(t *testing.T) {
	_, err := solve(t, "model: queue\ntime_unit: min\narrivals: {rate: 90/h}\nservice: {mean: 1}")
	if message := fmt.Sprint(err); !strings.Contains(message, "below 1.000, and at 1.500") || !strings.HasSuffix(message, "(rates are per min)") {
		t.Errorf("got %v", err)
	}
}

func TestNearlyRightProbabilitiesAreRescaledWithAWarning(t *testing.T) {
	result, err := solve(t, changed(t, "mean: 10", "dist: discrete, values: [5, 10, 15], probabilities: [0.333, 0.333, 0.333]"))
	if got := result.Metrics.At("cpu_utilization"); err != nil || !(math.Abs(got-0.2) < 1e-12) || len(result.Warnings) != 1 {
		t.Errorf("got %v, %v, %v", got, result.Warnings, err)
	}
}

func TestEachFaultNamesItsLineFieldAndCure(t *testing.T) {
	for _, c := range []struct{ from, to, want string }{
		{"0.8", "80", "line 5: jobs.1.io_probability: must be above 0 and at most 1, not 80; for a percentage write 80%"},
		{"0.8", "0.8 s", `line 5: jobs.1.io_probability: "0.8 s" is a time, but a plain number belongs here`},
		{"io_probability", "io_prbability", `line 5: jobs.1.io_prbability: is not a key here; did you mean "io_probability"?`},
		{"    io_probability: 0.8\n", "", "line 3: jobs.1.io_probability: is missing"},
		{"{mean: 2}", "2", "line 3: jobs.1.cpu: 2 could be a mean time or a rate; write {mean: 2} or {rate: 2}"},
		{"mean: 2", "mean: 2, rate: 3", `line 3: jobs.1.cpu.rate: contradicts "mean"`},
		{"mean: 2", "mean: 2/s", `line 3: jobs.1.cpu.mean: "2/s" is a rate, but a time belongs here`},
		{"mean: 2", "rate: 0", "line 3: jobs.1.cpu.rate: must be above 0"},
		{"mean: 2", "mean: 1,200", "line 3: jobs.1.cpu.mean: 1,200 could mean"},
		{"mean: 2", "mean: .inf", "line 3: jobs.1.cpu.mean: must be above 0, not infinite"},
		{"mean: 2", "mean: 1e200", "line 3: jobs.1.cpu.mean: 1e+200 is outside"},
		{"mean: 2", "mean: [2]", "line 3: jobs.1.cpu.mean: has the wrong shape"},
		{"mean: 10", "dist: erlnag, mean: 1", `line 4: jobs.1.io.dist: "erlnag" is not known; did you mean "erlang"?`},
		{"mean: 10", "dist: erlang, mean: 1, phases: 2.5", "line 4: jobs.1.io.phases: must be a whole number"},
		{"mean: 10", "dist: discrete, values: [1, 2], probabilities: [0.5, 0.4]", "line 4: jobs.1.io.probabilities: the probabilities in this row add up to 0.9"},
		{"mean: 10", "dist: discrete, values: '1,2'", "line 4: jobs.1.io.values: 1,2 could be one number or two"},
		{"0.8\n", "0.8\njobs: []", "line 6: jobs: is given twice"},
		{"0.8\n", "0.8\nmethod: level", `line 6: method: "level" is not known; did you mean "levels"?`},
		{"0.8\n", "0.8\ntime_unit: ticks", `line 6: time_unit: "ticks" is not known`},
		{"0.8\n", "0.8\nversion: 2\nnew_key: 1", "line 6: version: this file is in format 2"},
		{"priority-cyclic", "priority-cylic", `line 1: model: "priority-cylic" is not known; did you mean "priority-cyclic"?`},
	} {
		_, err := solve(t, changed(t, c.from, c.to))
		if len(model.Errors(err)) != 1 || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("got  %v\nwant %s", err, c.want)
		}
	}
}
