package law

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/poisson"
)

// MarkedAfter returns the chance that, of the Poisson events within one duration, one after the first n is marked.
// Each is marked with the given chance, which must be above 0 and at most 1/2. Its work is [PoissonDuringWork].
func MarkedAfter(form Form, rate float64, n int, mark float64) float64 {
	if p, ok := form.(PhaseType); ok {
		phases, race := slices.Clone(p.Start), p.Against(rate)
		for k := 0; k < n && linalg.Sum(phases) > 1e-305; k++ {
			race.Run(phases)
		}
		p.Against(rate * mark).Run(phases)
		return linalg.Sum(phases)
	}
	var window poisson.Window
	marked, total, logUnmarked := 0.0, 0.0, math.Log1p(-mark)
	for _, point := range rule(form, slices.Repeat([]float64{rate}, n)) {
		total += point.weight
		mean := rate * point.time
		if unmarked := mean * (1 - mark); unmarked-float64(n) > math.Sqrt(2*logPrecision*unmarked) { // surely past n
			marked -= point.weight * math.Expm1(-mean*mark-float64(n)*logUnmarked)
			continue
		}
		window.Fill(mean, 1e-30)
		for i, chance := range window.Weights {
			if after := window.First + i - n; after > 0 {
				marked -= point.weight * chance * math.Expm1(float64(after)*logUnmarked)
			}
		}
	}
	return marked / total
}
