package queue

import (
	"cmp"
	"context"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/poisson"
	"github.com/queuelab/queuelab/solvers/internal/timegrid"
)

// Waits is the distribution of an admitted job's wait, which ends when it starts service or gives up.
type Waits struct {
	// P50, P90, P95 and P99 are percentiles.
	P50, P90, P95, P99 float64
	// CDF has P(wait ≤ t) for each t of Times.
	Times, CDF []float64
	// ServiceLevel is P(wait ≤ TargetWait), or 0 without a target.
	ServiceLevel float64
	// ServedInTime leaves out of that the jobs that give up. It is nil without patience and exponential service.
	ServedInTime *float64

	cdf func(t float64) float64
	// horizon is about the longest wait worth showing.
	horizon float64
}

// survival returns P(wait > t) for a finite t > 0.
type survival func(t float64) float64

const (
	// waitSeconds is the most that the distribution may add to a solve.
	waitSeconds = 0.5
	// maxStages is the longest queue whose wait is summed stage by stage.
	maxStages = 100_000_000
)

func (s *system) describeWaits(solution Solution, longer survival, servedBy func(float64) float64) *Waits {
	waiting := solution.WaitProbability
	w := &Waits{Times: s.Times, cdf: func(t float64) float64 {
		switch {
		case t == 0:
			return 1 - waiting
		case waiting == 0, !finite(t):
			return 1
		default:
			return 1 - linalg.Unrounded(longer(t))
		}
	}}
	usual := 0.0 // the mean of the waits that are not 0
	if waiting > 0 {
		usual = solution.WaitingTime / waiting
	}
	w.P50, w.P90, w.P95, w.P99 = timegrid.Percentiles(w.cdf, usual)
	if w.horizon = w.P99; waiting < 0.1 {
		w.horizon = cmp.Or(max(w.P99, 3*usual), s.mean)
	}
	if len(w.Times) == 0 {
		w.Times = timegrid.Round(w.horizon, 12)
	}
	for _, t := range w.Times {
		w.CDF = append(w.CDF, w.cdf(t))
	}
	if s.TargetWait != nil {
		w.ServiceLevel = w.cdf(*s.TargetWait)
		if servedBy != nil {
			w.ServedInTime = new(servedBy(*s.TargetWait))
		}
	}
	return w
}

// known wraps a distribution that needs no more work.
func known(longer survival) func(context.Context) (survival, error) {
	return func(context.Context) (survival, error) { return longer, nil }
}

func exponentialWaits(waitProbability, rate float64) func(context.Context) (survival, error) {
	return known(func(t float64) float64 { return waitProbability * math.Exp(-rate*t) })
}

// ahead returns the chances that an admitted job finds all servers busy and 0, 1, ... jobs waiting.
func (s *system) ahead(seen counts) counts {
	skip := int(max(0, min(s.servers-float64(seen.first), float64(len(seen.chances)))))
	return counts{first: int(s.waitingAt(float64(seen.first))), chances: seen.chances[skip:]}
}

// erlangWaits is the wait for one more departure, at the given rate, than there are jobs ahead.
func erlangWaits(ahead counts, rate float64) func(context.Context) (survival, error) {
	return func(context.Context) (survival, error) {
		last := float64(ahead.last())
		if last > maxStages {
			return nil, markov.ErrOverBudget
		}
		atLeast := sumsFromEnd(ahead.chances, 0)
		var window poisson.Window
		return func(t float64) float64 {
			if len(atLeast) == 0 || rate*t > last+40*math.Sqrt(last)+800 {
				return 0
			}
			window.Fill(rate*t, 1e-20)
			sum := 0.0
			for i, weight := range window.Weights {
				if k := max(0, window.First+i-ahead.first); k < len(atLeast) {
					sum += weight * atLeast[k]
				}
			}
			return sum
		}, nil
	}
}
