package chain_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/models/chain"
)

type list = []chain.Transition

func TestBadInputIsRefusedByName(t *testing.T) {
	flip := [][]float64{{0, 1}, {1, 0}}
	for _, c := range []struct {
		m           chain.Model
		path, words string
	}{
		{chain.Model{}, "transitions", "is missing"},
		{chain.Model{Transitions: list{}}, "transitions", "is empty"},
		{chain.Model{Generator: flip, TransitionMatrix: flip}, "transition_matrix", "contradicts"},
		{chain.Model{States: []string{"up", "down"}, Generator: [][]float64{{-1, 1}, {2, -3}}}, "generator.2", "row of state down"},
		{chain.Model{Generator: [][]float64{{1, -1}, {2, -2}}}, "generator.1.2", "only the diagonal"},
		{chain.Model{Generator: [][]float64{{-1, 1}, {0}}}, "generator.2", "length 1"},
		{chain.Model{States: []string{"a", "a"}, Generator: flip}, "states.2", "of its own"},
		{chain.Model{States: []string{"0"}, Transitions: list{rate(0, 1, 1)}}, "transitions.1.to", "not a state"},
		{chain.Model{Transitions: list{rate(0, 1, 1), chance(1, 0, 1)}}, "transitions.2", "mixes"},
		{chain.Model{Transitions: list{chance(0, 1, 0.7), chance(0, 2, 0.7)}}, "transitions.1.probability", "1.4"},
		{chain.Model{Transitions: list{chance(0, 1, 0.7), chance(0, 0, 0.1)}}, "transitions.1.probability", "0.8"},
		{chain.Model{TransitionMatrix: flip, Initial: []float64{1}}, "initial", "length 1"},
		{chain.Model{TransitionMatrix: flip, Initial: []float64{1, 0}, Start: "1"}, "initial", "contradicts"},
		{chain.Model{TransitionMatrix: flip, Rewards: []float64{1, 2, 3}}, "rewards", "length 3"},
		{chain.Model{TransitionMatrix: flip, Start: "0"}, "start", "1 and 2"},
		{chain.Model{TransitionMatrix: flip, Target: []string{"x"}}, "target", "not a state"},
		{chain.Model{TransitionMatrix: flip, Times: []float64{0.5}}, "times.1", "whole number"},
		{chain.Model{Generator: flip, Times: []float64{-1}}, "times.1", "at least 0"},
	} {
		_, err := chain.Solve(t.Context(), c.m)
		testkit.Refused(t, err, model.Invalid, c.path, c.words)
	}
	_, err := chain.Solve(t.Context(), chain.Model{TransitionMatrix: flip, Times: []float64{1e30}})
	testkit.Refused(t, err, model.PastLimit, "times.1", "periodic")
}

func TestMendedInputWarns(t *testing.T) {
	for words, m := range map[string]chain.Model{
		"diagonal": {Generator: [][]float64{{0, 1}, {3, -3}}},
		"itself":   {Transitions: list{rate(0, 1, 0.5), rate(0, 1, 0.5), rate(1, 0, 3), rate(1, 1, 9)}},
		"rescaled": {Transitions: list{chance(0, 0, 0.666), chance(0, 1, 0.333), chance(1, 0, 1)}},
		"staying":  {Transitions: list{chance(0, 1, 0.333), chance(1, 0, 0.999)}},
	} {
		s := solve(t, m)
		testkit.AllClose(t, words, s.Stationary, []float64{0.75, 0.25}, 1e-14)
		if len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0], words) {
			t.Errorf("want a warning of %q, got %q", words, s.Warnings)
		}
	}
}

func TestATangledChainIsRefusedByThePlan(t *testing.T) {
	const n = 20_000
	m, random := chain.Model{}, testkit.NewRandom(4)
	for i := range n {
		m.Transitions = append(m.Transitions, rate(i, (i+1)%n, 1), rate(i, random.IntN(n), 1))
	}
	_, err := chain.Definition.Plan(m)
	testkit.Refused(t, err, model.PastLimit, "transitions", "20,000 states")
}

func TestAStiffLargeChainIsRefusedATimeItCannotReach(t *testing.T) {
	if testing.Short() {
		t.Skip("spends the whole trial budget")
	}
	m := birthDeath(2000, rate, func(i int) (float64, float64) {
		if i == 0 {
			return 1e-9, 1e-9
		}
		return 1e9, 1e9
	})
	m.Times = []float64{1e9}
	_, err := chain.Solve(t.Context(), m)
	testkit.Refused(t, err, model.PastLimit, "times", "give times up to")
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := chain.Solve(ctx, lattice(30)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestTheReportExplainsAReducibleChain(t *testing.T) {
	m := chain.Model{Transitions: list{rate(0, 1, 1), rate(0, 2, 3)}, Rewards: []float64{100, 4, 8}}
	r, err := chain.Definition.Solve(t.Context(), m, spec.Request{Report: true})
	if err != nil {
		t.Fatal(err)
	}
	got := []float64{r.Metrics.At("mean_reward"), r.Metrics.At("absorption_time"), r.Metrics.At("absorption_probability", 0, 1), r.Metrics.At("closed_classes")}
	testkit.AllClose(t, "metrics", got, []float64{7, 0.25, 0.75, 2}, 1e-15)
	if !strings.Contains(r.Report.Summary, "ends in “2” with probability 0.7500") || len(r.Warnings) != 2 || !strings.Contains(r.Warnings[1], "infinite") || len(r.Report.Charts) != 2 {
		t.Errorf("got %q, %q and %d charts", r.Report.Summary, r.Warnings, len(r.Report.Charts))
	}
}
