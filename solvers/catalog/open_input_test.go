package catalog

import (
	"context"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

func solveAsTyped(text string) (model.Result, error) {
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		return model.Result{}, err
	}
	problem, err := Open(file)
	if err != nil {
		return model.Result{}, err
	}
	return problem.Solve(context.Background())
}

// Each metric is a closed form: a two-state chain, or a single server's load.
func TestFilesAsPeopleWriteThem(t *testing.T) {
	const load = "model: queue\narrivals: {rate: 0.25}\n"
	for _, c := range []struct {
		start, metric string
		want          float64
		ends          []string
	}{
		{"model: markov\nGenerator: ", "target_probability", 0.75, []string{
			"[[−1.5, 1.5], [0.5, –0.5]]", "[[-1,5, 1,5], [0,5, -0,5]]", "[[-3/2, 3/2], [½, -1/2]]", "[[-90/min, 90 per minute], [1800/h, -0.5 Hz]]",
			"[-1.5 1.5; 0.5 -0.5]", "[-1.5, 1.5; 0.5, -0.5];", "[-1,5 1,5; 0,5 -0,5]", "[-1.5 1.5\n  0.5 -0.5]", "[-1.5, 1.5;\n  0.5, -0.5]", "[-3/s 3/s; 60 per min -1/s]",
			"[[-1.5  1.5]\n  [ .5 -.5]]", "np.array([[-3., 3.],\n  [1., -1.]])", "|\n  -3\t3\n  1\t-1", "|\n  -3,3\n  1,-1", "\n- -1,5 1,5\n- 0,5; -0,5",
			"[[-3,3],[1,-1]]", "[[-3,3], [1,-1]]", "[[-1.5×10⁻³, 1.5 x 10^-3], [5e−4, -5E-4]]",
		}},
		{"model: markov\nTransition Matrix: ", "target_probability", 0.75, []string{"[[25%, 75 %], [1/4, 3/4]]", "[[0,25, 0,75], [0,25, 0,75]]", "[25% 75%; 1/4 3/4]"}},
		{`{"model": "markov", "transitionMatrix": `, "target_probability", 0.75, []string{"[[0,25, 0,75], [0,25, 0,75]]}"}},
		{load, "utilization", 0.5, []string{
			"Service: {MEAN: 2}\ncapacity: ∞", "service: {mean: 2}\ncapacity: Unlimited", "service: {mean: 2}\ncapacity: infinite\npopulation: Inf",
			"service: {Dist: Phase Type, Alpha: [1, 0], t: [[-60/min, 1 per second], [0, −1]]}",
			"service: {dist: discrete, values: [1,5, 2,5]}", "service: {dist: discrete, values: [1,5; 2,5]}", "service: {dist: discrete, values: [1500 ms, 2,5 seconds, 2,0]}",
			"service: {dist: discrete, values: [1, 2,5], probabilities: [1/3, 2/3]}\ntarget_wait: 1,5", "service:\n  dist: discrete\n  values: 1,5, 2,5",
			"service: {dist: discrete, values: [1,2,3]}", "service: {dist: discrete, values: [1,2,3, 2]}", "service: {mean: 2}\u00a0\ntitle: “Part 1: load”",
		}},
		{"```yaml\n" + load, "utilization", 0.5, []string{"service: {mean: 2}\n```\n"}},
		{"model: queue\nservice: {mean: 2}\narrivals: ", "utilization", 0.5, []string{"{d0: [[−0,25, 0,25], [0, -15/min]], d1: [[0, 0], [1/4, 0]], Rate: 15 1/min}"}},
	} {
		for _, end := range c.ends {
			result, err := solveAsTyped(c.start + end)
			if got := result.Metrics.At(c.metric); err != nil || !(math.Abs(got-c.want) < 1e-12) {
				t.Errorf("%q: got %v, %v; want %v", end, got, err, c.want)
			}
		}
	}
}

func TestDoubtsAreNamed(t *testing.T) {
	const start = "model: queue\narrivals: {rate: 0.1}\n"
	for end, want := range map[string]string{
		"service: {dist: discrete, values: [1,2, 3]}":       "decimal comma",
		"service: {dist: discrete, values: [1,200, 1,300]}": "1.200 or 1200",
		"service: {dist: discrete, values: [1, 2/h]}":       "a time belongs here",
		"service: {mean: 1, Mean: 2}":                       "twice",
		"service: {mean: 1}\ntime_unit: s\nTimeUnit: h":     "twice",
		"service: {mean: 1, RATE: 2}":                       "contradicts",
		"service: {mean: 1}\ntimes: [0,5, 10]":              "decimal comma",
	} {
		if _, err := solveAsTyped(start + end); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", end, err, want)
		}
	}
}

func studyAsTyped(t *testing.T, text string) (plan model.Plan, err error) {
	t.Helper()
	file, err := modelfile.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	subject, err := Study(file)
	if err != nil {
		t.Fatal(err)
	}
	switch {
	case file.At("sweep") != nil:
		sweep, err := subject.Sweep()
		if err != nil {
			return plan, err
		}
		return subject.PlanSweep(sweep), nil
	case file.At("exercise") != nil:
		_, err = subject.Exercise()
		return plan, err
	}
	open := subject.Comparison
	if file.At("goal") != nil {
		open = subject.Goal
	}
	job, err := open()
	if err != nil {
		return plan, err
	}
	return job.Plan()
}

const smallNetwork = "model: network\nmethod: mva\nstations: [{}, {}]\nclasses: [{population: 2, demands: [1, 2]}, {population: 2000, demands: [2, 1]}]\n"

func TestSectionsPastTheirLimitsAreRefused(t *testing.T) {
	many := func(item string, n int) string { return "[" + strings.Repeat(item+", ", n) + "]" }
	for _, section := range []string{
		"sweep: {vary: [{values: " + many("1", 10_001) + "}]}",
		"sweep: {vary: [{values: " + many("1", 101) + "}, {path: classes.2.population, values: " + many("1", 100) + "}]}",
		"sweep: {vary: [{from: 1, to: 1e15, step: 1}]}",
		"sweep: {vary: [{also: " + many("{}", 21) + "}]}",
		"sweep: {metrics: " + many("throughput", 101) + "}",
		"compare: {scenarios: " + many("{model: {}}", 8) + "}",
		"exercise: {randomize: " + many("{}", 13) + "}",
		"exercise: {ask: " + many("throughput", 101) + "}",
	} {
		if _, err := studyAsTyped(t, smallNetwork+section); err == nil || model.Errors(err)[0].Kind != model.PastLimit {
			t.Errorf("%.50s: got %v", section, err)
		}
	}
}

func TestAStudysEstimateCoversItsCostliestSolve(t *testing.T) {
	const large = "40000"
	alone, err := studyAsTyped(t, strings.Replace(smallNetwork, "population: 2,", "population: "+large+",", 1))
	if err != nil || alone.Seconds < 0.2 {
		t.Fatalf("the large model should be slow but allowed: %v, %v", alone, err)
	}
	for _, section := range []string{
		fmt.Sprintf("sweep: {vary: [{path: Classes.1.Population, values: [1, %s%s]}]}", large, strings.Repeat(", 1", 40)),
		"goal: {path: classes.1.population, metric: throughput.1, at_least: 9, to: " + large + "}",
	} {
		if plan, err := studyAsTyped(t, smallNetwork+section); err != nil || plan.Seconds < 0.99*alone.Seconds {
			t.Errorf("%.50s: %v s, %v; one of its solves takes %v s", section, plan.Seconds, err, alone.Seconds)
		}
	}
}
