package queue

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

var inf = math.Inf(1)

func solved(t *testing.T, m Model) Solution {
	t.Helper()
	s, err := Solve(t.Context(), m)
	if err != nil {
		t.Fatalf("%v for %+v", err, m)
	}
	return s
}

func by(m Model, method Method) Model {
	m.Method = method
	return m
}

func mmc(rate, mean, servers float64) Model {
	return Model{Arrivals: dist.Poisson(rate), Service: dist.Exponential(mean), Servers: servers}
}

// agree holds two methods to the same means and distributions.
func agree(t *testing.T, m Model, first, second Method, tolerance float64) {
	t.Helper()
	want := solved(t, by(m, second))
	if want.Waits != nil {
		m.Times = want.Waits.Times
	}
	got, name := solved(t, by(m, first)), newSystem(m).kendall()+" by "+string(first)+": "
	testkit.AllClose(t, name+"means",
		[]float64{got.Throughput, got.WaitingMean, got.WaitProbability, got.LossProbability, got.ResponseTime},
		[]float64{want.Throughput, want.WaitingMean, want.WaitProbability, want.LossProbability, want.ResponseTime}, tolerance)
	for n := range min(len(got.JobsDistribution), len(want.JobsDistribution)) {
		testkit.Within(t, name+"chance of a count", got.JobsDistribution[n], want.JobsDistribution[n], tolerance)
	}
	if got.Waits != nil && want.Waits != nil {
		for i := range m.Times {
			testkit.Within(t, name+"CDF", got.Waits.CDF[i], want.Waits.CDF[i], max(tolerance, 1e-8))
		}
	}
}

// consistent holds the distributions to the means, which come from other formulas. This is Little's law too.
func consistent(t *testing.T, m Model, tolerance float64) {
	t.Helper()
	s := solved(t, m)
	name := newSystem(m).kendall() + " by " + string(s.Method) + ": "
	if s.jobs != nil {
		testkit.Close(t, name+"total chance", s.jobs.mean(func(float64) float64 { return 1 }), 1, tolerance)
		testkit.Close(t, name+"mean count", s.jobs.mean(func(n float64) float64 { return n }), s.JobsMean, tolerance)
	}
	if s.Waits == nil || s.WaitProbability < 1e-4 {
		return
	}
	const steps = 800 // of the midpoint rule in the square root of the time
	area, end := 0.0, 5*s.Waits.horizon+20*s.WaitingTime/s.WaitProbability
	for i := range steps {
		u := (float64(i) + 0.5) / steps
		area += (1 - s.Waits.cdf(end*u*u)) * 2 * end * u / steps
	}
	testkit.Close(t, name+"area over the CDF", area, s.WaitingTime, 3e-4)
}
