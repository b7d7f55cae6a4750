package spec

import (
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/model"
)

// A sum of probabilities may be off by RoundingError without remark, and by TypingError with a warning: thirds typed as 0.333.
const (
	RoundingError = 1e-9
	TypingError   = 0.005
)

// NearlyOne reports whether probabilities with this sum may be rescaled to add up to 1.
func NearlyOne(sum float64) bool { return math.Abs(sum-1) <= TypingError+RoundingError }

// Rescaled returns the warning for such a sum, unless only rounding is at fault. what starts its sentence.
func Rescaled(what string, sum float64) []string {
	if math.Abs(sum-1) <= RoundingError {
		return nil
	}
	return []string{fmt.Sprintf("%s add up to %.10g, so they were rescaled to add up to 1.", what, sum)}
}

// CheckShares refuses a sum of the classes' shares that is not [NearlyOne].
func CheckShares(sum float64) error {
	if !NearlyOne(sum) {
		return model.Errorf(model.Invalid, "classes", "have shares that add up to %.6g; make them add up to 1", sum)
	}
	return nil
}
