package loadcontrol

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// Goal bounds the search for the breakpoints with the least batch turnaround.
type Goal struct {
	// MaxTerminalResponseTime limits the terminals' mean response time. When it is 0, the limit is
	// 1.5 times what they get with absolute priority, or what they get now if that is more.
	MaxTerminalResponseTime float64 `json:"max_terminal_response_time"`
	// MaxTerminalLoss limits the chance that a terminal job is lost, unless it is 0.
	MaxTerminalLoss float64 `json:"max_terminal_loss"`
	// Among is [NonDecreasing] when empty.
	Among Family `json:"among"`
}

// Family is a set of policies to search. Each has as many breakpoints as the model.
type Family string

// The families of policies. The paper expects breakpoints not to decrease.
const (
	NonDecreasing Family = "non-decreasing"
	AnyOrder      Family = "any"
)

// Outcome is how one policy does.
type Outcome struct {
	Breakpoints []float64
	// BatchResponseTime is +Inf if the batch queue is unstable. The terminals' figures
	// are then those beside an endless batch queue.
	BatchResponseTime       float64
	TerminalResponseTime    float64
	TerminalLossProbability float64

	policy policy
	// overload is the batch rate over its limit for an unstable policy, and else 0.
	overload float64
}

// Search is the answer of [BestBreakpoints].
type Search struct {
	Best, Present Outcome
	// Limit is the limit on terminal response time that was used.
	Limit float64
	// Proven is set if every policy of the family was solved.
	Proven bool
	// Tried is the number of policies solved.
	Tried int

	outcomes []Outcome
	cutShort bool
}

const (
	exhaustive  = "exhaustive"
	localSearch = "local-search"

	// defaultSlack is the default limit over the response time under absolute priority.
	defaultSlack = 1.5
	// A search takes about searchSeconds at most, unless that is too little for fewestSolves.
	searchSeconds, longestSearchSeconds = 20, 300
	fewestSolves                        = 40
)

// BestBreakpoints finds the breakpoints with the least batch turnaround that meet m.Optimize.
// The present breakpoints need not be stable.
func BestBreakpoints(ctx context.Context, m Model) (Search, error) {
	p, err := planSearch(m)
	if err != nil {
		return Search{}, err
	}
	s := &searcher{system: systemOf(m), goal: m.Optimize, seen: map[string]Outcome{}}
	s.budget = s.system.localSolves()
	explore := s.descend
	if p.Method == exhaustive {
		s.budget, explore = int(s.system.policies(s.goal.Among))+2, s.tryAll // the present policy may be outside the family
	}
	present, err := s.start(ctx)
	if err == nil {
		err = explore(ctx)
	}
	cutShort := errors.Is(err, errBudget)
	if err != nil && !cutShort {
		return Search{}, err
	}
	if m.Optimize.MaxTerminalResponseTime == 0 && s.best.overload == 0 {
		// No stable policy may meet the default, which then gives way to the nearest one.
		s.goal.MaxTerminalResponseTime = max(s.goal.MaxTerminalResponseTime, s.best.TerminalResponseTime)
	}
	found := Search{
		Best: s.best, Present: present, Limit: s.goal.MaxTerminalResponseTime,
		Proven: p.Method == exhaustive, Tried: len(s.outcomes), outcomes: s.outcomes, cutShort: cutShort,
	}
	if err := s.goal.unmet(found, s.system); err != nil {
		return Search{}, err
	}
	return found, nil
}

// unmet refuses a search whose best policy misses the goal, and says how near one can come.
func (g Goal) unmet(found Search, s system) error {
	best, tried := found.Best, prose.Count(found.Tried, "set")+" of breakpoints tried"
	if best.overload > 0 {
		return model.Errorf(model.Unstable, "batch.arrivals",
			"the batch queue is unstable under all %s; keep the rate below %.6g", tried, s.batchArrival/best.overload)
	}
	if g.excess(best) == 0 {
		return nil
	}
	path := "optimize.max_terminal_response_time"
	if !slices.ContainsFunc(found.outcomes, func(o Outcome) bool { return o.overload == 0 && g.lossExcess(o) == 0 }) {
		path = "optimize.max_terminal_loss"
	}
	return model.Errorf(model.NoAnswer, path,
		"none of the %s meets the limits with a stable batch queue; the nearest, %s, gives terminals a response time of %.6g and a loss of %.6g, so allow that much",
		tried, spell(best.Breakpoints), best.TerminalResponseTime, best.TerminalLossProbability)
}

func planSearch(m Model) (model.Plan, error) {
	if err := errors.Join(validate(m), model.Within("optimize", spec.Check(goalFields, m.Optimize))); err != nil {
		return model.Plan{}, err
	}
	s := systemOf(m)
	if load := s.batchArrival / s.batchService; load >= fullLoad {
		return model.Plan{}, model.Errorf(model.Unstable, "batch.arrivals",
			"the batch queue is unstable under any breakpoints: it alone needs %s the server's time; keep the rate below %.6g", prose.Multiple(load), s.batchService)
	}
	if count := s.policies(m.Optimize.Among); count*s.seconds(0) <= searchSeconds {
		return model.Plan{Method: exhaustive, Size: prose.Count(count, "set") + " of breakpoints", Seconds: count * s.seconds(0)}, nil
	}
	solves := float64(s.localSolves())
	if solves*s.seconds(0) > longestSearchSeconds {
		return model.Plan{}, model.Errorf(model.PastLimit, "terminal.capacity",
			"gives %s phases, so a search would take about %.0f s, and the most is %d s; lower it, or use fewer breakpoints",
			model.FormatCount(float64(s.someBatch().size())), solves*s.seconds(0), longestSearchSeconds)
	}
	return model.Plan{Method: localSearch, Size: "up to " + prose.Count(solves, "set") + " of breakpoints", Seconds: solves * s.seconds(0)}, nil
}

func (s system) localSolves() int {
	return max(fewestSolves, min(int(searchSeconds/s.seconds(0)), 100*len(s.policy)))
}

// policies counts a family. A breakpoint has M values that differ in effect, and the first has one more.
func (s system) policies(family Family) float64 {
	values, states := float64(s.capacity), len(s.policy)
	if family == AnyOrder {
		return (values + 1) * math.Pow(values, float64(states-1))
	}
	count := 1.0
	for k := range states {
		count = count * (values + float64(k)) / float64(k+1)
	}
	return count + 1
}
