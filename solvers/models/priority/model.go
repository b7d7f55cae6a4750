// Package priority solves a multiprogramming system whose jobs cycle between one
// CPU and one I/O device, each served in order of priority (Mitrani 1972, chapter 6).
package priority

import (
	"cmp"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/prose"
)

// Model is a fixed set of jobs with distinct priorities. The CPU is always
// preemptive. A job that leaves is replaced at once by another of its kind.
type Model struct {
	// IODiscipline is [NonPreemptive] when empty.
	IODiscipline Discipline `json:"io_discipline"`
	// Method is the discipline's default when empty.
	Method Method `json:"method"`
	// Jobs has the highest priority first.
	Jobs []Job `json:"jobs"`
	// Optimize is used only by [BestOrder].
	Optimize Goal `json:"optimize"`
}

// Job is the work of one priority.
type Job struct {
	Name string   `json:"name"`
	CPU  dist.Law `json:"cpu"`
	IO   dist.Law `json:"io"`
	// IOProbability is the chance that a CPU burst is followed by I/O. Otherwise the job leaves.
	IOProbability float64 `json:"io_probability"`
	// Revenue is earned each time a job of this kind finishes. It is 1 when nil, and matters only to [BestOrder].
	Revenue *float64 `json:"revenue"`
}

// Discipline says whether a higher job may interrupt an I/O service.
type Discipline string

// The disciplines of the I/O device.
const (
	NonPreemptive Discipline = "non-preemptive"
	Preemptive    Discipline = "preemptive"
)

// Method is a way to solve the model. All are exact.
type Method string

// The methods.
const (
	// Levels adds one job at a time. It is the default for non-preemptive I/O.
	Levels Method = "levels"
	// Recursion is equation 6.14. It is the default for preemptive I/O.
	Recursion Method = "recursion"
	// Chain solves the whole Markov chain of either discipline, for up to 22 jobs.
	Chain Method = "chain"
)

func (m Model) discipline() Discipline {
	return cmp.Or(m.IODiscipline, NonPreemptive)
}

// jobName returns the name of job i, counted from 0.
func (m Model) jobName(i int) string {
	return prose.Name(m.Jobs[i].Name, "job", i)
}

// cpuTime is the mean CPU time between two I/O requests. A job and its
// replacements count as one job that never leaves (6.2).
func (j Job) cpuTime() float64 { return j.CPU.Mean() / j.IOProbability }

// cpuRate is the rate at which the running job leaves the CPU for I/O.
func (j Job) cpuRate() float64 { return j.IOProbability / j.CPU.Mean() }
