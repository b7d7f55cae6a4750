package rigid

import (
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// maxSpread bounds the fastest rate over the slowest, so that no chance of one step underflows.
const maxSpread = 1e50

func (m Model) validate() error {
	if err := spec.Check(append(slices.Clip(fields), spec.Times), m); err != nil {
		return err
	}
	if err := m.checkSizes(); err != nil {
		return err
	}
	switch {
	case m.Servers > maxServers:
		return model.Errorf(model.PastLimit, "servers",
			"is %d, and the most is %d; count servers in groups, such as nodes in place of cores, or simulate it", m.Servers, maxServers)
	case m.Service != nil && !law.IsExponential(law.Of(m.Service)):
		return model.Errorf(model.Invalid, "service", "must be exponential for the exact solution; give only its mean or rate, or simulate it")
	}
	if rates := append(m.rates(), m.Arrivals.Rate()); slices.Max(rates) > maxSpread*slices.Min(rates) {
		return model.Errorf(model.PastLimit, "arrivals", "and service have rates from %g to %g; bring them within a factor of %g",
			slices.Min(rates), slices.Max(rates), maxSpread)
	}
	return nil
}

// checkSizes refuses sizes that do not suit the servers or the rates.
func (m Model) checkSizes() error {
	switch sizes := len(m.SizeProbabilities); {
	case m.sizes().largest() > m.Servers:
		return model.Errorf(model.Invalid, "size_probabilities",
			"has jobs of size %d, which never fit on %s; add servers, or give that size the probability 0", m.sizes().largest(), prose.Count(m.Servers, "server"))
	case m.Service == nil && len(m.ServiceRates) != sizes:
		return model.Errorf(model.Invalid, "service_rates", "must have one rate for each of the %d sizes in size_probabilities, not %d", sizes, len(m.ServiceRates))
	}
	return nil
}
