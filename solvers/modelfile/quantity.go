package modelfile

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/queuelab/queuelab/solvers/model"
)

// Quantity is a number as typed, with the unit that it carried, if any.
type Quantity struct {
	Value float64
	// Unit is [model.Time], [model.Rate] or, for a bare number, empty.
	Unit model.Unit
	// Base is the time unit in which a time or a rate was given.
	Base TimeUnit
}

// In returns the value in the given time unit. A bare number is already in it.
func (q Quantity) In(unit TimeUnit) float64 {
	switch {
	case q.Unit == "" || q.Base == unit:
		return q.Value
	case q.Unit == model.Time:
		return q.Value * q.Base.nanoseconds / unit.nanoseconds
	default:
		return q.Value * unit.nanoseconds / q.Base.nanoseconds
	}
}

// ParseQuantity reads a number as people write it: "1.5", "1,5", "3/2", "80%",
// "inf", "12 s", "240/h", "5 jobs per minute". Its error says how to mend the text.
func ParseQuantity(text string) (Quantity, error) {
	typed := strings.TrimSpace(text)
	if isJSONNumber(typed) {
		if plain, err := strconv.ParseFloat(typed, 64); err == nil && (plain != 0 || strings.Trim(typed, "0.") == "") {
			return Quantity{Value: plain}, nil
		}
	}
	clean := withExponent(strings.Join(strings.Fields(typeset.Replace(typed)), " "))
	switch {
	case isInfinity(strings.TrimPrefix(clean, "+")):
		return Quantity{Value: math.Inf(1)}, nil
	case mixesCommas(clean):
		return Quantity{}, fmt.Errorf("in %s a comma could be a decimal comma or set two numbers apart; use decimal points, and a space after every comma", Quote(typed))
	}
	value, rest, err := cutFraction(clean)
	if errors.Is(err, errNoNumber) {
		return Quantity{}, fmt.Errorf("%s is not a number; write one such as 1.5", Quote(typed))
	}
	if err != nil {
		return Quantity{}, err
	}
	quantity, ok := withUnit(value, strings.ToLower(rest))
	if !ok {
		return Quantity{}, fmt.Errorf(`%s in %s is not a known unit; write a time as "12 ms" and a rate as "240/h", using %s`,
			Quote(rest), Quote(typed), strings.Join(TimeUnitNames(), ", "))
	}
	return quantity, nil
}

func isInfinity(word string) bool {
	return slices.ContainsFunc([]string{"inf", ".inf", "np.inf", "infinity", "infinite", "unlimited", "unbounded", "∞"}, func(known string) bool { return strings.EqualFold(known, word) })
}

// Quote returns a user's text in quotation marks for a message, shortened if it is long.
func Quote(text string) string {
	const longest = 40
	if runes := []rune(text[:min(len(text), 4*longest+4)]); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return strconv.Quote(text)
}

func cutFraction(text string) (value float64, rest string, err error) {
	value, rest, err = cutNumber(text)
	below, divided := strings.CutPrefix(rest, "/")
	if err != nil || !divided {
		return value, rest, err
	}
	divisor, after, err := cutNumber(strings.TrimSpace(below))
	switch {
	case errors.Is(err, errNoNumber):
		return value, rest, nil // a rate, such as 240/h
	case err != nil:
		return 0, "", err
	case divisor == 0:
		return 0, "", fmt.Errorf("%s divides by zero; write a number", Quote(text))
	}
	return value / divisor, after, nil
}

// perTime matches "/h", "per hour", "jobs/s", "calls an hour" and "per 10 min".
var perTime = regexp.MustCompile(`^(\pL*?) ?(?:/|\bper |\ban? |\bevery ) ?(\d+(?:\.\d+)?)? ?(\pL+\.?)$`)

func withUnit(value float64, unit string) (Quantity, bool) {
	switch unit {
	case "":
		return Quantity{Value: value}, true
	case "%", "percent", "per cent":
		return Quantity{Value: value / 100}, true
	case "hz":
		unit = "/s"
	}
	if base, ok := ParseTimeUnit(unit); ok {
		return Quantity{Value: value, Unit: model.Time, Base: base}, true
	}
	if per, found := strings.CutPrefix(unit, "1/"); found {
		unit = "/" + per
	}
	for _, power := range []string{"^-1", "⁻¹"} {
		if base, inverse := strings.CutSuffix(unit, power); inverse {
			unit = "/" + base
		}
	}
	parts := perTime.FindStringSubmatch(unit)
	// "3 ms/s" is no rate, and "5k/s" is not 5/s.
	if parts == nil || slices.Contains(multipliers, parts[1]) {
		return Quantity{}, false
	}
	if _, timed := ParseTimeUnit(parts[1]); timed {
		return Quantity{}, false
	}
	if span, err := strconv.ParseFloat(parts[2], 64); err == nil {
		value /= span
	}
	base, ok := ParseTimeUnit(parts[3])
	return Quantity{Value: value, Unit: model.Rate, Base: base}, ok && !math.IsNaN(value) && !math.IsInf(value, 0)
}

var multipliers = []string{"k", "m", "g", "kilo", "mega", "hundred", "thousand", "million", "billion", "dozen"}
