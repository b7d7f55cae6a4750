package markov

import "math"

// Wide is a number that is not negative, with the digits of a float64 and an exponent
// that cannot overflow. The chance of crossing a stiff chain can be far below 1e-308.
type Wide struct {
	// The value is digits·wideBase^power. digits is 0, or within a factor of wideRoot of 1.
	digits float64
	power  int
}

const wideBase, wideRoot = 0x1p500, 0x1p250

// Widen returns x, which must be finite.
func Widen(x float64) Wide { return Wide{digits: x}.shifted().shifted() }

func (a Wide) shifted() Wide {
	if a.digits > wideRoot {
		return Wide{a.digits / wideBase, a.power + 1}
	}
	if a.digits < 1/wideRoot {
		return Wide{a.digits * wideBase, a.power - 1}
	}
	return a
}

// Mul returns a·b.
func (a Wide) Mul(b Wide) Wide { return Wide{a.digits * b.digits, a.power + b.power}.shifted() }

// Div returns a/b, for b above 0.
func (a Wide) Div(b Wide) Wide { return Wide{a.digits / b.digits, a.power - b.power}.shifted() }

// Add returns a + b.
func (a Wide) Add(b Wide) Wide {
	switch {
	case b.digits == 0:
		return a
	case a.digits == 0:
		return b
	case a.power < b.power:
		a, b = b, a
	}
	switch a.power - b.power {
	case 0:
		a.digits += b.digits
	case 1:
		a.digits += b.digits / wideBase
	}
	return a.shifted()
}

// Float returns the nearest float64, which may be 0 or infinite.
func (a Wide) Float() float64 { return math.Ldexp(a.digits, 500*max(-4, min(4, a.power))) }

// addProduct adds x·y. It is the inner loop of elimination, so it spares the shifts where it can.
func (a *Wide) addProduct(x, y Wide) {
	if sum := a.digits + x.digits*y.digits; a.power == x.power+y.power && sum <= wideRoot && sum >= 1/wideRoot {
		a.digits = sum
	} else {
		*a = a.Add(x.Mul(y))
	}
}
