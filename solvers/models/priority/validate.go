package priority

import (
	"errors"
	"math"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxSpread bounds the longest mean time over the shortest, so that no chance of one step underflows.
const maxSpread = 1e50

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
	if shortest, longest, slowest := m.extremes(); longest/shortest > maxSpread {
		return model.Errorf(model.PastLimit, model.Path("jobs", slowest+1),
			"needs %g at one server in each cycle, over %g times the shortest such time, %g; bring the means closer or raise io_probability",
			longest, maxSpread, shortest)
	}
	return nil
}

// extremes returns the least and the greatest mean time that any job needs at either server in one cycle, and the job with the greatest.
func (m Model) extremes() (shortest, longest float64, slowest int) {
	shortest = math.Inf(1)
	for i, job := range m.Jobs {
		cpu, io := job.cpuTime(), job.IO.Mean()
		if shortest = min(shortest, cpu, io); max(cpu, io) > longest {
			longest, slowest = max(cpu, io), i
		}
	}
	return shortest, longest, slowest
}
