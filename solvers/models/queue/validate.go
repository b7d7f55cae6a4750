package queue

import (
	"math"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// leastSlack is the rounding in a load of exactly 1 whose rates were inverted into means.
const leastSlack = 1e-15

func (m Model) check() (*system, error) {
	if err := spec.Check(fields, m); err != nil {
		return nil, err
	}
	s, err := m.checkStructure()
	switch {
	case err != nil:
		return nil, err
	case s.impatience > 0 && !law.IsExponential(law.Of(m.Patience)):
		return nil, model.Errorf(model.Invalid, "patience",
			"must be exponential, not %s; write {mean: %g}, or simulate it", m.Patience.Name(), m.Patience.Mean())
	case s.unbounded() && s.slack() < leastSlack:
		return nil, s.unstable()
	}
	return s, nil
}

// checkStructure refuses what makes no sense, even to simulate.
func (m Model) checkStructure() (*system, error) {
	if err := m.checkClasses(); err != nil {
		return nil, err
	}
	for _, t := range m.Times {
		if !(t >= 0) {
			return nil, model.Errorf(model.Invalid, "times", "must be at least 0, not %g", t)
		}
	}
	s := newSystem(m)
	switch {
	case finite(s.servers) && unlimitedIfZero(m.Capacity) < s.servers:
		return nil, model.Errorf(model.Invalid, "capacity",
			"counts the places in service too, so it must be at least %s, the number of servers", model.FormatCount(s.servers))
	case finite(s.sources) && s.process.MAP != nil:
		return nil, model.Errorf(model.Invalid, "arrivals", "is the idle time of each source when there is a population; give a duration, not a MAP")
	case s.impatience > 0 && s.shares():
		return nil, model.Errorf(model.Invalid, "patience", "does not apply under processor sharing, where no job waits to start; remove it or use fcfs")
	}
	return s, nil
}

func (m Model) checkClasses() error {
	switch {
	case len(m.Classes) > 0:
		return spec.CheckShares(m.shareSum())
	case m.Discipline == Priority || m.Discipline == PreemptivePriority:
		return model.Errorf(model.Invalid, "classes", "are needed for priorities; add two or more, highest first, or use the discipline fcfs")
	}
	return nil
}

func (s *system) unstable() error {
	past := "exactly at that limit"
	if s.slack() < -leastSlack {
		past = prose.Past(-s.slack()) + " that limit"
	}
	return model.Errorf(model.Unstable, "",
		"the queue is unstable and grows without end: with %s the arrival rate must stay below %s, and at %s it is %s; "+
			"use at least %s, shorten the service, or set a capacity",
		prose.Count(s.servers, "server"), model.Format(s.drain()), model.Format(s.rate), past,
		prose.Count(math.Floor(s.offered()*(1+leastSlack))+1, "server"))
}
