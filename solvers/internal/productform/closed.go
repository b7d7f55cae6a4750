package productform

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/wide"
	"github.com/queuelab/queuelab/solvers/model"
)

// closed is what the closed classes see of a network: the open classes only slow its stations.
type closed struct {
	// classes has the network's index of each class that has jobs.
	classes     []int
	populations []int
	centers     []center
	// trace is nil unless the steps are wanted.
	trace *Trace
}

// center is a station as the closed classes see it.
type center struct {
	demands []float64
	// speeds is nil where no job ever waits. Otherwise the last value holds beyond.
	speeds []float64
	// visitors is the most closed jobs that can be here.
	visitors int
	// openBusy is the chance that open jobs are here when no closed job is, and openIdle that none are.
	openBusy float64
	openIdle wide.Number
}

func (c center) speed(jobs int) float64 {
	if c.speeds == nil {
		return float64(jobs)
	}
	return c.speeds[min(jobs, len(c.speeds))-1]
}

// stretch is the time that a unit of demand takes for a job that finds the given number of closed jobs.
func (c center) stretch(found int) float64 { return float64(found+1) / c.speed(found+1) }

// means is the steady state of the closed classes.
type means struct {
	throughput []float64
	// queue is by station and class.
	queue [][]float64
	// stretch is the mean of center.stretch at a random moment, and busy the chance of a closed job, by station.
	stretch, busy []float64
	// chances has each station's distribution of closed jobs, or is nil.
	chances [][]float64
}

func (c closed) newMeans() means {
	stations, classes := len(c.centers), len(c.classes)
	return means{throughput: make([]float64, classes), queue: table(stations, classes), stretch: make([]float64, stations), busy: make([]float64, stations)}
}

func table(rows, columns int) [][]float64 {
	all, data := make([][]float64, rows), make([]float64, rows*columns)
	for i := range all {
		all[i] = data[i*columns : (i+1)*columns : (i+1)*columns]
	}
	return all
}

// crowded lists the closed classes that have jobs, the largest population last.
func (n Network) crowded() (classes, populations []int) {
	for r, class := range n.Classes {
		if class.Rate == 0 && class.Population > 0 {
			classes = append(classes, r)
		}
	}
	slices.SortStableFunc(classes, func(a, b int) int { return n.Classes[a].Population - n.Classes[b].Population })
	for _, r := range classes {
		populations = append(populations, n.Classes[r].Population)
	}
	return classes, populations
}

// levelsSeen is the number of different speeds that matter to the closed classes at station k, or 0 if no job waits there.
func (n Network) levelsSeen(k int) int {
	s, visitors := n.Stations[k], n.visitors(k)
	if s.Delay || len(s.Speeds) == 0 && s.Servers > 1 && s.Servers >= visitors && !n.openVisits(k) {
		return 0
	}
	return min(s.levels(), visitors+1)
}

func (n Network) openVisits(k int) bool { return n.openWork(k) > 0 }

func (n Network) close(ctx context.Context) (closed, error) {
	if k, overloaded := n.Overloaded(); overloaded {
		return closed{}, model.Errorf(model.Unstable, "", "the network is unstable: station %d is overloaded; lower the arrival rates", k+1)
	}
	c := closed{centers: make([]center, len(n.Stations))}
	c.classes, c.populations = n.crowded()
	for k, station := range n.Stations {
		if err := ctx.Err(); err != nil {
			return closed{}, err
		}
		at := slowed(station, n.openWork(k), n.levelsSeen(k))
		at.visitors, at.demands = n.visitors(k), make([]float64, len(c.classes))
		for i, r := range c.classes {
			at.demands[i] = n.Classes[r].Demands[k]
		}
		c.centers[k] = at
	}
	return c, nil
}

func (c closed) loadDependent() bool {
	return slices.ContainsFunc(c.centers, func(at center) bool { return len(at.speeds) > 1 })
}

// reopen puts the open classes back beside the closed ones.
func (n Network) reopen(c closed, inner means) Solution {
	classes, stations := len(n.Classes), len(n.Stations)
	s := Solution{Throughput: make([]float64, classes), Queue: table(classes, stations), Residence: table(classes, stations)}
	for i, r := range c.classes {
		s.Throughput[r] = inner.throughput[i]
		for k := range stations {
			s.Queue[r][k], s.Residence[r][k] = inner.queue[k][i], inner.queue[k][i]/inner.throughput[i]
		}
	}
	for r, class := range n.Classes {
		if class.Rate > 0 {
			s.Throughput[r] = class.Rate
			for k, demand := range class.Demands {
				s.Residence[r][k] = demand * inner.stretch[k]
				s.Queue[r][k] = class.Rate * s.Residence[r][k]
			}
		}
	}
	for k, station := range n.Stations {
		utilization := n.Pressure(s, k)
		if station.levels() > 1 && len(station.Speeds) > 0 {
			utilization = inner.busy[k] + (1-inner.busy[k])*c.centers[k].openBusy
		}
		s.Utilization = append(s.Utilization, linalg.Unrounded(utilization))
		if inner.chances != nil {
			s.Distribution = append(s.Distribution, n.withOpenJobs(k, c.centers[k], inner.chances[k]))
		}
	}
	return s
}
