package cyclic

import (
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxSpread bounds the longest mean time over the shortest, so that no chance of one step underflows.
const maxSpread = 1e50

func (m Model) validate() error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	if err := spec.Check([]model.Field{spec.Times}, m); err != nil {
		return err
	}
	cpu, io := m.CPU.Mean(), m.IO.Mean()
	switch {
	case m.Jobs > maxJobs:
		return model.Errorf(model.PastLimit, "jobs", "gives %s states, and the most jobs is %s; use fewer, since utilization has levelled off by then",
			model.FormatCount(float64(m.Jobs)+1), model.FormatCount(maxJobs))
	case max(m.cpuTime(), io)/min(cpu, io) > maxSpread:
		return model.Errorf(model.PastLimit, "cpu", "has bursts of %g, or %g for each I/O service of %g; bring these within a factor of %g",
			cpu, m.cpuTime(), io, maxSpread)
	}
	if err := m.checkStart(); err != nil {
		return err
	}
	return m.checkMethod()
}

func (m Model) checkStart() error {
	switch given := len(m.StartDistribution); {
	case m.StartAtCPU != nil && given > 0:
		return model.Errorf(model.Invalid, "start_distribution", "contradicts start_at_cpu; give only one of the two")
	case m.StartAtCPU != nil && *m.StartAtCPU > m.Jobs:
		return model.Errorf(model.Invalid, "start_at_cpu", "must be at most jobs, which is %d, not %d", m.Jobs, *m.StartAtCPU)
	case given > 0 && given != m.Jobs+1:
		return model.Errorf(model.Invalid, "start_distribution", "must have %d entries, for 0 to %d jobs at the CPU, not %d", m.Jobs+1, m.Jobs, given)
	}
	return nil
}

func (m Model) checkMethod() error {
	switch method := m.method(); {
	case method == ClosedForm && !m.exponential():
		return model.Errorf(model.Invalid, "method", "%s needs exponential laws at both servers; leave the method out, or simulate it", method)
	case method == EmbeddedChain && !exponential(m.CPU) && !exponential(m.IO):
		return model.Errorf(model.Invalid, "method", "%s needs an exponential law at one server; use %s, leave the method out, or simulate it", method, PhaseChain)
	case method != ClosedForm && method != EmbeddedChain && method != PhaseChain:
		return model.Errorf(model.Invalid, "method", "%q is not a method; use %s, %s or %s, or leave it out", method, ClosedForm, EmbeddedChain, PhaseChain)
	}
	return nil
}
