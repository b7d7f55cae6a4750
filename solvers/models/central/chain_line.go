package central

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// solveLine solves the chain of one device, whose states form a line.
func solveLine(ctx context.Context, n network, state []int) (queues, error) {
	c := newChain(n.trimmed())
	start, err := c.crossLevels(ctx)
	if err != nil {
		return queues{}, err
	}
	q := c.averages(start, nil)
	device := slices.Concat(q.distributions[1], make([]float64, n.jobs-c.jobs))
	cpu := slices.Clone(device)
	slices.Reverse(cpu)
	q.setDistributions([][]float64{cpu, device})
	if state != nil {
		q.stateProbability = device[state[0]]
	}
	return q, nil
}

// trimmed returns a network of one device without the jobs that float64 would never see away from the CPU.
func (n network) trimmed() network {
	const logUnderflow = 750
	ends, request := law.Counts(n.cpu, []float64{n.rates[0], n.rates[0]}), n.chances[0]
	// Each level is rarer than the one below by at least the chance to rise over the chance to fall.
	if ratio := request * ends[0] / (n.leave*(ends[1]+ends[2]) + request*ends[2]); ratio < 1 {
		n.jobs = int(min(float64(n.jobs), 4-logUnderflow/math.Log(ratio)))
	}
	return n
}

// crossLevels balances the flows across each cut of the line, from the top down.
// The queue rises by at most one from burst to burst, so each cut has one unknown.
func (c *chain) crossLevels(ctx context.Context) ([]float64, error) {
	clock, request := c.clock(), c.chances[0]
	rise := request * clock.ends[0]
	// falls[k] is the chance to fall more than k levels. After a request the queue is never empty.
	falls, empties := make([]float64, len(clock.rates)), make([]float64, len(clock.rates))
	linalg.AddScaled(empties, c.leave, clock.beyond[1:])
	copy(falls, empties)
	linalg.AddScaled(falls, request, clock.beyond[min(2, len(clock.beyond)):])

	const largest, progressEvery = 1e100, 1024
	start, top := make([]float64, c.busy), c.busy
	start[top-1] = 1
	for level := top - 2; level >= 0; level-- {
		if level%progressEvery == 0 {
			if err := model.Advance(ctx, 1-float64(level)/float64(c.busy), "Balancing the levels"); err != nil {
				return nil, err
			}
		}
		if level == 0 {
			falls, rise = empties, request // an empty device can finish nothing
		}
		above := start[level+1 : top]
		switch down := linalg.Dot(above[:min(len(above), len(falls))], falls); {
		case down >= largest*rise:
			floats.Scale(rise/down, above)
			start[level] = 1
			for start[top-1] < tiny {
				top--
				start[top] = 0
			}
		case down > tiny*rise:
			start[level] = down / rise
		}
	}
	floats.Scale(1/linalg.Sum(start), start)
	return start, nil
}
