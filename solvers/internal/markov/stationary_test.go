package markov_test

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func stationary(t *testing.T, rows [][]markov.Move) []float64 {
	t.Helper()
	p, err := markov.Stationary(t.Context(), markov.Chain{
		States: len(rows),
		Moves:  func(moves []markov.Move, from int) []markov.Move { return append(moves, rows[from]...) },
	})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestStiffChainsBalanceInEveryState(t *testing.T) {
	random := testkit.NewRandom(1)
	for _, n := range []int{1, 2, 7, 8, 9, 33, 300} {
		rows := make([][]markov.Move, n)
		for from := range rows {
			for _, to := range []int{(from + 1) % n, random.IntN(n), random.IntN(n)} {
				rows[from] = append(rows[from], markov.Move{To: to, Weight: random.Scale(1e9)})
			}
		}
		p := stationary(t, rows)
		in, out := make([]float64, n), make([]float64, n)
		for from, moves := range rows {
			for _, move := range moves {
				in[move.To] += p[from] * move.Weight
				out[from] += p[from] * move.Weight
			}
		}
		testkit.AllClose(t, "inflow", in, out, 1e-13)
		testkit.Close(t, "total", linalg.Sum(p), 1, 1e-14)
	}
}

func TestProbabilitiesMaySpanMoreThanFloat64(t *testing.T) {
	const n = 3000
	for _, up := range []float64{0.5, 2} {
		rows, want := make([][]markov.Move, n), make([]float64, n)
		for k := range rows {
			rows[k] = []markov.Move{{To: min(k+1, n-1), Weight: up}, {To: max(k-1, 0), Weight: 1}}
			want[k] = math.Ldexp(1, -1-k)
			if up > 1 {
				want[k] = math.Ldexp(1, k-n)
			}
		}
		testkit.AllClose(t, "geometric", stationary(t, rows), want, 1e-13)
	}
}

func TestTransientStatesGetNothing(t *testing.T) {
	rows := [][]markov.Move{{{To: 3, Weight: 1}}, {{To: 2, Weight: 3}}, {{To: 1, Weight: 1}}, {{To: 1, Weight: 1}}}
	testkit.AllClose(t, "p", stationary(t, rows), []float64{0, 0.25, 0.75, 0}, 1e-15)
}

// Each line falls by a factor to a valley, and rises by it again to an end that is three times as likely as its start.
func TestTwoPeaksAcrossAValleyThatUnderflows(t *testing.T) {
	for _, c := range []struct {
		half int
		fall float64
	}{{40, 1e-18}, {37, 1e-9}, {700, 0.25}, {1500, 0.5}, {6, 1e-100}, {20, 1e-30}} {
		n := 2*c.half + 1
		rows := make([][]markov.Move, n)
		for k := range n - 1 {
			up, down := c.fall, 1.0
			if k >= c.half {
				up, down = 1, c.fall
			}
			if k == c.half {
				up = 3
			}
			rows[k], rows[k+1] = append(rows[k], markov.Move{To: k + 1, Weight: up}), []markov.Move{{To: k, Weight: down}}
		}
		p := stationary(t, rows)
		testkit.AllClose(t, "ends", []float64{p[0], p[n-1]}, []float64{(1 - c.fall) / 4, 3 * (1 - c.fall) / 4}, 1e-12)
	}
}

func TestTwoClosedClassesAreRefused(t *testing.T) {
	_, err := markov.Stationary(t.Context(), markov.Graph{{{To: 1, Weight: 1}, {To: 2, Weight: 1}}, nil, nil}.Chain())
	testkit.Refused(t, err, model.NoAnswer, "", "several ways")
}
