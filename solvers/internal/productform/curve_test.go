package productform

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/internal/wide"
)

func TestGeometricSumsEqualTheirTerms(t *testing.T) {
	for _, q := range []float64{1e-9, 0.5, 0.99, 1, 1.05} {
		term, wantSum, wantMoment := 1.0, 0.0, 0.0
		for n := 1; n <= 6000; n++ {
			term *= q
			wantSum, wantMoment = wantSum+term, wantMoment+float64(n)*term
			sum, moment := geometric(q, n)
			testkit.AllClose(t, "sums", []float64{sum.Over(wide.One), moment.Over(wide.One)}, []float64{wantSum, wantMoment}, 1e-11)
		}
	}
}
