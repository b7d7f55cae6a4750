package qbd_test

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func solve(t *testing.T, chain qbd.Chain) *qbd.Solution {
	t.Helper()
	s, err := qbd.Solve(t.Context(), chain)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// randomChain has boundary levels of any size, and moves down that end in the first few phases.
func randomChain(t *testing.T, random testkit.Random) qbd.Chain {
	n := 1 + random.IntN(14)
	chain := make(qbd.Chain, 2+random.IntN(3))
	last, targets := len(chain)-1, 1+random.IntN(n)
	for k := range chain {
		if chain[k].Phases = n; k < last-1 {
			chain[k].Phases = 1 + random.IntN(6)
		}
	}
	for k := range chain {
		l := &chain[k]
		for i := range l.Phases {
			l.Local.Add(i, (i+1)%l.Phases, random.Scale(3))
			l.Up.Add(i, random.IntN(chain[min(k+1, last)].Phases), random.Scale(3))
			if k > 0 {
				l.Down.Add(i, random.IntN(min(targets, chain[k-1].Phases)), 2*random.Scale(3))
			}
		}
	}
	if drift, err := chain[last].Drift(t.Context()); err != nil || drift.Up > 0.6*drift.Down {
		return randomChain(t, random)
	}
	return chain
}

// truncated solves the chain's first levels as one finite chain.
func truncated(t *testing.T, chain qbd.Chain, levels int) [][]float64 {
	starts := []int{0}
	for k := range levels {
		starts = append(starts, starts[k]+chain[min(k, len(chain)-1)].Phases)
	}
	moves := make([][]markov.Move, starts[levels])
	for k := range levels {
		l := chain[min(k, len(chain)-1)]
		for step, block := range []qbd.Block{l.Down, l.Local, l.Up} {
			for _, m := range block {
				from := starts[k] + m.From
				moves[from] = append(moves[from], markov.Move{To: starts[min(k+step-1, levels-1)] + m.To, Weight: m.Rate})
			}
		}
	}
	p, err := markov.Stationary(t.Context(), markov.Chain{
		States: len(moves),
		Moves:  func(list []markov.Move, from int) []markov.Move { return append(list, moves[from]...) },
	})
	if err != nil {
		t.Fatal(err)
	}
	var byLevel [][]float64
	for k := range levels {
		byLevel = append(byLevel, p[starts[k]:starts[k+1]])
	}
	return byLevel
}

func TestMatchesATruncatedChain(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 60 {
		chain := randomChain(t, random)
		s, want := solve(t, chain), truncated(t, chain, 150)
		for k, level := range s.Levels() {
			if testkit.AllClose(t, "level", level, want[k], 1e-11); k == 20 {
				break
			}
		}
		var mean, square, beyond float64
		for k, level := range want {
			mean += float64(k) * linalg.Sum(level)
			square += float64(k*k) * linalg.Sum(level)
			if k >= 10 {
				beyond += linalg.Sum(level)
			}
		}
		_, rest := s.Distribution(0, 10)
		testkit.AllClose(t, "mean, variance, rest", []float64{s.Mean(), s.Variance(), rest}, []float64{mean, square - mean*mean, beyond}, 1e-11)
		testkit.AllClose(t, "level times R", s.Next(want[5]), want[6], 1e-11)
	}
}

// erlangQueue is M/Eₖ/1 with a mean service of 1.
func erlangQueue(load float64, stages int) qbd.Chain {
	chain := qbd.Chain{{Phases: 1}, {Phases: stages}, {Phases: stages}}
	chain[0].Up.Add(0, 0, load)
	for k := 1; k <= 2; k++ {
		for i := range stages {
			if chain[k].Up.Add(i, i, load); i > 0 {
				chain[k].Local.Add(i-1, i, float64(stages))
			}
		}
		chain[k].Down.Add(stages-1, 0, float64(stages))
	}
	return chain
}

func TestPollaczekKhinchineUpToTheLimit(t *testing.T) {
	for _, stages := range []int{1, 2, 20} {
		for _, load := range []float64{1e-18, 0.5, 0.9999, 1 - 1e-8} {
			want := load + load*load*(1+1/float64(stages))/(2*(1-load))
			testkit.Close(t, "mean", solve(t, erlangQueue(load, stages)).Mean(), want, 1e-14/(1-load))
		}
	}
}

// One job in 10⁹ is 10¹⁸ times as long as the rest, so the queue is overloaded for very long spells.
func TestStiffServiceKeepsItsDigits(t *testing.T) {
	chances, rates, load := []float64{1 - 1e-9, 1e-9}, []float64{1e9, 1e-9}, 0.5
	chain := qbd.Chain{{Phases: 1}, {Phases: 2}, {Phases: 2}}
	var mean, halfSquare float64
	for i, rate := range rates {
		mean += chances[i] / rate
		halfSquare += chances[i] / (rate * rate)
		chain[0].Up.Add(0, i, load*chances[i])
		chain[1].Up.Add(i, i, load)
		chain[1].Down.Add(i, 0, rate)
		chain[2].Up.Add(i, i, load)
		for j, chance := range chances {
			chain[2].Down.Add(i, j, rate*chance)
		}
	}
	testkit.Close(t, "mean", solve(t, chain).Mean(), load*mean+load*load*halfSquare/(1-load*mean), 1e-13)
}

// With servers to spare the count is Poisson, and an empty system has probability e⁻²⁰⁰⁰.
func TestALongBoundaryDoesNotOverflow(t *testing.T) {
	chain := make(qbd.Chain, 3001)
	for k := range chain {
		chain[k].Phases = 1
		chain[k].Up.Add(0, 0, 2000)
		chain[k].Down.Add(0, 0, float64(k))
	}
	s := solve(t, chain)
	testkit.AllClose(t, "mean and variance", []float64{s.Mean(), s.Variance()}, []float64{2000, 2000}, 1e-12)
}

func TestRefusesALoadAtTheLimit(t *testing.T) {
	for _, load := range []float64{1, math.Nextafter(1, 2), 3} {
		_, err := qbd.Solve(t.Context(), erlangQueue(load, 3))
		testkit.Refused(t, err, model.Unstable, "", "grows without end")
	}
}

func TestStructuredPassageMatchesTheDenseOne(t *testing.T) {
	random := testkit.NewRandom(2)
	for range 60 {
		chain := randomChain(t, random)
		l := chain[len(chain)-1]
		got := solve(t, chain).Passage
		want, err := l.DensePassage(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		testkit.AllClose(t, "times", got.Times, want.Times, 1e-12)
		for i := range l.Phases {
			for j, target := range got.Targets {
				testkit.Close(t, "G", got.G.Row(i)[j], want.G.Row(i)[target], 1e-12)
			}
		}
	}
}
