package chain

import (
	"math"
	"strconv"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/sim"
	"github.com/queuelab/queuelab/solvers/internal/statemap"
	"github.com/queuelab/queuelab/solvers/model"
)

// walker is one job that moves between the states.
type walker struct {
	*chain
	engine *sim.Engine
	job    *sim.Job
	timer  *sim.Timer
	// choices and outflows are by state.
	choices  []func() int
	outflows []float64
	state    int
	// stays has each state's lengths of stay. They are kept as drawn, since a short one can vanish in the clock.
	stays []*sim.Tally
	// trips is nil if the chain has transient states, which the long run never visits.
	trips *trips
}

func simulate(m Model, e *sim.Engine) (sim.Measure, error) {
	c, err := build(m)
	if err != nil {
		return nil, err
	}
	partition := c.moves.Partition()
	closed, err := c.onlyClosedClass(partition)
	if err != nil {
		return nil, err
	}
	w := &walker{chain: c, engine: e, job: e.NewJob(0), stays: e.NewTallies(len(c.names))}
	for state, moves := range c.moves {
		w.choices = append(w.choices, e.Choices(lists.Map(moves, func(move markov.Move) float64 { return move.Weight })))
		w.outflows = append(w.outflows, c.outflow(state))
	}
	if len(partition.Classes) == 1 {
		w.trips = newTrips(e, c.target)
	}
	w.timer = e.NewTimer(func() { w.enter(c.moves[w.state][w.choices[w.state]()].To) })
	// The long run does not depend on the start, and a slow way out of the transient states could outlast the warm-up.
	start := e.Choices(c.start)()
	if !partition.Classes[partition.ClassOf[start]].Closed {
		start = closed[0]
	}
	w.enter(start)
	return func() model.Metrics { return w.measure(m.Rewards) }, nil
}

// onlyClosedClass returns the states of the long run, if one walk can show it.
func (c *chain) onlyClosedClass(partition markov.Partition) ([]int, error) {
	var closed []int
	for _, class := range partition.Classes {
		if !class.Closed {
			continue
		}
		if closed != nil {
			return nil, model.Errorf(model.Invalid, c.key, "states %s and %s lie in different closed classes, and a simulation would stay in just one; "+
				"solve the chain instead, or add transitions that join them", c.names[closed[0]], c.names[class.States[0]])
		}
		closed = class.States
	}
	if len(closed) == 1 {
		return nil, model.Errorf(model.Invalid, c.key, "the chain ends in state %s and stays there, so it has no long run to simulate; "+
			"solve it instead, or add a transition out of that state", c.names[closed[0]])
	}
	return closed, nil
}

func (w *walker) enter(state int) {
	stay := 1.0
	if !w.discrete {
		stay = w.engine.Random.ExpFloat64() / w.outflows[state]
	}
	w.state = state
	w.stays[state].Add(stay)
	if w.trips != nil {
		w.trips.visit(state, stay)
	}
	node := "" // for a state that is not drawn
	if state < statemap.MostStates {
		node = strconv.Itoa(state)
	}
	w.engine.Show(w.job, node, sim.Serving)
	if stay < 1e-14*w.engine.Now { // the clock cannot hold it, and need not: it is tallied as drawn
		stay = 0
	}
	w.timer.After(stay)
}

func (w *walker) measure(rewards []float64) model.Metrics {
	times := lists.Map(w.stays, func(stays *sim.Tally) float64 {
		if math.IsNaN(stays.Mean()) {
			return 0
		}
		return stays.Mean() * stays.Rate()
	})
	total := linalg.Sum(times)
	shares := lists.Map(times, func(time float64) float64 { return time / total })
	all := model.Metrics{"stationary_distribution": shares, "target_probability": sumOver(w.targetStates(), shares)}
	if len(rewards) > 0 {
		all["mean_reward"] = linalg.Dot(rewards, shares)
	}
	if w.trips != nil {
		byState := w.trips.means()
		all["target_time"], all["target_time_by_state"] = w.fromStart(byState), byState
		all["return_time"] = lists.Map(w.stays, func(stays *sim.Tally) float64 { return total / stays.Rate() })
	}
	return all
}
