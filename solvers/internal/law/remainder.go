package law

import (
	"math"
	"math/cmplx"
)

// Atoms returns the values and chances of a discrete or deterministic law, or else nil. Callers must not change them.
func Atoms(form Form) (values, chances []float64) {
	d, _ := form.(discrete)
	return d.values, d.weights
}

// Remainder returns E[exp(-sX) - 1 + sX] for Re s > 0: the transform less its first two terms,
// with full relative accuracy as s nears 0. It is NaN for a [PhaseType], which has matrix methods.
func Remainder(form Form, s complex128) complex128 {
	switch f := form.(type) {
	case gamma:
		y := s * complex(f.mean/f.shape, 0)
		shape, rest := complex(f.shape, 0), logRemainder(y)
		if cmplx.Abs(y) > 1 {
			return ExpRemainder(shape*cmplx.Log(1+y)) + shape*rest
		}
		return ExpRemainder(shape*(y-rest)) + shape*rest
	case discrete:
		var sum complex128
		for i, value := range f.values {
			sum += complex(f.weights[i], 0) * ExpRemainder(s*complex(value, 0))
		}
		return sum
	case uniform:
		return f.remainder(s)
	case lognormal:
		return f.remainder(s)
	default:
		return cmplx.NaN()
	}
}

// ExpRemainder returns exp(-z) - 1 + z, without cancellation near 0.
func ExpRemainder(z complex128) complex128 {
	if real(z)*real(z)+imag(z)*imag(z) > 0.01 {
		return cmplx.Exp(-z) - 1 + z
	}
	sum := complex(1, 0)
	for k := 12.0; k > 2; k-- {
		sum = 1 - sum*z*complex(1/k, 0)
	}
	return sum * z * z * 0.5
}

// logRemainder returns y - log(1 + y).
func logRemainder(y complex128) complex128 {
	if cmplx.Abs(y) > 0.1 {
		return y - cmplx.Log(1+y)
	}
	var sum complex128
	for k := 18.0; k >= 2; k-- {
		sum = complex(1/k, 0) - y*sum
	}
	return sum * y * y
}

func (f uniform) remainder(s complex128) complex128 {
	middle, half := s*complex(f.Mean(), 0), s*complex((f.high-f.low)/2, 0)
	if cmplx.Abs(half) > 0.5 {
		return (cmplx.Exp(-s*complex(f.low, 0))-cmplx.Exp(-s*complex(f.high, 0)))/(2*half) - 1 + middle
	}
	var spread complex128 // sinh(half)/half - 1
	for k := 16.0; k >= 2; k -= 2 {
		spread = (1 + spread) * half * half * complex(1/(k*(k+1)), 0)
	}
	return ExpRemainder(middle) + cmplx.Exp(-middle)*spread
}

// remainder integrates over log X along a line moved off the real axis, where exp(-sX) hardly oscillates.
// Moving it by more than two deviations would make the normal density oscillate instead.
func (l lognormal) remainder(s complex128) complex128 {
	sigma := math.Sqrt(math.Log1p(l.scv))
	shift := math.Copysign(min(math.Abs(cmplx.Phase(s)), 2*sigma), imag(s))
	turned := s * cmplx.Rect(l.mean/math.Sqrt(1+l.scv), -shift)
	step := min(0.25, 0.2/sigma)
	var sum complex128
	for i := math.Floor(-9 / step); i*step < 9+2*sigma; i++ {
		z := complex(i*step, -shift/sigma)
		sum += cmplx.Exp(-z*z*0.5) * ExpRemainder(turned*complex(math.Exp(sigma*i*step), 0))
	}
	return sum * complex(step/math.Sqrt(2*math.Pi), 0)
}
