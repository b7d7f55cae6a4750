package productform

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// linearizerRounds is the number that Chandy and Neuse (1982) use.
const linearizerRounds = 3

// approximate assumes, with Schweitzer (1979), that taking one job away leaves each class
// spread over the stations as before. Linearizer then measures how the spread does change.
func (c closed) approximate(ctx context.Context, method Method) (means, error) {
	f := newFixedPoint(c)
	queue := f.evenQueues()
	err := f.settle(ctx, queue, coldPace)
	if err == nil && method == Linearizer {
		err = f.linearize(ctx, queue)
	}
	if err != nil {
		return means{}, err
	}
	m := c.newMeans()
	copy(m.throughput, f.throughput)
	for k, at := range c.centers {
		copy(m.queue[k], f.next.Row(k))
		jobs := linalg.Sum(m.queue[k])
		seen, _ := newCurve(at, at.visitors, jobs, jobs).read(jobs)
		m.stretch[k], m.busy[k] = seen.stretch, seen.busy
	}
	return m, nil
}

// linearize improves queue, which has settled under Schweitzer's assumption.
func (f *fixedPoint) linearize(ctx context.Context, queue linalg.Matrix) error {
	stations, classes := queue.Rows, queue.Columns
	// shifts[s] has, by station and class r, the change in class s's share of its jobs there when a job of r is taken away.
	shifts := make([]linalg.Matrix, classes)
	for s := range shifts {
		shifts[s] = linalg.NewMatrix(stations, classes)
	}
	fewer, whole := linalg.NewMatrix(stations, classes), linalg.NewMatrix(stations, classes)
	solved := make([][]float64, classes)
	if f.trace != nil {
		for k := range stations {
			f.trace.Extra = append(f.trace.Extra, f.extra.Row(k))
		}
	}
	for round := range linearizerRounds {
		for r := range classes {
			if err := model.Advance(ctx, float64(round*classes+r)/float64(linearizerRounds*classes), "Refining"); err != nil {
				return err
			}
			copy(fewer.Data, queue.Data)
			copy(f.extra.Data, whole.Data)
			linalg.AddScaled(f.extra.Data, -1, shifts[r].Data)
			f.jobs[r]--
			f.rescale(fewer)
			if err := f.settle(ctx, fewer, warmPace); err != nil {
				return err
			}
			solved[r] = slices.Clone(fewer.Data)
			f.jobs[r]++
		}
		clear(whole.Data)
		f.measureShifts(shifts, whole, queue, solved)
		copy(f.extra.Data, whole.Data)
		if err := f.settle(ctx, queue, warmPace); err != nil {
			return err
		}
		if round == linearizerRounds-1 {
			if err := f.holdToCapacity(ctx, queue); err != nil {
				return err
			}
		}
		if f.trace != nil {
			f.trace.Refined = append(f.trace.Refined, slices.Clone(f.throughput))
		}
	}
	return nil
}

// measureShifts fills shifts from the queues solved[r] with one job of class r fewer,
// and adds to extra the jobs that an arrival finds because of them.
func (f *fixedPoint) measureShifts(shifts []linalg.Matrix, extra, queue linalg.Matrix, solved [][]float64) {
	classes := queue.Columns
	for r, fewer := range solved {
		for i, jobsThere := range fewer {
			k, s := i/classes, i%classes
			left := f.jobs[s]
			if s == r {
				left--
			}
			if left > 0 {
				shift := jobsThere/left - queue.Data[i]/f.jobs[s]
				shifts[s].Row(k)[r] = shift
				extra.Row(k)[r] += left * shift
			}
		}
	}
}
