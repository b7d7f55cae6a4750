package priority

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// The special cases of Mitrani (1972) have one I/O rate m and intensities r.
const paperIORate, paperQ = 2.0, 0.8

func jobsOfIntensity(r ...float64) []Job {
	var jobs []Job
	for _, intensity := range r {
		jobs = append(jobs, exponentialJob(intensity*paperQ/paperIORate, 1/paperIORate, paperQ))
	}
	return jobs
}

func TestEquation624(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 50 {
		r1, r2 := random.Scale(1e6), random.Scale(1e6)
		want := (1 + r1) * (r1 + r2 + r1*r2) / (1 + (1+r1)*(1+r1)*(1+r2))
		for _, how := range nonPreemptiveMethods {
			testkit.Close(t, "U", solved(t, how, jobsOfIntensity(r1, r2)).CPUUtilization, want, 1e-13)
		}
	}
}

func TestThreePreemptiveJobs(t *testing.T) {
	random := testkit.NewRandom(2)
	for range 50 {
		r1, r2, r3 := random.Scale(1e6), random.Scale(1e6), random.Scale(1e6)
		total := 1 + r1 + r1*(1+r2) + r1*r1*(1+r2)*(1+r3)
		unit := paperQ / (paperIORate * (1 - paperQ))
		want := []float64{unit * (1 + r1), unit * (1 + r1) * (1 + r1 + r1*r2) / r1, unit * (1 + r1 + r1*r2) * total / (r1 * r1 * (1 + r2))}
		for _, how := range preemptiveMethods {
			s := solved(t, how, jobsOfIntensity(r1, r2, r3))
			testkit.Close(t, "U", s.CPUUtilization, r1*(1+r2)*(1+r1+r1*r3)/total, 1e-13)
			testkit.AllClose(t, "W", residences(s), want, 1e-13)
		}
	}
}

func geometricSum(r float64, terms int) float64 {
	sum := 0.0
	for range terms {
		sum = sum*r + 1
	}
	return sum
}

func TestIdenticalJobsLoadTheCPUAsInOrderOfArrival(t *testing.T) {
	for _, r := range []float64{1e-9, 0.3, 1, 4} {
		for _, how := range allMethods {
			n := 70
			if how.Method == Chain {
				n = 9
			}
			s := solved(t, how, slices.Repeat(jobsOfIntensity(r), n))
			want := r * geometricSum(r, n) / geometricSum(r, n+1)
			testkit.Close(t, "U", s.CPUUtilization, want, 1e-12)
			testkit.Close(t, "L", s.Throughput, (1-paperQ)*want*paperIORate/(r*paperQ), 1e-12)
		}
	}
}

func TestIdenticalPreemptiveJobsUntilTheyOverflow(t *testing.T) {
	const r = 1.0 / 16
	want := make([]float64, 300)
	for i := range want {
		n := i + 1
		want[i] = math.Ldexp(geometricSum(r, n)*geometricSum(r, n+1)*r*paperQ/((1-paperQ)*paperIORate), 4*n)
	}
	s := solved(t, Model{IODiscipline: Preemptive}, slices.Repeat(jobsOfIntensity(r), len(want)))
	testkit.AllClose(t, "W", residences(s), want, 1e-12)
}
