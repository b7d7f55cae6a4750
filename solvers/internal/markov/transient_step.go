package markov

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/poisson"
)

const (
	// tickMargin makes the clock faster than any state, so that the steps cannot be periodic.
	tickMargin = 1.05
	// rareTicks is the Poisson weight, against the mode's, below which a number of ticks is ignored.
	rareTicks = 1e-24
	// vanishing is a probability that is taken as 0, short of the slow subnormal numbers.
	vanishing = 1e-290
)

// Uniformized is a continuous-time chain seen at the ticks of a Poisson clock.
type Uniformized struct {
	// Rate is the clock's.
	Rate float64

	stay    []float64
	ends    []int32 // where each state's moves end
	targets []int32
	chances []float64

	window     poisson.Window
	term, next []float64
}

// Uniformize stores a chain whose weights are rates. It may have any number of closed classes.
func Uniformize(chain Chain) *Uniformized {
	n := chain.States
	u := &Uniformized{stay: make([]float64, n), ends: make([]int32, n), term: make([]float64, n), next: make([]float64, n)}
	outflows := make([]float64, n)
	var moves []Move
	for from := range n {
		moves = chain.Moves(moves[:0], from)
		for _, move := range moves {
			if move.To != from && move.Weight > 0 {
				u.targets, u.chances = append(u.targets, int32(move.To)), append(u.chances, move.Weight)
				outflows[from] += move.Weight
			}
		}
		u.ends[from] = int32(len(u.targets))
	}
	if u.Rate = tickMargin * slices.Max(outflows); u.Rate == 0 {
		u.Rate = 1
	}
	for i := range u.chances {
		u.chances[i] /= u.Rate
	}
	for from, outflow := range outflows {
		u.stay[from] = 1 - outflow/u.Rate
	}
	return u
}

// Size returns what the cost of following the chain depends on.
func (u *Uniformized) Size() TransientSize {
	return TransientSize{States: float64(len(u.stay)), Moves: float64(len(u.targets)), Rate: u.Rate}
}

// Step sets next to the distribution one tick after p.
func (u *Uniformized) Step(next, p []float64) {
	clear(next)
	begin := int32(0)
	for from, end := range u.ends {
		if mass := p[from]; mass > vanishing {
			next[from] += mass * u.stay[from]
			for i := begin; i < end; i++ {
				next[u.targets[i]] += mass * u.chances[i]
			}
		}
		begin = end
	}
}

// advance moves p on by a time in which the given number of ticks is expected. It returns the steps taken.
func (u *Uniformized) advance(p []float64, ticks float64) int {
	u.window.Fill(ticks, rareTicks)
	copy(u.term, p)
	clear(p)
	for range u.window.First {
		u.tick()
	}
	for i, weight := range u.window.Weights {
		if i > 0 {
			u.tick()
		}
		linalg.AddScaled(p, weight, u.term)
	}
	restoreMass(p)
	return u.window.First + len(u.window.Weights)
}

func (u *Uniformized) tick() {
	u.Step(u.next, u.term)
	u.term, u.next = u.next, u.term
}

// restoreMass scales p to add up to 1. Left alone, rounding in the sum would double with each squaring.
func restoreMass(p []float64) {
	total := linalg.Sum(p)
	for i, mass := range p {
		if p[i] = mass / total; mass < vanishing {
			p[i] = 0
		}
	}
}
