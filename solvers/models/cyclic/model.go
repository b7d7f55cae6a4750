// Package cyclic solves a multiprogramming system in which a fixed number of jobs cycle between
// one CPU and one I/O device, each first come, first served (Mitrani 1972, chapters 2 to 4).
package cyclic

import (
	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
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
