package productform

import (
	"context"
	"math/bits"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/wide"
	"github.com/queuelab/queuelab/solvers/model"
)

// Lattice holds a network's normalising constants at every population up to its own.
type Lattice struct {
	// strides is by the network's classes, and 0 for a class without jobs.
	strides   []int
	constants []wide.Number
}

// Lattice solves every population from none to the network's own, exactly and in one pass. See [Network.LatticeCost].
func (n Network) Lattice(ctx context.Context) (Lattice, error) {
	c, err := n.close(ctx)
	if err != nil {
		return Lattice{}, err
	}
	g := newGrid(ctx, c, n.passes())
	l := Lattice{strides: make([]int, len(n.Classes))}
	for i, r := range c.classes {
		l.strides[r] = g.strides[i]
	}
	l.constants, err = g.constantsWithout(-1)
	return l, err
}

// Throughput returns a closed class's throughput when the classes have the given
// populations, each at most the network's own. It takes a few nanoseconds a class.
func (l Lattice) Throughput(populations []int, class int) float64 {
	if populations[class] == 0 {
		return 0
	}
	i := 0
	for r, stride := range l.strides {
		i += stride * populations[r]
	}
	return l.constants[i-l.strides[class]].Over(l.constants[i])
}

// stridesOf numbers the points of a lattice, with the first class counting fastest.
func stridesOf(populations []int) (strides []int, size int) {
	size = 1
	for _, jobs := range populations {
		strides = append(strides, size)
		size *= jobs + 1
	}
	return strides, size
}

// advance moves to the next point, and returns the class that gained a job.
func advance(point, populations []int) int {
	r := 0
	for ; point[r] == populations[r]; r++ {
		point[r] = 0
	}
	point[r]++
	return r
}

// grid convolves functions on the lattice of populations. It only multiplies and adds positive numbers.
type grid struct {
	closed
	strides []int
	// present has, for each point, a bit for each class with jobs.
	present []uint32
	scratch []wide.Number
	// passed is called after each pass over the lattice.
	passed func() error
}

func newGrid(ctx context.Context, c closed, passes float64) *grid {
	strides, size := stridesOf(c.populations)
	g := &grid{closed: c, strides: strides, present: make([]uint32, size), scratch: make([]wide.Number, size)}
	point := make([]int, len(strides))
	for i := 1; i < size; i++ {
		r := advance(point, c.populations)
		g.present[i] = (g.present[i-1]>>r | 1) << r
	}
	done := 0.0
	g.passed = func() error {
		done++
		return model.Advance(ctx, min(done/passes, 1), "Adding stations")
	}
	return g
}

// delays returns the constants of all delay stations together, but for one (or -1).
func (g *grid) delays(except int) []wide.Number {
	all := center{demands: make([]float64, len(g.classes))}
	for k, at := range g.centers {
		if at.speeds == nil && k != except {
			for r, demand := range at.demands {
				all.demands[r] += demand
			}
		}
	}
	constants := make([]wide.Number, len(g.present))
	g.weigh(all, constants, func(int, []int, int) {})
	return constants
}

// weigh fills weights with the constants of one station alone, and calls visit at each point with its total of jobs.
func (g *grid) weigh(at center, weights []wide.Number, visit func(i int, point []int, total int)) {
	point, total := make([]int, len(g.strides)), 0
	weights[0] = wide.One
	visit(0, point, 0)
	for i := 1; i < len(weights); i++ {
		r := advance(point, g.populations)
		total++
		for _, jobs := range g.populations[:r] {
			total -= jobs
		}
		weights[i] = weights[i-g.strides[r]].Times(at.demands[r] * at.stretch(total-1) / float64(point[r]))
		visit(i, point, total)
	}
}

// queueing lists the stations at which jobs may wait.
func (c closed) queueing() []int {
	var stations []int
	for k, at := range c.centers {
		if at.speeds != nil {
			stations = append(stations, k)
		}
	}
	return stations
}

// constantsWithout returns the constants of the network without one delay station (or -1).
func (g *grid) constantsWithout(delay int) ([]wide.Number, error) {
	constants := g.delays(delay)
	return constants, g.add(constants, g.queueing())
}

// add convolves queueing stations into constants. With S for "one more job here", a station
// multiplies them by 1 + S/α(1)·(1 + S/α(2)·(...)), whose innermost part is a geometric series.
// So c servers cost c passes, however many jobs there are.
func (g *grid) add(constants []wide.Number, stations []int) error {
	for _, k := range stations {
		at, base := g.centers[k], constants
		last := len(at.speeds) - 1
		if last > 0 {
			base = g.scratch
			copy(base, constants)
		}
		for level, speed := range slices.Backward(at.speeds) {
			g.pass(constants, base, at.demands, speed, level == last)
			if err := g.passed(); err != nil {
				return err
			}
		}
	}
	return nil
}

// pass sets h to base + S·h/speed. Going upward it meets the new h, which sums the series; going downward, the old.
func (g *grid) pass(h, base []wide.Number, demands []float64, speed float64, upward bool) {
	var factors [32]float64
	var strides [32]int
	var visiting uint32
	for r, demand := range demands {
		if demand > 0 {
			factors[r], strides[r], visiting = demand/speed, g.strides[r], visiting|1<<r
		}
	}
	i, step := len(h)-1, -1
	if upward {
		i, step = 0, 1
	}
	for range h {
		sum := base[i]
		for classes := g.present[i] & visiting; classes != 0; classes &= classes - 1 {
			r := bits.TrailingZeros32(classes) & 31
			if before := h[i-strides[r]]; before.Scale == sum.Scale {
				sum.Digits += factors[r] * before.Digits
			} else {
				sum = sum.Normal().Plus(before.Times(factors[r]))
			}
		}
		h[i] = sum.Normal()
		i += step
	}
}
