package productform

import (
	"math"
	"math/bits"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/wide"
)

// curve tells the approximate methods how long a unit of demand takes at a station, from only
// the mean number of jobs found there. It takes that number to have the distribution of the
// station alone under a steady stream of jobs, cut off at the most that can be there.
// That is exact for a constant speed, and for any station in a very large network.
type curve struct {
	at center
	// points rises in found. It is nil if the curve is a straight line.
	points []curvePoint
}

type curvePoint struct{ found, stretch, busy float64 }

const (
	// curveStep is the widest gap between points, relative to 1 + found. It widens where the curve is nearly straight.
	curveStep = 0.02
	// curveReach is how far, as a logarithm, the streams go beyond the slowest and the fastest speed.
	curveReach = 12
)

// newCurve tabulates a station at which a job finds at most the given number of others.
// The curve may be read only where the mean number found lies between from and to.
func newCurve(at center, most int, from, to float64) curve {
	c := curve{at: at}
	if len(at.speeds) <= 1 {
		return c
	}
	c.points = []curvePoint{{0, at.stretch(0), 0}}
	if most <= 0 {
		return c
	}
	var refine func(low, high float64, end curvePoint)
	refine = func(low, high float64, end curvePoint) {
		start, middle := c.points[len(c.points)-1], (low+high)/2
		gap := curveStep * (1 + start.found) * (1 + start.found/float64(4*len(at.speeds)))
		if end.found-start.found > gap && high-low > 1e-12 && start.found <= to && end.found >= from {
			refine(low, middle, underStream(at, most, math.Exp(middle)))
			refine(middle, high, end)
		} else if end.found > start.found {
			c.points = append(c.points, end)
		}
	}
	refine(math.Log(slices.Min(at.speeds))-curveReach, math.Log(slices.Max(at.speeds))+curveReach, curvePoint{float64(most), at.stretch(most), 1})
	return c
}

// underStream solves the station alone, with room for most jobs and work arriving at the given rate.
func underStream(at center, most int, rate float64) curvePoint {
	var busy, found wide.Number
	weight, stretch := wide.One, wide.One.Times(at.stretch(0))
	head := min(most, len(at.speeds))
	for jobs := 1; jobs <= head; jobs++ {
		weight = weight.Times(rate / at.speed(jobs))
		busy, found, stretch = busy.Plus(weight), found.Plus(weight.Times(float64(jobs))), stretch.Plus(weight.Times(at.stretch(jobs)))
	}
	top := at.speed(head + 1)
	sum, moment := geometric(rate/top, most-head)
	tail, tailFound := weight.Mul(sum), weight.Mul(moment.Plus(sum.Times(float64(head))))
	busy, found, stretch = busy.Plus(tail), found.Plus(tailFound), stretch.Plus(tailFound.Plus(tail).Times(1/top))
	all := busy.Plus(wide.One)
	return curvePoint{found.Over(all), stretch.Over(all), busy.Over(all)}
}

// geometric returns the sums of qⁱ and i·qⁱ for i from 1 to n.
func geometric(q float64, n int) (sum, moment wide.Number) {
	const endless = 50 // the last term is then below e⁻⁵⁰
	if float64(n)*(1-q) > endless {
		return wide.One.Times(q / (1 - q)), wide.One.Times(q / (1 - q) / (1 - q))
	}
	// Each bit of n doubles the terms so far, and may add one.
	power, terms := wide.One, 0.0
	for bit := bits.Len(uint(n)) - 1; bit >= 0; bit-- {
		sum, moment = sum.Plus(power.Mul(sum)), moment.Plus(power.Mul(moment.Plus(sum.Times(terms))))
		power, terms = power.Mul(power), 2*terms
		if n>>bit&1 == 1 {
			power, terms = power.Times(q), terms+1
			sum, moment = sum.Plus(power), moment.Plus(power.Times(terms))
		}
	}
	return sum, moment
}

// read returns the curve's point for a mean number found, and the slope of the stretch there.
func (c curve) read(found float64) (p curvePoint, slope float64) {
	switch {
	case c.at.speeds == nil:
		return curvePoint{stretch: 1}, 0
	case c.points == nil:
		slope = 1 / c.at.speeds[0]
		return curvePoint{stretch: (1 + found) * slope}, slope
	}
	low, high := 0, len(c.points)-1
	if found >= c.points[high].found {
		return c.points[high], 0
	}
	for high-low > 1 {
		if middle := (low + high) / 2; c.points[middle].found <= found {
			low = middle
		} else {
			high = middle
		}
	}
	a, b := c.points[low], c.points[high]
	part := (found - a.found) / (b.found - a.found)
	return curvePoint{found, (1-part)*a.stretch + part*b.stretch, (1-part)*a.busy + part*b.busy}, (b.stretch - a.stretch) / (b.found - a.found)
}
