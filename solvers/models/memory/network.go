package memory

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/law"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/productform"
	"github.com/queuelab/queuelab/solvers/internal/station"
	"github.com/queuelab/queuelab/solvers/model"
)

func stationsField() model.Field {
	field := station.Field
	field.Optional, field.OneOf = true, insideMemory
	field.Help = `The network that jobs in memory share. The CPU is the station named "cpu", or else the first with a queue.`
	return field
}

// decomposed reports whether replacing the stations by their throughputs loses anything. It does not if
// no job ever waits for memory, or at a lone exponential station where the order of the jobs cannot matter.
func (m Model) decomposed() bool {
	if len(m.Rates) > 0 || !slices.ContainsFunc(m.Classes, func(c Class) bool { return c.MemorySlots < c.Terminals }) {
		return false
	}
	s := m.Stations[0]
	if len(m.Stations) > 1 || s.Law != nil && !law.IsExponential(law.Of(s.Law)) {
		return true
	}
	return len(m.Classes) > 1 && (s.Discipline == station.FCFS || s.Discipline == station.LCFSPR)
}

// fullNetwork returns the closed network inside memory, with every slot taken.
func (m Model) fullNetwork() productform.Network {
	inside := productform.Network{Stations: station.Core(m.Stations)}
	for i, s := range m.sources() {
		inside.Classes = append(inside.Classes, productform.Class{Population: s.slots, Demands: m.Classes[i].Demands})
	}
	return inside
}

func (m Model) networkTable(ctx context.Context) (rateTable, error) {
	lattice, err := m.fullNetwork().Lattice(ctx)
	return lattice.Throughputs, err
}

// capacities returns each station's top speed. A delay's is infinite, so its utilization is 0.
func (m Model) capacities() []float64 {
	return lists.Map(m.Stations, func(s station.Station) float64 {
		switch {
		case s.Discipline == station.Delay:
			return math.Inf(1)
		case len(s.Speeds) > 0:
			return slices.Max(s.Speeds)
		default:
			return float64(max(s.Servers, 1))
		}
	})
}
