package cyclic

import (
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
	"github.com/queuelab/queuelab/solvers/models/priority"
)

func randomPhases(random testkit.Random, mean float64) dist.Law {
	for {
		duration := random.Law(mean)
		if phases, exact := phasesOf(duration); exact && len(phases.Start) < 5 {
			return duration
		}
	}
}

// oneGeneral has the law at a random server, and an exponential law at the other.
func oneGeneral(random testkit.Random, jobs int, duration dist.Law) Model {
	m := plain(jobs, 1, 1, []float64{1, 0.9994, 0.5, 0.01}[random.IntN(4)])
	if random.IntN(2) == 0 {
		m.CPU = duration
	} else {
		m.IO = duration
	}
	return m
}

func TestEmbeddedChainEqualsPhaseChain(t *testing.T) {
	random := testkit.NewRandom(1)
	for range 200 {
		m := oneGeneral(random, []int{1, 2, 3, 9, 500}[random.IntN(5)], randomPhases(random, random.Scale([]float64{3, 1e9}[random.IntN(2)])))
		m.Method = EmbeddedChain
		got := must(Solve(t.Context(), m))
		m.Method = PhaseChain
		want := must(Solve(t.Context(), m))
		for n, p := range want.CPUQueueDistribution {
			testkit.Within(t, "share", got.CPUQueueDistribution[n], p, 1e-9*p+1e-150)
			testkit.Within(t, "seen", got.AfterIOEnd[n], want.AfterIOEnd[n], 1e-9*want.AfterIOEnd[n]+1e-150)
		}
	}
}

// Both servers pass the same flow, though each utilization comes from other terms of the solution.
func TestAnyLawBalancesAtAnyIntensity(t *testing.T) {
	random := testkit.NewRandom(2)
	for range 150 {
		m := oneGeneral(random, []int{1, 2, 7, 1000}[random.IntN(4)], random.Law(random.Scale([]float64{3, 1e3, 1e18}[random.IntN(3)])))
		s := must(Solve(t.Context(), m))
		testkit.Close(t, "flow", s.CPUUtilization, s.Intensity*s.IOUtilization, 1e-10)
		testkit.Close(t, "curve", must(m.curve(t.Context(), m.Jobs+3))[m.Jobs-1], s.CPUUtilization, 1e-10)
	}
}

// With many jobs the faster server is an M/G/1 queue, whose mean is Pollaczek and Khinchine's.
func TestManyJobsGiveTheOpenQueue(t *testing.T) {
	for _, io := range []dist.Law{dist.Deterministic(0.9), dist.Uniform(0, 1.8), dist.Gamma(0.9, 3)} {
		s := must(Solve(t.Context(), Model{Jobs: 5000, CPU: dist.Exponential(1), IO: io, IOProbability: 1}))
		testkit.Close(t, io.Name(), s.IOQueueMean, 0.9+0.81*(1+io.SCV())/0.2, 1e-10)
	}
}

func TestBalancedAndAHairFromIt(t *testing.T) {
	const n = 100_000.0
	for _, hair := range []float64{0, 0x1p-52, -0x1p-45, 0x1p-40} {
		s := must(Solve(t.Context(), plain(n, 1+hair, 1, 1)))
		testkit.Close(t, "mean", s.CPUQueueMean, n/2+hair*n*(n+2)/12, 1e-11)
		testkit.Close(t, "idle", s.CPUQueueDistribution[0], (1-hair*n/2)/(n+1), 1e-11)
	}
	testkit.Close(t, "r = 2", must(Solve(t.Context(), plain(n, 2, 1, 1))).IOQueueMean, 1, 1e-13)
	testkit.Close(t, "r = 1e-18", must(Solve(t.Context(), plain(n, 1e-9, 1e9, 1))).CPUUtilization, 1e-18, 1e-13)
	testkit.Close(t, "relaxation", Eigenvalues(plain(n, 1, 1, 1))[0], -math.Pi*math.Pi/(n+1)/(n+1), 1e-9)
}

func TestIdenticalPriorityJobs(t *testing.T) {
	random := testkit.NewRandom(3)
	for range 20 {
		m := Model{Jobs: 1 + random.IntN(6), CPU: dist.Exponential(random.Scale(5)), IO: random.Law(1), IOProbability: 0.8}
		jobs := slices.Repeat([]priority.Job{{CPU: m.CPU, IO: m.IO, IOProbability: 0.8}}, m.Jobs)
		want := must(priority.Solve(t.Context(), priority.Model{Jobs: jobs}))
		testkit.Close(t, "U", must(Solve(t.Context(), m)).CPUUtilization, want.CPUUtilization, 1e-10)
	}
}

func TestDurationsObeyLittlesLaw(t *testing.T) {
	random := testkit.NewRandom(4)
	for range 40 {
		q := []float64{0.01, 0.8, 0.9994, 1 - 1e-9}[random.IntN(4)]
		m := Model{Jobs: 1 + random.IntN(3), CPU: randomPhases(random, random.Scale(1e6)), IO: randomPhases(random, 1), IOProbability: q}
		s := must(Solve(t.Context(), m))
		testkit.Close(t, "N/L", must(Residence(t.Context(), m)).Mean, float64(m.Jobs)/s.Throughput, 1e-10)
		testkit.Close(t, "1/L", must(Interdeparture(t.Context(), m)).Mean, 1/s.Throughput, 1e-10)
	}
}

// The area over the distribution function is N/L. In the logarithm of time the trapezoid rule is exact to rounding.
func TestResidenceDistributionHasMeanNOverL(t *testing.T) {
	const step = 0.05
	for _, m := range []Model{
		plain(6, 70.5, 103.6, 0.9994), plain(25, 1, 1, 1-1e-9), plain(4, 1e-9, 1e9, 0.5), plain(4, 1e9, 1e-9, 1-1e-9),
		{Jobs: 3, CPU: dist.BalancedHyperexponential(1, 20), IO: dist.Erlang(1, 2), IOProbability: 0.9},
	} {
		mean := must(Solve(t.Context(), m)).ResidenceTime
		for u := -25.0; u < 5; u += step {
			m.Times = append(m.Times, mean*math.Exp(u))
		}
		area := 0.0
		for i, chance := range must(Residence(t.Context(), m)).CDF {
			area += step * m.Times[i] * (1 - chance)
		}
		testkit.Close(t, "area", area, mean, 1e-9)
	}
}

func TestBestJobsBeatsEveryOtherNumber(t *testing.T) {
	random := testkit.NewRandom(5)
	for range 15 {
		m := Model{Jobs: 1, CPU: randomPhases(random, random.Scale(2)), IO: randomPhases(random, 1), IOProbability: 0.9, OutsideQueue: new(30.0)}
		best := must(BestJobs(t.Context(), m))
		var times []float64
		for m.Jobs = 1; m.Jobs <= 30; m.Jobs++ {
			times = append(times, must(Solve(t.Context(), m)).TurnaroundTime)
		}
		testkit.AllClose(t, "least time", []float64{best.TurnaroundTime, times[best.Jobs-1]}, slices.Repeat([]float64{slices.Min(times)}, 2), 1e-12)
	}
}
