package loadcontrol

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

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
	if len(breakpoints) < 2 {
		return model.Errorf(model.Invalid, "breakpoints",
			"needs at least two entries, one for after a batch job and one for after a terminal job; [0, 0] always puts terminals first")
	}
	return nil
}

func checkSize(m Model) error {
	states := len(m.Breakpoints)
	if phases := 1 + float64(m.Terminal.Capacity)*float64(states); phases > maxPhases {
		return model.Errorf(model.PastLimit, "terminal.capacity",
			"gives %s phases with %s, and the most is %s; lower it to %d, use fewer breakpoints, or simulate the model",
			model.FormatCount(phases), prose.Count(states, "breakpoint"), model.FormatCount(maxPhases), (maxPhases-1)/states)
	}
	return nil
}
