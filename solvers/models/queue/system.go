package queue

import (
	"cmp"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
)

// system is a checked model in the form that the methods use.
type system struct {
	Model
	process arrival.Process
	service law.Form
	// rate is that of arrivals, or of one idle source. mean is the service time over all classes.
	rate, mean float64
	// servers, places and sources may be +Inf. places is the most jobs that can be present.
	servers, places, sources float64
	// impatience is the rate at which one waiting job gives up.
	impatience float64
	// fits says which of the laws above stand in for the model's own.
	fits []string
}

func unlimitedIfZero(x float64) float64 { return cmp.Or(x, math.Inf(1)) }

func finite(x float64) bool { return !math.IsInf(x, 1) }

func newSystem(m Model) *system {
	s := &system{
		Model: m, process: arrival.Of(m.Arrivals), service: law.Of(m.Service),
		rate: m.Arrivals.Rate(), mean: m.Service.Mean(),
		servers: cmp.Or(m.Servers, 1), sources: unlimitedIfZero(m.Population),
	}
	s.Discipline = cmp.Or(m.Discipline, FCFS)
	s.places = min(unlimitedIfZero(m.Capacity), s.sources)
	if m.Patience != nil && s.canWait() {
		s.impatience = 1 / m.Patience.Mean()
	}
	if len(m.Classes) > 0 {
		s.mean = 0
		for _, class := range s.streams() {
			s.mean += class.share * class.service.Mean()
		}
	}
	return s
}

// offered is the load in erlangs, when the population is unlimited.
func (s *system) offered() float64 { return s.rate * s.mean }

// load is ρ, and slack is 1 - ρ.
func (s *system) load() float64  { return s.offered() / s.servers }
func (s *system) slack() float64 { return math.FMA(-s.rate, s.mean, s.servers) / s.servers }

// drain is the rate of departures while all servers are busy.
func (s *system) drain() float64 { return s.servers / s.mean }

func (s *system) canWait() bool { return s.places > s.servers }

// unbounded reports whether only the servers keep the queue from growing for ever.
func (s *system) unbounded() bool {
	return finite(s.servers) && !finite(s.places) && s.impatience == 0
}

func (s *system) poisson() bool     { return s.process.IsPoisson() }
func (s *system) exponential() bool { return law.IsExponential(s.service) }

// shares reports whether jobs ever share a server.
func (s *system) shares() bool { return s.Discipline == ProcessorSharing && s.canWait() }

// countsAsFCFS reports whether the number of jobs moves as it does in order of arrival.
func (s *system) countsAsFCFS() bool { return !s.shares() || s.exponential() }

// rateAt is the arrival rate while n jobs are present.
func (s *system) rateAt(n float64) float64 {
	if finite(s.sources) {
		return (s.sources - n) * s.rate
	}
	return s.rate
}

func (s *system) busyAt(n float64) float64    { return min(n, s.servers) }
func (s *system) waitingAt(n float64) float64 { return max(0, n-s.servers) }
