package study

import (
	"math"
	"strings"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
	"github.com/queuelab/queuelab/solvers/modelfile"
)

// Answer is a result that is asked for, with its right value.
type Answer struct {
	Path    string     `json:"path"`
	Label   string     `json:"label"`
	Meaning string     `json:"meaning"`
	Unit    model.Unit `json:"unit,omitempty"`
	Value   float64    `json:"value"`
	Slips   []Slip     `json:"slips,omitempty"`
}

// Check marks what a student typed, in any equivalent unit, and gives a hint if it is wrong.
// A bare number is in timeUnit. A count must be exact, and anything else within the relative tolerance.
func (a Answer) Check(typed, timeUnit string, tolerance float64) (right bool, hint string) {
	typed = a.withoutNoun(typed)
	quantity, err := modelfile.ParseQuantity(typed)
	base, named := modelfile.ParseTimeUnit(timeUnit)
	percent := strings.Contains(typed, "%") || strings.Contains(typed, "cent")
	switch {
	case typed == "":
		return false, "Type an answer."
	case err != nil:
		return false, prose.Capital(err.Error()) + "."
	case quantity.Unit != "" && quantity.Unit != a.Unit:
		return false, "That is a " + string(quantity.Unit) + ", and " + a.kind() + " is asked for."
	case percent && quantity.Unit == "" && (isTimed(a.Unit) || a.Unit == model.Jobs || a.Unit == model.Count):
		return false, "That is a percentage, and " + a.kind() + " is asked for."
	case quantity.Unit != "" && !named:
		return false, "This model names no time unit. Give the number alone."
	}
	x := quantity.In(base)
	if a.Unit == model.Share && x > 1 && a.Value <= 1 && !percent { // it can only be a percentage
		x /= 100
	}
	if a.Unit == model.Count {
		tolerance = 0
	}
	if isNear(x, a.Value, tolerance) {
		return true, ""
	}
	return false, a.hint(x, base, tolerance)
}

// isNear allows for rounding, so that an answer at the very edge of the tolerance is inside it.
func isNear(x, want, tolerance float64) bool {
	return math.Abs(x-want) <= (tolerance+1e-12)*math.Abs(want)
}

func (a Answer) hint(x float64, base modelfile.TimeUnit, tolerance float64) string {
	for _, slip := range a.Slips {
		if isNear(x, slip.Value, tolerance) {
			return slip.Hint
		}
	}
	for _, name := range modelfile.TimeUnitNames() {
		unit, _ := modelfile.ParseTimeUnit(name)
		if meant := (modelfile.Quantity{Value: x, Unit: a.Unit, Base: unit}); isTimed(a.Unit) && base.Name != "" &&
			(isNear(meant.In(base), a.Value, tolerance) || isNear(modelfile.Quantity{Value: x, Unit: a.Unit, Base: base}.In(unit), a.Value, tolerance)) {
			return "The digits fit, but the unit does not. A number alone is taken as " + strings.TrimSpace(strings.Replace(a.Unit.Label(base.Name), "/", "per ", 1)) + "."
		}
	}
	switch {
	case (isFraction(a.Unit) || a.Unit == model.Change) && (isNear(x/100, a.Value, tolerance) || isNear(x*100, a.Value, tolerance)):
		return "That is out by a factor of 100. Write a percentage with its % sign, and a fraction without."
	case isNear(x, a.Value, 3*tolerance):
		return "Close, but not within " + plainNumber(100*tolerance) + "%. Keep more digits as you work."
	case isFraction(a.Unit) && (x < 0 || x > 1):
		return "It must lie between 0 and 1, or 0% and 100%."
	}
	return "Check your formula and the numbers that you put in."
}

// withoutNoun drops the words that the page itself puts after a number, and that a model file would not take.
func (a Answer) withoutNoun(typed string) string {
	nouns := []string{a.Unit.Label("")}
	switch a.Unit {
	case model.Jobs, model.Count:
		nouns = []string{"jobs", "job"}
	case model.Share, model.Change:
		nouns = nil
	default:
	}
	typed = strings.TrimSpace(typed)
	for _, noun := range nouns {
		typed = strings.TrimSpace(strings.TrimSuffix(typed, noun))
	}
	return typed
}

func (a Answer) kind() string {
	switch {
	case isTimed(a.Unit), isFraction(a.Unit):
		return "a " + string(a.Unit)
	case a.Unit == model.Jobs:
		return "a number of jobs"
	}
	return "a plain number"
}
