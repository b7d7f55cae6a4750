package linalg_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func randomMatrix(random testkit.Random, rows, columns int) (linalg.Matrix, *mat.Dense) {
	m := linalg.NewMatrix(rows, columns)
	for i := range m.Data {
		m.Data[i] = random.Scale(3)
	}
	return m, mat.NewDense(rows, columns, slices.Clone(m.Data))
}

func TestAddProductMatchesGonum(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 30 {
		rows, inner, columns := 1+random.IntN(9), 1+random.IntN(13), 1+random.IntN(600)
		a, denseA := randomMatrix(random, rows, inner)
		b, denseB := randomMatrix(random, inner, columns)
		sum, want := randomMatrix(random, rows, columns)
		var product mat.Dense
		product.Mul(denseA, denseB)
		want.Add(want, &product)
		sum.AddProduct(a, b)
		testkit.AllClose(t, "sum", sum.Data, want.RawMatrix().Data, 1e-14)
	}
}

func TestSolveLeftMatchesGonum(t *testing.T) {
	const n = 11
	random := testkit.NewRandom(2)
	moves, dense := randomMatrix(random, n, n)
	exits, _ := randomMatrix(random, 1, n)
	start, denseStart := randomMatrix(random, n, 1)
	dense.Scale(-1, dense)
	for i := range n {
		dense.Set(i, i, dense.At(i, i)+linalg.Sum(moves.Row(i))+exits.Data[i])
	}
	var want mat.Dense
	if err := want.Solve(dense.T(), denseStart); err != nil {
		t.Fatal(err)
	}
	chain, _ := linalg.FactorAbsorbing(moves.Data, exits.Data)
	chain.SolveLeft(start.Data)
	testkit.AllClose(t, "stay", start.Data, want.RawMatrix().Data, 1e-13)
}

func TestAnExitFarBelowRoundingStillCounts(t *testing.T) {
	chain, _ := linalg.FactorAbsorbing([]float64{0, 1, 1, 0}, []float64{0, 1e-40})
	stay := []float64{1, 0}
	chain.SolveLeft(stay)
	testkit.AllClose(t, "stay", stay, []float64{1e40, 1e40}, 1e-15)
}
