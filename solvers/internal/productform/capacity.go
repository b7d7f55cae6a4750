package productform

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// overfull is the share of a station's top speed past which an excess is more than rounding.
	overfull = 1 + 1e-10
	// Each round doubles its raise, so few are needed.
	maxCapacityRounds = 60
)

// holdToCapacity mends Linearizer's corrections where they let a station do more work than it can.
// Arrivals there are taken to find more jobs, and the equations are solved again, so Little's law still holds.
//
// At a single server, a utilization U above 1 means that arrivals find too few by about (U - 1)·Q.
// This ends, since no station is overfull once arrivals find as many as Schweitzer has them find.
func (f *fixedPoint) holdToCapacity(ctx context.Context, queue linalg.Matrix) error {
	gain := 1.0
	for range maxCapacityRounds {
		raised := false
		for k, c := range f.curves {
			if c.at.speeds == nil {
				continue
			}
			if share := linalg.Dot(f.throughput, c.at.demands) / slices.Max(c.at.speeds); share > overfull {
				raise := gain * (share - 1) * linalg.Sum(queue.Row(k))
				for r := range f.jobs {
					f.extra.Row(k)[r] += raise
				}
				raised = true
			}
		}
		if !raised {
			return nil
		}
		if err := f.settle(ctx, queue, warmPace); err != nil {
			return err
		}
		gain *= 2
	}
	return model.Errorf(model.NoAnswer, "method", "linearizer did not converge to throughputs that the stations can carry; use the method schweitzer or exact")
}
