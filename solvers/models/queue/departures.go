package queue

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

const maxDepartureStates = 50_000

func fitsDepartureChain(s *system) bool {
	return s.poisson() && s.servers == 1 && finite(s.places) && !finite(s.sources) && s.impatience == 0 && s.countsAsFCFS()
}

func sizeDepartureChain(s *system) (model.Plan, error) {
	size := prose.Count(s.places, "state")
	if s.places > maxDepartureStates {
		return model.Plan{}, s.pastLimit(size + ", where the most is " + model.FormatCount(maxDepartureStates))
	}
	return model.Plan{Size: size, Seconds: secondsPerProduct * (s.places*s.places + law.PoissonDuringWork(s.service, s.rate, int(s.places)))}, nil
}

// departureChances returns, in proportion, the chances that a departure from M/G/1 leaves 0 to n - 1 jobs.
// It balances the crossings between each count and the next, so every term is positive.
func departureChances(arrivals law.Events, n int) []float64 {
	chances := make([]float64, n)
	chances[0] = 1
	for j, first := 1, 0; j < n; j++ {
		up := chances[0] * arrivals.AtLeast[j]
		for i := max(1, first); i < j; i++ {
			up += chances[i] * arrivals.AtLeast[j-i+1]
		}
		if up > arrivals.None { // keep the largest at 1
			floats.Scale(arrivals.None/up, chances[first:j])
			for chances[j] = 1; chances[first] < vanishing; first++ {
				chances[first] = 0
			}
		} else if up > vanishing {
			chances[j] = up / arrivals.None
		}
	}
	return chances
}

// solveDepartureChain solves M/G/1/K. Admitted arrivals find what departures leave, and all arrivals see time averages.
func solveDepartureChain(_ context.Context, s *system) (outcome, error) {
	k := int(s.places)
	arrivals := law.PoissonDuring(s.service, s.rate, k)
	chances := departureChances(arrivals, k)
	lost := 0.0
	for left, chance := range chances {
		lost += chance * arrivals.Excess[k-max(left, 1)]
	}
	jobs := counts{chances: append(chances, lost)}
	jobs.normalize()
	arriving := counts{chances: make([]float64, k+1)}
	linalg.AddScaled(arriving.chances, s.rate, jobs.chances)
	o, _ := s.fromCounts(jobs, arriving)
	o.explain = func(w *working) { w.departureChain(arrivals) }
	return o, nil
}
