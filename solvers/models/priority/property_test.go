package priority

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func TestLevelsAgreesWithChain(t *testing.T) {
	random := testkit.NewRandom(5)
	for trial := range 240 {
		spread := []float64{1, 3, 1e3, 1e9, 1e24}[trial%5]
		jobs := randomJobs(random, 1+trial%12, spread, random.Law)
		if trial%7 == 0 {
			jobs = slices.Repeat(jobs[:(len(jobs)+2)/3], 3) // equal rates
		}
		levels, chain := solved(t, Model{Method: Levels}, jobs), solved(t, Model{Method: Chain}, jobs)
		testkit.AllClose(t, fmt.Sprint("trial ", trial), cycles(levels), cycles(chain), 1e-11)
	}
}

func TestRecursionAgreesWithChain(t *testing.T) {
	random := testkit.NewRandom(6)
	for trial := range 240 {
		jobs := randomJobs(random, 1+trial%12, []float64{1, 3, 1e3, 1e9, 1e24}[trial%5], dist.Exponential)
		jobs[len(jobs)-1].CPU, jobs[len(jobs)-1].IO = random.Law(1), random.Law(1)
		recursion, chain := solved(t, preemptiveMethods[0], jobs), solved(t, preemptiveMethods[1], jobs)
		testkit.AllClose(t, fmt.Sprint("trial ", trial), cycles(recursion), cycles(chain), 1e-11)
	}
}

// An Erlang law keeps its own phases in a large model, and a gamma law a hair away from it never does.
func TestBothKindsOfPhaseAgreeInALargeModel(t *testing.T) {
	erlang := func(mean float64) dist.Law { return dist.Erlang(mean, 3) }
	gamma := func(mean float64) dist.Law { return dist.Gamma(mean, 1/(3+1e-13)) }
	for _, spread := range []float64{2, 1e4} {
		own := solved(t, Model{}, randomJobs(testkit.NewRandom(7), 50, spread, erlang))
		counted := solved(t, Model{}, randomJobs(testkit.NewRandom(7), 50, spread, gamma))
		testkit.AllClose(t, "cycle times", cycles(counted), cycles(own), 1e-10)
	}
}

func TestJobsStarvedPastOverflowLeaveTheRestAlone(t *testing.T) {
	for _, job := range []Job{exponentialJob(1e-9, 1, 0.9), exponentialJob(1e9, 1, 0.9)} {
		few, many := solved(t, Model{}, slices.Repeat([]Job{job}, 12)), solved(t, Model{}, slices.Repeat([]Job{job}, 60))
		testkit.AllClose(t, "first jobs", cycles(many)[:8], cycles(few)[:8], 1e-12)
		testkit.Close(t, "throughput", many.Throughput, few.Throughput, 1e-12)
		if last := many.Jobs[59]; !math.IsInf(last.CycleTime, 1) || last.Throughput != 0 {
			t.Errorf("the last job has %+v", last)
		}
	}
}

// Two jobs with long constant I/O hand the device to each other for good.
func TestTwoJobsCanShutOutTheRest(t *testing.T) {
	job := Job{CPU: dist.Exponential(1), IO: dist.Deterministic(5000), IOProbability: 0.9}
	for _, how := range nonPreemptiveMethods {
		got := cycles(solved(t, how, slices.Repeat([]Job{job}, 4)))
		testkit.AllClose(t, "cycle times", got, []float64{1e4, 1e4, math.Inf(1), math.Inf(1)}, 1e-14)
	}
}

func TestGroupsShareTheirPrefix(t *testing.T) {
	random := testkit.NewRandom(8)
	jobs := randomJobs(random, 5, 3, random.Law)
	field := fieldOf(jobs)
	racers, err := newRacers(t.Context(), jobs, field)
	if err != nil {
		t.Fatal(err)
	}
	prefix := newGroup(field).extend(racers[2]).extend(racers[0]).extend(racers[4])
	first, second := prefix.extend(racers[1]), prefix.extend(racers[3])
	for g, order := range map[*group][]Job{
		first.extend(racers[3]):  {jobs[2], jobs[0], jobs[4], jobs[1], jobs[3]},
		second.extend(racers[1]): {jobs[2], jobs[0], jobs[4], jobs[3], jobs[1]},
	} {
		got, err := g.cycleTimes(t.Context(), new(findings))
		if err != nil {
			t.Fatal(err)
		}
		testkit.AllClose(t, "cycle times", got, cycles(solved(t, Model{Method: Chain}, order)), 1e-12)
	}
}
