package jobmix

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func bestSplit(t *testing.T, m Model) Split {
	t.Helper()
	best, err := BestSplit(t.Context(), m)
	if err != nil {
		t.Fatalf("%v\nfor %v", err, systemOf(m))
	}
	return best
}

// loaded sets the arrival rate to a share of the most that any split can carry.
func loaded(t *testing.T, m Model, load float64) Model {
	t.Helper()
	m.Arrivals = dist.Poisson(1e-40)
	m.Arrivals = dist.Poisson(load * bestSplit(t, m).Capacity)
	return m
}

// squareRootRule gives M/M/1 queues, fastest first, spare capacity in proportion to the roots of their rates.
func squareRootRule(speeds []float64, rate float64) []float64 {
	for used := len(speeds); ; used-- {
		shares := make([]float64, len(speeds))
		spare := (floats.Sum(speeds[:used]) - rate) / floats.Sum(lists.Map(speeds[:used], math.Sqrt))
		for i, speed := range speeds[:used] {
			shares[i] = (speed - spare*math.Sqrt(speed)) / rate
		}
		if shares[used-1] > 0 {
			return shares
		}
	}
}

// A channel that all classes use alike has the same load under every split.
func TestTheBestSplitFollowsTheSquareRootRule(t *testing.T) {
	random, unused := testkit.NewRandom(2), 0
	for trial := range 300 {
		speeds, spread := make([]float64, 1+random.IntN(8)), []float64{3, 1e3, 1e9}[trial%3]
		for i := range speeds {
			speeds[i] = random.Scale(spread)
		}
		slices.Sort(speeds)
		slices.Reverse(speeds)
		rate := floats.Sum(speeds) * []float64{0.01, 0.5, 0.9, 1 - 1e-6}[trial%4]
		m := Model{Arrivals: dist.Poisson(rate), Channels: []Channel{{Service: dist.Exponential([]float64{0.1, 0.99}[random.IntN(2)] / rate)}}}
		for _, speed := range speeds {
			m.Classes = append(m.Classes, Class{CPU: dist.Exponential(0.5 / speed), IOProbability: 0.5, ChannelProbabilities: []float64{1}})
		}
		want := squareRootRule(speeds, rate)
		testkit.AllClose(t, "shares", bestSplit(t, m).Shares, want, 1e-7)
		if slices.Contains(want, 0) {
			unused++
		}
	}
	if unused < 50 {
		t.Errorf("only %d models left a processor unused", unused)
	}
}

func TestNoSplitOnAGridIsBetter(t *testing.T) {
	random := testkit.NewRandom(3)
	for range 20 {
		m := loaded(t, randomModel(random, 3, 2, 3), 0.1+0.8*random.Float64())
		s, least := systemOf(m), math.Inf(1)
		const steps = 150
		for a := range steps + 1 {
			for b := range steps + 1 - a {
				least = min(least, s.response([]float64{float64(a) / steps, float64(b) / steps, float64(steps-a-b) / steps}))
			}
		}
		if got := bestSplit(t, m).Solution.ResponseTime; got > least*(1+1e-12) || got < 0.99*least {
			t.Errorf("the search gives %g and the grid %g", got, least)
		}
	}
}

// The objective is convex, so a split is best if no move between two processors helps.
func TestNoExchangeImprovesStiffModels(t *testing.T) {
	random := testkit.NewRandom(4)
	for trial := range 600 {
		m := randomModel(random, 1+random.IntN(8), 1+random.IntN(5), []float64{2, 1e3, 1e9}[trial%3])
		if trial%7 == 0 {
			m.Classes = append(m.Classes, m.Classes...)
		}
		load := []float64{1e-12, 0.3, 0.9, 0.9999, 1 - 1e-8}[trial%5]
		m = loaded(t, m, load)
		s, best := systemOf(m), bestSplit(t, m)
		testkit.Close(t, "sum of the shares", floats.Sum(best.Shares), 1, 1e-14)
		for from := range best.Shares {
			for to := range best.Shares {
				for part := 1.0; part > 1e-12; part /= 10 {
					moved := slices.Clone(best.Shares)
					moved[from] -= part * best.Shares[from]
					moved[to] += part * best.Shares[from]
					if got := s.response(moved); got < best.Solution.ResponseTime*(1-1e-12-1e-14/(1-load)) {
						t.Fatalf("trial %d: a move from %d to %d gives %.15g, below %.15g", trial, from, to, got, best.Solution.ResponseTime)
					}
				}
			}
		}
	}
}

func TestEditsMendAnUnstableSplit(t *testing.T) {
	m := twoClasses(1)
	m.Classes[0].Share, m.Classes[1].Share = 1, 0
	_, err := Solve(t.Context(), m)
	testkit.Refused(t, err, model.Unstable, "classes.1", "the processor of class 1")

	r, err := splitResult(t.Context(), m, spec.Request{Report: true})
	if err != nil || len(r.Edits) != 2 {
		t.Fatal(r.Edits, err)
	}
	for i, edit := range r.Edits {
		m.Classes[i].Share, _ = strconv.ParseFloat(edit.Value, 64)
	}
	testkit.Close(t, "response time", solve(t, m).ResponseTime, r.Metrics.At("overall_response_time"), 2*tie)
	if again, _ := splitResult(t.Context(), m, spec.Request{}); again.Edits != nil {
		t.Errorf("a second search edits again: %v", again.Edits)
	}
}

func TestNoSplitIsStable(t *testing.T) {
	// The processors could carry 1 + 2 jobs in a unit of time, but the channel only 2.
	_, err := BestSplit(t.Context(), twoClasses(2))
	testkit.Refused(t, err, model.Unstable, "arrivals", "“disk” at an arrival rate of 2;")
	testkit.Close(t, "capacity", bestSplit(t, twoClasses(1)).Capacity, 2, 1e-14)
}

func BenchmarkBestSplit(b *testing.B) {
	m := randomModel(testkit.NewRandom(5), maxItems, maxItems, 2)
	m.Arrivals = dist.Poisson(1e-9)
	light, _ := BestSplit(b.Context(), m)
	m.Arrivals = dist.Poisson(0.8 * light.Capacity)
	for b.Loop() {
		if _, err := BestSplit(b.Context(), m); err != nil {
			b.Fatal(err)
		}
	}
}
