package inversion

import (
	"math"
	"testing"
)

func TestEulerInvertsAnErlangTail(t *testing.T) {
	for _, at := range []float64{1e-6, 0.5, 3, 40} {
		got := Euler(func(s complex128) complex128 { return 1/(s+1) + 1/((s+1)*(s+1)) }, at, 40)
		if want := (1 + at) * math.Exp(-at); !(math.Abs(got-want) < 1e-9) {
			t.Errorf("at %g: %g, want %g", at, got, want)
		}
	}
}
