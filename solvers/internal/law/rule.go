package law

import (
	"cmp"
	"math"
	"slices"
)

// A rule stands in for a law in [Counts]: a list of times, in order, with
// weights in proportion to their chances. A law with a density gets the
// trapezoid rule in a variable u that makes every count's integrand a smooth
// bump. The error then falls like exp(-1/step²), in the tails too.

type point struct{ time, weight float64 }

// grid is an even spacing of u, with the point that each u stands for.
type grid struct {
	from, to float64
	// curvature bounds the second derivative of the logarithm of any bump at its peak.
	curvature float64
	at        func(u float64) point
	// leftDecay, if not 0, says that the weights go on below from as exp(leftDecay·u), at a time of 0.
	leftDecay float64
}

const (
	// logUnderflow is minus the logarithm of a weight that rounds to 0.
	logUnderflow = 750
	// logPrecision is minus the logarithm of a share that no sum notices.
	logPrecision = 42
)

// smooth is a law with a density. Its grid suits the given number of stages and their highest rate.
type smooth interface {
	grid(stages, fastest float64) grid
}

func (g grid) step() float64 { return 0.7 / math.Sqrt(g.curvature+10) }

func (g grid) size() float64 { return math.Ceil((g.to-g.from)/g.step()) + 1 }

func (g grid) points() []point {
	step, size := g.step(), int(g.size())
	points := make([]point, 0, size+1)
	if g.leftDecay > 0 {
		points = append(points, point{0, g.at(g.from).weight / math.Expm1(g.leftDecay*step)})
	}
	for i := range size {
		points = append(points, g.at(g.from+float64(i)*step))
	}
	return points
}

func rule(form Form, rates []float64) []point {
	switch form := form.(type) {
	case smooth:
		return form.grid(float64(len(rates)), rates[0]).points()
	case discrete:
		points := make([]point, len(form.values))
		for i, value := range form.values {
			points[i] = point{value, form.weights[i]}
		}
		slices.SortFunc(points, func(a, b point) int { return cmp.Compare(a.time, b.time) })
		return points
	default:
		return nil
	}
}

func ruleSize(form Form, rates []float64) float64 {
	switch form := form.(type) {
	case smooth:
		return form.grid(float64(len(rates)), rates[0]).size()
	case discrete:
		return float64(len(form.values))
	default:
		return 0
	}
}

// grid has the time mean·exp(u).
func (g gamma) grid(stages, fastest float64) grid {
	// The logarithm of the weight, over the shape, is u - expm1(u). It must reach -depth at both ends.
	depth := logUnderflow / g.shape
	reach := math.Sqrt(2 * depth)
	// So short a time sees neither a stage end nor the density bend.
	instant := -logPrecision - math.Log(max(g.shape, fastest*g.mean))
	result := grid{
		from: -depth - reach, to: math.Log1p(depth + reach), curvature: g.shape + stages,
		at: func(u float64) point { return point{g.mean * math.Exp(u), math.Exp(g.shape * (u - math.Expm1(u)))} },
	}
	if instant > result.from {
		result.from, result.leftDecay = instant, g.shape
	}
	return result
}

// grid has the time median·exp(u).
func (l lognormal) grid(stages, _ float64) grid {
	variance := math.Log1p(l.scv)
	median := l.mean / math.Sqrt(1+l.scv)
	reach := math.Sqrt(2 * logUnderflow * variance)
	return grid{
		from: -reach, to: reach, curvature: 1/variance + stages + min(reach/variance, logUnderflow),
		at: func(u float64) point { return point{median * math.Exp(u), math.Exp(-u * u / (2 * variance))} },
	}
}

// grid has the time low + width/(1 + exp(-u)), which crowds the points at both ends.
func (f uniform) grid(stages, fastest float64) grid {
	width := f.high - f.low
	return grid{
		from: -logPrecision - math.Log1p(fastest*width), to: logPrecision + math.Log(stages), curvature: stages,
		at: func(u float64) point {
			below, above := 1/(1+math.Exp(-u)), 1/(1+math.Exp(u))
			return point{f.low + width*below, below * above}
		},
	}
}
