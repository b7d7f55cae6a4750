package law

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Horizon estimates the time that a duration passes with only the given small chance. It is for sizing work.
func Horizon(form Form, chance float64) float64 {
	if p, ok := form.(PhaseType); ok {
		return -math.Log(chance) * p.longestRest()
	}
	points := rule(form, []float64{1 / form.Mean()})
	total, beyond := 0.0, 0.0
	for _, point := range points {
		total += point.weight
	}
	for _, point := range slices.Backward(points) {
		if beyond += point.weight; beyond > chance*total {
			return point.time
		}
	}
	return 0
}

// longestRest is the longest mean time to the end from any phase.
func (p PhaseType) longestRest() float64 {
	chain, _ := p.factor(0) // a valid law ends
	longest, stay := 0.0, make([]float64, len(p.Start))
	for i := range stay {
		clear(stay)
		stay[i] = 1
		chain.SolveLeft(stay)
		longest = max(longest, linalg.Sum(stay))
	}
	return longest
}
