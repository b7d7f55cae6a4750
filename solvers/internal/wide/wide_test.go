package wide_test

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/internal/wide"
)

// The terms of e^5000 reach 1e2169.
func TestASeriesFarPastFloat64(t *testing.T) {
	const x = 5000
	term, sum := wide.One, wide.One
	for n := 1.0; n < 2*x; n++ {
		term = term.Times(x / n)
		sum = sum.Plus(term)
	}
	testkit.Close(t, "the series over e^x", sum.Over(wide.Exp(x)), 1, 1e-11)
	testkit.Close(t, "a product", sum.Mul(wide.Exp(3-x)).Over(wide.One), math.Exp(3), 1e-11)
	testkit.Close(t, "a quotient", wide.Exp(x+400).Div(sum).Over(wide.One), math.Exp(400), 1e-11)
}
