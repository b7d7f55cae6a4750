package chain

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/wide"
)

// solvePassages finds the passage to the target and, in a small chain, to each state.
func (a *analysis) solvePassages(ctx context.Context, s *Solution) (err error) {
	n := len(a.names)
	if s.Target, err = a.passage(ctx, a.target); err != nil || n > maxAllPairs {
		return err
	}
	s.FirstPassage = make([][]float64, n)
	for to := range n {
		target := make([]bool, n)
		target[to] = true
		passage, err := a.passage(ctx, target)
		if err != nil {
			return err
		}
		for from, time := range passage.TimeFrom {
			s.FirstPassage[from] = append(s.FirstPassage[from], time)
		}
	}
	return nil
}

// passage decides from the graph alone which states are sure to reach the target, since a chance of 1 − 1e-30 rounds to 1.
func (a *analysis) passage(ctx context.Context, target []bool) (Passage, error) {
	hopeful := a.back.Reach(target, nil)
	hopeless := make([]bool, len(target))
	for state := range hopeless {
		hopeless[state] = !hopeful[state]
	}
	way, err := a.order.Factor(ctx, a.statesWhere(func(state int) bool { return hopeful[state] && !target[state] }))
	if err != nil {
		return Passage{}, err
	}
	p := Passage{ProbabilityFrom: a.chancesOfEntering(way, func(state int) bool { return target[state] }), TimeFrom: make([]float64, len(target))}
	store(p.TimeFrom, way, way.Earnings(always))
	for state, mayMiss := range a.back.Reach(hopeless, target) {
		if mayMiss {
			p.TimeFrom[state] = math.Inf(1)
		} else {
			p.ProbabilityFrom[state] = 1
		}
	}
	p.Probability, p.Time = a.fromStart(p.ProbabilityFrom), a.fromStart(p.TimeFrom)
	return p, nil
}

// chancesOfEntering returns, from each state, the chance of being in a set on leaving the sojourn's states.
func (a *analysis) chancesOfEntering(way *markov.Sojourn, inside func(state int) bool) []float64 {
	chances := make([]float64, len(a.names))
	for _, state := range a.statesWhere(inside) {
		chances[state] = 1
	}
	store(chances, way, way.Earnings(func(state int) float64 { return a.weightInto(state, inside) }))
	return chances
}

// fromStart averages values, which may be infinite, over the start.
func (c *chain) fromStart(values []float64) float64 {
	mean := 0.0
	for state, chance := range c.start {
		if chance > 0 {
			mean += chance * values[state]
		}
	}
	return mean
}

// store copies a sojourn's values into a list over all states.
func store(byState []float64, way *markov.Sojourn, values []wide.Number) {
	for i, state := range way.States {
		byState[state] = values[i].Float()
	}
}

func always(int) float64 { return 1 }

func filled(n int, x float64) []float64 { return slices.Repeat([]float64{x}, n) }
