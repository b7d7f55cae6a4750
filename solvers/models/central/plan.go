package central

import (
	"fmt"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// maxStates and maxLinks keep the embedded chain within about 1 GB.
	maxStates = 500_000
	maxLinks  = 12_000_000
	// maxSeconds is the longest estimate that is not refused.
	maxSeconds = 120
)

// Costs on one native core. BenchmarkSolve compares them with the time taken.
const (
	secondsPerJobAndServer = 10e-9
	secondsPerProduct      = 1e-9
	secondsPerTickProduct  = 0.7e-9
	secondsPerLinkAndCycle = 30e-9
	secondsPerSolve        = 2e-6
	usualSteps             = 30
)

func plan(m Model) (model.Plan, error) {
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	if err := m.checkMethod(); err != nil {
		return model.Plan{}, err
	}
	n, method := m.network(m.Jobs), m.method()
	seconds, err := n.cost(method)
	if err != nil {
		return model.Plan{}, err
	}
	size := countJobs(n.jobs) + " and " + prose.Count(n.devices(), "device")
	if method == EmbeddedChain {
		size = countStates(n)
	}
	if m.Paging != nil {
		seconds += m.searchCost()
	}
	return model.Plan{Method: string(method), Size: size, Seconds: seconds}, nil
}

func (m Model) method() Method {
	switch {
	case m.Method != "":
		return m.Method
	case law.IsExponential(law.Of(m.CPU)):
		return ProductForm
	default:
		return EmbeddedChain
	}
}

func (m Model) checkMethod() error {
	switch method := m.method(); {
	case method != ProductForm && method != EmbeddedChain:
		return model.Errorf(model.Invalid, "method", "%q is not a method; use %s or %s, or leave it out", method, ProductForm, EmbeddedChain)
	case method == ProductForm && !law.IsExponential(law.Of(m.CPU)):
		return model.Errorf(model.Invalid, "method", "%s needs exponential CPU bursts, not %s; use %s, leave the method out, or simulate it",
			ProductForm, m.CPU.Name(), EmbeddedChain)
	}
	return nil
}

// cost estimates the seconds of one solve, or refuses it.
func (n network) cost(method Method) (float64, error) {
	if method == ProductForm {
		seconds := secondsPerSolve + secondsPerJobAndServer*float64(n.jobs)*float64(len(n.intensities))
		if n.jobs > maxJobs || seconds > maxSeconds {
			most := min(maxJobs, math.Floor(maxSeconds/seconds*float64(n.jobs)))
			return 0, model.Errorf(model.PastLimit, "jobs", "is %s, and the most with %s is %s; use fewer, and read the limit that more jobs approach",
				model.FormatCount(float64(n.jobs)), prose.Count(n.devices(), "device"), model.FormatCount(most))
		}
		return seconds, nil
	}
	limit := "stops at " + prose.Count(maxStates, "state")
	if n.states() <= maxStates {
		seconds, links := n.chainCost()
		switch {
		case links > maxLinks:
			limit = "would need too much memory for so variable a CPU burst"
		case seconds > maxSeconds:
			limit = fmt.Sprintf("would need about %s s for this CPU burst, where it stops at %d s", model.FormatCount(math.Ceil(seconds)), maxSeconds)
		default:
			return seconds, nil
		}
	}
	return 0, model.Errorf(model.PastLimit, "jobs", "gives %s, and %s %s; use fewer jobs or devices, or an exponential CPU burst with the method %s, or simulate it",
		countStates(n), EmbeddedChain, limit, ProductForm)
}

// chainCost estimates the seconds that the embedded chain takes, and the links of its sparse chain.
func (n network) chainCost() (seconds, links float64) {
	if n.devices() == 1 {
		n = n.trimmed()
	}
	devices, busy := float64(n.devices()), placements(n.jobs-1, n.devices())
	rates, _ := tickRates(n, law.Horizon(n.cpu, unlikely))
	ticks, stages, entries := len(rates), maxStages, 1
	seconds = secondsPerSolve + 5*n.states()*devices*secondsPerProduct
	if phases, ok := n.ownPhases(); ok && devices > 1 {
		ticks, stages, entries = 4*len(phases.Start), len(phases.Start), len(phases.Start)
	} else {
		seconds += countWork(n.cpu, rates) * secondsPerProduct
	}
	steps := min(usualSteps, 4+float64(n.jobs))
	if !n.variable() {
		stages, entries = 1, 1
	}
	sweep := busy + devices*placements(max(n.jobs-2, 0), n.devices())
	burst := float64(ticks) * sweep * secondsPerTickProduct
	switch {
	case devices == 1:
		return seconds + 2*burst, 0
	case busy <= maxDirectStates:
		return seconds + busy*(burst+(busy*busy/3+5*busy*devices)*secondsPerProduct), 0
	default:
		// Late in a long burst, most states are too unlikely to be followed.
		const earlyTicks, lateShare = 50, 0.25
		burst *= lateShare + (1-lateShare)*min(1, earlyTicks/float64(ticks))
		links = busy * devices * float64(stages*(1+entries))
		return seconds + steps*(burst+links*float64(cyclesPerStep(ticks))*secondsPerLinkAndCycle), links
	}
}

func countStates(n network) string {
	if states := n.states(); states < 1e15 {
		return prose.Count(states, "state")
	}
	logFactorial := func(k int) float64 {
		value, _ := math.Lgamma(float64(k) + 1)
		return value / math.Ln10
	}
	return fmt.Sprintf("about 10^%.0f states", logFactorial(n.jobs+n.devices())-logFactorial(n.jobs)-logFactorial(n.devices()))
}
