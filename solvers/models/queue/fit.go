package queue

import (
	"fmt"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/model"
)

// orFitted returns the system itself if some method takes its laws. Otherwise it fits phase-type
// laws to those that are not, with as many phases as leave the solve quick.
func (s *system) orFitted() *system {
	const mostFitted, quickSeconds = 24, 0.2
	_, _, err := s.choose()
	if err == nil || model.Errors(err)[0].Kind != model.Invalid || len(s.Classes) > 0 || s.hasPhases() {
		return s
	}
	for limit := mostFitted; limit >= 2; limit = 3 * limit / 4 {
		fitted := s.fittedWith(limit)
		if chosen, planned, err := fitted.choose(); err == nil && chosen.name != AllenCunneen && (planned.Seconds <= quickSeconds || limit == 2) {
			return fitted
		}
	}
	return s
}

func (s *system) fittedWith(limit int) *system {
	fitted := *s
	fit := func(form law.Form, what string) law.PhaseType {
		phases := law.FitPhaseType(form, limit)
		fitted.fits = append(slices.Clip(fitted.fits), fmt.Sprintf("No exact method takes this queue's %s, so a phase-type law of %d phases was fitted to it, "+
			"with the same mean and an SCV of %s for %s. Check it by simulation.", what, len(phases.Start), model.Format(phases.SCV()), model.Format(form.SCV())))
		return phases
	}
	arrivals, service := s.phaseCounts()
	if arrivals == 0 {
		fitted.process = arrival.Renewal(fit(s.process.Gap, "time between arrivals"), nil)
	}
	if service == 0 {
		fitted.service = fit(s.service, "service time")
	}
	return &fitted
}
