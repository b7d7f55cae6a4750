// Package productform solves queueing networks whose steady state is a product over the stations.
package productform

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/model"
)

// Single is a closed network of single-server stations with one class of jobs,
// solved for every population up to some limit. It holds Buzen's normalising
// constants G(n) as ratios, which lie between the largest demand and the sum of
// all demands. So nothing overflows, and equal demands are no special case.
type Single struct {
	demands []float64
	largest float64
	// cycles[n] is G(n)/G(n-1), the mean time between completions with n jobs.
	cycles []float64
	// idle[n] is the chance that the station of largest demand is empty with n jobs.
	idle []float64
}

// vanishing is a chance that is taken as 0, since subnormal numbers are slow.
const vanishing = 1e-305

// NewSingle solves the network for up to the given number of jobs, in time
// jobs × stations. demands has each station's mean service per completion, above 0.
func NewSingle(ctx context.Context, demands []float64, jobs int) (Single, error) {
	s := Single{demands: demands, cycles: make([]float64, jobs+1), idle: make([]float64, jobs+1)}
	for i, demand := range slices.Sorted(slices.Values(demands)) {
		if err := model.Advance(ctx, float64(i)/float64(len(demands)), "Adding stations"); err != nil {
			return Single{}, err
		}
		s.add(demand)
	}
	return s, nil
}

// add applies G(n) = G_old(n) + demand·G(n-1), divided by G(n-1), for a demand no less than those so far.
func (s *Single) add(demand float64) {
	s.largest, s.idle[0] = demand, 1
	for n := 1; n < len(s.cycles); n++ {
		others := s.idle[n-1] * s.cycles[n]
		s.cycles[n] = others + demand
		s.idle[n] = flushed(others / s.cycles[n])
	}
}

func flushed(chance float64) float64 {
	if chance < vanishing {
		return 0
	}
	return chance
}

// Utilization is the share of the time that the station is busy. jobs must be at least 1.
func (s Single) Utilization(station, jobs int) float64 { return s.demands[station] / s.cycles[jobs] }

// Idle is 1 - Utilization, with full relative accuracy. The constants without
// station i are G(n) - demand(i)·G(n-1), so only two demands are subtracted.
func (s Single) Idle(station, jobs int) float64 {
	if jobs == 0 {
		return 1
	}
	return s.idle[jobs] + (s.largest-s.demands[station])/s.cycles[jobs]
}

// QueueMean is the mean number of jobs at the station.
func (s Single) QueueMean(station, jobs int) float64 {
	mean := 0.0
	for n := 1; n <= jobs; n++ {
		mean = s.Utilization(station, n) * (1 + mean)
	}
	return mean
}

// Marginal returns the chances of 0 to jobs jobs at the station.
func (s Single) Marginal(station, jobs int) []float64 {
	chances, atLeast := make([]float64, jobs+1), 1.0
	for k := range jobs {
		chances[k] = atLeast * s.Idle(station, jobs-k)
		atLeast = flushed(atLeast * s.Utilization(station, jobs-k))
	}
	chances[jobs] = atLeast
	return chances
}

// Joint returns the chance of the given number of jobs at each station, in the network that has their total.
func (s Single) Joint(counts []int) float64 {
	chance, jobs := 1.0, 0
	for station, count := range counts {
		for range count {
			jobs++
			chance *= s.Utilization(station, jobs) // at most 1, so no partial product underflows early
			if chance < vanishing {
				return 0
			}
		}
	}
	return chance
}
