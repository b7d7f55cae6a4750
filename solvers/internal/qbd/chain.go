// Package qbd finds the steady state of quasi-birth-death processes: chains in continuous
// time whose states are a level and a phase, and whose level moves by one at a time.
//
// Describe the levels in a [Chain], test [Level.Drift] and size the work with [Size] in
// a Plan, then call [Solve]. Nothing is truncated, and diagonals are always rebuilt as
// sums, so stiff rates and loads near the limit keep their accuracy.
package qbd

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// Move is a transition from a phase of one level to a phase of the same level or the next.
type Move struct {
	From, To int
	Rate     float64
}

// Block is a sparse matrix of rates. Repeated moves add up.
type Block []Move

// Add appends a move, unless its rate is zero.
func (b *Block) Add(from, to int, rate float64) {
	if rate != 0 {
		*b = append(*b, Move{From: from, To: to, Rate: rate})
	}
}

// Level holds the moves out of one level. No rate is negative: Local has no diagonal,
// and a local move from a phase to itself has no effect.
type Level struct {
	Phases          int
	Up, Local, Down Block
}

// Chain lists the levels from 0. The last one repeats for ever, so the one before it must have
// the same phases. Earlier levels may be of any size. The chain must have one closed class,
// and every state must be able to reach level 0.
//
// The fewer phases the last level's Down leads to, the quicker the solver is.
type Chain []Level

// Drift is the mean rate of moves up and down, far above the boundary.
type Drift struct{ Up, Down float64 }

// Stable reports whether the level comes back down. A load within rounding of the limit is at the limit.
func (d Drift) Stable() bool { return d.Up < d.Down*(1-1e-13) }

// Drift returns the drift of a level that repeats (Neuts 1981, theorem 3.1.1).
// Its phases must have one closed class.
func (l Level) Drift(ctx context.Context) (Drift, error) {
	moves := make(markov.Graph, l.Phases)
	for _, m := range slices.Concat(l.Up, l.Local, l.Down) {
		if m.From != m.To {
			moves[m.From] = append(moves[m.From], markov.Move{To: m.To, Weight: m.Rate})
		}
	}
	p, err := markov.Stationary(ctx, moves.Chain())
	if err != nil {
		return Drift{}, err
	}
	return Drift{Up: l.Up.Flow(p), Down: l.Down.Flow(p)}, nil
}

// Flow returns the rate of the block's moves when the phases have the probabilities p.
func (b Block) Flow(p []float64) float64 {
	flow := 0.0
	for _, m := range b {
		flow += p[m.From] * m.Rate
	}
	return flow
}

// carry returns p·b: the flow into each of the given number of phases.
func (b Block) carry(p []float64, phases int) []float64 {
	flows := make([]float64, phases)
	for _, m := range b {
		flows[m.To] += p[m.From] * m.Rate
	}
	return flows
}

// totals returns the rate out of each phase.
func (b Block) totals(phases int) []float64 {
	totals := make([]float64, phases)
	for _, m := range b {
		totals[m.From] += m.Rate
	}
	return totals
}

// targets returns the phases that the block leads to, in order.
func (b Block) targets() []int {
	targets := make([]int, len(b))
	for i, m := range b {
		targets[i] = m.To
	}
	slices.Sort(targets)
	return slices.Clone(slices.Compact(targets))
}

// dense returns the block as a square matrix.
func (b Block) dense(phases int) linalg.Matrix {
	matrix := linalg.NewMatrix(phases, phases)
	for _, m := range b {
		matrix.Row(m.From)[m.To] += m.Rate
	}
	return matrix
}

// columns returns the block's columns at targets, followed by some spare columns of zeros.
func (b Block) columns(phases int, targets []int, spare int) linalg.Matrix {
	matrix := linalg.NewMatrix(phases, len(targets)+spare)
	for _, m := range b {
		column, _ := slices.BinarySearch(targets, m.To)
		matrix.Row(m.From)[column] += m.Rate
	}
	return matrix
}

// times returns b·x, which has the given number of rows.
func (b Block) times(rows int, x linalg.Matrix) linalg.Matrix {
	product := linalg.NewMatrix(rows, x.Columns)
	for _, m := range b {
		linalg.AddScaled(product.Row(m.From), m.Rate, x.Row(m.To))
	}
	return product
}

// addColumns adds column j of x to column targets[j] of sum.
func addColumns(sum, x linalg.Matrix, targets []int) {
	for i := range sum.Rows {
		row, values := sum.Row(i), x.Row(i)
		for j, target := range targets {
			row[target] += values[j]
		}
	}
}
