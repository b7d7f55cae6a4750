package network

import (
	"slices"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/prose"
	"github.com/queuelab/queuelab/solvers/internal/spec"
	"github.com/queuelab/queuelab/solvers/model"
)

// leastExit is the least chance of leaving that is more than the rounding of a row.
const leastExit = 1e-14

// routedVisits solves the traffic equations of class r. A closed class's job ends on its return to the reference station.
func (m Model) routedVisits(r int) ([]float64, error) {
	class, stations := m.Classes[r], len(m.Stations)
	start, reference, err := m.start(class)
	if err != nil {
		return nil, err
	}
	visited := spread(start, func(from, to int) bool { return class.Routing[from][to] > 0 })
	moves, exits := linalg.NewMatrix(stations, stations), make([]float64, stations)
	for k, row := range class.Routing {
		sum := linalg.Sum(row)
		switch {
		case sum > 1 && !spec.NearlyOne(sum):
			return nil, model.Errorf(model.Invalid, model.Path("routing", k+1),
				"the chances for %s after %s add up to %.10g; lower them to a total of at most 1", prose.Quote(m.className(r)), prose.Quote(m.stationName(k)), sum)
		case !visited[k]:
			exits[k] = 1
			continue
		case !class.open() && !spec.NearlyOne(sum):
			return nil, model.Errorf(model.Invalid, model.Path("routing", k+1),
				"loses jobs of %s after %s, where the chances add up to %.10g; a closed class needs them to add up to 1", prose.Quote(m.className(r)), prose.Quote(m.stationName(k)), sum)
		}
		if copy(moves.Row(k), row); class.rescales(sum) {
			linalg.Divide(moves.Row(k), sum)
		}
		if !class.open() {
			exits[k], moves.Row(k)[reference] = moves.Row(k)[reference], 0
		} else if 1-sum > leastExit {
			exits[k] = 1 - sum
		}
	}
	if err := m.checkTraps(r, reference, moves, exits); err != nil {
		return nil, err
	}
	chain, ok := linalg.FactorAbsorbing(moves.Data, exits)
	if !ok {
		return nil, model.Errorf(model.PastLimit, "routing", "keeps jobs of %s for more visits than can be counted; raise its smallest chances", prose.Quote(m.className(r)))
	}
	chain.SolveLeft(start)
	return start, nil
}

// rescales reports whether a row of the class's routing with this sum is meant to add up to 1.
func (c Class) rescales(sum float64) bool { return spec.NearlyOne(sum) && (sum > 1 || !c.open()) }

// start returns the chance that a job begins at each station, and a closed class's reference station.
func (m Model) start(class Class) (chances []float64, reference int, err error) {
	if class.Entry != nil {
		return slices.Clone(class.Entry), 0, nil
	}
	switch {
	case class.Reference != "":
		reference = slices.IndexFunc(m.Stations, func(s Station) bool { return s.Name == class.Reference })
		if number, err := strconv.Atoi(class.Reference); reference < 0 && err == nil {
			reference = number - 1
		}
		if reference < 0 || reference >= len(m.Stations) {
			return nil, 0, model.Errorf(model.Invalid, "reference", "%q is not a station; give a station's name, or a number from 1 to %d", class.Reference, len(m.Stations))
		}
	case !class.open():
		reference = max(0, slices.IndexFunc(class.Routing, func(row []float64) bool { return linalg.Sum(row) > 0 }))
	}
	chances = make([]float64, len(m.Stations))
	chances[reference] = 1
	return chances, reference, nil
}

// checkTraps names a station from which a job can never finish.
func (m Model) checkTraps(r, reference int, moves linalg.Matrix, exits []float64) error {
	finishes := spread(exits, func(to, from int) bool { return moves.Row(from)[to] > 0 })
	trap := -1
	for k, can := range finishes {
		if !can {
			trap = k // the last, which in most models is past the stations that only lead into the trap
		}
	}
	switch {
	case trap < 0:
		return nil
	case m.Classes[r].open():
		return model.Errorf(model.Invalid, model.Path("routing", trap+1),
			"traps jobs of %s: from %s they never leave; let a row on their route add up to less than 1", prose.Quote(m.className(r)), prose.Quote(m.stationName(trap)))
	}
	return model.Errorf(model.Invalid, model.Path("routing", trap+1),
		"traps jobs of %s: from %s they never return to %s; add a route back", prose.Quote(m.className(r)), prose.Quote(m.stationName(trap)), prose.Quote(m.stationName(reference)))
}

// spread marks the stations with a positive seed, and all that links lead to from them.
func spread(seeds []float64, linked func(from, to int) bool) []bool {
	marked := make([]bool, len(seeds))
	var mark func(k int)
	mark = func(k int) {
		marked[k] = true
		for next := range marked {
			if !marked[next] && linked(k, next) {
				mark(next)
			}
		}
	}
	for k, seed := range seeds {
		if seed > 0 && !marked[k] {
			mark(k)
		}
	}
	return marked
}
