package loadcontrol

import (
	"context"
	"slices"
)

// descend starts from the best plain threshold and the best fixed ratio, and then moves
// breakpoints by ever smaller steps while that helps.
func (s *searcher) descend(ctx context.Context) error {
	states, never := len(s.system.policy), s.system.capacity+1
	ratio := func(closed int) policy { return append(s.uniform(1)[closed:], s.uniform(never)[:closed]...) }
	if err := s.bisect(ctx, 1, never, s.uniform); err != nil {
		return err
	}
	if err := s.bisect(ctx, 0, states, ratio); err != nil {
		return err
	}
	for step := max(1, s.system.capacity/4); step > 0; {
		improved, err := s.sweep(ctx, step)
		if err != nil {
			return err
		}
		if !improved {
			step /= 2
		}
	}
	return nil
}

// bisect looks for the last policy that meets the limits, in a line that grows kinder to batch jobs.
func (s *searcher) bisect(ctx context.Context, low, high int, at func(int) policy) error {
	for low < high {
		middle := (low + high + 1) / 2
		o, err := s.try(ctx, at(middle))
		if err != nil {
			return err
		}
		if s.goal.excess(o) == 0 {
			low = middle
		} else {
			high = middle - 1
		}
	}
	return nil
}

// sweep moves each breakpoint alone. If that fails at the finest step, it raises one and lowers
// another, since at the limit a gain in one state has to be paid for in another.
func (s *searcher) sweep(ctx context.Context, step int) (improved bool, err error) {
	before := s.best.policy
	for state := range before {
		for _, change := range []int{step, -step} {
			if _, err := s.try(ctx, s.moved(s.best.policy, state, change)); err != nil {
				return false, err
			}
		}
	}
	if step == 1 && slices.Equal(before, s.best.policy) {
		for up := range before {
			for down := range before {
				if _, err := s.try(ctx, s.moved(s.moved(s.best.policy, up, 1), down, -1)); err != nil {
					return false, err
				}
			}
		}
	}
	return !slices.Equal(before, s.best.policy), nil
}

// moved changes one breakpoint, and pushes the others along where they must not decrease.
func (s *searcher) moved(p policy, state, change int) policy {
	p = slices.Clone(p)
	unreached := mostWaiting(state, s.system.capacity) + 1
	if p[state] = max(1, min(p[state], unreached)+change); p[state] >= unreached {
		p[state] = s.system.capacity + 1
	}
	if s.goal.Among == AnyOrder {
		return p
	}
	for i := state + 1; i < len(p); i++ {
		p[i] = max(p[i], p[i-1])
	}
	for i := state - 1; i >= 0; i-- {
		p[i] = min(p[i], p[i+1])
	}
	return p
}
