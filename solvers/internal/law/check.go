package law

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/model"
)

// Limits on parameters. They keep products and ratios of durations inside float64.
const (
	minTime   = 1e-100
	maxTime   = 1e100
	minSCV    = 1e-12
	maxSCV    = 1e12
	maxStages = 1_000_000_000
	maxPhases = 200
	maxValues = 10_000

	// sumTolerance forgives probabilities that were rounded when they were typed.
	sumTolerance = 1e-6
)

func refuse(path, format string, args ...any) error {
	return model.Errorf(model.Invalid, path, format, args...)
}

func checkRange(path string, x, low, high float64) error {
	if allowed := model.Between(low, high); !allowed.Contains(x) {
		return refuse(path, "must be %s, not %g", allowed, x)
	}
	return nil
}

func checkTime(path string, x float64) error {
	if x <= 0 {
		return refuse(path, "must be above 0, not %g", x)
	}
	return checkRange(path, x, minTime, maxTime)
}

func checkTimeOrZero(path string, x float64) error {
	switch {
	case x < 0:
		return refuse(path, "must be at least 0, not %g", x)
	case x == 0:
		return nil
	default:
		return checkTime(path, x)
	}
}

func checkSCV(scv float64) error {
	if scv <= 0 {
		return refuse("scv", "must be above 0, not %g; for a constant time use dist: deterministic", scv)
	}
	return checkRange("scv", scv, minSCV, maxSCV)
}

// checkList checks the length of a list, and then each entry until one fails.
func checkList(path string, list []float64, limit int, check func(string, float64) error) error {
	if len(list) == 0 || len(list) > limit {
		return refuse(path, "must have from 1 to %d entries, not %d", limit, len(list))
	}
	for i, x := range list {
		if err := check(model.Path(path, i+1), x); err != nil {
			return err
		}
	}
	return nil
}

// checkWeights checks a probability distribution over the entries of the list named over.
func checkWeights(path string, weights []float64, over string, length int) error {
	if len(weights) != length {
		return refuse(path, "must have as many entries as %s, which has %d, not %d", over, length, len(weights))
	}
	probability := func(path string, p float64) error { return checkRange(path, p, 0, 1) }
	if err := checkList(path, weights, length, probability); err != nil {
		return err
	}
	if sum := floats.Sum(weights); math.Abs(sum-1) > sumTolerance*(1+1e-6) {
		return refuse(path, "must add up to 1, not %.10g", sum)
	}
	return nil
}

// normalized returns weights scaled to add up to exactly 1.
func normalized(weights []float64) []float64 {
	return floats.ScaleTo(make([]float64, len(weights)), 1/floats.Sum(weights), weights)
}

// checked returns form, or an invalid form if there is any fault.
func checked(form Form, faults ...error) Form {
	if err := errors.Join(faults...); err != nil {
		return invalid{err: err}
	}
	return form
}

// valid gives a form that passed its constructor's checks a Validate method.
type valid struct{}

func (valid) Validate() error { return nil }
