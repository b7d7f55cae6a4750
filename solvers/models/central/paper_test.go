package central

import (
	"math"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

// With equal intensities r, k jobs can be at four devices in C(k+3, 3) ways.
// The rule printed in 5.4 would give 0.42966 here.
func TestSection53(t *testing.T) {
	device := Device{Probability: 0.9994 / 4, Service: dist.Exponential(414.4)}
	r := device.Probability * 414.4 / 70.5
	constant := func(jobs float64) (sum float64) {
		for k := 0.0; k <= jobs; k++ {
			sum += (k + 1) * (k + 2) * (k + 3) / 6 * math.Pow(r, k)
		}
		return sum
	}
	for _, method := range []Method{ProductForm, EmbeddedChain} {
		s := solved(t, Model{Jobs: 6, CPU: dist.Exponential(70.5), Devices: []Device{device, device, device, device}, State: []int{2, 0, 1, 1}, Method: method})
		if math.Round(100*s.CPU.Utilization) != 43 || math.Round(100*s.Devices[0].Intensity) != 147 {
			t.Errorf("%s gives U = %g and r = %g; the thesis has 0.43 and 1.47", method, s.CPU.Utilization, s.Devices[0].Intensity)
		}
		testkit.Close(t, "5.16", s.CPU.Utilization, constant(5)/constant(6), 1e-12)
		testkit.Close(t, "5.6", s.StateProbability, math.Pow(r, 4)/constant(6), 1e-12)
		testkit.Close(t, "5.19", s.ResidenceTime, 6*70.5/0.0006/(constant(5)/constant(6)), 1e-11)
		testkit.Close(t, "the limit", s.UtilizationLimit, 1/r, 1e-14)
	}
}

// With all intensities 1 every state is equally likely, so U = N/(N + M).
func TestManyJobs(t *testing.T) {
	const jobs = 100_000
	s := solved(t, withIntensities(jobs, dist.Exponential(1), 1, 1+1e-15, 1-1e-15, 1))
	testkit.Close(t, "U", s.CPU.Utilization, jobs/(jobs+4.0), 1e-12)
	testkit.Close(t, "mean queue", s.Devices[1].QueueMean, jobs/5, 1e-9)

	// Beside a bottleneck of intensity 1e6, the others are M/M/1 queues.
	s = solved(t, withIntensities(jobs, dist.Exponential(1), 5e5, 1e6))
	testkit.Close(t, "U", s.CPU.Utilization, 1e-6, 1e-12)
	testkit.AllClose(t, "distribution", s.Devices[0].QueueDistribution[:3], []float64{0.5, 0.25, 0.125}, 1e-12)
	if s.Bottleneck != 2 {
		t.Errorf("the bottleneck is %d, want 2", s.Bottleneck)
	}
}

// A paging device and a disk, by direct summation of 5.9 at each number of jobs.
func TestThrashing(t *testing.T) {
	var lifetimes, want []float64
	best := 1
	for jobs := 1; jobs <= 24; jobs++ {
		lifetime := 40 * math.Pow(4/float64(jobs), 2)
		busy, all := 0.0, 0.0
		for disk := 0; disk <= jobs; disk++ {
			for pages := 0; disk+pages <= jobs; pages++ {
				weight := math.Pow(0.95*18/20, float64(disk)) * math.Pow(10/lifetime, float64(pages))
				if all += weight; disk+pages < jobs {
					busy += weight
				}
			}
		}
		if lifetimes, want = append(lifetimes, lifetime), append(want, busy/all); busy/all > want[best-1] {
			best = jobs
		}
	}
	for _, paging := range []Paging{{Curve: &LifetimeCurve{Memory: 256, Pages: 64, Lifetime: 40, Exponent: 2}}, {Lifetimes: lifetimes}} {
		for _, method := range []Method{ProductForm, EmbeddedChain} {
			paging.Service = dist.Exponential(10)
			s := solved(t, Model{Jobs: 12, CPU: dist.Exponential(20), Devices: []Device{{Probability: 0.95, Service: dist.Exponential(18)}}, Paging: &paging, Method: method})
			testkit.AllClose(t, "utilizations", s.UtilizationByJobs[:12], want[:12], 1e-11)
			testkit.Close(t, "throughput", s.Throughput, want[11]*0.05/20, 1e-11)
			if s.BestJobs != best {
				t.Errorf("%s finds %d jobs best, want %d", method, s.BestJobs, best)
			}
		}
	}
}
