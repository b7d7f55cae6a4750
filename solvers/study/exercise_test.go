package study_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/catalog"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/study"
)

const oneClerk = "model: queue\ntime_unit: min\narrivals: {rate: 20/h}\nservice: {mean: 2}\n"

const clerkExercise = oneClerk + `exercise:
  randomize:
    - {path: arrivals.rate, from: 10/h, to: 30/h, step: 2/h}
    - {path: service.mean, from: 1, to: 5, step: 0.5}
  ask: [utilization, response_time]
`

func variants(t *testing.T, text string, seeds ...string) (*study.Exercise, []study.Variant) {
	t.Helper()
	exercise, err := subject(t, text).Exercise()
	if err != nil {
		t.Fatal(err)
	}
	all, err := exercise.Variants(t.Context(), seeds...)
	if err != nil {
		t.Fatal(err)
	}
	return exercise, all
}

func givenText(v study.Variant) string { return fmt.Sprint(v.Givens) }

// The draws come from a separate program that follows docs/exercises.md. They must never change.
// The first seed is unstable at its first attempt, and "42" at its first two.
func TestSeedsGiveTheSameVariantsForEver(t *testing.T) {
	for seed, want := range map[string][]float64{"s1234567": {16, 3.5}, " S1234567\t": {16, 3.5}, "Zoë  7": {24, 1}, "42": {12, 2.5}, "": {12, 2}} {
		_, all := variants(t, clerkExercise, seed)
		v, load := all[0], want[0]/60*want[1]
		if !slices.Equal(v.Drawn, want) || !strings.Contains(givenText(v), fmt.Sprintf("Poisson, rate %v/h} {Service time exponential, mean %v min", want[0], want[1])) {
			t.Errorf("%q drew %v, want %v: %s", seed, v.Drawn, want, givenText(v))
		}
		if math.Abs(v.Answers[0].Value-load) > 1e-12 || math.Abs(v.Answers[1].Value-want[1]/(1-load)) > 1e-9 {
			t.Errorf("%q: answers %v", seed, v.Answers)
		}
	}
}

func TestEveryModelIsAnExerciseAndItsDefaultsCanBeWrittenOut(t *testing.T) {
	for _, d := range catalog.Descriptions() {
		text := d.Examples[0].Text
		exercise, all := variants(t, text, "a", "b", "c")
		if len(exercise.Ask) == 0 || slices.Equal(all[0].Drawn, all[1].Drawn) && slices.Equal(all[0].Drawn, all[2].Drawn) {
			t.Errorf("%s asks for %v and draws %v", d.Name, exercise.Ask, all[0].Drawn)
		}
		text += "\nexercise:\n  randomize:\n"
		for _, s := range exercise.Randomize {
			text += fmt.Sprintf("    - {path: %s, from: %s, to: %s, step: %s}\n", s.Path, s.From, s.To, s.Step)
		}
		if _, again := variants(t, text, "c"); givenText(again[0]) != givenText(all[2]) {
			t.Errorf("%s: written out it gives\n%s, not\n%s", d.Name, givenText(again[0]), givenText(all[2]))
		}
	}
}

func TestAChainsRowsKeepTheirSums(t *testing.T) {
	for _, matrix := range []string{"generator: [[-2, 2], [3, -3]]", "transition_matrix: [[0.6, 0.4], [0.3, 0.7]]"} {
		_, all := variants(t, "model: markov\n"+matrix+"\nexercise: {ask: [stationary_distribution.1]}", "a", "b", "c", "d")
		for _, v := range all {
			if want := v.Drawn[1] / (v.Drawn[0] + v.Drawn[1]); math.Abs(v.Answers[0].Value-want) > 1e-12 || strings.Contains(givenText(v), "999") {
				t.Errorf("%s: got %v, want %v", givenText(v), v.Answers[0].Value, want)
			}
		}
	}
}

func TestSharesStayRound(t *testing.T) {
	_, all := variants(t, "model: rigid-jobs\nservers: 3\nsize_probabilities: [0.4, 0.4, 0.2]\narrivals: {rate: 0.1}\nservice: {mean: 1}\n"+
		"exercise: {randomize: [{path: size_probabilities.1, from: 0.3, to: 0.3}]}", "a")
	if got := givenText(all[0]); !strings.Contains(got, "0.3, 0.47, 0.23") {
		t.Error(got)
	}
}

