package law

import (
	"math"
	"testing"
)

func TestHorizon(t *testing.T) {
	const chance = 1e-17
	for _, c := range []struct {
		form Form
		want float64
	}{
		{Deterministic(3), 3},
		{Uniform(1, 5), 5},
		{Exponential(2), -2 * math.Log(chance)},
		{Hyperexponential([]float64{0.5, 0.5}, []float64{1, 10}), -10 * math.Log(2*chance)},
	} {
		if got := Horizon(c.form, chance); math.Abs(got/c.want-1) > 0.25 {
			t.Errorf("the horizon of %+v is %g, want about %g", c.form, got, c.want)
		}
	}
}
