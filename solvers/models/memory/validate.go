package memory

import (
	"errors"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

func (m Model) validate() error {
	if err := spec.Check(fields, m); err != nil {
		return err
	}
	if err := errors.Join(m.checkDemands(), m.checkOrder(), m.checkTerminals()); err != nil {
		return err
	}
	if len(m.Rates) == 0 {
		return m.checkNetwork()
	}
	_, err := m.givenTable()
	return err
}

func (m Model) checkDemands() error {
	var faults []error
	for i, class := range m.Classes {
		switch path, byTable := model.Path("classes", i+1, "demands"), len(m.Rates) > 0; {
		case byTable && len(class.Demands) > 0:
			faults = append(faults, model.Errorf(model.Invalid, path, "has no use with a table of rates; remove it, or give stations in place of rates"))
		case byTable:
		case len(class.Demands) == 0:
			faults = append(faults, model.Errorf(model.Invalid, path, "is missing; give the mean service that a job needs at each station"))
		case slices.Max(class.Demands) == 0:
			faults = append(faults, model.Errorf(model.Invalid, path, "are all 0; give the class some work at one station or more"))
		}
	}
	return errors.Join(faults...)
}

func (m Model) checkOrder() error {
	if n := len(m.Classes); len(m.Order) > 0 && !slices.Equal(slices.Sorted(slices.Values(m.Order)), lists.Indexes(n + 1)[1:]) {
		return model.Errorf(model.Invalid, "order", "must list each class once, by its number from 1 to %d; or leave it out", n)
	}
	return nil
}

func (m Model) checkTerminals() error {
	if total := m.terminals(); total > maxTerminals {
		return model.Errorf(model.PastLimit, "classes", "have %s terminals in all, and the most is %s; use fewer terminals that think for less time",
			model.FormatCount(total), model.FormatCount(maxTerminals))
	}
	return nil
}

func (m Model) checkNetwork() error {
	return errors.Join(station.Check(m.Stations), station.CheckLaws(m.Stations))
}
