package central

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// iteration solves a large chain without its matrix. Bursts alone would take
// about N² steps to spread over the states, or far more with a seldom used device.
// So each step also solves, roughly, a sparse chain on the states and the burst's
// stages, whose rates are the flows just found over the times just found. Those
// are the flows of the true process, so at its steady state this changes nothing.
//
// The sparse chain's nodes are the busy states of each stage in turn, then the idle states.
type iteration struct {
	*chain
	levels    *markov.Multilevel
	linkRates []float64
	// before and after are the shares of the time at each node, around the rough solve.
	before, after []float64
	// cycle is the mean time from one burst's start to the next.
	cycle float64
}

// evenPace is the largest ratio of two devices' rates that is not stiff.
const evenPace = 100

// cyclesPerStep is the number of multilevel cycles in a rough solve. A costly burst is worth a better one.
func cyclesPerStep(ticks int) int { return min(2+ticks/200, 5) }

func (c *chain) iterate(ctx context.Context) ([]float64, error) {
	nodes := len(c.burst.stay.Data) + len(c.stay) - c.busy
	it := iteration{chain: c, before: make([]float64, nodes), after: make([]float64, nodes)}
	var links []markov.Link
	it.eachLink(func(from, to int, _ float64) { links = append(links, markov.Link{From: int32(from), To: int32(to)}) })
	it.levels, it.linkRates = markov.NewMultilevel(nodes, links), make([]float64, len(links))
	// Keeping the stages apart suits a lattice of one pace. It would hide the slow directions of a stiff one.
	if len(c.burst.entry) > 1 && slices.Max(c.rates) < evenPace*slices.Min(c.rates) {
		it.levels.SetPlaces(it.places())
	}
	return markov.Iterate(ctx, c.guess(), it.step)
}

// places has each node's state and stage.
func (it *iteration) places() []markov.Place {
	places := make([]markov.Place, 0, len(it.before))
	for node := range it.burst.stay.Data {
		places = append(places, markov.Place{Site: int32(node % it.busy), Layer: int32(node / it.busy)})
	}
	for state := it.busy; state < len(it.stay); state++ {
		places = append(places, markov.Place{Site: int32(state)})
	}
	return places
}

// guess returns the chances at the start of a burst if bursts were exponential (5.6). Variable bursts
// flatten it as in a diffusion, since tails that start too thin are slow to fill.
func (c *chain) guess() []float64 {
	logs, largest := make([]float64, c.busy), 0.0
	for state := 1; state < c.busy; state++ {
		logs[state] = logs[c.parent[state]] + math.Log(c.intensities[c.last[state]+1])
		largest = max(largest, logs[state])
	}
	spread := max(1, (1+c.leave+(1-c.leave)*c.cpu.SCV())/2)
	for state, value := range logs {
		c.end[state] = math.Exp((value - largest) / spread)
	}
	start := make([]float64, c.busy)
	c.setIdleTimes()
	c.route(start)
	return start
}

func (it *iteration) step(start []float64, fresh bool) {
	it.follow(start)
	it.setRates()
	it.trace = append(it.trace, linalg.Sum(it.stay[:it.busy])/it.cycle)
	copy(it.after, it.before)
	for cycle := range cyclesPerStep(it.burst.ticks) {
		it.levels.Improve(it.after, fresh && cycle == 0)
	}
	clear(it.end)
	for node, chance := range it.burst.end.Data {
		it.end[node%it.busy] += chance * (it.after[node] / it.before[node])
	}
	it.setIdleTimes()
	it.route(start)
}

func (it *iteration) setRates() {
	it.cycle = linalg.Sum(it.stay)
	copy(it.before[copy(it.before, it.burst.stay.Data):], it.stay[it.busy:])
	for node, time := range it.before {
		it.before[node] = max(time/it.cycle, markov.Floor)
	}
	rates := it.linkRates[:0]
	it.eachLink(func(_, _ int, rate float64) { rates = append(rates, rate) })
	it.levels.SetRates(rates)
}

// eachLink visits the sparse chain's moves, always in the same order.
func (it *iteration) eachLink(visit func(from, to int, rate float64)) {
	busy, entry := it.busy, it.burst.entry
	rate := func(node int, chance float64) float64 { return chance / it.cycle / it.before[node] }
	// begin visits the moves that start a new burst in a state.
	begin := func(from, state int, rate float64) {
		for stage, chance := range entry {
			if to := stage*busy + state; chance > 0 && to != from {
				visit(from, to, rate*chance)
			}
		}
	}
	for stage := range entry {
		for state, chance := range it.burst.end.Row(stage) {
			node := stage*busy + state
			ending := rate(node, chance)
			begin(node, state, ending*it.leave)
			for i, above := range it.above(state) {
				if state < it.inner {
					begin(node, int(above), ending*it.chances[i])
					visit(stage*busy+int(above), node, it.rates[i])
					continue
				}
				idle := (len(entry)-1)*busy + int(above)
				visit(node, idle, ending*it.chances[i])
				if entry[stage] > 0 {
					visit(idle, node, it.rates[i]*entry[stage])
				}
			}
		}
	}
	for _, pass := range it.burst.passages {
		for state, chance := range pass.chances {
			visit(pass.from*busy+state, pass.to*busy+state, rate(pass.from*busy+state, chance))
		}
	}
}
