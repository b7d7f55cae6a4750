package qbd

import (
	"iter"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Solution is a steady state. From the first repeating level on, each level is the one before times R.
type Solution struct {
	// Boundary holds the probability of each phase, for each level but the chain's last.
	Boundary [][]float64
	// Tail is the probability of each phase, summed over all the repeating levels.
	Tail []float64
	// TailHeight is that sum with the first repeating level counted once, the next twice, and so on.
	TailHeight []float64
	Drift      Drift
	Passage    Passage

	repeating   Level
	entry       []float64 // the flow into the first repeating level from below
	stay, above linalg.Absorbing
}

// Levels yields each level's number and the probabilities of its phases, from level 0 and
// without end. They must not be changed. A repeating level costs about Phases² operations.
func (s *Solution) Levels() iter.Seq2[int, []float64] {
	return func(yield func(int, []float64) bool) {
		for k, level := range s.Boundary {
			if !yield(k, level) {
				return
			}
		}
		level := slices.Clone(s.entry)
		s.stay.SolveLeft(level)
		for k := len(s.Boundary); yield(k, level); k++ {
			level = s.Next(level)
		}
	}
}

// Distribution returns the probabilities of levels 0, 1, ... until at most rest is left or
// there are limit of them, and the probability of all higher levels, to full relative accuracy.
func (s *Solution) Distribution(rest float64, limit int) (p []float64, beyond float64) {
	higher := make([]float64, len(s.Boundary))
	beyond = linalg.Sum(s.Tail)
	for k, level := range slices.Backward(s.Boundary) {
		higher[k] = beyond
		beyond += linalg.Sum(level)
	}
	for k, level := range s.Levels() {
		p = append(p, linalg.Sum(level))
		if k < len(higher) {
			beyond = higher[k]
		} else {
			beyond = linalg.Dot(s.repeating.Up.carry(level, len(level)), s.Passage.Times)
		}
		if beyond <= rest || len(p) >= limit {
			break
		}
	}
	return p, beyond
}

// Mean returns the mean level.
func (s *Solution) Mean() float64 {
	mean := float64(len(s.Boundary)-1)*linalg.Sum(s.Tail) + linalg.Sum(s.TailHeight)
	for k, level := range s.Boundary {
		mean += float64(k) * linalg.Sum(level)
	}
	return mean
}

// Variance returns the variance of the level.
func (s *Solution) Variance() float64 {
	mean := s.Mean()
	// Summing powers once more weighs height h by h(h+1)/2.
	heights, offset := linalg.Sum(s.TailHeight), float64(len(s.Boundary)-1)-mean
	squares := 2*linalg.Sum(s.SumPowers(s.TailHeight)) - heights
	variance := squares + 2*offset*heights + offset*offset*linalg.Sum(s.Tail)
	for k, level := range s.Boundary {
		gap := float64(k) - mean
		variance += gap * gap * linalg.Sum(level)
	}
	return variance
}

// Next returns x·R.
func (s *Solution) Next(x []float64) []float64 {
	next := s.repeating.Up.carry(x, len(x))
	s.stay.SolveLeft(next)
	return next
}

// SumPowers returns x·(I + R + R² + ...).
func (s *Solution) SumPowers(x []float64) []float64 {
	sum := s.stayAbove(s.repeating.Up.carry(x, len(x)))
	linalg.AddScaled(sum, 1, x)
	return sum
}

// stayAbove returns the time in each phase until the chain goes below the level that flow enters.
func (s *Solution) stayAbove(flow []float64) []float64 {
	stay := slices.Clone(flow)
	multiply(stay, s.Passage.Times)
	s.above.SolveLeft(stay)
	return stay
}

// Entry returns the flow into each phase of the first repeating level from below.
func (s *Solution) Entry() []float64 { return slices.Clone(s.entry) }

// Descents returns the mean number of moves down in a passage from each phase: the jobs served in a busy period.
func (s *Solution) Descents() []float64 {
	n := s.repeating.Phases
	counts := linalg.Matrix{Rows: n, Columns: 1, Data: s.repeating.Down.totals(n)}
	s.above.Solve(counts)
	multiply(counts.Data, s.Passage.Times)
	return counts.Data
}
