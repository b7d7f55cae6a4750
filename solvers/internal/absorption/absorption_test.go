package absorption

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func solve(t *testing.T, start []float64, rows ...[]markov.Move) (*Time, Distribution) {
	t.Helper()
	chain := markov.Chain{States: len(rows), Moves: func(moves []markov.Move, from int) []markov.Move { return append(moves, rows[from]...) }}
	time, err := New(t.Context(), chain, start)
	if err != nil {
		t.Fatal(err)
	}
	d, err := time.Distribution(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	return time, d
}

func TestErlang(t *testing.T) {
	for _, n := range []int{1, 3, 1500} {
		rows, k := make([][]markov.Move, n), float64(n)
		for i := range rows {
			rows[i] = []markov.Move{{To: i + 1, Weight: 2}}
		}
		time, d := solve(t, []float64{1}, rows...)
		testkit.Close(t, "third moment", time.Moment(3), k*(k+1)*(k+2)/8, 1e-12)
		testkit.Close(t, "SD", time.SD(), math.Sqrt(k)/2, 1e-10)
		transform, _ := time.Laplace(t.Context(), 0.1)
		testkit.Close(t, "transform", transform, math.Pow(2/2.1, k), 1e-11)
		for _, p := range []float64{0.001, 0.5, 0.99} {
			testkit.Close(t, "CDF at a percentile", distuv.Gamma{Alpha: k, Beta: 2}.CDF(d.Percentile(p)), p, 1e-9)
		}
		testkit.Close(t, "the far tail", d.CDF(1e60), 1, 1e-14)
	}
}

// Stages of very different speeds: stepping alone would never see the slow ones move.
func TestStiffStages(t *testing.T) {
	_, d := solve(t, []float64{1}, []markov.Move{{To: 1, Weight: 1e9}}, []markov.Move{{To: 2, Weight: 1e-9}}, []markov.Move{{To: 3, Weight: 2e-9}})
	for _, at := range []float64{1e6, 1e9, 1e10, 1e60} {
		testkit.Close(t, "CDF", d.CDF(at), math.Pow(math.Expm1(-1e-9*at), 2), 1e-10)
	}
}

// A fast loop with a rare way out is all but exponential. A quarter of the chance is to take no time.
func TestRareExitAndAnAtomAtZero(t *testing.T) {
	time, d := solve(t, []float64{0.75, 0, 0.25}, []markov.Move{{To: 1, Weight: 1}}, []markov.Move{{To: 0, Weight: 1}, {To: 2, Weight: 1e-15}})
	testkit.Close(t, "mean", time.Mean(), 1.5e15, 1e-12)
	testkit.Close(t, "CDF", d.CDF(2e15), 1-0.75/math.E, 1e-10)
	testkit.Close(t, "a percentile in the atom", d.Percentile(0.2), 0, 0)
}

func TestAChainThatNeverEndsIsRefused(t *testing.T) {
	chain := markov.Chain{States: 2, Moves: func(moves []markov.Move, from int) []markov.Move {
		return append(moves, markov.Move{To: 1 - from, Weight: 1})
	}}
	if _, err := New(t.Context(), chain, []float64{1}); err == nil {
		t.Error("no error")
	}
}
