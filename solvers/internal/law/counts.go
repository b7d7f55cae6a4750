package law

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Counts runs exponential stages one after another, and returns the chance that
// exactly k of them end within one duration, for k from 0 to len(rates). Each
// chance has full relative accuracy, however stiff the input.
//
// rates must not be empty and must not rise. With n equal rates, the result is the
// first n mixed-Poisson probabilities and their tail; sums from the end give the other tails.
func Counts(form Form, rates []float64) []float64 {
	if p, ok := form.(PhaseType); ok {
		return p.counts(rates)
	}
	counts := make([]float64, len(rates)+1)
	stages := newStages(rates)
	total := 0.0
	for _, point := range rule(form, rates) {
		stages.advanceTo(point.time)
		linalg.AddScaled(counts, point.weight, stages.chances)
		total += point.weight
	}
	for k := range counts {
		counts[k] /= total * headroom
	}
	return counts
}

// CountsWork estimates the multiplications that [Counts] makes.
func CountsWork(form Form, rates []float64) float64 {
	n := float64(len(rates))
	if p, ok := form.(PhaseType); ok {
		phases := float64(len(p.Start))
		return n * phases * phases * (3 + phases/3)
	}
	const termsPerPoint, termsPerDoubling = 60, 2000
	doublings := math.Log2(min(rates[0]/rates[len(rates)-1], rates[0]*form.Mean()) + 1)
	return n * (termsPerPoint*ruleSize(form, rates) + termsPerDoubling*doublings)
}

const (
	// headroom multiplies every chance, to keep those near 1e-308 out of the slow subnormal range.
	headroom = 0x1p200
	// negligible is a chance that float64 cannot tell from 0, times headroom.
	negligible = 1e-270
	// longestStep is the most ticks expected in one step. Its exponential must fit beside headroom.
	longestStep = 200
	// precision is the relative size of the last term of a series.
	precision = 1e-17
)

// stages follows the number of stages that have ended, by uniformization.
// The fast stages come first, so once they are surely over the clock can slow
// down: the work grows with the logarithm of the time, not with the time.
type stages struct {
	rates   []float64 // with a final 0 for "all have ended"
	chances []float64
	term    []float64
	time    float64
	first   int // the first count that still has a chance
}

func newStages(rates []float64) *stages {
	n := len(rates) + 1
	s := &stages{rates: make([]float64, n), chances: make([]float64, n), term: make([]float64, n)}
	copy(s.rates, rates)
	s.chances[0] = headroom
	return s
}

func (s *stages) advanceTo(time float64) {
	for left := time - s.time; left > 0 && s.rates[s.first] > 0; {
		span := min(left, longestStep/s.rates[s.first])
		s.step(span)
		left -= span
		for s.chances[s.first] < negligible {
			s.chances[s.first] = 0
			s.first++
		}
	}
	s.time = time
}

// step multiplies the chances by exp(Q·span) = exp(-Λ·span)·Σ ((Q + ΛI)·span)ⁱ / i!, whose terms are all positive.
func (s *stages) step(span float64) {
	rates, sum, term := s.rates[s.first:], s.chances[s.first:], s.term[s.first:]
	sum, term = sum[:len(rates)], term[:len(rates)]
	clock := rates[0]
	copy(term, sum)
	for i, settled := 1.0, false; !settled; i++ {
		settled = true
		factor, arriving := span/i, 0.0
		for k, rate := range rates {
			next := term[k]*((clock-rate)*factor) + arriving
			arriving = term[k] * (rate * factor)
			if next < negligible*precision {
				next = 0
			}
			term[k] = next
			sum[k] += next
			if next > precision*sum[k] {
				settled = false
			}
		}
	}
	decay := math.Exp(-clock * span)
	for k := range sum {
		sum[k] *= decay
	}
}