func TestFaultyExercisesAreRefused(t *testing.T) {
	for section, want := range map[string]string{
		"{randomize: [{path: service.mean, from: 4, to: 9}]}":       "gave no variant with an answer in 200 draws",
		"{randomize: [{path: service.mean, from: 4}]}":              "unstable",
		"{randomize: [{path: service.mean, from: 2, to: 1}]}":       "randomize.1.to: must be at least 2",
		"{randomize: [{path: service.mean, from: -1}]}":             "randomize.1.from: must be",
		"{randomize: [{path: service.mean, step: 0}]}":              "randomize.1.step: must be above 0",
		"{randomize: [{path: service.mean, step: 1e-30}]}":          "too small",
		"{randomize: [{path: service.mean, to: 3/h}]}":              "is a rate",
		"{randomize: [{path: servers, step: 0.5}]}":                 "whole",
		"{randomize: [{path: service.mean}, {path: service.rate}]}": "randomize.2.path: is already set",
		"{randomize: [{path: speed}]}":                              "is not a number of this model",
		"{ask: [speed]}":                                            "is not a result of this model",
		"{ask: [waiting_time_by_class.4]}":                          "has no finite value",
		"{tolerance: 2}":                                            "tolerance",
	} {
		exercise, err := subject(t, oneClerk+"exercise: "+section).Exercise()
		if err == nil {
			_, err = exercise.Variants(t.Context(), "a")
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", section, err, want)
		}
	}
}

// With λ = 0.2 and S = 4 min: U = 0.8, W = 16, R = 20 and 4 jobs. Taking 4 for the service rate gives R = 1/3.8.
func TestCheckingAnswers(t *testing.T) {
	exercise, _ := variants(t, "model: queue\ntime_unit: min\narrivals: {rate: 0.2}\nservice: {mean: 4}\n"+
		"exercise: {randomize: [], ask: [response_time, waiting_time, utilization, jobs_mean, throughput]}")
	v, err := exercise.Practice(t.Context(), "a")
	if err != nil {
		t.Fatal(err)
	}
	for i, hints := range []map[string]string{
		{
			"20": "", "20.4": "", "19,6": "", "1200 s": "", "1/3 h": "", "20.5": "Close", "16": "only the wait", "0.05": "reciprocal", "3/h": "is a rate", "2000%": "percentage",
			"0.263": "Service time, mean", "1200": "the unit does not", "20 s": "the unit does not", "7": "Check your", "": "Type", "soon": "not a number", "inf": "Check your",
		},
		{"16 minutes": "", "20": "includes the service"},
		{"0.8": "", "80%": "", "80": "", "4/5": "", "20%": "complement", "0.8%": "factor of 100", "2 s": "is a time"},
		{"4 jobs": "", "3.2": "Add those in service"},
		{"12/h": "", "12 jobs per hour": "", "5": "reciprocal", "0.25": "another result", "12": "the unit does not"},
	} {
		for typed, want := range hints {
			if right, hint := v.Answers[i].Check(typed, v.TimeUnit, exercise.Tolerance); right != (want == "") || !strings.Contains(hint, want) {
				t.Errorf("%s = %q: got %v, %q; want %q", v.Answers[i].Path, typed, right, hint, want)
			}
		}
	}
	if right, _ := (study.Answer{Unit: model.Count, Value: 100}).Check("101", "", 0.02); right {
		t.Error("a count must be exact")
	}
}

func TestGivensWordAMatrixHoweverItIsWritten(t *testing.T) {
	const network = "model: network\nstations: [{name: cpu}, {name: disk}]\nclasses: [{arrivals: {rate: 0.01}, service_times: [1, 2], routing: "
	for text, want := range map[string]string{
		network + "[[0, 0.5], [1, 0]]}]":                         "from cpu, 0.5 to disk; from disk, 1 to cpu; a job that goes to no station is done",
		network + "[0 0.5; 1 0]}]":                               "from cpu, 0.5 to disk; from disk, 1 to cpu",
		"model: markov\ngenerator: np.array([[-1, 1], [2, -2]])": "[[-1, 1], [2, -2]]",
		"model: markov\ntransitions: [{from: up, to: down, rate: 1}, {from: down, to: up, rate: 1}]": "{States up, down}",
		"model: queue\narrivals: {rate: 0.1}\nservice: {dist: discrete, values: [1 s, 2 s]}":         "Service time one of the values ",
	} {
		if _, all := variants(t, text, "a"); !strings.Contains(givenText(all[0]), want) {
			t.Errorf("%s lacks %q", givenText(all[0]), want)
		}
	}
}
