package qbd

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

const (
	// Sweeps are tried on levels of at least fewestSwept phases, if fewestSweeps of them
	// cost no more than sweptDoublings doublings. That cost is all that a failed try can waste.
	fewestSwept, fewestSweeps, sweptDoublings = 150, 40, 4
	// maxReach bounds the sweeps that one passage can span, down to a chance of about e⁻³². A slow sweep looks
	// settled before it is, and this keeps the error that remains under 10⁶ times the last change.
	maxReach = 1 << 24
)

// sweep returns the passage, unless sweeps do not apply or have not settled. Reduction must then take over.
func (l Level) sweep(ctx context.Context, targets []int) (p Passage, ok bool, err error) {
	n := l.Phases
	if n < fewestSwept || slices.ContainsFunc(l.Up, func(m Move) bool { return m.From != m.To }) {
		return p, false, nil
	}
	s := l.sweeper(targets)
	most := s.affordable()
	if most < fewestSweeps {
		return p, false, nil
	}
	untilDown, ok := linalg.FactorAbsorbing(l.Local.dense(n).Data, l.Down.totals(n))
	if !ok {
		return p, false, nil
	}
	lag := s.lag(untilDown)
	if !(lag <= float64(most)) {
		return p, false, nil
	}
	g := s.down.Clone()
	untilDown.Solve(g)
	sweeps, err := s.settle(ctx, g, most)
	if sweeps == 0 {
		return p, false, err
	}
	passage, ok := l.withSweptTimes(g, targets, untilDown, maxReach/lag)
	if !ok {
		return p, false, nil
	}
	p, unsolved := l.checked(passage, targets, 0)
	p.Sweeps = sweeps
	return p, unsolved == nil, nil
}

// affordable returns how many sweeps cost as much as sweptDoublings doublings.
func (s sweeper) affordable() int {
	const rowByRow = 2 // as slow as a matrix product
	size := Size{Phases: len(s.order), Targets: len(s.targets)}
	n, r := float64(size.Phases), float64(size.Targets)
	sweep := rowByRow * r * (r + 30) * (n + float64(len(s.kinds))*r/3)
	return int(sweptDoublings * size.doubling() * n * n * n / sweep)
}

// lag returns the mean number of sweeps that it takes to follow the chain to its first move down,
// from the worst phase. Each move against the order takes one more.
func (s sweeper) lag(untilDown linalg.Absorbing) float64 {
	against, solved := linalg.NewMatrix(len(s.order), 1), make([]bool, len(s.order))
	for _, i := range s.order {
		for _, m := range s.local[i] {
			if !solved[m.To] {
				against.Data[i] += m.Rate
			}
		}
		solved[i] = true
	}
	untilDown.Solve(against)
	return 1 + slices.Max(against.Data)
}

// withSweptTimes appends to g the mean passage times τ = c + Z·τ. Here c is the time to the first move down,
// and Z counts the further passages that the moves up until then call for, by the target that they start from.
// It sums the powers of Z by squaring, and fails if they last for more than the given generations.
func (l Level) withSweptTimes(g linalg.Matrix, targets []int, untilDown linalg.Absorbing, generations float64) (linalg.Matrix, bool) {
	n, r := g.Rows, g.Columns
	further, first := l.Up.times(n, g), linalg.Matrix{Rows: n, Columns: 1, Data: slices.Repeat([]float64{1}, n)}
	untilDown.Solve(further)
	untilDown.Solve(first)
	power, times := further.Pick(targets), first.Pick(targets)
	for summed := 1.0; summed <= generations; summed *= 2 {
		rest := linalg.Product(power, times)
		linalg.AddScaled(rest.Data, 1, times.Data)
		if _, relative := change(times.Data, rest.Data); relative <= settled && slices.Max(rowSums(power, r)) < 0.5 {
			first.AddProduct(further, rest)
			return beside(g, first.Data), true
		}
		power, times = linalg.Product(power, power), rest
	}
	return linalg.Matrix{}, false
}
