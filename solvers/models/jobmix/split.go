package jobmix

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/packing"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/model"
)

// Split is a division of the arrivals between the processors.
type Split struct {
	// Shares is by class, and is exactly 0 for a processor that is best left unused.
	Shares []float64
	// Solution is the steady state under Shares.
	Solution Solution
	// Capacity is the arrival rate from which no split is stable.
	Capacity float64
}

// BestSplit returns the shares that minimise the mean response time over all jobs. A job that is
// sent to a processor behaves as that processor's class does. The model's own shares play no part.
// It refuses with errors of type *model.Error, or returns ctx's error.
func BestSplit(ctx context.Context, m Model) (Split, error) {
	if err := validate(m); err != nil {
		return Split{}, err
	}
	s := systemOf(m)
	shares, err := packing.Most(ctx, s.demands) // if any split is stable, this one is
	if err != nil {
		return Split{}, err
	}
	floats.Scale(1/floats.Sum(shares), shares)
	_, load := s.bottleneck(shares)
	if load >= fullLoad {
		return Split{}, model.Errorf(model.Unstable, "arrivals",
			"the system is unstable under every split: even the best saturates %s at an arrival rate of %.6g; lower the rate or add capacity",
			prose.List(saturated(m, s.loads(shares), load)), s.rate/load)
	}
	if shares, err = s.descend(ctx, shares); err != nil {
		return Split{}, err
	}
	solution, err := s.solve(model.Portion(ctx, 1, 1), shares)
	return Split{Shares: shares, Solution: solution, Capacity: s.rate / load}, err
}

func saturated(m Model, loads []float64, heaviest float64) (names []string) {
	for j, load := range loads {
		if load >= heaviest*(1-tie) {
			names = append(names, m.stationName(j))
		}
	}
	return names
}

func planSplit(m Model) (model.Plan, error) {
	n, stations := float64(len(m.Classes)), float64(len(m.Classes)+len(m.Channels))
	// About one least-squares problem for each processor that is taken into use or out of it.
	seconds := 3e-10 * (n + 20) * n * n * stations
	return model.Plan{Method: newton, Size: prose.Count(n, "processor"), Seconds: seconds}, validate(m)
}
