package dist_test

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/model"
)

func TestMAPOfARenewalProcess(t *testing.T) {
	erlang := dist.MAP([][]float64{{-2, 2}, {0, -2}}, [][]float64{{0, 0}, {2, 0}}, 7)
	testkit.Close(t, "rate", erlang.Rate(), 7, 1e-14)
	testkit.Close(t, "SCV", erlang.SCV(), 0.5, 1e-14)
	testkit.AllClose(t, "correlation", arrival.Of(erlang).MAP.Autocorrelation(2), []float64{0, 0}, 0)
}

// Gaps alternate between the means 1 and 3: the variance is 6, and neighbours' covariance is 1·3 - 2².
func TestMAPThatAlternates(t *testing.T) {
	process := dist.MAP([][]float64{{-1, 0}, {0, -1.0 / 3}}, [][]float64{{0, 1}, {1.0 / 3, 0}}, 0)
	testkit.Close(t, "rate", process.Rate(), 0.5, 1e-14)
	testkit.Close(t, "SCV", process.SCV(), 1.5, 1e-14)
	testkit.AllClose(t, "correlation", arrival.Of(process).MAP.Autocorrelation(2), []float64{-1.0 / 6, 1.0 / 6}, 1e-13)
}

func TestFaultyMAPsNameTheRow(t *testing.T) {
	for _, c := range []struct {
		d0, d1      [][]float64
		path, words string
	}{
		{[][]float64{{-1, 1}, {0, -3}}, [][]float64{{0, 0}, {2, 0}}, "D0.2", "row 2 of D0 + D1 adds up to -1"},
		{[][]float64{{0, -1}, {0, -2}}, [][]float64{{1, 0}, {2, 0}}, "D0.1.2", "only the diagonal"},
		{[][]float64{{-1, 1}, {1}}, [][]float64{{0, 0}, {2, 0}}, "D0.2", "has 1 entries"},
		{[][]float64{{-1, 1}, {1, -1}}, [][]float64{{0, 0}, {0, 0}}, "D1", "arrivals would stop"},
		{[][]float64{{-1, 0}, {0, -2}}, [][]float64{{1, 0}, {0, 2}}, "D0.1", "never lead to each other"},
	} {
		process := dist.MAP(c.d0, c.d1, 0)
		testkit.Refused(t, process.Validate(), model.Invalid, c.path, c.words)
		if !math.IsNaN(process.Rate()) {
			t.Errorf("a faulty process has the rate %v", process.Rate())
		}
	}
}
