package loadcontrol

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	maxPhases = 2001
	maxBytes  = 1.5e9
	// maxBurst keeps the square of the batch queue within a float64.
	maxBurst = 1e100
	// fullLoad is the load from which rounding cannot tell a stable system from an unstable one.
	fullLoad = 1 - 1e-12
)

func plan(m Model) (model.Plan, error) {
	if err := validate(m); err != nil {
		return model.Plan{}, err
	}
	s := systemOf(m)
	limit, err := s.admit()
	if err != nil {
		return model.Plan{}, err
	}
	phases, load := float64(s.someBatch().size()), s.batchArrival/limit
	listing := min(mostListed, math.Log(unlisted)/math.Log(load)) * phases * phases * 5e-10
	return model.Plan{Method: matrixGeometric, Size: prose.Count(phases, "phase"), Seconds: s.seconds(load) + listing}, nil
}

// size describes one solve at the given share of the stability limit. A share of 0 stands for any breakpoints.
func (s system) size(load float64) qbd.Size {
	size := qbd.Size{Phases: s.someBatch().size(), Targets: s.capacity + 1, Boundary: 2, Load: load}
	if load > 0 {
		size.Burst = s.burst()
	}
	return size
}

// burst is the mean number of batch jobs that arrive while terminal jobs keep the server: for a run through
// all server states, and then for the fall of a full M/M/1/M queue to below the last breakpoint.
func (s system) burst() float64 {
	services, fall := float64(len(s.policy)), 0.0
	for range s.capacity + 1 - s.policy[len(s.policy)-1] {
		fall = 1 + fall*s.terminalArrival/s.terminalService
		services += fall
	}
	return services * s.batchArrival / s.terminalService
}

func (s system) seconds(load float64) float64 {
	const measured = 0.6 // of the estimate for full blocks
	return 5e-5 + measured*s.size(load).Seconds()
}

// admit returns the stability limit, and refuses a load that is past it, or a batch queue too long to solve for.
func (s system) admit() (float64, error) {
	limit, err := s.stabilityLimit()
	if err != nil {
		return 0, err
	}
	size := s.size(s.batchArrival / limit)
	if size.Burst > maxBurst {
		return 0, model.Errorf(model.PastLimit, model.Path("breakpoints", len(s.policy)),
			"lets the overloaded terminals keep the server while over %g batch jobs arrive; make it inf, or lower the terminal load or capacity", maxBurst)
	}
	if size.Bytes() > maxBytes {
		return 0, model.Errorf(model.PastLimit, "terminal.capacity",
			"gives %s phases, which need %.1f GB for so long a batch queue, and the most is %.1f GB; lower it or the batch rate",
			model.FormatCount(float64(size.Phases)), size.Bytes()/1e9, maxBytes/1e9)
	}
	return limit, nil
}

// stabilityLimit returns the largest stable batch rate, or refuses a system that has reached it.
func (s system) stabilityLimit() (float64, error) {
	b, err := s.backlog()
	if err != nil {
		return 0, err
	}
	load := s.batchArrival / b.batchRate
	if load < fullLoad {
		return b.batchRate, nil
	}
	if load > 1e6 {
		return 0, model.Errorf(model.Unstable, "batch.arrivals",
			"the batch queue is unstable: its jobs arrive at rate %.6g, over a million times the limit of %.6g; "+
				"lower the load, or make the last breakpoint inf so that terminals must give way", s.batchArrival, b.batchRate)
	}
	return 0, model.Errorf(model.Unstable, "batch.arrivals",
		"the batch queue is unstable: its jobs arrive at rate %.6g, which is %s the limit; keep the rate below %.6g, or lower the terminal load",
		s.batchArrival, prose.Multiple(load), b.batchRate)
}
