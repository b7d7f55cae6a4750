package network

import (
	"errors"
	"math"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	maxSeconds = 60
	maxBytes   = 1e9
	// Exact spends time on the distributions up to this estimate and this size of lattice.
	quickSeconds, quickPoints = 0.02, 20_000
)

// task is a model that is ready to solve.
type task struct {
	Model
	work []Work
	core productform.Network
	// chosen is never Exact.
	chosen Method
}

var coreMethods = map[Method]productform.Method{
	MVA: productform.Exact, Convolution: productform.Convolution, Schweitzer: productform.Schweitzer, Linearizer: productform.Linearizer,
}

func plan(m Model) (model.Plan, error) {
	t, err := prepare(m)
	if err != nil {
		return model.Plan{}, err
	}
	return model.Plan{Method: string(t.chosen), Size: t.size(), Seconds: t.cost(t.chosen).Seconds}, nil
}

func prepare(m Model) (task, error) {
	work, err := m.Work()
	if err != nil {
		return task{}, err
	}
	t := task{Model: m, work: work, core: productform.Network{Stations: station.Core(m.Stations)}}
	if err := errors.Join(station.CheckLaws(m.Stations), t.checkArrivals(), t.checkFCFS()); err != nil {
		return task{}, err
	}
	for r, class := range m.Classes {
		core := productform.Class{Demands: work[r].Demands}
		if class.open() {
			core.Rate = class.Arrivals.Rate()
		} else {
			core.Population = *class.Population
		}
		t.core.Classes = append(t.core.Classes, core)
	}
	if k, overloaded := t.core.Overloaded(); overloaded {
		load := t.core.OpenLoad(k)
		return task{}, model.Errorf(model.Unstable, model.Path("stations", k+1),
			"the network is unstable: the open classes need %s the capacity of %s; bring the arrival rates below %s of their present values, or make the station faster",
			prose.Multiple(load), prose.Quote(m.stationName(k)), prose.Percent(1/load))
	}
	if t.chosen, err = t.choose(); err != nil {
		return task{}, err
	}
	return t, t.checkSize()
}

func (t task) checkArrivals() error {
	for r, class := range t.Classes {
		if class.open() && !arrival.Of(class.Arrivals).IsPoisson() {
			return model.Errorf(model.Invalid, model.Path("classes", r+1, "arrivals"),
				"break product form, which needs Poisson arrivals; write {rate: %g}, or simulate the model", class.Arrivals.Rate())
		}
	}
	return nil
}

// checkFCFS holds classes to one mean at a FCFS station. Demands alone cannot break that rule, since the visits are free.
func (t task) checkFCFS() error {
	for k, s := range t.Stations {
		first := -1
		for r, class := range t.Classes {
			if s.Discipline != FCFS || class.ServiceTimes == nil || t.work[r].Visits[k] == 0 || !class.open() && *class.Population == 0 {
				continue
			}
			if first < 0 {
				first = r
			}
			if own, usual := class.ServiceTimes[k], t.Classes[first].ServiceTimes[k]; math.Abs(own-usual) > 1e-12*usual {
				return model.Errorf(model.Invalid, model.Path("classes", r+1, "service_times", k+1),
					"breaks product form: %s is fcfs, so all classes need one mean service time there, but %s has %g and %s has %g; "+
						"make them equal, use ps or lcfs-pr, or simulate the model", prose.Quote(t.stationName(k)), prose.Quote(t.className(first)), usual, prose.Quote(t.className(r)), own)
			}
		}
	}
	return nil
}

func (t task) choose() (Method, error) {
	switch t.Method {
	case "", Exact, MVA:
		quick := t.cost(Convolution).Seconds < quickSeconds && t.core.Points() <= quickPoints
		if t.core.LoadDependent() || t.Method != MVA && quick {
			return Convolution, nil
		}
		return MVA, nil
	case Convolution, Schweitzer, Linearizer:
		return t.Method, nil
	}
	return "", model.Errorf(model.Invalid, "method", "%q is not a method; use exact, mva, convolution, schweitzer or linearizer", t.Method)
}

func (t task) cost(method Method) productform.Cost { return t.core.Cost(coreMethods[method]) }

func (t task) fits(method Method) bool {
	cost := t.cost(method)
	return cost.Seconds <= maxSeconds && cost.Bytes <= maxBytes
}

func (t task) checkSize() error {
	if t.fits(t.chosen) {
		return nil
	}
	cure := "merge some classes or stations"
	switch {
	case !t.core.LoadDependent() && t.fits(MVA):
		cure = "use the method mva, which is exact too"
	case t.fits(Linearizer):
		cure = "use the approximate method linearizer or schweitzer"
	case t.fits(Schweitzer):
		cure = "use the approximate method schweitzer"
	}
	return model.Errorf(model.PastLimit, "method", "%s is too large for %s, which stops at an estimated %d s or 1 GB; %s", t.size(), t.chosen, maxSeconds, cure)
}

func (t task) approximate() bool {
	return (t.chosen == Schweitzer || t.chosen == Linearizer) && t.core.Points() > 1
}

func (t task) size() string {
	stations, points := prose.Count(len(t.Stations), "station"), t.core.Points()
	switch {
	case t.approximate() || points == 1:
		return "a network of " + prose.Count(len(t.Classes), "class") + " at " + stations
	case math.IsInf(points, 1):
		return "a lattice of over 1e308 populations at " + stations
	}
	return "a lattice of " + prose.Count(points, "population") + " at " + stations
}
