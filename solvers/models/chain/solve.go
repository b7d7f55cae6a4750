package chain

import (
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/wide"
	"github.com/queuelab/queuelab/solvers/model"
)

// Solve analyses the chain. Its error joins one or more [model.Error], or is ctx's.
func Solve(ctx context.Context, m Model) (Solution, error) {
	a, err := analyse(m)
	if err != nil {
		return Solution{}, err
	}
	return a.solve(ctx, m)
}

func (a *analysis) solve(ctx context.Context, m Model) (Solution, error) {
	s := Solution{States: a.names, Discrete: a.discrete, Warnings: a.warnings}
	transient, budget := a.transientSeconds(m.Times)
	third := a.eliminationSeconds() / (a.eliminationSeconds() + transient) / 3
	if err := a.solveClasses(model.Portion(ctx, 0, third), &s); err != nil {
		return Solution{}, err
	}
	if err := a.solveAbsorption(model.Portion(ctx, third, 2*third), &s); err != nil {
		return Solution{}, err
	}
	s.Stationary = make([]float64, len(a.names))
	for _, c := range a.closed {
		for i, state := range s.Classes[c].States {
			s.Stationary[state] = s.Classes[c].Probability * s.Classes[c].Stationary[i]
		}
	}
	s.MeanReward = linalg.Dot(m.Rewards, s.Stationary)
	if err := a.solvePassages(model.Portion(ctx, 2*third, 3*third), &s); err != nil {
		return Solution{}, err
	}
	var err error
	if s.Transient, err = a.follow(model.Portion(ctx, 3*third, 1), s, m.Times, budget); err != nil {
		return Solution{}, a.explainBudget(err, m.Times)
	}
	return s, ctx.Err()
}

// solveClasses finds each closed class's own distribution, and the return times.
func (a *analysis) solveClasses(ctx context.Context, s *Solution) error {
	s.ReturnTime = filled(len(a.names), math.Inf(1))
	for _, found := range a.Classes {
		class := Class{States: found.States, Closed: found.Closed}
		if a.discrete {
			class.Period = found.Period
		}
		if class.Closed {
			shares, err := a.order.Shares(ctx, class.States)
			if err != nil {
				return err
			}
			for _, state := range class.States {
				class.Stationary = append(class.Stationary, shares[state].Float())
				if out := a.outflow(state); out > 0 {
					s.ReturnTime[state] = wide.One.Div(shares[state].Mul(wide.Of(out))).Float()
				}
			}
		}
		s.Classes = append(s.Classes, class)
	}
	return nil
}

// solveAbsorption follows the chain through its transient states into a closed class.
func (a *analysis) solveAbsorption(ctx context.Context, s *Solution) error {
	n := len(a.names)
	open, err := a.order.Factor(ctx, a.statesWhere(func(state int) bool { return !a.recurrent(state) }))
	if err != nil {
		return err
	}
	s.Absorption = Passage{Probability: 1, ProbabilityFrom: filled(n, 1), TimeFrom: make([]float64, n)}
	store(s.Absorption.TimeFrom, open, open.Earnings(always))
	s.Absorption.Time = a.fromStart(s.Absorption.TimeFrom)

	stays := open.Stays(func(state int) float64 { return a.start[state] })
	s.TransientStay = make([]float64, n)
	store(s.TransientStay, open, stays)
	entries := make([]float64, len(a.Classes))
	for state, chance := range a.start {
		entries[a.ClassOf[state]] += chance
	}
	for i, state := range open.States {
		for _, move := range a.moves[state] {
			entries[a.ClassOf[move.To]] += stays[i].Mul(wide.Of(move.Weight)).Float()
		}
	}
	total := 0.0
	for _, c := range a.closed {
		total += entries[c]
	}
	for _, c := range a.closed {
		s.Classes[c].Probability = entries[c] / total
		if a.hasEndings() {
			s.Classes[c].ProbabilityFrom = a.chancesOfEntering(open, func(state int) bool { return a.ClassOf[state] == c })
		}
	}
	return nil
}

func (a *analysis) recurrent(state int) bool { return a.Classes[a.ClassOf[state]].Closed }
