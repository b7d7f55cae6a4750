// Package wide has numbers with an exponent of their own. Normalising constants pass
// the range of float64 within a few hundred jobs, and logarithms would lose digits.
package wide

import "math"

// Number is Digits × 2^(256·Scale), at least 0. A hot loop may work on the digits, and then call [Number.Normal].
type Number struct {
	Digits float64
	Scale  int
}

const (
	// Step is the factor between two scales.
	Step      = 0x1p256
	low, high = 0x1p-128, 0x1p128
)

// One is 1.
var One = Number{Digits: 1}

// Normal brings the digits between 2^-128 and 2^128.
func (x Number) Normal() Number {
	for x.Digits > high && x.Digits <= math.MaxFloat64 {
		x = Number{x.Digits / Step, x.Scale + 1}
	}
	for x.Digits < low && x.Digits > 0 {
		x = Number{x.Digits * Step, x.Scale - 1}
	}
	return x
}

// Times takes a factor of 0, or from about 1e-250 to 1e250.
func (x Number) Times(factor float64) Number { return Number{x.Digits * factor, x.Scale}.Normal() }

// Mul returns x·y.
func (x Number) Mul(y Number) Number { return Number{x.Digits * y.Digits, x.Scale + y.Scale}.Normal() }

// Div returns x/y.
func (x Number) Div(y Number) Number { return Number{x.Digits / y.Digits, x.Scale - y.Scale}.Normal() }

// Plus returns x + y.
func (x Number) Plus(y Number) Number {
	switch {
	case y.Digits == 0:
		return x
	case x.Digits == 0:
		return y
	case x.Scale < y.Scale:
		x, y = y, x
	}
	switch x.Scale - y.Scale {
	case 0:
		x.Digits += y.Digits
	case 1:
		x.Digits += y.Digits / Step
	}
	return x.Normal()
}

// Over returns x/y as a plain number.
func (x Number) Over(y Number) float64 {
	ratio := x.Digits / y.Digits
	// Steps are exact until the last, and six of them take any ratio out of range.
	for scale := min(x.Scale-y.Scale, 6); scale > 0; scale-- {
		ratio *= Step
	}
	for scale := max(x.Scale-y.Scale, -6); scale < 0; scale++ {
		ratio /= Step
	}
	return ratio
}

// Exp returns e^x.
func Exp(x float64) Number {
	const step = 256 * math.Ln2
	if x < -1e15 {
		return Number{}
	}
	scale := math.Round(x / step)
	return Number{math.Exp(x - scale*step), int(scale)}.Normal()
}
