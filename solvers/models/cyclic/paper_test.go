package cyclic

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func plain(jobs int, cpu, io, q float64) Model {
	return Model{Jobs: jobs, CPU: dist.Exponential(cpu), IO: dist.Exponential(io), IOProbability: q}
}

// The thesis cuts U off at two places, and goes on with that 0.65.
func TestSection42(t *testing.T) {
	s := must(Solve(t.Context(), plain(6, 70.5, 103.6, 0.9994)))
	testkit.Within(t, "r", s.Intensity, 0.68, 0.005)
	testkit.Within(t, "U", s.CPUUtilization, 0.655, 0.005)
	testkit.Within(t, "N1", s.CPUQueueSeenMean, 2.47, 0.005)
	testkit.Within(t, "W in seconds", 2*26e-6*s.ResidenceTime*s.CPUUtilization/0.65, 56.4, 0.05)
}

func TestSection45(t *testing.T) {
	m := Model{Jobs: 6, CPU: dist.Exponential(0.68), IO: dist.Deterministic(1), IOProbability: 1}
	s := must(Solve(t.Context(), m))
	testkit.Within(t, "U", s.CPUUtilization, 0.677, 0.0005)
	testkit.Within(t, "queue seen", s.CPUQueueSeenMean, 1.71, 0.005)
	for i, printed := range []float64{0.57, 0.249, 0.109, 0.047, 0.019, 0.006} {
		testkit.Within(t, "p", s.AfterIOEnd[i+1], printed, 0.001)
	}
	// Case c: rare, very long services give the least utilization, r/(1 + r).
	m.IO = dist.Discrete([]float64{0, 1e9}, []float64{1 - 1e-9, 1e-9})
	testkit.Within(t, "least U", must(Solve(t.Context(), m)).CPUUtilization, 0.68/1.68, 1e-7)
}

func TestLemmas(t *testing.T) {
	const jobs, r = 5, 1.5
	s := must(Solve(t.Context(), plain(jobs, r*0.8, 1, 0.8)))
	for i := range jobs {
		want := (1 - r) / (1 - math.Pow(r, jobs)) * math.Pow(r, float64(i))
		testkit.AllClose(t, "3.5 to 3.7", []float64{s.AfterEntry[i+1], s.AfterIORequest[i], s.AfterIOEnd[i+1]}, []float64{want, want, want}, 1e-13)
	}
	testkit.Close(t, "3.9", s.IOQueueSeenMean, jobs/(1-math.Pow(r, jobs))-r/(1-r), 1e-13)
}

// Equation 2.20, with each coefficient written from the generator's eigenvectors.
func TestTransientIsTheSpectralSum(t *testing.T) {
	const jobs = 5
	for _, r := range []float64{0.4, 1, 3} {
		for start := range jobs + 1 {
			m := plain(jobs, r*0.8, 1, 0.8)
			m.StartAtCPU, m.Times = &start, []float64{7, 0, 0.3, 1e50}
			e, steady := must(Transient(t.Context(), m)), must(Solve(t.Context(), m)).CPUQueueDistribution
			for k, at := range m.Times {
				for i, want := range steady {
					for j, v := range Eigenvalues(m) {
						angle := float64(j+1) * math.Pi / (jobs + 1)
						mode := func(n int) float64 { return math.Sin(float64(n)*angle) - math.Sqrt(r)*math.Sin(float64(n+1)*angle) }
						want += 2 / (jobs + 1.0) * math.Pow(r, float64(i-start)/2) * mode(start) * mode(i) / (-v * r) * math.Exp(v*at)
					}
					testkit.Within(t, "p", e.Distribution[k][i], want, 1e-11)
				}
			}
		}
	}
}

// Section 3.4 gives the transform for one job, which holds for any laws.
func TestTransformWithOneJob(t *testing.T) {
	m := Model{Jobs: 1, CPU: dist.Erlang(2, 2), IO: dist.Erlang(3, 3), IOProbability: 0.9, TransformPoints: []float64{0, 0.01, 5}}
	for _, d := range []Duration{must(Residence(t.Context(), m)), must(Interdeparture(t.Context(), m))} {
		for i, s := range m.TransformPoints {
			a, c := math.Pow(1+s, -2), math.Pow(1+s, -3)
			testkit.Close(t, "transform", d.Transform[i], 0.1*a/(1-0.9*a*c), 1e-13)
		}
	}
}

// At r = 1, equation 4.17 is (K + N)(N + 1)/N, which is least at the root of K.
func TestBestJobsWhenBalanced(t *testing.T) {
	for outside, want := range map[float64]int{0: 1, 20: 4, 100: 10, 1e6: 1000} {
		m := plain(3, 1, 2, 0.5)
		m.OutsideQueue = &outside
		if got := must(BestJobs(t.Context(), m)).Jobs; got != want {
			t.Errorf("K = %g: %d jobs, want %d", outside, got, want)
		}
	}
}
