package linalg_test

import (
	"runtime"
	"slices"
	"testing"
	"time"

	"gonum.org/v1/gonum/mat"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// system is an absorbing chain with right-hand sides, in both packages' forms.
type system struct {
	moves, exits, b linalg.Matrix
	dense, denseB   *mat.Dense
}

func randomSystem(random testkit.Random, n, columns int) system {
	var s system
	s.moves, s.dense = randomMatrix(random, n, n)
	s.exits, _ = randomMatrix(random, 1, n)
	s.b, s.denseB = randomMatrix(random, n, columns)
	s.dense.Scale(-1, s.dense)
	for i := range n {
		s.dense.Set(i, i, s.dense.At(i, i)+linalg.Sum(s.moves.Row(i))+s.exits.Data[i])
	}
	return s
}

func (s system) solve() []float64 {
	chain, _ := linalg.FactorAbsorbing(slices.Clone(s.moves.Data), slices.Clone(s.exits.Data))
	x := s.b.Clone()
	chain.Solve(x)
	return x.Data
}

func (s system) solveByGonum(t testing.TB) []float64 {
	var x mat.Dense
	if err := x.Solve(s.dense, s.denseB); err != nil {
		t.Fatal(err)
	}
	return x.RawMatrix().Data
}

func TestSolveMatchesGonum(t *testing.T) {
	random := testkit.NewRandom(3)
	for _, n := range []int{1, 2, 3, 6, 31, 32, 33, 34, 64, 101} {
		s := randomSystem(random, n, 1+random.IntN(600))
		testkit.AllClose(t, "solution", s.solve(), s.solveByGonum(t), 1e-12)
	}
}

func TestSharingAmongCoresChangesNothing(t *testing.T) {
	s := randomSystem(testkit.NewRandom(6), 151, 333)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	product, solution := linalg.Product(s.moves, s.b).Data, s.solve()
	runtime.GOMAXPROCS(3)
	testkit.AllClose(t, "product", linalg.Product(s.moves, s.b).Data, product, 0)
	testkit.AllClose(t, "solution", s.solve(), solution, 0)
}

// race reports how many times as fast ours is.
func race(b *testing.B, ours, gonum func()) {
	var spent [2]time.Duration
	for b.Loop() {
		for i, run := range []func(){ours, gonum} {
			start := time.Now()
			run()
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(float64(spent[1])/float64(spent[0]), "x-gonum")
}

func BenchmarkProduct500(b *testing.B) {
	s := randomSystem(testkit.NewRandom(4), 500, 500)
	race(b, func() { linalg.Product(s.moves, s.b) }, func() { new(mat.Dense).Mul(s.dense, s.denseB) })
}

func BenchmarkSolve500(b *testing.B) {
	s := randomSystem(testkit.NewRandom(5), 500, 500)
	race(b, func() { s.solve() }, func() { s.solveByGonum(b) })
}
