package queue

import (
	"context"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// descent finds the counts that arrivals see, from the top down. Takács's closed form has alternating
// sums that cancel from a few dozen servers on. Here the gaps that end below a count, having begun above it,
// balance the one way up: an arrival just below it, then a gap with no departure. Every term is positive.
type descent struct {
	*system
	// ticks and exactly describe the number of ticks in a gap.
	ticks   law.Events
	exactly []float64
	// falling[k] is the weight that comes down into the present count at tick k + 1 of a gap.
	falling []float64
	// start is the weight that begins a gap at the top count after finding it.
	start float64
}

// run fills seen with the chances, in proportion.
func (d *descent) run(ctx context.Context, seen []float64) error {
	top := len(seen) - 1
	// Weights are kept at 1 or less. shrunk[n] is the factor that all above n owe for that.
	shrunk := make([]float64, top+1)
	stays := make([]float64, len(d.falling))
	seen[top] = 1
	for n := top; n > 0; n-- {
		if n%256 == 0 {
			if err := model.Advance(ctx, 1-float64(n)/float64(top), "Balancing the counts"); err != nil {
				return err
			}
		}
		down, up := d.pass(n, stays)
		if shrunk[n-1] = 1; down > up {
			shrunk[n-1], seen[n-1] = up/down, 1
			floats.Scale(up/down, d.falling)
		} else if down > vanishing {
			seen[n-1] = down / up
		}
		linalg.AddScaled(d.falling, seen[n-1], stays)
	}
	for n, owed := 1, 1.0; n <= top; n++ {
		if owed *= shrunk[n-1]; owed < vanishing {
			owed = 0
		}
		seen[n] *= owed
	}
	return nil
}

// pass moves falling through count n. It returns the weight that falls out of n within a gap, and the
// chance that a gap at n has no departure. first gets the chance that the first departure is at each tick.
func (d *descent) pass(n int, first []float64) (down, up float64) {
	servers, busy := d.busyAt(d.places), d.busyAt(float64(n))
	leave, stay := busy/servers, (servers-busy)/servers
	here, unmoved := d.start, 1.0
	for k, entering := range d.falling {
		d.falling[k], first[k] = here*leave, unmoved*leave
		down += d.falling[k] * d.ticks.AtLeast[k+1]
		up += unmoved * d.exactly[k]
		if here = here*stay + entering; here < vanishing {
			here = 0
		}
		if unmoved *= stay; unmoved < vanishing {
			unmoved = 0
		}
	}
	d.start = 0
	return down, up
}

// emptyTime is the time that a gap spends with no jobs, in the scale of seen, after run.
func (d *descent) emptyTime() float64 { return linalg.Dot(d.falling, d.ticks.Excess[1:]) / d.clock() }
