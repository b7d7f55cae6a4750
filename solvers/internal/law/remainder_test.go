package law

import (
	"math"
	"math/cmplx"
	"testing"
)

// The rule that Counts integrates with is fine enough for slow oscillations, and owes nothing to the closed forms.
func TestRemainderMatchesDirectIntegration(t *testing.T) {
	for _, form := range []Form{Gamma(1, 0.3), Gamma(1, 4), Lognormal(1, 0.01), Lognormal(1, 0.5), Uniform(0.2, 1.8), Discrete([]float64{0, 2}, nil)} {
		for _, s := range []complex128{1e-9 + 3e-9i, 0.05 - 0.02i, 1 + 2i, 3 - 20i} {
			var want, total complex128
			for _, point := range rule(form, make([]float64, 20_000)) {
				want += complex(point.weight, 0) * ExpRemainder(s*complex(point.time, 0))
				total += complex(point.weight, 0)
			}
			if got := Remainder(form, s); !(cmplx.Abs(got*total/want-1) < 1e-11) {
				t.Errorf("%+v at %v: %v, want %v", form, s, got, want/total)
			}
		}
	}
	if got := real(ExpRemainder(0.09)); math.Abs(got/(math.Expm1(-0.09)+0.09)-1) > 1e-13 {
		t.Errorf("the series gives %v", got)
	}
}
