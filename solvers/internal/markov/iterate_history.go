package markov

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// history is Anderson acceleration with restarts: it finds the mixture of the
// past steps whose change is least. For a linear step that is GMRES.
type history struct {
	depth int
	// steps counts those since the last restart, which fixed the weights.
	steps   int
	weights []float64
	// change, weighted, and result are those of the last step.
	change, result []float64
	// changes are orthonormal differences of changes, and results the matching differences of results.
	changes, results [][]float64
}

const (
	// historyEntries bounds depth × states, and so the memory.
	historyEntries     = 8_000_000
	minDepth, maxDepth = 12, 50
	// Steps that change more than nonlinear, or whose weights are off by more than stale, are not mixed.
	nonlinear, stale = 0.3, 4
	// reach is the largest factor by which mixing may move a probability. It keeps them positive.
	reach = 2
)

func newHistory(states int) *history {
	return &history{
		depth:   min(max(historyEntries/states, minDepth), maxDepth),
		weights: make([]float64, states), change: make([]float64, states), result: make([]float64, states),
	}
}

func (h *history) empty() bool { return h.steps == 0 }

func (h *history) restart() { h.steps = 0 }

// extrapolate records the step from p to next, of the given size, and moves next toward the limit.
func (h *history) extrapolate(p, next []float64, size float64) {
	if h.empty() {
		h.start(p, next)
	} else if !h.record(p, next, size) {
		h.restart()
		return
	}
	for k := range h.steps {
		linalg.AddScaled(next, -linalg.Dot(h.changes[k], h.change), h.results[k])
	}
	for i, plain := range h.result {
		next[i] = min(max(next[i], plain/reach), plain*reach)
	}
	if h.steps++; h.steps > h.depth || size > nonlinear {
		h.restart()
	}
}

func (h *history) start(p, next []float64) {
	const unseen = 1e-30 // a probability below this cannot delay convergence
	for i := range p {
		h.weights[i] = 1 / math.Sqrt(max(p[i], next[i], unseen))
		h.change[i] = (next[i] - p[i]) * h.weights[i]
	}
	copy(h.result, next)
}

// record adds the difference from the last step, and reports whether it is of use.
func (h *history) record(p, next []float64, size float64) bool {
	last := h.steps - 1
	if last == len(h.changes) {
		h.changes, h.results = append(h.changes, make([]float64, len(p))), append(h.results, make([]float64, len(p)))
	}
	changes, results := h.changes[last], h.results[last]
	for i := range p {
		change := (next[i] - p[i]) * h.weights[i]
		changes[i], results[i] = change-h.change[i], next[i]-h.result[i]
		h.change[i], h.result[i] = change, next[i]
	}
	before := norm(changes)
	for k := range last {
		overlap := linalg.Dot(h.changes[k], changes)
		linalg.AddScaled(changes, -overlap, h.changes[k])
		linalg.AddScaled(results, -overlap, h.results[k])
	}
	const dependent = 1e-7
	length := norm(changes)
	if length <= dependent*before || norm(h.change) > stale*size {
		return false
	}
	for i := range changes {
		changes[i] /= length
		results[i] /= length
	}
	return true
}

func norm(x []float64) float64 { return math.Sqrt(linalg.Dot(x, x)) }
