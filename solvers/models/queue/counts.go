package queue

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// vanishing is a chance, beside the largest, that is treated as 0. It is well clear of the slow subnormal numbers.
const vanishing = 1e-290

// counts is the distribution of a number of jobs.
type counts struct {
	// chances starts at the count first. Lower counts have a vanishing chance.
	first   int
	chances []float64
	// logDecay, if not 0, says that the chances go on, each exp(logDecay) times the one before.
	logDecay float64
}

// logOfRatio returns the logarithm of a ratio below 1, from whichever of it and 1 - ratio holds more digits.
func logOfRatio(ratio, gap float64) float64 {
	if gap < 0.5 {
		return math.Log1p(-gap)
	}
	return math.Log(max(ratio, vanishing))
}

func (c counts) last() int { return c.first + len(c.chances) - 1 }

func (c counts) at(n int) float64 {
	switch beyond := n - c.last(); {
	case n < c.first, beyond > 0 && c.logDecay == 0:
		return 0
	case beyond > 0:
		return c.chances[len(c.chances)-1] * math.Exp(float64(beyond)*c.logDecay)
	default:
		return c.chances[n-c.first]
	}
}

// tail returns the chance of all counts after the last, and their mean distance from it.
func (c counts) tail() (chance, distance float64) {
	if c.logDecay == 0 {
		return 0, 0
	}
	return c.at(c.last()) / math.Expm1(-c.logDecay), -1 / math.Expm1(c.logDecay)
}

// mean returns the mean of f, which must be linear after the last count.
func (c counts) mean(f func(n float64) float64) float64 {
	sum := 0.0
	for i, chance := range c.chances {
		sum += chance * f(float64(c.first+i))
	}
	if chance, distance := c.tail(); chance > 0 {
		sum += chance * f(float64(c.last())+distance)
	}
	return sum
}

func (c counts) normalize() {
	beyond, _ := c.tail()
	floats.Scale(1/(linalg.Sum(c.chances)+beyond), c.chances)
}

// span returns the counts outside which about the given chance lies at each end.
func (c counts) span(chance float64) (low, high int) {
	low, high = c.first, c.last()
	for below := c.at(low); below < chance && low < high; below += c.at(low) {
		low++
	}
	above, _ := c.tail()
	if above > chance {
		return low, high + int(math.Ceil(math.Log(chance/above)/c.logDecay))
	}
	for above += c.at(high); above < chance && high > low; above += c.at(high) {
		high--
	}
	return low, high
}

// sumsFromEnd returns, for each entry, the sum of it and those after it, plus rest.
func sumsFromEnd(chances []float64, rest float64) []float64 {
	sums := make([]float64, len(chances))
	for i := len(chances) - 1; i >= 0; i-- {
		rest += chances[i]
		sums[i] = rest
	}
	return sums
}
