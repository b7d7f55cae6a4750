package queue

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/law"
)

// stream is a class with its own service law, and a share that has been rescaled against rounding.
type stream struct {
	share   float64
	service law.Form
}

func (s *system) streams() []stream {
	streams, total := make([]stream, len(s.Classes)), 0.0
	for _, class := range s.Classes {
		total += class.Share
	}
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
	for i, class := range streams {
		rate, response := s.rate*class.share, waits[i]+class.service.Mean()
		o.waiting += rate * waits[i]
		o.classes = append(o.classes, ClassSolution{WaitingTime: waits[i], ResponseTime: response, JobsMean: rate * response})
		if share, work = share+class.share, work+class.share*class.service.Mean(); s.Discipline == PreemptivePriority {
			o.waitProbability += class.share * s.part(share, work).erlangC()
		}
	}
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

// classWaits returns each class's response time less its service time (Cobham 1954; Kleinrock 1976, chapter 3).
func (s *system) classWaits(discipline Discipline) []float64 {
	streams := s.streams()
	loads, residuals := make([]float64, len(streams)+1), make([]float64, len(streams))
	for i, class := range streams {
		mean := class.service.Mean()
		loads[i] = s.rate * class.share * mean / s.servers
		residuals[i] = loads[i] * mean * (1 + class.service.SCV()) / 2
	}
	// free[i] is the share of the capacity that the classes above i leave.
	free, erlangC := sumsFromEnd(loads, s.slack()), s.erlangC()
	residual := sumsFromEnd(residuals, 0)[0]
	if s.servers > 1 {
		residual = erlangC / s.drain()
	}
	waits := make([]float64, len(streams))
	var shareAbove, loadAbove, residualAbove, waitingAbove float64
	for i, class := range streams {
		switch mean := class.service.Mean(); {
		case discipline == FCFS:
			waits[i] = residual / s.slack()
		case discipline == ProcessorSharing:
			waits[i] = mean * erlangC / (s.servers * s.slack())
		case discipline == Priority:
			waits[i] = residual / (free[i] * free[i+1])
		case s.servers == 1:
			waits[i] = (mean*loadAbove + (residualAbove+residuals[i])/free[i+1]) / free[i]
		default:
			// The classes down to this one form an M/M/c queue of their own.
			shareAbove += class.share
			part := s.part(shareAbove, shareAbove*mean)
			waiting := part.erlangC() * part.load() / free[i+1]
			waits[i], waitingAbove = (waiting-waitingAbove)/(s.rate*class.share), waiting
		}
		loadAbove, residualAbove = loadAbove+loads[i], residualAbove+residuals[i]
	}
	return waits
}
