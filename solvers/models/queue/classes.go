package queue

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/law"
)

// stream is a class with its own service law, and a share that has been rescaled so that all add up to 1.
type stream struct {
	share   float64
	service law.Form
}

func (m Model) shareSum() (sum float64) {
	for _, class := range m.Classes {
		sum += class.Share
	}
	return sum
}

func (s *system) streams() []stream {
	streams, total := make([]stream, len(s.Classes)), s.shareSum()
	for i, class := range s.Classes {
		streams[i] = stream{class.Share / total, s.service}
		if class.Service != nil {
			streams[i].service = law.Of(class.Service)
		}
	}
	return streams
}

func fitsClasses(s *system) bool {
	if len(s.Classes) == 0 || !s.poisson() || !s.unbounded() || s.offered() > maxErlangs {
		return false
	}
	streams := s.streams()
	for _, class := range streams {
		if s.servers > 1 && !s.shares() && (!law.IsExponential(class.service) || class.service.Mean() != streams[0].service.Mean()) {
			return false
		}
	}
	return true
}

func solveClasses(_ context.Context, s *system) (outcome, error) {
	streams, waits := s.streams(), s.classWaits(s.Discipline)
	o := s.lossless(s.erlangC(), 0)
	if s.Discipline == PreemptivePriority {
		o.waitProbability = 0
	}
	share, work := 0.0, 0.0
	var delayed []float64 // each class's chance of waiting, under preemption
	for i, class := range streams {
		rate, response := s.rate*class.share, waits[i]+class.service.Mean()
		o.waiting += rate * waits[i]
		o.classes = append(o.classes, ClassSolution{WaitingTime: waits[i], ResponseTime: response, JobsMean: rate * response})
		if share, work = share+class.share, work+class.share*class.service.Mean(); s.Discipline == PreemptivePriority {
			delayed = append(delayed, s.part(share, work).erlangC())
			o.waitProbability += class.share * delayed[i]
		}
	}
	o.explain = func(w *working) { w.cobham(delayed) }
	return o, nil
}

// part is the queue with only some classes, whose shares and shares times mean service have the given sums.
func (s *system) part(share, work float64) *system {
	part := *s
	part.rate, part.mean = s.rate*share, work/share
	if part.slack() < s.slack() { // only by rounding
		return s
	}
	return &part
}

// classTerms is what the waits are made of, under every discipline.
type classTerms struct {
	// loads and residuals are by class. free[i] is the share of the capacity that the classes above i leave.
	loads, residuals, free []float64
	// residual is the mean time until a server is free, counting 0 when one is.
	residual, erlangC float64
}

func (s *system) classTerms() classTerms {
	streams := s.streams()
	loads, residuals := make([]float64, len(streams)+1), make([]float64, len(streams))
	for i, class := range streams {
		mean := class.service.Mean()
		loads[i] = s.rate * class.share * mean / s.servers
		residuals[i] = loads[i] * mean * (1 + class.service.SCV()) / 2
	}
	t := classTerms{loads, residuals, sumsFromEnd(loads, s.slack()), sumsFromEnd(residuals, 0)[0], s.erlangC()}
	if s.servers > 1 {
		t.residual = t.erlangC / s.drain()
	}
	return t
}

// classWaits returns each class's response time less its service time (Cobham 1954; Kleinrock 1976, chapter 3).
func (s *system) classWaits(discipline Discipline) []float64 {
	streams, t := s.streams(), s.classTerms()
	waits := make([]float64, len(streams))
	var shareAbove, loadAbove, residualAbove, waitingAbove float64
	for i, class := range streams {
		switch mean := class.service.Mean(); {
		case discipline == FCFS:
			waits[i] = t.residual / s.slack()
		case discipline == ProcessorSharing:
			waits[i] = mean * t.erlangC / (s.servers * s.slack())
		case discipline == Priority:
			waits[i] = t.residual / (t.free[i] * t.free[i+1])
		case s.servers == 1:
			waits[i] = (mean*loadAbove + (residualAbove+t.residuals[i])/t.free[i+1]) / t.free[i]
		default:
			// The classes down to this one form an M/M/c queue of their own.
			shareAbove += class.share
			part := s.part(shareAbove, shareAbove*mean)
			waiting := part.erlangC() * part.load() / t.free[i+1]
			waits[i], waitingAbove = (waiting-waitingAbove)/(s.rate*class.share), waiting
		}
		loadAbove, residualAbove = loadAbove+t.loads[i], residualAbove+t.residuals[i]
	}
	return waits
}
