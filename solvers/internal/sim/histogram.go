package sim

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/lists"
)

// Bins are 64 to an octave, over the 48 octaves around the first value above 0.
const binShift, binCount = 52 - 6, 48 * 64

// Histogram is a [Tally] that also gives the deviation, percentiles and CDF. It takes 75 kB.
type Histogram struct {
	*Tally
	squares, zeros float64
	firstBin       int
	bins           []bin
}

// bin keeps its extremes, so that a law with atoms gets them exactly.
type bin struct{ count, low, high float64 }

// NewHistogram returns a histogram of nothing.
func (e *Engine) NewHistogram() *Histogram {
	h := &Histogram{Tally: e.NewTally(), bins: make([]bin, binCount)}
	e.gauges = append(e.gauges, h)
	return h
}

// Add records a duration.
func (h *Histogram) Add(x float64) {
	h.Tally.Add(x)
	h.squares += x * x
	if x <= 0 {
		h.zeros++
		return
	}
	// The leading bits of a positive float rise with its logarithm.
	number := int(math.Float64bits(x) >> binShift)
	if h.firstBin == 0 {
		h.firstBin = number - binCount/2
	}
	b := &h.bins[min(max(0, number-h.firstBin), binCount-1)]
	if b.count++; b.count == 1 {
		b.low, b.high = x, x
	} else if x < b.low {
		b.low = x
	} else if x > b.high {
		b.high = x
	}
}

// SD returns the standard deviation.
func (h *Histogram) SD() float64 { return math.Sqrt(max(0, h.squares/h.count-h.Mean()*h.Mean())) }

// Percentile returns the least duration that the share p of the observations do not exceed.
func (h *Histogram) Percentile(p float64) float64 {
	left := p*h.count - h.zeros
	if left <= 0 && h.count > 0 {
		return 0
	}
	for _, b := range h.bins {
		if b.count > 0 && left <= b.count {
			return b.low + (b.high-b.low)*left/b.count
		}
		left -= b.count
	}
	return math.NaN()
}

// CDF returns the share of the observations that do not exceed each time.
func (h *Histogram) CDF(times []float64) []float64 {
	return lists.Map(times, func(t float64) float64 {
		count := h.zeros
		for _, b := range h.bins {
			if b.high <= t*(1+1e-9) { // a duration is a difference of two rounded clock times
				count += b.count
			} else if b.low < t {
				count += b.count * (t - b.low) / (b.high - b.low)
			}
		}
		return count / h.count
	})
}

func (h *Histogram) reset() {
	h.squares, h.zeros = 0, 0
	clear(h.bins)
}
