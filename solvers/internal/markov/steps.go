package markov

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// Walk is a question about a discrete-time chain's distribution after whole numbers of steps.
type Walk struct {
	Start []float64
	// Steps may be in any order.
	Steps []float64
	// Distance, if not nil, says how far a distribution is from one that repeats after Cycle steps.
	Distance func(p []float64) float64
	Cycle    int
	// Seconds is the budget, in estimated time.
	Seconds float64
}

// WalkSeconds estimates the cost of [Graph.Walk] if the chain does not settle early.
func (s TransientSize) WalkSeconds(horizon float64, times int) float64 {
	return min(horizon*s.TickSeconds(), s.SquaringSeconds(horizon, times))
}

// Walk returns the distribution after each number of steps, or [ErrOverBudget].
// The weights are probabilities, and include the moves from a state to itself.
func (g Graph) Walk(ctx context.Context, walk Walk) ([][]float64, error) {
	if len(walk.Steps) == 0 {
		return nil, nil
	}
	u := g.stepper()
	size, horizon := u.Size(), slices.Max(walk.Steps)
	if squaring := size.SquaringSeconds(horizon, len(walk.Steps)); squaring <= min(walk.Seconds, horizon*size.TickSeconds()) {
		return g.walkBySquares(ctx, walk)
	}
	return u.walkBySteps(ctx, walk)
}

// stepper returns the chain with one step to a tick.
func (g Graph) stepper() *Uniformized {
	u := &Uniformized{Rate: 1, stay: make([]float64, len(g)), ends: make([]int32, len(g)), next: make([]float64, len(g))}
	for from, moves := range g {
		for _, move := range moves {
			u.targets, u.chances = append(u.targets, int32(move.To)), append(u.chances, move.Weight)
		}
		u.ends[from] = int32(len(u.targets))
	}
	return u
}

func (u *Uniformized) walkBySteps(ctx context.Context, walk Walk) ([][]float64, error) {
	const stride = 100 // steps between two looks at the distance
	rows, order := make([][]float64, len(walk.Steps)), earliestFirst(walk.Steps)
	u.term = slices.Clone(walk.Start)
	most := walk.Seconds / u.Size().TickSeconds()
	expected, cycle := min(most, slices.Max(walk.Steps)), float64(walk.Cycle)
	taken, settled := 0, false
	for _, index := range order {
		goal := walk.Steps[index]
		for float64(taken) != goal && (!settled || math.Mod(goal, cycle) != float64(taken%walk.Cycle)) {
			if float64(taken) > most {
				return nil, ErrOverBudget
			}
			u.tick()
			if taken++; taken%stride == 0 {
				restoreMass(u.term)
				settled = settled || walk.Distance != nil && cycle > 0 && walk.Distance(u.term) < steadyDistance
				if err := model.Advance(ctx, min(1, float64(taken)/expected), "Stepping through time"); err != nil {
					return nil, err
				}
			}
		}
		rows[index] = slices.Clone(u.term)
	}
	return rows, nil
}

// walkBySquares multiplies by the matrix of 2ᵏ steps for each binary digit of a number of steps.
func (g Graph) walkBySquares(ctx context.Context, walk Walk) ([][]float64, error) {
	n := len(g)
	power, square := linalg.NewMatrix(n, n), linalg.NewMatrix(n, n)
	for from, moves := range g {
		for _, move := range moves {
			power.Row(from)[move.To] += move.Weight
		}
	}
	rows := slices.Repeat([][]float64{walk.Start}, len(walk.Steps))
	_, levels := math.Frexp(slices.Max(walk.Steps))
	for level := range levels {
		if err := model.Advance(ctx, float64(level)/float64(levels), "Doubling the time"); err != nil {
			return nil, err
		}
		for i, steps := range walk.Steps {
			if math.Mod(math.Floor(math.Ldexp(steps, -level)), 2) == 1 {
				next := linalg.NewMatrix(1, n)
				next.AddProduct(linalg.Matrix{Rows: 1, Columns: n, Data: rows[i]}, power)
				rows[i] = next.Data
			}
		}
		clear(square.Data)
		square.AddProduct(power, power)
		for i := range n {
			restoreMass(square.Row(i))
		}
		power, square = square, power
	}
	for i := range rows {
		rows[i] = slices.Clone(rows[i])
	}
	return rows, nil
}
