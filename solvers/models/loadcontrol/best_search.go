package loadcontrol

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// tie is the relative difference below which two results count as equal.
const tie = 1e-9

var errBudget = errors.New("loadcontrol: the search has used its solves")

// searcher solves policies, each once, and keeps the best.
type searcher struct {
	system   system
	goal     Goal
	budget   int
	best     Outcome
	outcomes []Outcome
	seen     map[string]Outcome
}

// start solves the present policy and absolute priority, which settle the default limit.
func (s *searcher) start(ctx context.Context) (present Outcome, err error) {
	if present, err = s.solve(ctx, s.system.policy); err != nil {
		return Outcome{}, err
	}
	first, err := s.solve(ctx, s.uniform(1))
	if err != nil {
		return Outcome{}, err
	}
	if s.goal.MaxTerminalResponseTime == 0 {
		s.goal.MaxTerminalResponseTime = max(defaultSlack*first.TerminalResponseTime, present.TerminalResponseTime)
	}
	s.best = present
	_, err = s.try(ctx, first.policy)
	return present, err
}

func (s *searcher) uniform(breakpoint int) policy {
	return slices.Repeat(policy{breakpoint}, len(s.system.policy))
}

func (s *searcher) try(ctx context.Context, p policy) (Outcome, error) {
	o, err := s.solve(ctx, p)
	if err == nil && s.goal.prefers(o, s.best) {
		s.best = o
	}
	return o, err
}

func (s *searcher) solve(ctx context.Context, p policy) (Outcome, error) {
	capacity := s.system.capacity
	p = policyOf(p.breakpoints(capacity), capacity)
	key := spell(p.breakpoints(capacity))
	if o, ok := s.seen[key]; ok {
		return o, nil
	}
	if len(s.outcomes) == s.budget {
		return Outcome{}, errBudget
	}
	done := float64(len(s.outcomes)) / float64(s.budget)
	if err := model.Advance(ctx, done, "Trying breakpoints"); err != nil {
		return Outcome{}, err
	}
	o, err := s.system.under(p).outcome(model.Portion(ctx, done, done))
	s.seen[key], s.outcomes = o, append(s.outcomes, o)
	return o, err
}

func (s system) outcome(ctx context.Context) (Outcome, error) {
	b, err := s.backlog()
	if err != nil {
		return Outcome{}, err
	}
	o, terminal := Outcome{Breakpoints: s.policy.breakpoints(s.capacity), policy: s.policy}, b.terminal
	if load := s.batchArrival / b.batchRate; load >= fullLoad || s.burst() > maxBurst {
		o.overload, o.BatchResponseTime = max(load, fullLoad), math.Inf(1)
	} else {
		steady, err := s.steadyState(ctx)
		if err != nil {
			return Outcome{}, err
		}
		o.BatchResponseTime, terminal = steady.batch.Mean()/s.batchArrival, steady.terminal
	}
	o.TerminalResponseTime, o.TerminalLossProbability = terminal.responseTime(s.terminalArrival), terminal.loss()
	return o, nil
}

// prefers ranks by stability, then by the limits, and last by turnaround, so that a search can climb out of a bad start.
func (g Goal) prefers(a, b Outcome) bool {
	switch {
	case a.overload != b.overload:
		return a.overload < b.overload
	case g.excess(a) != g.excess(b):
		return g.excess(a) < g.excess(b)
	}
	return a.BatchResponseTime < b.BatchResponseTime*(1-tie)
}

// excess is how far an outcome is past the limits, relative to them.
func (g Goal) excess(o Outcome) float64 {
	return max(0, o.TerminalResponseTime/g.MaxTerminalResponseTime-1-tie) + g.lossExcess(o)
}

func (g Goal) lossExcess(o Outcome) float64 {
	if g.MaxTerminalLoss == 0 {
		return 0
	}
	return max(0, o.TerminalLossProbability/g.MaxTerminalLoss-1-tie)
}

// tryAll solves every policy of the family.
func (s *searcher) tryAll(ctx context.Context) error {
	p := s.uniform(1)
	var fill func(state, least int) error
	fill = func(state, least int) error {
		if state == len(p) {
			_, err := s.try(ctx, p)
			return err
		}
		if s.goal.Among == AnyOrder {
			least = 1
		}
		for b := least; b <= s.system.capacity+1; b++ {
			if b > mostWaiting(state, s.system.capacity) {
				b = s.system.capacity + 1
			}
			p[state] = b
			if err := fill(state+1, b); err != nil {
				return err
			}
		}
		return nil
	}
	return fill(0, 1)
}
