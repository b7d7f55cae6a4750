package productform

import "math"

// wide is the number digits × 2^(256·scale), at least 0. Normalising constants
// pass the range of float64 within a few hundred jobs, and logarithms would lose digits.
type wide struct {
	digits float64
	scale  int
}

const (
	wideStep          = 0x1p256
	wideLow, wideHigh = 0x1p-128, 0x1p128
)

var wideOne = wide{digits: 1}

// normal brings the digits between wideLow and wideHigh.
func (x wide) normal() wide {
	for x.digits > wideHigh && x.digits <= math.MaxFloat64 {
		x = wide{x.digits / wideStep, x.scale + 1}
	}
	for x.digits < wideLow && x.digits > 0 {
		x = wide{x.digits * wideStep, x.scale - 1}
	}
	return x
}

// times takes a factor of 0, or from about 1e-250 to 1e250.
func (x wide) times(factor float64) wide { return wide{x.digits * factor, x.scale}.normal() }

func (x wide) mul(y wide) wide { return wide{x.digits * y.digits, x.scale + y.scale}.normal() }

func (x wide) div(y wide) wide { return wide{x.digits / y.digits, x.scale - y.scale}.normal() }

func (x wide) plus(y wide) wide {
	switch {
	case y.digits == 0:
		return x
	case x.digits == 0:
		return y
	case x.scale < y.scale:
		x, y = y, x
	}
	switch x.scale - y.scale {
	case 0:
		x.digits += y.digits
	case 1:
		x.digits += y.digits / wideStep
	}
	return x.normal()
}

// over returns x/y as a plain number.
func (x wide) over(y wide) float64 {
	ratio, scale := x.digits/y.digits, x.scale-y.scale
	switch {
	case scale == 0:
		return ratio
	case scale < -5:
		return 0
	}
	return math.Ldexp(ratio, 256*min(scale, 6))
}
