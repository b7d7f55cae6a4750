package cyclic

import (
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// Limits. Seconds are estimates for one native core.
const (
	maxJobs = 1_000_000
	// maxSeconds is the longest steady state that is not refused.
	maxSeconds = 60
	// maxEntries bounds the numbers that an elimination keeps, and maxCells those in a transient result.
	maxEntries = 30e6
	maxCells   = 5e6
	// Each result over time may take askedSeconds if the model gives times or transform points, or else unaskedSeconds.
	askedSeconds   = 15
	unaskedSeconds = 0.15
	// overrun is how far past its allowance such a result may go before it is given up.
	overrun = 2
	// searchSeconds bounds one round of the search for the best number of jobs.
	searchSeconds = 3
)

func plan(m Model) (model.Plan, error) {
	p, err := steadyPlan(m)
	if err != nil {
		return p, err
	}
	if m.OutsideQueue != nil {
		p.Seconds += min(searchSeconds, m.curveSeconds(m.likelySearch()))
	}
	if !m.followsTime() {
		return p, nil
	}
	add := func(seconds float64) bool {
		affordable := seconds <= m.allowance()
		if affordable {
			p.Seconds += seconds
		}
		return affordable
	}
	add(m.transientSeconds())
	for _, which := range []passage{residence, interdeparture} {
		if cost := m.durationCost(which); m.IOProbability < 1 && add(cost.moments) &&
			!add(cost.distribution) && cost.atTimes() <= overrun*m.allowance() {
			p.Seconds += cost.atTimes()
		}
	}
	return p, nil
}

func steadyPlan(m Model) (model.Plan, error) {
	if err := m.validate(); err != nil {
		return model.Plan{}, err
	}
	states := float64(m.Jobs + 1)
	if m.method() == PhaseChain {
		states *= float64(newSystem(m).pairs)
	}
	p := model.Plan{Method: string(m.method()), Size: prose.Count(states, "state"), Seconds: m.steadySeconds()}
	if p.Seconds > maxSeconds {
		return model.Plan{}, model.Errorf(model.PastLimit, "jobs",
			"gives %s, too many for %s with these laws; use fewer jobs, or laws with fewer phases such as the exponential, or simulate it", p.Size, p.Method)
	}
	return p, nil
}

func tooCostly(states float64) error {
	return model.Errorf(model.PastLimit, "jobs", "gives a chain of %s, too costly to follow over time; use fewer jobs or phases", prose.Count(states, "state"))
}

// asked reports whether the model names points for results over time.
func (m Model) asked() bool { return len(m.Times) > 0 || len(m.TransformPoints) > 0 }

// followsTime reports whether to give results over time. Unasked, they may not spoil an exact answer with a fit.
func (m Model) followsTime() bool {
	return m.asked() || m.StartAtCPU != nil || len(m.StartDistribution) > 0 || m.method() == PhaseChain || !m.needsFit()
}

func (m Model) allowance() float64 {
	if m.asked() {
		return askedSeconds
	}
	return unaskedSeconds
}
