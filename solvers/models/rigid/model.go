// Package rigid solves a queue of parallel jobs that each need several servers at once and start
// strictly in order of arrival (Chakravarthy and Karatza 2013, extended to any number of servers).
package rigid

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// Model is a pool of like servers with one queue. A job that does not fit blocks all behind it.
type Model struct {
	Servers int `json:"servers"`
	// SizeProbabilities has the chances that a job needs 1, 2, ... servers. Sizes past its end do not occur.
	SizeProbabilities []float64     `json:"size_probabilities"`
	Arrivals          dist.Arrivals `json:"arrivals"`
	// Service is the exponential law of every job's run time, and ServiceRates a rate for each size. Give one of the two.
	Service      dist.Law  `json:"service"`
	ServiceRates []float64 `json:"service_rates"`
	// Times are where the distribution of the wait is given. They may be nil.
	Times []float64 `json:"times"`
}

// rates returns the service rate of each size, from size 1.
func (m Model) rates() []float64 {
	if m.Service == nil {
		return slices.Clone(m.ServiceRates)
	}
	return slices.Repeat([]float64{1 / m.Service.Mean()}, len(m.SizeProbabilities))
}

// work is the mean server time that a job takes.
func (m Model) work() float64 {
	work, sizes := 0.0, m.sizes()
	for i, rate := range m.rates() {
		work += sizes[i] * float64(i+1) / rate
	}
	return work
}

// stream returns the arrivals as a MAP. Gaps that are not phase-type are fitted, with as many phases as stay quick.
func (m Model) stream() (stream *arrival.MAP, exact bool) {
	const mostExact, mostFitted, quickPhases = 200, 50, 400
	process := arrival.Of(m.Arrivals)
	if stream, ok := process.AsMAP(mostExact); ok {
		return stream, true
	}
	mixes, _ := m.countMixes()
	return arrival.FromPhaseType(law.FitPhaseType(process.Gap, int(max(2, min(mostFitted, quickPhases/mixes))))), false
}

// sizeLaw has the chance of each size, from size 1.
type sizeLaw []float64

func (m Model) sizes() sizeLaw {
	sizes := slices.Clone(m.SizeProbabilities)
	linalg.Divide(sizes, linalg.Sum(sizes))
	return sizes
}

// between returns P(low < size ≤ high), as a sum so that rare sizes keep their digits.
func (p sizeLaw) between(low, high int) float64 {
	return linalg.Sum(p[min(low, len(p)):min(high, len(p))])
}

// above returns the chance that a job does not fit the free servers.
func (p sizeLaw) above(free int) float64 { return p.between(free, len(p)) }

// occurring lists the sizes that have a chance.
func (p sizeLaw) occurring() []int {
	var sizes []int
	for i, chance := range p {
		if chance > 0 {
			sizes = append(sizes, i+1)
		}
	}
	return sizes
}

func (p sizeLaw) largest() int { return slices.Max(p.occurring()) }
