package jobmix

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
)

const fullLoad = productform.FullLoad

// system is a model without its split, as an open network of single servers.
type system struct {
	rate float64
	// demands is by class and station.
	demands [][]float64
}

func systemOf(m Model) system { return system{m.Arrivals.Rate(), m.demands()} }

// loads returns each station's utilization under the given shares.
func (s system) loads(shares []float64) []float64 {
	loads := make([]float64, len(s.demands[0]))
	for i, share := range shares {
		floats.AddScaled(loads, s.rate*share, s.demands[i])
	}
	return loads
}

func (s system) bottleneck(shares []float64) (station int, load float64) {
	loads := s.loads(shares)
	station = floats.MaxIdx(loads)
	return station, loads[station]
}

// response is the mean response time over all jobs, by Little's law. It is +Inf for an unstable split.
func (s system) response(shares []float64) float64 {
	jobs := 0.0
	for _, load := range s.loads(shares) {
		if load >= fullLoad {
			return math.Inf(1)
		}
		jobs += load / (1 - load)
	}
	return jobs / s.rate
}

// classResponses returns each class's mean response time under a stable split, quickly enough for a curve.
func (s system) classResponses(shares []float64) []float64 {
	stretch := lists.Map(s.loads(shares), func(load float64) float64 { return 1 / (1 - load) })
	return lists.Map(s.demands, func(demands []float64) float64 { return floats.Dot(demands, stretch) })
}
