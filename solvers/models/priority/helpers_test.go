package priority

import (
	"slices"
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

var (
	nonPreemptiveMethods = []Model{{Method: Levels}, {Method: Chain}}
	preemptiveMethods    = []Model{{IODiscipline: Preemptive, Method: Recursion}, {IODiscipline: Preemptive, Method: Chain}}
	allMethods           = slices.Concat(nonPreemptiveMethods, preemptiveMethods)
)

func exponentialJob(cpu, io, q float64) Job {
	return Job{CPU: dist.Exponential(cpu), IO: dist.Exponential(io), IOProbability: q}
}

// randomJobs draws means from 1/spread to spread, and I/O laws from ioLaw.
func randomJobs(random testkit.Random, n int, spread float64, ioLaw func(mean float64) dist.Law) []Job {
	jobs := make([]Job, n)
	for i := range jobs {
		jobs[i] = Job{CPU: dist.Exponential(random.Scale(spread)), IO: ioLaw(random.Scale(spread)), IOProbability: 0.7 + 0.29*random.Float64()}
	}
	return jobs
}

// solved solves the jobs with the discipline and the method of how.
func solved(t testing.TB, how Model, jobs []Job) Solution {
	t.Helper()
	how.Jobs = jobs
	s, err := Solve(t.Context(), how)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func cycles(s Solution) []float64 {
	return lists.Map(s.Jobs, func(j JobSolution) float64 { return j.CycleTime })
}

func residences(s Solution) []float64 {
	return lists.Map(s.Jobs, func(j JobSolution) float64 { return j.ResidenceTime })
}
