package law

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// gamma covers the exponential and Erlang laws too.
type gamma struct {
	valid
	mean, shape float64
}

// Exponential returns the memoryless law.
func Exponential(mean float64) Form { return Erlang(mean, 1) }

// Erlang returns the law of a sum of equal exponential phases.
func Erlang(mean float64, phases int) Form {
	shape := float64(phases)
	return checked(gamma{mean: mean, shape: shape}, checkTime("mean", mean), checkRange("phases", shape, 1, maxStages))
}

// Gamma returns the gamma law of shape 1/scv.
func Gamma(mean, scv float64) Form {
	return checked(gamma{mean: mean, shape: 1 / scv}, checkTime("mean", mean), checkSCV(scv))
}

func (g gamma) Mean() float64 { return g.mean }
func (g gamma) SCV() float64  { return 1 / g.shape }

type lognormal struct {
	valid
	mean, scv float64
}

// Lognormal returns the law of a duration whose logarithm is normal.
func Lognormal(mean, scv float64) Form {
	return checked(lognormal{mean: mean, scv: scv}, checkTime("mean", mean), checkSCV(scv))
}

func (l lognormal) Mean() float64 { return l.mean }
func (l lognormal) SCV() float64  { return l.scv }

type uniform struct {
	valid
	low, high float64
}

// Uniform returns the law that is spread evenly from low to high.
func Uniform(low, high float64) Form {
	switch {
	case high < low:
		return invalid{err: refuse("max", "must be at least min, which is %g, not %g", low, high)}
	case high == low && checkTime("max", high) == nil:
		return Deterministic(high)
	default:
		return checked(uniform{low: low, high: high}, checkTimeOrZero("min", low), checkTime("max", high))
	}
}

func (u uniform) Mean() float64 { return (u.low + u.high) / 2 }
func (u uniform) SCV() float64  { return math.Pow((u.high-u.low)/u.Mean(), 2) / 12 }

// discrete covers the deterministic law too.
type discrete struct {
	valid
	values, weights []float64
}

// Deterministic returns the law of a constant duration.
func Deterministic(mean float64) Form {
	return checked(discrete{values: []float64{mean}, weights: []float64{1}}, checkTime("mean", mean))
}

// Discrete returns the law that takes values[i] with chance weights[i], or with equal chances if weights is nil.
func Discrete(values, weights []float64) Form {
	if err := checkList("values", values, maxValues, checkTimeOrZero); err != nil {
		return invalid{err: err}
	}
	if weights == nil {
		weights = slices.Repeat([]float64{1}, len(values))
	} else if err := checkWeights("probabilities", weights, "values", len(values)); err != nil {
		return invalid{err: err}
	}
	form := discrete{values: values, weights: normalized(weights)}
	if form.Mean() < minTime {
		return invalid{err: refuse("values", "must have a mean above 0: give some value above 0 a probability")}
	}
	return form
}

func (d discrete) Mean() float64 { return floats.Dot(d.values, d.weights) }

func (d discrete) SCV() float64 {
	mean, scv := d.Mean(), 0.0
	for i, value := range d.values {
		deviation := (value - mean) / mean
		scv += d.weights[i] * deviation * deviation
	}
	return scv
}
