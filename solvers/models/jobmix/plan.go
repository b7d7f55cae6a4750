package jobmix

import (
	"errors"

	"github.com/queuelab/queuelab/solvers/internal/arrival"
	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

func plan(m Model) (model.Plan, error) {
	if err := errors.Join(validate(m), checkShares(m)); err != nil {
		return model.Plan{}, err
	}
	stations := float64(len(m.Classes) + len(m.Channels))
	return model.Plan{Method: productForm, Size: prose.Count(stations, "station"), Seconds: 5e-7 * stations * float64(len(m.Classes))},
		checkStable(m)
}

// validate checks all but the sum of the shares, which the search for the best split does not need.
func validate(m Model) error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	var faults []error
	if !arrival.Of(m.Arrivals).IsPoisson() {
		faults = append(faults, model.Errorf(model.Invalid, "arrivals",
			"product form needs Poisson arrivals; give only a rate, or simulate the model"))
	}
	for k, channel := range m.Channels {
		if !law.IsExponential(law.Of(channel.Service)) {
			faults = append(faults, model.Errorf(model.Invalid, model.Path("channels", k+1, "service"),
				"product form needs exponential times at a channel, which is FCFS; give only a mean, or simulate the model"))
		}
	}
	for i, class := range m.Classes {
		if (class.Discipline == "" || class.Discipline == FCFS) && !law.IsExponential(law.Of(class.CPU)) {
			faults = append(faults, model.Errorf(model.Invalid, model.Path("classes", i+1, "cpu"),
				"product form needs exponential bursts at a FCFS processor; set its discipline to ps or lcfs-pr, or simulate the model"))
		}
	}
	return errors.Join(faults...)
}

func checkShares(m Model) error { return spec.CheckShares(m.shareSum()) }

func checkStable(m Model) error {
	s := systemOf(m)
	busiest, load := s.bottleneck(m.shares())
	if load < fullLoad {
		return nil
	}
	path := model.Path("classes", busiest+1)
	if k := busiest - len(m.Classes); k >= 0 {
		path = model.Path("channels", k+1)
	}
	return model.Errorf(model.Unstable, path,
		"the system is unstable: %s is offered %s what it can serve; keep the arrival rate below %.6g, or search for the best split",
		m.stationName(busiest), prose.Multiple(load), s.rate/load)
}
