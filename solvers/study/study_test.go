package study_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
	"github.com/queuelab/queuelab/solvers/study"
)

// An M/M/1 queue: the response time is D/(1 - λD).
const openServer = "model: network\nstations: [{name: cpu}]\nclasses: [{name: web, arrivals: {rate: 2}, demands: [0.25]}]\n"

// With equal means the CPU is busy for N/(N + 1) of the time.
const balanced = "model: cyclic\njobs: 3\ncpu: {mean: 1}\nio: {mean: 1}\nio_probability: 1\n"

func subject(t *testing.T, text string) study.Subject {
	t.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	s, err := catalog.Study(file)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func swept(t *testing.T, text string) (study.Sweep, *model.Report) {
	t.Helper()
	s := subject(t, text)
	sweep, err := s.Sweep()
	if err != nil {
		t.Fatal(err)
	}
	points := make([]study.Point, sweep.Len())
	for i := range points {
		points[i] = s.SolvePoint(t.Context(), sweep, i)
	}
	return sweep, sweep.Report(s.Model, s.File, points).Report
}

func ask(t *testing.T, text string, question func(study.Subject) (study.Job, error)) (model.Result, error) {
	t.Helper()
	job, err := question(subject(t, text))
	if err != nil {
		return model.Result{}, err
	}
	return job.Report(t.Context())
}

func TestUnstablePointsMakeARegionAndNoLine(t *testing.T) {
	_, report := swept(t, openServer+"sweep: {vary: [{path: classes.1.arrivals.rate, from: 1, to: 300/min, step: 1}], metrics: [response_time]}")
	chart := report.Charts[0]
	testkit.AllClose(t, "response time", chart.Series[0].Y[:3], []float64{1.0 / 3, 0.5, 1}, 1e-12)
	if y := chart.Series[0].Y; len(y) != 5 || !math.IsNaN(y[3]) || !slices.Equal(chart.Regions, []model.Region{{Label: "unstable", From: 3.5, To: 5}}) {
		t.Errorf("got %v and %v", y, chart.Regions)
	}
}

func TestTheSuggestedRangeRunsJustPastTheStabilityLimit(t *testing.T) {
	sweep, _ := swept(t, openServer)
	if values := sweep.Axes[0].Values; sweep.Axes[0].Path != "classes.1.arrivals.rate" || values[0] > 0.4 || slices.Max(values) < 4 || slices.Max(values) > 4.5 {
		t.Errorf("got %v", sweep)
	}
}

func TestTwoInputsAndARateForAMean(t *testing.T) {
	_, report := swept(t, balanced+"sweep: {vary: [{path: jobs, values: [1, 2]}, {path: cpu.rate, values: [1, 2]}], metrics: cpu_utilization, chart: heat map}")
	chart := report.Charts[0]
	testkit.AllClose(t, "rate 1", chart.Series[0].Y, []float64{1.0 / 2, 2.0 / 3}, 1e-12)
	testkit.AllClose(t, "rate 2", chart.Series[1].Y, []float64{1.0 / 3, 3.0 / 7}, 1e-12)
	if chart.Rows == nil {
		t.Error("the chart is not a heat map")
	}
}

func TestFaultySweepsAreRefused(t *testing.T) {
	for _, c := range []struct {
		axes        string
		kind        model.ErrorKind
		path, words string
	}{
		{"{path: job}", model.Invalid, "sweep.vary.1.path", "jobs, cpu.mean, io.mean"},
		{"{path: jobs, from: 1, to: 1e12, step: 1}", model.PastLimit, "sweep.vary.1", "at most 10,000"},
		{"{path: jobs, from: 1, to: 200, step: 1}, {path: cpu.mean, from: 1, to: 200, step: 1}", model.PastLimit, "sweep.vary", "40,000 points"},
		{"{path: jobs, step: 0}", model.Invalid, "sweep.vary.1.step", "not be 0"},
		{"{path: jobs, step: 0.5}", model.Invalid, "sweep.vary.1.step", "whole"},
		{"{path: cpu.mean, to: 3/s}", model.Invalid, "sweep.vary.1.to", "is a rate"},
		{"{path: jobs}, {path: jobs}", model.Invalid, "sweep.vary.2.path", "same"},
	} {
		_, err := subject(t, balanced+"sweep: {vary: ["+c.axes+"]}").Sweep()
		testkit.Refused(t, err, c.kind, c.path, c.words)
	}
}

func TestGoals(t *testing.T) {
	for text, want := range map[string]float64{
		balanced + "goal: {path: jobs, metric: cpu_utilization, at_least: 90%}":                                              9,
		balanced + "goal: {path: jobs, metric: cpu_utilization, at_least: 0.9985}":                                           666,
		balanced + "goal: {find: largest, path: jobs, metric: cpu_queue_mean, at_most: 20.4}":                                40,
		openServer + "goal: {find: largest, path: classes.1.arrivals.rate, metric: response_time.1, at_most: 3 s}":           4 - 1.0/3,
		openServer + "goal: {path: classes.1.arrivals.mean, metric: response_time.1, at_most: 1000}":                         1 / (4 - 0.001),
		strings.Replace(openServer, "2}", "9}", 1) + "goal: {path: stations.1.servers, metric: utilization.1, at_most: 0.5}": 5,
		// The two states are equally likely, and the answer is below 0.
		"model: markov\ngenerator: [[-1, 1], [1, -1]]\nrewards: [1, 5]\ngoal: {path: rewards.1, from: -10, to: 5, metric: mean_reward, at_least: 1}": -3,
	} {
		result, err := ask(t, text, study.Subject.Goal)
		if err != nil {
			t.Fatal(err)
		}
		testkit.Close(t, text, result.Metrics.At("value"), want, 1e-6)
	}
}

func TestGoalsThatNeedAWord(t *testing.T) {
	_, err := ask(t, openServer+"goal: {find: largest, metric: response_time.1, at_most: 0.2}", study.Subject.Goal)
	testkit.Refused(t, err, model.NoAnswer, "goal", "cannot be met")

	// Turnaround falls and then rises with the number of jobs (Mitrani 1972, Figure 4.3).
	result, err := ask(t, strings.Replace(balanced, "io_probability: 1", "io_probability: 0.5", 1)+"outside_queue: 20\ngoal: {path: jobs, metric: turnaround_time, at_most: 70}", study.Subject.Goal)
	if err != nil || !strings.Contains(strings.Join(result.Warnings, ""), "not monotone") {
		t.Errorf("got %v, %v", result.Warnings, err)
	}
}

// R = D/(1 - ρ) has the elasticities 1/(1 - ρ) in D and ρ/(1 - ρ) in λ.
func TestSensitivity(t *testing.T) {
	result, err := ask(t, openServer+"compare: {of: inputs, metric: response_time.1}", study.Subject.Comparison)
	if err != nil {
		t.Fatal(err)
	}
	testkit.Close(t, "demand", result.Metrics.At("classes.1.demands.1"), 2, 1e-8)
	testkit.Close(t, "rate", result.Metrics.At("classes.1.arrivals.rate"), 1, 1e-8)
}

func TestScenarios(t *testing.T) {
	result, err := ask(t, balanced+"compare: {scenarios: [{name: one, model: {model: cyclic, jobs: 1, cpu: {mean: 1}, io: {mean: 1}, io_probability: 1}}]}", study.Subject.Comparison)
	if err != nil {
		t.Fatal(err)
	}
	testkit.AllClose(t, "utilization", result.Metrics["cpu_utilization"].([]float64), []float64{0.5, 0.75}, 1e-12)
	if rows := result.Report.Tables[0].Rows; len(rows) != 1 || rows[0][0].Text != "Jobs" || len(result.Report.Charts) == 0 {
		t.Errorf("the inputs that differ are %v, with %d charts", rows, len(result.Report.Charts))
	}
}

// Whatever a model's first example is, the questions that the page asks of it by default have answers.
func TestEveryModelCanBeStudied(t *testing.T) {
	for _, d := range catalog.Descriptions() {
		text := d.Examples[0].Text
		if _, report := swept(t, text); len(report.Charts) == 0 || strings.HasPrefix(report.Summary, "0 ") {
			t.Errorf("%s: %s", d.Name, report.Summary)
		}
		for _, of := range []string{"methods", "inputs"} {
			if _, err := ask(t, text+"compare: {of: "+of+"}", study.Subject.Comparison); err != nil {
				t.Errorf("%s, %s: %v", d.Name, of, err)
			}
		}
	}
}

func TestASweepKeepsToValuesThatAnInputCanTake(t *testing.T) {
	for _, text := range []string{
		"model: queue\narrivals: {rate: 0.5}\nservice: {mean: 1}\ndiscipline: priority\nclasses: [{share: 0.5}, {share: 0.5}]\n" +
			"sweep: {vary: [{path: classes.1.share, values: [0.1, 0.9]}]}",
		"model: load-control\nterminal: {arrivals: {rate: 1}, service: {rate: 4}, capacity: 3}\nbatch: {arrivals: {rate: 1}, service: {rate: 4}}\n" +
			"breakpoints: [1, 2]\nsweep: {vary: [{path: breakpoints.2}]}",
	} {
		if sweep, report := swept(t, text); report.Summary != fmt.Sprint(sweep.Len(), " points solved.") {
			t.Errorf("%s: %s", text, report.Summary)
		}
	}
}
