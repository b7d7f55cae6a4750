package productform

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/model"
)

// fixedPoint solves the equations of approximate mean value analysis. Its matrices are by station and class.
//
// Plain substitution needs about as many rounds as there are jobs when two stations are nearly tied.
// So each step is implicit, and does the work of "pace" rounds. As the pace grows, it becomes Newton's method.
type fixedPoint struct {
	curves []curve
	jobs   []float64
	// extra is what an arrival finds beyond Schweitzer's estimate.
	extra linalg.Matrix
	// next is the queues after one round of substitution, and slope their growth with the jobs found.
	next, slope linalg.Matrix
	throughput  []float64
	newton      newton
	lastMove    []float64
	// trace, if not nil, gets what arrivals find, and each step until Linearizer begins.
	trace *Trace
}

const (
	coldPace, warmPace, topPace = 2, 1e6, 1e15
	maxSteps                    = 2000
	// settled is the relative change in one round at which a few last steps remain.
	settled = 1e-12
)

func newFixedPoint(c closed) *fixedPoint {
	stations, classes := len(c.centers), len(c.classes)
	f := &fixedPoint{
		extra: linalg.NewMatrix(stations, classes), next: linalg.NewMatrix(stations, classes), slope: linalg.NewMatrix(stations, classes),
		throughput: make([]float64, classes), newton: newNewton(stations, classes), lastMove: make([]float64, stations*classes),
	}
	if f.trace = c.trace; f.trace != nil {
		f.trace.Found = table(stations, classes)
	}
	for _, jobs := range c.populations {
		f.jobs = append(f.jobs, float64(jobs))
	}
	for _, at := range c.centers {
		f.curves = append(f.curves, newCurve(at, at.visitors-1, 0, math.Inf(1)))
	}
	return f
}

// evenQueues spreads each class in proportion to its demands.
func (f *fixedPoint) evenQueues() linalg.Matrix {
	queue := linalg.NewMatrix(f.next.Rows, f.next.Columns)
	for k, c := range f.curves {
		copy(queue.Row(k), c.at.demands)
	}
	f.rescale(queue)
	return queue
}

// rescale makes each class's queues add up to its jobs.
func (f *fixedPoint) rescale(queue linalg.Matrix) {
	for r, jobs := range f.jobs {
		sum := 0.0
		for i := r; i < len(queue.Data); i += queue.Columns {
			sum += queue.Data[i]
		}
		for i := r; i < len(queue.Data) && sum > 0; i += queue.Columns {
			queue.Data[i] *= jobs / sum
		}
	}
}

// substitute makes one round from queue, and returns the largest change, relative to 1 + the queue.
func (f *fixedPoint) substitute(queue linalg.Matrix) (change float64) {
	cycles := f.throughput
	clear(cycles)
	for k, c := range f.curves {
		here, next, slope, extra := queue.Row(k), f.next.Row(k), f.slope.Row(k), f.extra.Row(k)
		total := linalg.Sum(here)
		for r, demand := range c.at.demands {
			found := total - here[r]/max(f.jobs[r], 1) + extra[r]
			seen, growth := c.read(max(found, 0)) // Linearizer's estimate can dip below none
			if found < 0 {
				growth = 0
			}
			if f.trace != nil {
				f.trace.Found[k][r] = max(found, 0)
			}
			next[r], slope[r] = demand*seen.stretch, demand*growth
			cycles[r] += next[r]
		}
	}
	for r, jobs := range f.jobs {
		f.throughput[r] = jobs / cycles[r]
	}
	for k := range f.curves {
		here, next, slope := queue.Row(k), f.next.Row(k), f.slope.Row(k)
		for r, throughput := range f.throughput {
			next[r] *= throughput
			slope[r] *= throughput
			change = max(change, math.Abs(next[r]-here[r])/(1+here[r]))
		}
	}
	return change
}

// settle moves queue to the fixed point.
func (f *fixedPoint) settle(ctx context.Context, queue linalg.Matrix, pace float64) error {
	before, polished, turned := math.Inf(1), 0, false
	clear(f.newton.move.Data)
	for range maxSteps {
		change := f.substitute(queue)
		if f.trace != nil && f.trace.Extra == nil {
			f.trace.Rounds = append(f.trace.Rounds, Round{slices.Clone(f.throughput), change})
		}
		if change < settled {
			polished++
		}
		if change < 1e-15 || polished == 3 {
			copy(queue.Data, f.next.Data)
			return nil
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		if turned && change > before/2 && polished == 0 {
			pace = max(min(pace/16, 1e3/change), 0.25)
		}
		copy(f.lastMove, f.newton.move.Data)
		pace = f.step(queue, pace)
		turned = linalg.Dot(f.lastMove, f.newton.move.Data) < 0
		before, pace = change, min(pace*4, topPace)
	}
	return model.Errorf(model.NoAnswer, "method", "the approximation did not converge in %d steps; use the method exact, with fewer jobs if need be", maxSteps)
}

// step moves queue at the given pace, or at a lower one if that would go too far, and returns the pace used.
func (f *fixedPoint) step(queue linalg.Matrix, pace float64) float64 {
	for ; pace > 0.1; pace /= 4 {
		if f.newton.solve(f, queue, 1+1/pace) {
			for i, move := range f.newton.move.Data {
				queue.Data[i] = max(queue.Data[i]+move, queue.Data[i]/10)
			}
			f.rescale(queue)
			return pace
		}
	}
	for i, next := range f.next.Data {
		f.newton.move.Data[i] = (next - queue.Data[i]) / 2
		queue.Data[i] += f.newton.move.Data[i]
	}
	return 0.25
}
