package productform

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/wide"
)

// convolve is the algorithm of Buzen (1973). A station's queue comes from the constants of the
// network without it. They are built afresh, because taking a station out again subtracts,
// which is what makes load-dependent mean value analysis unstable.
func (c closed) convolve(ctx context.Context, listChances bool) (means, error) {
	queueing, levels := c.queueing(), 0
	for _, k := range queueing {
		levels += len(c.centers[k].speeds)
	}
	delays := len(c.centers) - len(queueing)
	g, m := newGrid(ctx, c, convolutionPasses(levels, len(queueing), delays, listChances)), c.newMeans()
	if listChances {
		m.chances = make([][]float64, len(c.centers))
	}
	whole, err := g.wholeConstants()
	if err != nil {
		return means{}, err
	}
	last := len(whole) - 1
	total := whole[last]
	for r, stride := range g.strides {
		m.throughput[r] = whole[last-stride].Over(total)
	}
	if err := g.leaveEachOut(g.delays(-1), queueing, func(k int, others []wide.Number) { g.measure(m, k, others, total) }); err != nil {
		return means{}, err
	}
	for k, at := range c.centers {
		if at.speeds != nil {
			continue
		}
		if listChances {
			others, err := g.constantsWithout(k)
			if err != nil {
				return means{}, err
			}
			g.measure(m, k, others, total)
		}
		c.fillDelay(m, k)
	}
	return m, nil
}

// leaveEachOut calls visit for each station with the constants of outside and all the other
// stations. Halving the list adds each station only log₂ times. It overwrites outside.
func (g *grid) leaveEachOut(outside []wide.Number, stations []int, visit func(k int, others []wide.Number)) error {
	for len(stations) > 1 {
		first, second := stations[:len(stations)/2], stations[len(stations)/2:]
		withSecond := slices.Clone(outside)
		if err := g.add(withSecond, second); err != nil {
			return err
		}
		if err := g.leaveEachOut(withSecond, first, visit); err != nil {
			return err
		}
		if err := g.add(outside, first); err != nil {
			return err
		}
		stations = second
	}
	if len(stations) == 0 {
		return nil
	}
	visit(stations[0], outside)
	return g.passed()
}

// measure sums over the ways to split the jobs between station k and the others.
func (g *grid) measure(m means, k int, others []wide.Number, total wide.Number) {
	at, queue, last := g.centers[k], m.queue[k], len(others)-1
	chances := make([]float64, at.visitors+1)
	g.weigh(at, g.scratch, func(i int, point []int, jobs int) {
		chance := flushed(g.scratch[i].Mul(others[last-i]).Over(total))
		if chance == 0 {
			return
		}
		chances[jobs] += chance
		for r, count := range point {
			queue[r] += chance * float64(count)
		}
	})
	for jobs, chance := range chances {
		m.stretch[k] += chance * at.stretch(jobs)
		if jobs > 0 {
			m.busy[k] += chance
		}
		chances[jobs] = linalg.Unrounded(chance)
	}
	if m.chances != nil {
		m.chances[k] = chances
	}
}
