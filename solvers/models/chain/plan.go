package chain

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	method = "elimination"

	maxSeconds = 60
	// maxEntries keeps an elimination within 400 MB.
	maxEntries = 25e6
	// maxTransientSeconds also bounds the memory of squaring. A longer course gets trialSeconds in which to settle.
	maxTransientSeconds, trialSeconds = 60, 2
	maxTransientValues                = 5e6
	// maxAllPairs is the most states that get the passage times between all pairs.
	maxAllPairs = 50
	// maxEndings is the most states times closed classes that get the chance of each ending from each state.
	maxEndings = 200_000
)

// analysis is a chain with all that is known of it before any arithmetic.
type analysis struct {
	*chain
	markov.Partition
	// closed has the indexes of the closed classes.
	closed []int
	back   markov.Graph
	order  markov.Order
	size   markov.TransientSize
}

func plan(m Model) (model.Plan, error) {
	a, err := analyse(m)
	if err != nil {
		return model.Plan{}, err
	}
	transient, _ := a.transientSeconds(m.Times)
	return model.Plan{Method: method, Size: prose.Count(a.size.States, "state"), Seconds: a.eliminationSeconds() + transient}, nil
}

func analyse(m Model) (*analysis, error) {
	c, err := build(m)
	if err != nil {
		return nil, err
	}
	a := &analysis{chain: c, Partition: c.moves.Partition(), back: c.moves.Reversed(), order: c.moves.Order()}
	for i, class := range a.Classes {
		if class.Closed {
			a.closed = append(a.closed, i)
		}
	}
	a.size.States = float64(len(c.names))
	for state, moves := range c.moves {
		a.size.Moves += float64(len(moves))
		a.size.Rate = max(a.size.Rate, c.outflow(state))
	}
	if seconds := a.eliminationSeconds(); seconds > maxSeconds || a.order.Entries > maxEntries {
		return nil, model.Errorf(model.PastLimit, c.key, "these %s are so interlinked that they need about %s s and %s MB, and the limits are %d s and %g MB; merge states that behave alike",
			prose.Count(a.size.States, "state"), model.FormatCount(math.Ceil(seconds)), model.FormatCount(math.Ceil(a.order.Entries*16e-6)), maxSeconds, maxEntries*16e-6)
	}
	return a, a.checkTimes(m.Times)
}

func (a *analysis) hasEndings() bool { return len(a.closed)*len(a.names) <= maxEndings }

// eliminationSeconds covers the classes, which are disjoint, the target, and each state as a target in a small chain.
func (a *analysis) eliminationSeconds() float64 {
	solves, passages := 2.0, 1.0
	if a.hasEndings() {
		solves += float64(len(a.closed))
	}
	if len(a.names) <= maxAllPairs {
		passages += a.size.States
	}
	bookkeeping := 5e-6*a.size.States + 3e-7*a.size.Moves
	return bookkeeping + a.order.Seconds(solves) + passages*a.order.Seconds(2)
}

// transientSeconds returns the estimate for the given times, and the budget after which to give up.
func (a *analysis) transientSeconds(times []float64) (estimate, budget float64) {
	if len(times) == 0 {
		return 0, 0
	}
	estimate = a.size.Seconds(slices.Max(times), len(times))
	if a.discrete {
		estimate = a.size.WalkSeconds(slices.Max(times), len(times))
	}
	if estimate > maxTransientSeconds {
		return trialSeconds, trialSeconds
	}
	return estimate, 2 * maxTransientSeconds
}

func (a *analysis) checkTimes(times []float64) error {
	for i, t := range times {
		switch path := model.Path("times", i+1); {
		case !(t >= 0) || math.IsInf(t, 1):
			return model.Errorf(model.Invalid, path, "must be finite and at least 0, not %g", t)
		case a.discrete && t != math.Trunc(t):
			return model.Errorf(model.Invalid, path, "counts steps in discrete time, so it must be a whole number, not %g", t)
		case a.discrete && t > 1<<53 && a.Cycle() != 1:
			return model.Errorf(model.PastLimit, path, "%g is too large to count exactly, and a periodic chain depends on the last digit; use at most 9e15 steps", t)
		}
	}
	if values := float64(len(times)) * a.size.States; values > maxTransientValues {
		return model.Errorf(model.PastLimit, "times", "asks for %s probabilities and the most is %s; give fewer times", model.FormatCount(values), model.FormatCount(maxTransientValues))
	}
	return nil
}
