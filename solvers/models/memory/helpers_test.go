package memory

import (
	"testing"

	"github.com/queuelab/queuelab/solvers/dist"
	"github.com/queuelab/queuelab/solvers/internal/testkit"
)

func class(terminals int, think float64, slots int, demands ...float64) Class {
	return Class{Terminals: terminals, Think: dist.Exponential(think), MemorySlots: slots, Demands: demands}
}

// system returns a model with single-server stations.
func system(classes ...Class) Model {
	return Model{Classes: classes, Stations: make([]Station, len(classes[0].Demands))}
}

func solved(t testing.TB, m Model, method Method) Solution {
	t.Helper()
	m.Method = method
	s, err := Solve(t.Context(), m)
	if err != nil {
		t.Fatalf("%s: %v for %+v", method, err, m)
	}
	return s
}

// randomModel has three stations, and demands within a factor of spread² of each other, by class
// and again by station. With no queueing, the busiest station would have about the given load.
func randomModel(r testkit.Random, classes, terminals, slots int, spread, load float64) Model {
	m, work := Model{Stations: make([]Station, 3)}, make([]float64, 3)
	for range classes {
		size, n := r.Scale(spread), terminals/2+1+r.IntN(terminals-terminals/2)
		c := class(n, size*r.Scale(2), 1+r.IntN(slots), size*r.Scale(spread), size*r.Scale(spread), size*r.Scale(spread))
		for k, demand := range c.Demands {
			work[k] += float64(n) * demand / c.Think.Mean()
		}
		m.Classes = append(m.Classes, c)
	}
	for i, c := range m.Classes {
		m.Classes[i].Think = dist.Exponential(c.Think.Mean() * max(work[0], work[1], work[2]) / load)
	}
	return m
}

// evenModel gives every class of a random model the same terminals and slots.
func evenModel(seed uint64, classes, terminals, slots int, load float64) Model {
	m := randomModel(testkit.NewRandom(seed), classes, 1, 1, 3, load)
	for i, c := range m.Classes {
		m.Classes[i] = class(terminals, c.Think.Mean()*float64(terminals), slots, c.Demands...)
	}
	return m
}
