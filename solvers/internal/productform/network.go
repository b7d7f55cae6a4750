package productform

import (
	"context"

	"github.com/queuelab/queuelab/solvers/model"
)

// Network is a network of open and closed classes (Baskett, Chandy, Muntz and Palacios 1975).
// The caller checks that demands are 0 or from 1e-100 to 1e100, that each class
// with a population has some demand, and that the cost of a method is bearable.
type Network struct {
	Stations []Station
	Classes  []Class
}

// Station is a single server of speed 1 when zero. The queueing discipline makes no difference.
type Station struct {
	// Delay gives every job a server.
	Delay bool
	// Servers is 1 when 0.
	Servers int
	// Speeds, if given, is the total speed with 1, 2, ... jobs. The last value holds beyond.
	Speeds []float64
}

// Class is open if Rate is above 0, and otherwise closed. A population may be 0.
type Class struct {
	Population int
	Rate       float64
	// Demands has the mean total service that a job needs at each station.
	Demands []float64
}

// Solution is a network's steady state. A closed class without jobs has zeros.
type Solution struct {
	// Throughput is by class.
	Throughput []float64
	// Queue and Residence are the mean jobs present, and the mean time over all of a job's visits, by class and station.
	Queue, Residence [][]float64
	// Utilization is, by station, the busy share of one server. It is 0 at a delay
	// station, and the chance of not being empty at a station with Speeds.
	Utilization []float64
	// Distribution has each station's chances of 0, 1, ... jobs. Only [Convolution] gives
	// it, and only up to [MaxChances]. Where open classes come, a list ends once it holds
	// all but 1e-9 of the probability, or sooner if that would take very long.
	Distribution [][]float64
}

// Method is a way to solve the closed classes. Open classes have closed forms under each.
type Method int

// The methods. The first two are exact and numerically stable.
const (
	// Exact is mean value analysis if every station has a constant speed or is a delay, and otherwise convolution.
	Exact Method = iota
	// Convolution is Buzen's algorithm, and also gives the distributions.
	Convolution
	// Schweitzer is approximate mean value analysis. Its cost does not depend on the populations.
	Schweitzer
	// Linearizer refines Schweitzer, at about 3 × (classes + 1) times the cost.
	Linearizer
)

// Solve returns the steady state. Callers name an overloaded station first, with [Network.Overloaded].
func (n Network) Solve(ctx context.Context, method Method) (Solution, error) {
	return n.solve(ctx, method, nil)
}

func (n Network) solve(ctx context.Context, method Method, trace *Trace) (Solution, error) {
	c, err := n.close(ctx)
	if err != nil {
		return Solution{}, err
	}
	c.trace = trace
	var inner means
	switch {
	case method == Schweitzer || method == Linearizer:
		inner, err = c.approximate(ctx, method)
	case method == Convolution || c.loadDependent():
		inner, err = c.convolve(ctx, method == Convolution && n.ListsChances())
	default:
		inner, err = c.mva(ctx)
	}
	if err != nil {
		return Solution{}, err
	}
	if trace != nil {
		trace.finish(c, inner)
	}
	return n.reopen(c, inner), model.Advance(ctx, 1, "Solved")
}

// Speed is the station's total speed with the given number of jobs, at least 1.
func (s Station) Speed(jobs int) float64 {
	switch {
	case s.Delay:
		return float64(jobs)
	case len(s.Speeds) > 0:
		return s.Speeds[min(jobs, len(s.Speeds))-1]
	}
	return float64(min(jobs, max(s.Servers, 1)))
}

// levels is the number of jobs from which a queueing station's speed stays the same.
func (s Station) levels() int {
	if len(s.Speeds) == 0 {
		return max(s.Servers, 1)
	}
	levels := len(s.Speeds)
	for levels > 1 && s.Speeds[levels-2] == s.Speeds[levels-1] {
		levels--
	}
	return levels
}

// openWork is the service that the open classes bring to station k in a unit of time.
func (n Network) openWork(k int) float64 {
	work := 0.0
	for _, class := range n.Classes {
		work += class.Rate * class.Demands[k]
	}
	return work
}

// OpenLoad is the share of station k's final speed that the open classes need. It is 0 at a delay station.
func (n Network) OpenLoad(k int) float64 {
	s := n.Stations[k]
	if s.Delay {
		return 0
	}
	return n.openWork(k) / s.Speed(s.levels())
}

// FullLoad is the load from which a station counts as overloaded. Inputs such as
// 0.999 are not exact in binary, so a load of 1 can come out just below it.
const FullLoad = 1 - 1e-12

// Overloaded returns the station with the highest open load, and whether that is 1 or more, up to rounding.
func (n Network) Overloaded() (station int, overloaded bool) {
	highest := 0.0
	for k := range n.Stations {
		if load := n.OpenLoad(k); load > highest {
			station, highest = k, load
		}
	}
	return station, highest >= FullLoad
}

// visitors is the most closed jobs that can be at station k.
func (n Network) visitors(k int) int {
	jobs := 0
	for _, class := range n.Classes {
		if class.Rate == 0 && class.Demands[k] > 0 {
			jobs += class.Population
		}
	}
	return jobs
}

// Pressure is the work that comes to station k over its speed when it is fullest. The highest marks the bottleneck.
func (n Network) Pressure(s Solution, k int) float64 {
	station := n.Stations[k]
	if station.Delay {
		return 0
	}
	fullest := station.levels()
	if len(station.Speeds) > 0 && n.openWork(k) == 0 {
		fullest = max(n.visitors(k), 1)
	}
	return n.work(s.Throughput, k) / station.Speed(fullest)
}

func (n Network) work(throughput []float64, k int) float64 {
	work := 0.0
	for r, class := range n.Classes {
		work += throughput[r] * class.Demands[k]
	}
	return work
}
