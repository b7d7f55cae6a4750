package network

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

// Work is what one job of a class needs at each station. A demand is a service time multiplied by the visits.
type Work struct{ ServiceTimes, Visits, Demands []float64 }

// The demands that the solvers can multiply without overflow.
const leastDemand, mostDemand = 1e-100, 1e100

// Work checks the model's inputs and returns each class's work, however it was given. A class given by
// demands makes one visit to each station that it needs. The model may be unstable, or break product form.
func (m Model) Work() ([]Work, error) {
	if err := spec.Check(fields, m); err != nil {
		return nil, err
	}
	all, faults := make([]Work, len(m.Classes)), []error{station.Check(m.Stations)}
	for r := range m.Classes {
		var err error
		all[r], err = m.classWork(r)
		faults = append(faults, model.Within(model.Path("classes", r+1), err))
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return all, nil
}

func (m Model) classWork(r int) (Work, error) {
	class := m.Classes[r]
	if err := class.checkKeys(); err != nil {
		return Work{}, err
	}
	w, key := Work{ServiceTimes: class.ServiceTimes, Visits: class.Visits}, "service_times"
	switch {
	case class.Demands != nil:
		w, key = Work{ServiceTimes: class.Demands, Visits: make([]float64, len(class.Demands))}, "demands"
		for k, demand := range class.Demands {
			if demand > 0 {
				w.Visits[k] = 1
			}
		}
	case class.Routing != nil:
		var err error
		if w.Visits, err = m.routedVisits(r); err != nil {
			return Work{}, err
		}
	}
	total := 0.0
	w.Demands = make([]float64, 0, len(w.ServiceTimes))
	for k, time := range w.ServiceTimes {
		demand := time * w.Visits[k]
		if time > 0 && w.Visits[k] != 0 && !(demand >= leastDemand && demand <= mostDemand) {
			return Work{}, model.Errorf(model.PastLimit, model.Path(key, k+1),
				"with %g visits gives a demand outside %g to %g; change the visits or the time unit", w.Visits[k], leastDemand, mostDemand)
		}
		w.Demands, total = append(w.Demands, demand), total+demand
	}
	if total == 0 && !class.open() && *class.Population > 0 {
		return Work{}, model.Errorf(model.Invalid, key, "leave %s with no work, so its throughput would be infinite; give it time at a station that it visits", prose.Quote(m.className(r)))
	}
	return w, nil
}

// checkKeys refuses a key that would be ignored.
func (c Class) checkKeys() error {
	refuse := func(key, needs string) error {
		return model.Errorf(model.Invalid, key, "applies only to %s; remove it", needs)
	}
	const withTimes = "a class with service_times, since demands include the visits"
	switch {
	case c.Demands != nil && c.Visits != nil:
		return refuse("visits", withTimes)
	case c.Demands != nil && c.Routing != nil:
		return refuse("routing", withTimes)
	case c.Entry != nil && (c.Routing == nil || !c.open()):
		return refuse("entry", "an open class with routing")
	case c.Reference != "" && (c.Routing == nil || c.open()):
		return refuse("reference", "a closed class with routing")
	}
	return nil
}
