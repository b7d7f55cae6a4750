package law

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/poisson"
)

// Events describes the number A of Poisson events within one duration. No entry is found by subtraction.
type Events struct {
	// None is P(A = 0).
	None float64
	// AtLeast[k] is P(A ≥ k), and Excess[k] is E[max(A - k, 0)], for k from 0 to n.
	AtLeast, Excess []float64
}

// PoissonDuring counts events of the given rate, above 0, up to n ≥ 1. Unlike [Counts] it suits any large n.
func PoissonDuring(form Form, rate float64, n int) Events {
	counts, excess := mixedPoisson(form, rate, n)
	e := Events{None: counts[0], AtLeast: counts, Excess: make([]float64, n+1)}
	e.Excess[n] = excess
	for k := n - 1; k >= 0; k-- {
		e.Excess[k] = e.Excess[k+1] + e.AtLeast[k+1]
		e.AtLeast[k] += e.AtLeast[k+1]
	}
	return e
}

// PoissonDuringWork estimates the multiplications that [PoissonDuring] makes.
func PoissonDuringWork(form Form, rate float64, n int) float64 {
	if p, ok := form.(PhaseType); ok {
		phases := float64(len(p.Start))
		return phases * phases * (phases + 3*float64(n))
	}
	// Even for a small n, a point's counts are listed until its mean is 2·logUnderflow.
	listed := 20*math.Sqrt(float64(n)) + 60*math.Sqrt(min(rate*form.Mean(), 2*logUnderflow))
	return ruleSize(form, slices.Repeat([]float64{rate}, n)) * (200 + listed)
}

// mixedPoisson returns P(A = k) for k below n, then P(A ≥ n); and E[max(A - n, 0)].
func mixedPoisson(form Form, rate float64, n int) (counts []float64, excess float64) {
	if p, ok := form.(PhaseType); ok {
		return p.mixedPoisson(rate, n)
	}
	counts = make([]float64, n+1)
	var window poisson.Window
	total := 0.0
	for _, point := range rule(form, slices.Repeat([]float64{rate}, n)) {
		total += point.weight
		mean := rate * point.time
		if beyond := mean - float64(n); beyond > math.Sqrt(2*logUnderflow*mean) {
			counts[n] += point.weight
			excess += point.weight * beyond
			continue
		}
		window.Fill(mean, 1e-305)
		for i, chance := range window.Weights {
			k := window.First + i
			counts[min(k, n)] += point.weight * chance
			excess += point.weight * chance * float64(max(k-n, 0))
		}
	}
	for k := range counts {
		counts[k] /= total
	}
	return counts, excess / total
}

func (p PhaseType) mixedPoisson(rate float64, n int) (counts []float64, excess float64) {
	counts = make([]float64, n+1)
	phases, race := slices.Clone(p.Start), p.Against(rate)
	for k := range n {
		counts[k] = race.Run(phases)
		if linalg.Sum(phases) < 1e-305 { // subnormal numbers can stop shrinking
			return counts, 0
		}
	}
	counts[n] = linalg.Sum(phases)
	rest, _ := p.factor(0) // the law is valid
	rest.SolveLeft(phases)
	return counts, rate * linalg.Sum(phases)
}

// PoissonCounts is [Counts] for n stages of one rate, and much quicker for a large n. Its work is [PoissonDuringWork].
func PoissonCounts(form Form, rate float64, n int) []float64 {
	counts, _ := mixedPoisson(form, rate, n)
	return counts
}
