// Package cyclic solves a multiprogramming system in which a fixed number of jobs cycle between
// one CPU and one I/O device, each first come, first served (Mitrani 1972, chapters 2 to 4).
package cyclic

import (
	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// Model is a fixed number of like jobs. A job that leaves is replaced at once, at the back of the CPU's queue.
type Model struct {
	// Jobs is the degree of multiprogramming, N.
	Jobs int      `json:"jobs"`
	CPU  dist.Law `json:"cpu"`
	IO   dist.Law `json:"io"`
	// IOProbability is the chance that a CPU burst is followed by I/O. Otherwise the job leaves.
	IOProbability float64 `json:"io_probability"`
	// OutsideQueue, if not nil, is the mean number of jobs that wait to be let in.
	OutsideQueue *float64 `json:"outside_queue"`
	// StartAtCPU is the number of jobs at the CPU at time 0, and StartDistribution the chance
	// of each such number from 0 to Jobs. Give at most one. With neither, all start at the CPU.
	StartAtCPU        *int      `json:"start_at_cpu"`
	StartDistribution []float64 `json:"start_distribution"`
	// Times are where results over time are given, and TransformPoints where Laplace transforms are. Both may be nil.
	Times           []float64 `json:"times"`
	TransformPoints []float64 `json:"transform_points"`
	// Method is chosen from the laws when empty.
	Method Method `json:"method"`
}

// Method is a way to find the steady state.
type Method string

// The methods.
const (
	// ClosedForm is equation 3.1, for two exponential laws.
	ClosedForm Method = "closed-form"
	// EmbeddedChain is section 4.3, for one exponential law and any other.
	EmbeddedChain Method = "embedded-chain"
	// PhaseChain solves the chain of both laws' phases. A law that is not phase-type is fitted.
	PhaseChain Method = "phase-chain"
)

// maxSpread bounds the longest mean time over the shortest, so that no chance of one step underflows.
const maxSpread = 1e50

// cpuTime is the mean CPU time between two I/O requests.
func (m Model) cpuTime() float64 { return m.CPU.Mean() / m.IOProbability }

// intensity is the thesis's r.
func (m Model) intensity() float64 { return m.cpuTime() / m.IO.Mean() }

// jobWork is the mean CPU time that a job needs in all. It is infinite if jobs never leave.
func (m Model) jobWork() float64 { return m.CPU.Mean() / (1 - m.IOProbability) }

func exponential(duration dist.Law) bool { return law.IsExponential(law.Of(duration)) }

func (m Model) exponential() bool { return exponential(m.CPU) && exponential(m.IO) }

func (m Model) method() Method {
	switch {
	case m.Method != "":
		return m.Method
	case m.exponential():
		return ClosedForm
	case exponential(m.CPU) || exponential(m.IO):
		return EmbeddedChain
	default:
		return PhaseChain
	}
}

func (m Model) validate() error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	if err := spec.Check([]model.Field{timesField}, m); err != nil {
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
