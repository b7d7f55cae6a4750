package chain_test

import (
	"math"
	"reflect"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/models/chain"
)

func TestTwoStatesMatchTheClosedFormAtAnyStiffness(t *testing.T) {
	times := []float64{1e-12, 1e-9, 1, 1e9, 1e50}
	for _, rates := range [][2]float64{{2, 3}, {1e-9, 1e9}, {1e9, 1e-9}, {1e-9, 1e-9}} {
		a, b := rates[0], rates[1]
		s := solve(t, chain.Model{Generator: [][]float64{{-a, a}, {b, -b}}, Times: times})
		testkit.AllClose(t, "stationary", s.Stationary, []float64{b / (a + b), a / (a + b)}, 1e-14)
		testkit.AllClose(t, "return", s.ReturnTime, []float64{1/a + 1/b, 1/a + 1/b}, 1e-14)
		testkit.AllClose(t, "passage", []float64{s.FirstPassage[0][1], s.FirstPassage[1][0]}, []float64{1 / a, 1 / b}, 1e-14)
		for i, time := range times {
			testkit.Close(t, "transient", s.Transient[i][1], -a/(a+b)*math.Expm1(-(a+b)*time), 1e-11)
		}
	}
}

// The chain is in state 1 half of the time until it ends, to within 1e-18.
func TestASlowLeakFromAFastPair(t *testing.T) {
	s := solve(t, chain.Model{Transitions: []chain.Transition{rate(0, 1, 1e9), rate(1, 0, 1e9), rate(1, 2, 1e-9)}, Times: []float64{2e9}})
	testkit.Close(t, "absorbed", s.Transient[0][2], -math.Expm1(-1), 1e-11)
	testkit.Close(t, "time", s.Absorption.Time, 2e9, 1e-14)
	steps := solve(t, chain.Model{Transitions: []chain.Transition{chance(0, 1, 1e-18)}, Times: []float64{1e18}})
	testkit.Close(t, "absorbed in steps", steps.Transient[0][1], -math.Expm1(-1), 1e-11)
}

func TestGamblersRuin(t *testing.T) {
	const n, p, q = 3000, 0.499, 0.501
	m := birthDeath(n, chance, func(int) (float64, float64) { return p, q })
	*m.Transitions[0].Probability, *m.Transitions[2*n-1].Probability, m.Start = 0, 0, "1000"
	s := solve(t, m)
	win := math.Expm1(1000*math.Log(q/p)) / math.Expm1(n*math.Log(q/p))
	testkit.AllClose(t, "chance", []float64{s.Stationary[n], s.Target.Probability, s.Classes[2].ProbabilityFrom[1000]}, []float64{win, win, win}, 1e-10)
	testkit.Close(t, "duration", s.Absorption.Time, (1000-n*win)/(q-p), 1e-10)
	if !math.IsInf(s.Target.Time, 1) || s.Classes[1].Closed || s.Classes[1].Period != 2 {
		t.Errorf("the time to win is %g, and the middle class has period %d", s.Target.Time, s.Classes[1].Period)
	}
}

// Two mirrored wells, with a pass of probability 1e-900 between them.
func TestChancesBelowTheRangeOfFloats(t *testing.T) {
	wells := birthDeath(100, rate, func(i int) (float64, float64) {
		if i < 50 {
			return 1e-9, 1e9
		}
		return 1e9, 1e-9
	})
	s := solve(t, wells)
	testkit.AllClose(t, "wells", []float64{s.Stationary[0], s.Stationary[1], s.Stationary[100]}, []float64{0.5, 0.5e-18, 0.5}, 1e-12)
	if !math.IsInf(s.Target.Time, 1) || s.Target.Probability != 1 {
		t.Errorf("the passage takes %g with chance %g", s.Target.Time, s.Target.Probability)
	}
	wells.Transitions = append(wells.Transitions, rate(50, 101, 1), rate(50, 102, 3))
	testkit.AllClose(t, "endings", solve(t, wells).Stationary[101:], []float64{0.25, 0.75}, 1e-12)
}

func TestEachClosedClassHasItsOwnAnswer(t *testing.T) {
	s := solve(t, chain.Model{TransitionMatrix: [][]float64{{0, 0.25, 0, 0.75, 0}, {0, 0, 1, 0, 0}, {0, 1, 0, 0, 0}, {0, 0, 0, 0.5, 0.5}, {0, 0, 0, 1, 0}}})
	want := []chain.Class{
		{States: []int{0}},
		{States: []int{1, 2}, Closed: true, Period: 2, Stationary: []float64{0.5, 0.5}, Probability: 0.25, ProbabilityFrom: []float64{0.25, 1, 1, 0, 0}},
		{States: []int{3, 4}, Closed: true, Period: 1, Stationary: []float64{2.0 / 3, 1.0 / 3}, Probability: 0.75, ProbabilityFrom: []float64{0.75, 0, 0, 1, 1}},
	}
	if !reflect.DeepEqual(s.Classes, want) {
		t.Errorf("got %+v", s.Classes)
	}
	testkit.AllClose(t, "long run", s.Stationary, []float64{0, 0.125, 0.125, 0.5, 0.25}, 1e-15)
}

func TestHugeStepCountsKeepThePhase(t *testing.T) {
	for _, n := range []int{7, 2003} { // by squaring, and by stepping until settled
		m := chain.Model{Times: []float64{1e15 + 1, 3, 0, 1e12}}
		for i := range n {
			m.Transitions = append(m.Transitions, chance(i, (i+1)%n, 1))
		}
		s := solve(t, m)
		for i, steps := range m.Times {
			testkit.Close(t, "place on the ring", s.Transient[i][int64(steps)%int64(n)], 1, 0)
		}
	}
}

func TestThousandsOfStatesAtAHugeTime(t *testing.T) {
	m := lattice(50)
	m.Times = []float64{1e12}
	s := solve(t, m)
	empty := 0.5 / (1 - math.Pow(0.5, 50)) * 0.25 / (1 - math.Pow(0.75, 50))
	testkit.Close(t, "full", s.Stationary[2499], empty*math.Pow(0.5*0.75, 49), 1e-12)
	testkit.Close(t, "empty in the end", s.Transient[0][0], empty, 1e-11)
}

func TestALargeTreeIsCheap(t *testing.T) {
	const n = 1<<15 - 1
	var m chain.Model
	for i := 2; i <= n; i++ {
		m.Transitions = append(m.Transitions, rate(i/2, i, 1), rate(i, i/2, 2))
	}
	testkit.Close(t, "the root, as likely as each of the 15 levels", solve(t, m).Stationary[0], 1.0/15, 1e-11)
}
