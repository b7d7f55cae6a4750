package loadcontrol

import (
	"errors"
	"math"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/spec"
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

// validate checks all but stability, which a search for other breakpoints does not need.
func validate(m Model) error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	return errors.Join(
		checkLaws("terminal", m.Terminal.Arrivals, m.Terminal.Service),
		checkLaws("batch", m.Batch.Arrivals, m.Batch.Service),
		checkBreakpoints(m.Breakpoints),
		checkSize(m),
	)
}

func checkLaws(queue string, arrivals dist.Arrivals, service dist.Law) error {
	var faults []error
	if !arrival.Of(arrivals).IsPoisson() {
		faults = append(faults, model.Errorf(model.Invalid, model.Path(queue, "arrivals"),
			"the exact solution needs Poisson arrivals; give only a rate, or simulate the model"))
	}
	if !law.IsExponential(law.Of(service)) {
		faults = append(faults, model.Errorf(model.Invalid, model.Path(queue, "service"),
			"the exact solution needs exponential service; give only a mean, or simulate the model"))
	}
	return errors.Join(faults...)
}

func checkBreakpoints(breakpoints []float64) error {
	var faults []error
	if len(breakpoints) < 2 {
		faults = append(faults, model.Errorf(model.Invalid, "breakpoints",
			"needs at least two entries, one for after a batch job and one for after a terminal job; [0, 0] always puts terminals first"))
	}
	for state, b := range breakpoints {
		if b != math.Trunc(b) {
			faults = append(faults, model.Errorf(model.Invalid, model.Path("breakpoints", state+1), "must be a whole number of jobs or inf, not %g", b))
		}
	}
	return errors.Join(faults...)
}

func checkSize(m Model) error {
	states := len(m.Breakpoints)
	if phases := 1 + float64(m.Terminal.Capacity)*float64(states); phases > maxPhases {
		return model.Errorf(model.PastLimit, "terminal.capacity",
			"gives %s phases with %s, and the most is %s; lower it to %d, use fewer breakpoints, or simulate the model",
			model.FormatCount(phases), prose.Count(float64(states), "breakpoint"), model.FormatCount(maxPhases), (maxPhases-1)/states)
	}
	return nil
}

// stabilityLimit returns the largest stable batch rate, or refuses a system that has reached it.
func (s system) stabilityLimit() (float64, error) {
	b, err := s.backlog()
	if err != nil {
		return 0, err
	}
	load := s.batchArrival / b.batchRate
	switch {
	case load < fullLoad:
		return b.batchRate, nil
	case load > 1e6:
		return 0, model.Errorf(model.Unstable, "batch.arrivals",
			"the batch queue is unstable: its jobs arrive at rate %.6g, over a million times the limit of %.6g; "+
				"lower the load, or make the last breakpoint inf so that terminals must give way", s.batchArrival, b.batchRate)
	}
	return 0, model.Errorf(model.Unstable, "batch.arrivals",
		"the batch queue is unstable: its jobs arrive at rate %.6g, which is %s of the limit; keep the rate below %.6g, or lower the terminal load",
		s.batchArrival, model.Share.Format(load, ""), b.batchRate)
}
