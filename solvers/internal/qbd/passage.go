package qbd

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxDoublings reaches over 10¹²⁰ levels, whose square still fits a float64.
	maxDoublings = 400
	// negligible is a chance of going up that no longer changes the passage down.
	negligible = 1e-20
	// maxResidual is the share of a balance equation's flow that may be unaccounted for.
	maxResidual = 1e-10
)

// Passage describes the first passage from a repeating level to the one below.
type Passage struct {
	// Targets are the phases in which a passage can end, in order.
	Targets []int
	// G has a row for each starting phase and a column for each target: the chance of ending there.
	G linalg.Matrix
	// Times is the mean length of the passage from each phase.
	Times []float64
	// Doublings counts the steps of reduction, and Sweeps those of the iteration that can take its place.
	Doublings, Sweeps int
	// Residual is the worst row of Down + Local·G + Up·G², relative to the rate out of its phase.
	Residual float64
}

// Passage solves for G, keeping only the columns that Down leads to. If those are few it uses logarithmic
// reduction (Latouche and Ramaswami 1993), and otherwise cyclic reduction. Where a large level allows,
// it first tries sweeps, which are far cheaper if they settle. The level must be stable.
func (l Level) Passage(ctx context.Context) (Passage, error) {
	const sweeping = 0.2 // of the progress
	targets := l.Down.targets()
	if p, ok, err := l.sweep(model.Portion(ctx, 0, sweeping), targets); ok || err != nil {
		return p, err
	}
	ctx = model.Portion(ctx, sweeping, 1)
	if fewTargets(l.Phases, len(targets)) {
		return l.reduce(ctx, targets)
	}
	return l.reduceCyclically(ctx, targets)
}

// DensePassage is logarithmic reduction with no use of structure: the yardstick of tests and benchmarks.
func (l Level) DensePassage(ctx context.Context) (Passage, error) {
	all := make([]int, l.Phases)
	for i := range all {
		all[i] = i
	}
	return l.reduce(ctx, all)
}

func (l Level) reduce(ctx context.Context, targets []int) (Passage, error) {
	w, ok := l.firstWalk(targets)
	var walks []walk
	for ok && len(walks) < maxDoublings {
		if err := advance(ctx, len(walks)); err != nil {
			return Passage{}, err
		}
		passage, done := w.down, slices.Max(rowSums(w.up, w.up.Columns)) < negligible
		if !done {
			passage, done = w.finish()
		}
		if done {
			return l.unwind(walks, passage, targets)
		}
		walks = append(walks, w)
		w, ok = w.double()
	}
	return Passage{}, errUnsolved()
}

// unwind turns the passage over the longest stride into that over one level:
// a walk steps down at once, or steps up and has twice as far to go.
func (l Level) unwind(walks []walk, passage linalg.Matrix, targets []int) (Passage, error) {
	for _, w := range slices.Backward(walks) {
		w.down.AddProduct(w.up, passage)
		passage = w.down
	}
	return l.checked(passage, targets, len(walks))
}

// checked splits G from the column of times that follows it, and tests its residual.
func (l Level) checked(passage linalg.Matrix, targets []int, doublings int) (Passage, error) {
	r := len(targets)
	p := Passage{Targets: targets, G: linalg.NewMatrix(l.Phases, r), Times: make([]float64, l.Phases), Doublings: doublings}
	for i := range l.Phases {
		copy(p.G.Row(i), passage.Row(i))
		p.Times[i] = passage.Row(i)[r]
	}
	if p.Residual = l.residual(p); !(p.Residual <= maxResidual) {
		return Passage{}, errUnsolved()
	}
	return p, nil
}

func (l Level) residual(p Passage) float64 {
	n := l.Phases
	flows := l.Down.columns(n, p.Targets, 0)
	linalg.AddScaled(flows.Data, 1, l.Local.times(n, p.G).Data)
	flows.AddProduct(l.Up.times(n, p.G), p.G.Pick(p.Targets))
	worst := 0.0
	for i, out := range slices.Concat(l.Up, l.Local, l.Down).totals(n) {
		gap := 0.0
		for j, chance := range p.G.Row(i) {
			gap += math.Abs(flows.Row(i)[j]/out - chance)
		}
		worst = max(worst, gap, math.Abs(linalg.Sum(p.G.Row(i))-1))
	}
	return worst
}

// advance reports progress without knowing how many doublings are to come.
func advance(ctx context.Context, doublings int) error {
	return model.Advance(ctx, 1-math.Pow(0.8, float64(doublings)), "Reducing the levels")
}

func errUnsolved() error {
	return model.Errorf(model.NoAnswer, "",
		"the balance equations could not be solved accurately; lower the load, or bring the fastest and slowest rates closer together")
}
