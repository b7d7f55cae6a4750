package memory

import "math"

// wide is the positive number digits·2^power. A product of thousands of rates fits in it.
type wide struct {
	digits float64
	power  int
}

// Digits stay between these bounds, which leaves room for any one ratio of rates.
const leastDigits, mostDigits = 0x1p-200, 0x1p200

func (w wide) times(x float64) wide {
	if w.digits *= x; w.digits < leastDigits || w.digits > mostDigits {
		digits, power := math.Frexp(w.digits)
		return wide{digits, w.power + power}
	}
	return w
}

func (w wide) plus(other wide) wide {
	if w.power < other.power {
		w, other = other, w
	}
	w.digits += shifted(other.digits, other.power-w.power)
	return w
}

// over returns w/other, which may underflow to 0.
func (w wide) over(other wide) float64 {
	return shifted(w.digits/other.digits, w.power-other.power)
}

func shifted(x float64, power int) float64 {
	if power == 0 {
		return x
	}
	return math.Ldexp(x, power)
}
