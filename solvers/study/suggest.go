package study

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// suggest returns a range around the input's value. If the model has a stability limit
// in that input, the range runs a little past it, so that the knee is in view.
func (s Subject) suggest(input Input, narrow bool) (from, to float64) {
	value := input.Typical()
	from, to = value/20, 3*value
	switch limit, found := s.stabilityLimit(input); {
	case narrow:
		from, to = value/2, 3*value/2
	case found && s.unstableAt(input, 2*limit):
		from, to = limit/50, 1.1*limit
	case found:
		from, to = 0.8*limit, max(3*limit, 1.2*value)
		if input.IsWhole() { // a pool of servers has its knee within a few square roots of the load
			from, to = limit-math.Sqrt(limit), max(limit+4*math.Sqrt(limit)+4, value)
		}
	case input.Field.Unit == model.Probability:
		from, to = 0.025, 1
	case input.IsWhole():
		from, to = 1, max(to, 10)
	}
	if input.IsWhole() {
		from, to = math.Floor(from), math.Ceil(to)
		if from == 0 {
			from = 1
		}
	}
	return input.within(from), input.within(to)
}

// Typical returns the input's value, or a stand-in for one that gives no scale.
func (in Input) Typical() float64 {
	switch {
	case in.Value > 0 && !math.IsInf(in.Value, 0):
		return in.Value
	case in.IsWhole():
		return 10
	default:
		return 1
	}
}

// within returns the allowed value that is nearest to x.
func (in Input) within(x float64) float64 {
	const inside = 1e-6
	bounds, margin := in.Field.Range, inside
	if in.IsWhole() {
		margin = 1
	}
	if bounds.Min != nil && x <= *bounds.Min {
		if x = *bounds.Min; bounds.OpenMin {
			x += margin
		}
	}
	if bounds.Max != nil && x >= *bounds.Max {
		if x = *bounds.Max; bounds.OpenMax {
			x -= margin
		}
	}
	return x
}

func (s Subject) unstableAt(input Input, x float64) bool {
	if input.IsWhole() {
		x = math.Round(x)
	}
	_, err := s.plan(input.Set(s.File, input.within(x)))
	return isUnstable(err)
}

// stabilityLimit looks within a factor of a thousand of the input's value, and finds the limit to 1%.
func (s Subject) stabilityLimit(input Input) (float64, bool) {
	value := input.Typical()
	here := s.unstableAt(input, value)
	for _, factor := range []float64{2, 0.5, 8, 1.0 / 8, 1000, 0.001} {
		near, far := value, value*factor
		if s.unstableAt(input, far) == here {
			continue
		}
		for math.Abs(math.Log(far/near)) > 0.01 {
			if middle := math.Sqrt(near * far); s.unstableAt(input, middle) == here {
				near = middle
			} else {
				far = middle
			}
		}
		return far, true
	}
	return 0, false
}

// roundStep returns the nearest of 1, 2, 2.5 and 5 times a power of ten.
func roundStep(x float64, whole bool) float64 {
	if x == 0 || whole && x <= 1.5 {
		return 1
	}
	power := math.Pow(10, math.Floor(math.Log10(x)))
	best := power
	for _, digit := range []float64{2, 2.5, 5, 10} {
		step := digit * power
		if math.Abs(math.Log(step/x)) < math.Abs(math.Log(best/x)) && (!whole || step == math.Trunc(step)) {
			best = step
		}
	}
	return prose.Rounded(best, 3)
}
