package central

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// leastLeaving is the least q₀ that is more than the rounding of the probabilities.
	leastLeaving = 1e-15
	// leastProbability keeps every intensity well inside the range of float64.
	leastProbability = 1e-100
)

func (m Model) validate() error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	return errors.Join(m.checkLeaving(), m.checkDevices(), m.checkPaging(), m.checkState())
}

func (m Model) checkLeaving() error {
	if leave := m.leaveProbability(); leave < leastLeaving {
		return model.Errorf(model.Invalid, "devices",
			"have probabilities that add up to %.6g, so no job ever leaves; make the sum less than 1", 1-leave)
	}
	return nil
}

// checkDevices refuses what only the solvers cannot take.
func (m Model) checkDevices() error {
	for i, device := range m.Devices {
		if device.Probability > 0 && device.Probability < leastProbability {
			return model.Errorf(model.PastLimit, model.Path("devices", i+1, "probability"),
				"is below %g; raise it, or make it 0", leastProbability)
		}
		if err := needExponential(device.Service); err != nil {
			return model.Within(model.Path("devices", i+1), err)
		}
	}
	if m.Paging != nil {
		return model.Within("paging", needExponential(m.Paging.Service))
	}
	return nil
}

func needExponential(service dist.Law) error {
	if law.IsExponential(law.Of(service)) {
		return nil
	}
	return model.Errorf(model.Invalid, "service",
		"must be exponential, not %s; write {mean: %g}, use the model cyclic, whose one device takes any law, or simulate it", service.Name(), service.Mean())
}

func (m Model) checkPaging() error {
	switch p := m.Paging; {
	case p == nil:
		return nil
	case p.Curve == nil && len(p.Lifetimes) == 0:
		return model.Errorf(model.Invalid, "paging", "needs the CPU time between page faults; give curve or lifetimes")
	case p.Curve != nil && len(p.Lifetimes) > 0:
		return model.Errorf(model.Invalid, "paging.lifetimes", "contradicts curve; give only one of the two")
	case p.Curve == nil && len(p.Lifetimes) < m.Jobs:
		return model.Errorf(model.Invalid, "paging.lifetimes", "stops at %s; add values up to %s, or lower jobs",
			countJobs(len(p.Lifetimes)), countJobs(m.Jobs))
	default:
		return nil
	}
}

func (m Model) checkState() error {
	if len(m.State) == 0 {
		return nil
	}
	if devices := len(m.serverNames()) - 1; len(m.State) != devices {
		return model.Errorf(model.Invalid, "state", "has %s for %s; give one for each device, with any paging device last and none for the CPU",
			prose.Count(len(m.State), "number"), prose.Count(devices, "device"))
	}
	if placed := total(m.State); placed > m.Jobs {
		return model.Errorf(model.Invalid, "state", "puts %s at the devices; make its sum at most jobs, which is %d", countJobs(placed), m.Jobs)
	}
	return nil
}

func total(counts []int) int {
	sum := 0
	for _, count := range counts {
		sum += count
	}
	return sum
}

func countJobs(n int) string { return prose.Count(n, "job") }
