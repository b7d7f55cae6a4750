package markov_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

// tandemLattice is two queues in series, each with side - 1 places, where some jobs leave after the first.
// With one-way moves between the queues it is not reversible. The second queue runs at the given pace.
func tandemLattice(side int, arrivals, pace float64) markov.Chain {
	return markov.Chain{States: side * side, Moves: func(moves []markov.Move, from int) []markov.Move {
		first, second := from%side, from/side
		if first < side-1 {
			moves = append(moves, markov.Move{from + 1, arrivals})
		}
		if first > 0 {
			moves = append(moves, markov.Move{from - 1, 1.0 / 3})
		}
		if first > 0 && second < side-1 {
			moves = append(moves, markov.Move{from - 1 + side, pace * 2 / 3})
		}
		if second > 0 {
			moves = append(moves, markov.Move{from - side, pace * 0.6})
		}
		return moves
	}}
}

// gridLattice is independent birth-death queues, each a thousand times slower than the last, and its steady state.
func gridLattice(side, dimensions int, load float64) (markov.Chain, []float64) {
	exact := make([]float64, int(math.Pow(float64(side), float64(dimensions))))
	for state := range exact {
		exact[state] = 1
		for rest := state; rest > 0; rest /= side {
			exact[state] *= math.Pow(load, float64(rest%side))
		}
	}
	floats.Scale(1/floats.Sum(exact), exact)
	return markov.Chain{States: len(exact), Moves: func(moves []markov.Move, from int) []markov.Move {
		for stride, pace := 1, 1.0; stride < len(exact); stride, pace = stride*side, pace/1000 {
			if from/stride%side < side-1 {
				moves = append(moves, markov.Move{from + stride, pace * load})
			}
			if from/stride%side > 0 {
				moves = append(moves, markov.Move{from - stride, pace})
			}
		}
		return moves
	}}, exact
}

func checkSparse(t testing.TB, chain markov.Chain, want []float64) {
	t.Helper()
	got, err := markov.StationarySparse(t.Context(), chain, nil)
	if err != nil {
		t.Fatal(err)
	}
	sum := 0.0
	for i := range got {
		sum += math.Abs(got[i] - want[i])
	}
	if !(sum < 1e-9) {
		t.Errorf("the errors of %d states add up to %g", chain.States, sum)
	}
}

func TestSparseEqualsElimination(t *testing.T) {
	for _, pace := range []float64{1, 1e-12, 1e9} {
		for _, arrivals := range []float64{1e-9, 0.33, 1, 50} {
			chain := tandemLattice(24, arrivals, pace)
			want, err := markov.Stationary(t.Context(), chain)
			if err != nil {
				t.Fatal(err)
			}
			checkSparse(t, chain, want)
		}
	}
}

func TestSparseOnStiffLattices(t *testing.T) {
	for _, shape := range [][2]int{{1, 1}, {2, 1}, {1000, 1}, {50, 2}, {5, 5}} {
		for _, load := range []float64{0.01, 0.99, 1.5} {
			chain, want := gridLattice(shape[0], shape[1], load)
			checkSparse(t, chain, want)
		}
	}
}

func TestIterateRefusesAStepThatNeverSettles(t *testing.T) {
	random := testkit.NewRandom(1)
	for _, noise := range []float64{1e-8, math.NaN()} {
		_, err := markov.Iterate(t.Context(), slices.Repeat([]float64{1}, 100), func(p []float64, _ bool) {
			for i := range p {
				p[i] = 1 + noise*random.Float64()
			}
		})
		testkit.Refused(t, err, model.NoAnswer, "", "did not converge")
	}
}

func BenchmarkStationarySparse(b *testing.B) {
	for _, shape := range [][2]int{{1000, 2}, {100, 3}} {
		b.Run(fmt.Sprintf("%d^%d", shape[0], shape[1]), func(b *testing.B) {
			chain, want := gridLattice(shape[0], shape[1], 0.99)
			for b.Loop() {
				checkSparse(b, chain, want)
			}
		})
	}
}
