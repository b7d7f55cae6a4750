package markov_test

import (
	"errors"
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// Two independent switches, one 1e18 times as fast as the other.
func TestTransientOfAStiffChain(t *testing.T) {
	const fast, slow = 1e9, 1e-9
	chain := markov.Chain{States: 4, Moves: func(moves []markov.Move, from int) []markov.Move {
		return append(moves, markov.Move{To: from ^ 1, Weight: fast}, markov.Move{To: from ^ 2, Weight: slow})
	}}
	times, visits := []float64{1e9, 0, 1e-9, 1, 1e60}, 0
	course := markov.Course{Start: []float64{1, 0, 0, 0}, Times: times, Steady: []float64{0.25, 0.25, 0.25, 0.25}, Seconds: 1}
	err := markov.Transient(t.Context(), chain, course, func(i int, p []float64) {
		a, b := -math.Expm1(-2*fast*times[i])/2, -math.Expm1(-2*slow*times[i])/2
		testkit.AllClose(t, "p", p, []float64{(1 - a) * (1 - b), a * (1 - b), (1 - a) * b, a * b}, 1e-11)
		visits++
	})
	if err != nil || visits != len(times) {
		t.Errorf("%d visits, %v", visits, err)
	}
}

// A Poisson process, far past the time at which exp(-t) underflows.
func TestTransientOfALargeChain(t *testing.T) {
	const states, time = 3000, 2000
	chain := markov.Chain{States: states, Moves: func(moves []markov.Move, from int) []markov.Move {
		return append(moves, markov.Move{To: min(from+1, states-1), Weight: 1})
	}}
	course := markov.Course{Start: make([]float64, states), Times: []float64{time}, Seconds: 1}
	course.Start[0] = 1
	var got []float64
	if err := markov.Transient(t.Context(), chain, course, func(_ int, p []float64) { got = append(got, p...) }); err != nil {
		t.Fatal(err)
	}
	for n := 1800; n < 2200; n++ {
		testkit.Close(t, "p", got[n], distuv.Poisson{Lambda: time}.Prob(float64(n)), 1e-10)
	}
	course.Seconds = 1e-6
	if err := markov.Transient(t.Context(), chain, course, func(int, []float64) {}); !errors.Is(err, markov.ErrOverBudget) {
		t.Errorf("got %v, want it to be over budget", err)
	}
}
