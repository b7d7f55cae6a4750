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
	// lateDown and lateEmpty sum up the ticks after the last of falling, for each unit of that last weight.
	lateDown, lateEmpty float64
}

// fallFromTail starts from the geometric counts above c. A long gap brings these down at any
// tick, however late. By the last tick listed, each weight is σ times the one before.
func (d *descent) fallFromTail(sigma, gap float64) {
	n := len(d.falling)
	d.start = 0
	for k, p := 0, 1.0; k < n && p > vanishing; k, p = k+1, p*sigma {
		d.falling[k] = p
	}
	if gap < 0.5 && d.ticks.AtLeast[n] > 0 {
		late := law.MarkedAfter(d.process.Gap, d.clock(), n, gap) / gap // Σ σʲ·P(more than n + j ticks)
		d.lateDown, d.lateEmpty = sigma*late, sigma/gap*(d.ticks.Excess[n]-late)
	}
}

func (d *descent) lastWeight() float64 { return d.falling[len(d.falling)-1] }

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
	return down + d.lastWeight()*d.lateDown, up
}

// emptyTime is the time that a gap spends with no jobs, in the scale of seen, after run.
func (d *descent) emptyTime() float64 {
	return (linalg.Dot(d.falling, d.ticks.Excess[1:]) + d.lastWeight()*d.lateEmpty) / d.clock()
}
