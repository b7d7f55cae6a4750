// Package priority solves a multiprogramming system whose jobs cycle between one
// CPU and one I/O device, each served in order of priority (Mitrani 1972, chapter 6).
package priority

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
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

// maxSpread bounds the longest mean time over the shortest, so that no chance of one step underflows.
const maxSpread = 1e50

func (m Model) discipline() Discipline {
	if m.IODiscipline == "" {
		return NonPreemptive
	}
	return m.IODiscipline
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

func (m Model) validate() error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	return errors.Join(m.checkLaws(), m.checkSpread())
}

// checkLaws refuses a law that the discipline needs to be exponential.
func (m Model) checkLaws() error {
	var faults []error
	need := func(i int, key string, duration dist.Law, when, cure string) {
		if !law.IsExponential(law.Of(duration)) {
			faults = append(faults, model.Errorf(model.Invalid, model.Path("jobs", i+1, key),
				"must be exponential %s, not %s; write {mean: %g}%s, or simulate it", when, duration.Name(), duration.Mean(), cure))
		}
	}
	const unlessLast = "with preemptive I/O, in every job but the last"
	last := len(m.Jobs) - 1
	for i, job := range m.Jobs {
		switch {
		case i < last && m.discipline() == Preemptive:
			need(i, "cpu", job.CPU, unlessLast, "")
			need(i, "io", job.IO, unlessLast, ", set io_discipline to non-preemptive")
		case last > 0 && m.discipline() == NonPreemptive:
			need(i, "cpu", job.CPU, "with non-preemptive I/O", "")
		}
	}
	return errors.Join(faults...)
}

func (m Model) checkSpread() error {
	shortest := m.shortestTime()
	for i, job := range m.Jobs {
		if longest := max(job.cpuTime(), job.IO.Mean()); longest/shortest > maxSpread {
			return model.Errorf(model.PastLimit, model.Path("jobs", i+1),
				"needs %g at one server in each cycle, over %g times the shortest such time, %g; bring the means closer or raise io_probability",
				longest, maxSpread, shortest)
		}
	}
	return nil
}

// shortestTime is the least mean time that any job needs at either server in one cycle.
func (m Model) shortestTime() float64 {
	shortest := m.Jobs[0].IO.Mean()
	for _, job := range m.Jobs {
		shortest = min(shortest, job.cpuTime(), job.IO.Mean())
	}
	return shortest
}
