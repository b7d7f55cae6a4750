package model

import (
	"math"
	"strconv"
	"strings"
)

// Unit is what a number measures. The zero Unit is a plain number.
type Unit string

// The units of inputs and metrics.
const (
	Time Unit = "time" // in the model's time unit
	Rate Unit = "rate" // per time unit
	// Probability lies in [0, 1] and is shown as it is.
	Probability Unit = "probability"
	// Share lies in [0, 1] and is shown as a percentage.
	Share Unit = "share"
	// Change is a relative difference, of either sign, and is shown as a percentage.
	Change Unit = "change"
	// Jobs is a mean number of jobs.
	Jobs Unit = "jobs"
	// Count is a whole number.
	Count Unit = "count"
)

// InPercent reports whether a number is shown multiplied by 100.
func (u Unit) InPercent() bool { return u == Share || u == Change }

// Label returns the unit as it stands beside a number. timeUnit may be empty.
func (u Unit) Label(timeUnit string) string {
	switch {
	case u == Time && timeUnit == "":
		return "time units"
	case u == Time:
		return timeUnit
	case u == Rate && timeUnit == "":
		return "per time unit"
	case u == Rate:
		return "/" + timeUnit
	case u.InPercent():
		return "%"
	case u == Jobs:
		return "jobs"
	default:
		return ""
	}
}

// Digits returns x as it is shown in this unit, without the label.
func (u Unit) Digits(x float64) string {
	switch u {
	case Share, Change:
		return Format(100 * x)
	case Count:
		return FormatCount(x)
	default:
		return Format(x)
	}
}

// Format returns x with its label, for use in a sentence: "71.20%", "3.500 ms".
func (u Unit) Format(x float64, timeUnit string) string {
	if u.InPercent() {
		return u.Digits(x) + "%"
	}
	return strings.TrimSpace(u.Digits(x) + " " + u.Label(timeUnit))
}

// Format returns x to four significant digits.
func Format(x float64) string {
	switch {
	case x == 0:
		return "0"
	case math.IsNaN(x):
		return "–"
	case math.IsInf(x, 0):
		return strings.NewReplacer("+Inf", "∞", "Inf", "∞").Replace(strconv.FormatFloat(x, 'g', -1, 64))
	}
	scientific := strconv.FormatFloat(x, 'e', 3, 64)
	mantissa, power, _ := strings.Cut(scientific, "e")
	exponent, _ := strconv.Atoi(power)
	if exponent < -4 || exponent > 5 {
		return mantissa + "e" + strconv.Itoa(exponent)
	}
	rounded, _ := strconv.ParseFloat(scientific, 64)
	return strconv.FormatFloat(rounded, 'f', max(0, 3-exponent), 64)
}

// FormatCount returns a whole number with its thousands set apart: "1,048,575".
// It takes a float because state counts overflow an int.
func FormatCount(n float64) string {
	if !(math.Abs(n) < 1e15) {
		return Format(n)
	}
	digits := strconv.FormatFloat(math.Abs(n), 'f', 0, 64)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	if n < 0 {
		return "-" + digits
	}
	return digits
}
