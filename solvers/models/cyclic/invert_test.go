package cyclic

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestInversionAgreesWithStepping(t *testing.T) {
	random := testkit.NewRandom(4)
	for i := range 24 {
		q := []float64{0.05, 0.7, 0.99}[i%3]
		m := plain(1+random.IntN(12), 1, random.Scale(20)/q, q)
		if i%4 == 0 {
			m.Jobs, m.CPU, m.IO = 1+random.IntN(3), dist.Erlang(1, 3), dist.Erlang(m.IO.Mean(), 2)
		}
		for _, which := range []passage{residence, interdeparture} {
			time := must(newSystem(m).passageTime(t.Context(), which))
			m.Times = []float64{0, time.Mean() * random.Scale(4), time.Mean() / 20}
			want := must(time.Follow(t.Context(), m.Times, 10))
			for k, got := range must(m.invert(t.Context(), time, which)) {
				if math.Abs(got-want[k]) > 1e-9 {
					t.Errorf("%s by %g is %v, want %v, for %+v", passageNames[which], m.Times[k], got, want[k], m)
				}
			}
		}
	}
}

// With an instant device a job makes a geometric number of rounds, each of N exponential bursts.
func TestAStiffResidenceTimeIsGivenAtTheTimes(t *testing.T) {
	const jobs, q, at = 40, 0.75, 130.0
	m := plain(jobs, 1, 1e-12, q)
	m.Times = []float64{at}
	want, poisson := 0.0, math.Exp(-at)
	for bursts := range 400 {
		want += poisson * (1 - math.Pow(q, float64(bursts/jobs)))
		poisson *= at / float64(bursts+1)
	}
	testkit.Close(t, "P(T ≤ t)", wantResult(t, m, true, "the percentiles").At("residence_time_cdf", 0), want, 1e-9)
}
