package chain_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/models/chain"
)

// randomGenerator is sparse, so it is often reducible.
func randomGenerator(random testkit.Random, spread float64) [][]float64 {
	n := 1 + random.IntN(14)
	q := make([][]float64, n)
	for i := range q {
		q[i] = make([]float64, n)
		for range random.IntN(5) {
			q[i][random.IntN(n)] = random.Scale(spread)
		}
		q[i][i] = 0
		q[i][i] = -linalg.Sum(q[i])
	}
	return q
}

func TestTransientsMatchMatrixFunctions(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 100 {
		q := randomGenerator(random, 2)
		n := len(q)
		generator, step, p := mat.NewDense(n, n, nil), mat.NewDense(n, n, nil), make([][]float64, n)
		for i := range q {
			p[i] = make([]float64, n)
			p[i][i] = 1
			linalg.AddScaled(p[i], 0.1, q[i])
			generator.SetRow(i, q[i])
			step.SetRow(i, p[i])
		}
		var exp, power mat.Dense
		exp.Exp(generator)
		power.Pow(step, 77)
		continuous := solve(t, chain.Model{Generator: q, Times: []float64{1}})
		discrete := solve(t, chain.Model{TransitionMatrix: p, Times: []float64{77}})
		for j := range n {
			testkit.Close(t, "exponential", 1+continuous.Transient[0][j], 1+exp.At(0, j), 1e-12)
			testkit.Close(t, "power", discrete.Transient[0][j], power.At(0, j), 1e-12)
		}
	}
}

// Squaring and elimination share no arithmetic, so each checks the other.
func TestStiffChainsEndInTheirLongRun(t *testing.T) {
	random := testkit.NewRandom(2)
	for range 200 {
		s := solve(t, chain.Model{Generator: randomGenerator(random, 1e9), Times: []float64{1e200}})
		for j, share := range s.Stationary {
			testkit.Close(t, "long run", 1e-100+s.Transient[0][j], 1e-100+share, 1e-10)
		}
		testkit.Close(t, "stays", linalg.Sum(s.TransientStay), s.Absorption.Time, 1e-12)
		for _, class := range s.Classes {
			if class.Closed {
				testkit.Close(t, "ending", class.ProbabilityFrom[0], class.Probability, 1e-12)
			}
		}
	}
}

// A passage is one stay and then the passage from the next state. A return is too, which is Kac's formula.
func TestPassageTimesSatisfyFirstStepEquations(t *testing.T) {
	random := testkit.NewRandom(3)
	for range 200 {
		q := randomGenerator(random, 1e9)
		s := solve(t, chain.Model{Generator: q})
		for i, row := range q {
			for j, got := range s.FirstPassage[i] {
				if i == j {
					got = s.ReturnTime[i]
				}
				want := 1.0
				for k, weight := range row {
					if weight > 0 {
						want += weight * s.FirstPassage[k][j]
					}
				}
				// Reciprocals let infinite times be compared.
				testkit.Close(t, "passage", 1/got, math.Abs(row[i])/want, 1e-12)
			}
		}
	}
}
