package productform

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/wide"
)

// Trace is what a solve found on its way, for worked steps. It stays small at any population.
type Trace struct {
	// Classes lists the closed classes that have jobs. Lists by class here follow it.
	Classes []int
	// Speeds has, by station, the speeds that the open classes leave. It is nil where no job waits.
	Speeds [][]float64
	// Stretch is, by station, the time that an open job takes for a unit of demand.
	Stretch []float64
	// Points are the first and the last populations of an exact method, and Rounds the steps of an approximate one.
	Points []Point
	Rounds []Round
	// Found is the mean closed jobs that an arrival finds, by station and class. Convolution does not need it.
	Found [][]float64
	// Extra is the part of Found that Linearizer adds, and Refined its throughputs after each round.
	Extra, Refined [][]float64
	// Fewer has convolution's constant with one job of each class taken away.
	Fewer []Constant
}

// Point is one population.
type Point struct {
	Populations []int
	// Throughput is by class, and Queue by station where jobs wait. Both come from mean value analysis.
	Throughput, Queue []float64
	// Constants come from convolution: those of the delays alone, and then with each further station.
	Constants []Constant
}

// Round is one step towards Schweitzer's fixed point, with the largest relative change in a queue.
type Round struct {
	Throughput []float64
	Change     float64
}

// Constant is Digits × 10^Power. Power is 0 if the number fits in a float64 with room to spare.
type Constant struct {
	Digits float64
	Power  int
}

// Explain is [Network.Solve], and also returns the trace.
func (n Network) Explain(ctx context.Context, method Method) (Solution, *Trace, error) {
	trace := new(Trace)
	s, err := n.solve(ctx, method, trace)
	return s, trace, err
}

// A trace keeps a few more points than a step's table shows, so that the table marks the gap.
const firstPoints, lastPoints = 14, 7

func traced(point, size int) bool { return point < firstPoints || point >= size-lastPoints }

func (t *Trace) finish(c closed, m means) {
	t.Classes, t.Stretch = c.classes, m.stretch
	for _, at := range c.centers {
		t.Speeds = append(t.Speeds, at.speeds)
	}
}

// addMeans takes the queues with 1 added, as mean value analysis keeps them.
func (t *Trace) addMeans(point []int, throughput, met []float64) {
	p := Point{Populations: slices.Clone(point), Throughput: slices.Clone(throughput)}
	for r, jobs := range point {
		if jobs == 0 {
			p.Throughput[r] = 0
		}
	}
	for _, jobs := range met {
		p.Queue = append(p.Queue, jobs-1)
	}
	t.Points = append(t.Points, p)
}

// addFound takes the queues that each class meets at the full population, with 1 added.
func (t *Trace) addFound(c closed, met func(class int) []float64) {
	t.Found = table(len(c.centers), len(c.classes))
	for column, k := range c.queueing() {
		for r := range c.classes {
			t.Found[k][r] = met(r)[column] - 1
		}
	}
}

// wholeConstants returns the constants of the whole network, and traces each station's.
func (g *grid) wholeConstants() ([]wide.Number, error) {
	if g.trace == nil {
		return g.constantsWithout(-1)
	}
	constants := g.delays(-1)
	var kept []int
	for i := range constants {
		if traced(i, len(constants)) {
			point := Point{}
			for r, stride := range g.strides {
				point.Populations = append(point.Populations, i/stride%(g.populations[r]+1))
			}
			point.Constants = []Constant{decimal(constants[i])}
			kept, g.trace.Points = append(kept, i), append(g.trace.Points, point)
		}
	}
	for _, k := range g.queueing() {
		if err := g.add(constants, []int{k}); err != nil {
			return nil, err
		}
		for row, i := range kept {
			g.trace.Points[row].Constants = append(g.trace.Points[row].Constants, decimal(constants[i]))
		}
	}
	for _, stride := range g.strides {
		g.trace.Fewer = append(g.trace.Fewer, decimal(constants[len(constants)-1-stride]))
	}
	return constants, nil
}

func decimal(x wide.Number) Constant {
	if x.Digits == 0 || x.Scale >= -2 && x.Scale <= 2 {
		return Constant{Digits: x.Over(wide.One)}
	}
	exponent := math.Log10(x.Digits) + float64(x.Scale)*math.Log10(wide.Step)
	power := math.Floor(exponent)
	return Constant{math.Pow(10, exponent-power), int(power)}
}
