package priority

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/race"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxChainJobs keeps the chain within 1 GiB.
	maxChainJobs = 22
	// maxSeconds is the longest estimate that is not refused.
	maxSeconds = 60
)

// Costs on one native core. BenchmarkSolve compares them with the time taken.
const (
	secondsPerProduct         = 0.35e-9
	secondsPerSetUpProduct    = 1e-9
	secondsPerRace            = 10e-9
	secondsPerStateAndJob     = 0.08e-6
	secondsPerPreemptiveState = 0.3e-6
	secondsPerRecursionJob    = 5e-6 // mostly its validation
)

func plan(m Model) (model.Plan, error) {
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	usual := Levels
	if m.discipline() == Preemptive {
		usual = Recursion
	}
	switch {
	case m.Method == Chain:
		return planChain(m, usual)
	case m.Method != "" && m.Method != usual:
		return model.Plan{}, model.Errorf(model.Invalid, "method",
			"%q is not a method for %s I/O; use %s or %s, or leave it out", m.Method, m.discipline(), usual, Chain)
	case usual == Levels:
		return planLevels(m)
	default:
		return model.Plan{Method: string(Recursion), Size: countJobs(m), Seconds: secondsPerRecursionJob * float64(len(m.Jobs))}, nil
	}
}

func planChain(m Model, usual Method) (model.Plan, error) {
	n := len(m.Jobs)
	if n > maxChainJobs {
		return model.Plan{}, model.Errorf(model.PastLimit, "method",
			"chain takes at most %d jobs, and %s have about 2^%d states; use the method %s, which is exact too",
			maxChainJobs, countJobs(m), n, usual)
	}
	states := math.Ldexp(1, n)
	seconds := states * secondsPerPreemptiveState
	if m.discipline() == NonPreemptive {
		_, setUp := serviceCosts(m.Jobs)
		states--
		seconds = states*float64(n)*secondsPerStateAndJob + setUp
	}
	return model.Plan{Method: string(Chain), Size: prose.Count(states, "state"), Seconds: seconds}, nil
}

func planLevels(m Model) (model.Plan, error) {
	phases, seconds := serviceCosts(m.Jobs)
	// The phases of the jobs that are in the group: their own, and the jobs whose phase counts the field.
	var own, ownSquares, counting float64
	for i, k := range phases {
		n := float64(i)
		counted := counting * float64(len(phases)-i)
		products := n*n*(own+counted+4*n) + 8*n*(ownSquares+counted)
		seconds += products*secondsPerProduct + 3*n*n*secondsPerRace
		own, ownSquares = own+float64(k), ownSquares+float64(k*k)
		if k == 0 {
			counting++
		}
	}
	if seconds > maxSeconds {
		return model.Plan{}, model.Errorf(model.PastLimit, "jobs",
			"levels would need about %s s for %s, and stops at %d s; drop the lowest jobs or use exponential I/O times, "+
				"or set io_discipline to preemptive, where the method recursion takes any number, or simulate it",
			model.FormatCount(math.Ceil(seconds)), countJobs(m), maxSeconds)
	}
	return model.Plan{Method: string(Levels), Size: countJobs(m), Seconds: seconds}, nil
}

// serviceCosts returns each I/O law's own phases, as [race.Cost] counts them, and the time to set all up.
func serviceCosts(jobs []Job) (phases []int, seconds float64) {
	field := fieldOf(jobs)
	for _, job := range jobs {
		own, work := race.Cost(law.Of(job.IO), field)
		phases = append(phases, own)
		seconds += work * secondsPerSetUpProduct
	}
	return phases, seconds
}

func countJobs(m Model) string { return prose.Count(len(m.Jobs), "job") }
