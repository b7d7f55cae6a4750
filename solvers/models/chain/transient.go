package chain

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// quickSeconds is work that is not worth cutting short. Stopping at the steady state would blur probabilities below 1e-12.
const quickSeconds = 0.02

// follow returns the distribution at each time, or [markov.ErrOverBudget].
func (a *analysis) follow(ctx context.Context, s Solution, times []float64, budget float64) ([][]float64, error) {
	if len(times) == 0 {
		return nil, nil
	}
	if a.discrete {
		distance := func(p []float64) float64 { return a.unsettled(s, p) }
		return a.moves.Walk(ctx, markov.Walk{Start: a.start, Steps: times, Distance: distance, Cycle: a.Cycle(), Seconds: budget})
	}
	course := markov.Course{Start: a.start, Times: times, Seconds: budget}
	if estimate, _ := a.transientSeconds(times); estimate > quickSeconds {
		course.Steady = s.Stationary
	}
	rows := make([][]float64, len(times))
	err := markov.Transient(ctx, a.moves.Chain(), course, func(i int, p []float64) { rows[i] = slices.Clone(p) })
	return rows, err
}

// unsettled returns the total difference between p and the long run. In a periodic
// class each phase keeps its mass for ever, and only its spread over the phase settles.
func (a *analysis) unsettled(s Solution, p []float64) float64 {
	distance := 0.0
	for _, class := range s.Classes {
		if !class.Closed {
			distance += sumOver(class.States, p)
			continue
		}
		period := max(1, class.Period)
		masses := make([]float64, period)
		for _, state := range class.States {
			masses[a.Phase[state]%period] += p[state]
		}
		for i, state := range class.States {
			distance += math.Abs(p[state] - masses[a.Phase[state]%period]*float64(period)*class.Stationary[i])
		}
	}
	return distance
}

func sumOver(states []int, p []float64) float64 {
	sum := 0.0
	for _, state := range states {
		sum += p[state]
	}
	return sum
}

func (a *analysis) explainBudget(err error, times []float64) error {
	if !errors.Is(err, markov.ErrOverBudget) {
		return err
	}
	return model.Errorf(model.PastLimit, "times", "following %s to time %g takes about %.2g steps, and the chain does not settle early; "+
		"give times up to about %.1g, or leave them out to get the long run alone", prose.Count(a.size.States, "state"),
		slices.Max(times), slices.Max(times)*a.size.Rate, maxTransientSeconds/a.size.TickSeconds()/a.size.Rate/3)
}
