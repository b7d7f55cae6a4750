// Package poisson gives Poisson probabilities at any mean, without underflow.
package poisson

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Window is the run of counts whose probabilities matter. The zero Window is ready to fill.
type Window struct {
	// First is the count that Weights[0] belongs to.
	First int
	// Weights add up to 1.
	Weights []float64
}

// Fill sets w to the counts that are at least cutoff times as likely as the mode. It works
// outward from the mode, as Fox and Glynn (1988) do, in time that grows with the root of the mean.
func (w *Window) Fill(mean, cutoff float64) {
	mode := int(mean)
	w.First, w.Weights = mode, append(w.Weights[:0], 1)
	for weight := 1.0; w.First > 0; w.First-- {
		if weight *= float64(w.First) / mean; weight < cutoff {
			break
		}
		w.Weights = append(w.Weights, weight)
	}
	slices.Reverse(w.Weights)
	for k, weight := mode+1, 1.0; ; k++ {
		if weight *= mean / float64(k); weight < cutoff {
			break
		}
		w.Weights = append(w.Weights, weight)
	}
	total := linalg.Sum(w.Weights)
	for i := range w.Weights {
		w.Weights[i] /= total
	}
}
