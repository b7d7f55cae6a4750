package qbdsteps

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/qbd"
	"github.com/queuelab/queuelab/solvers/internal/steps"
)

// mostPhases is the largest repeating level whose chain is drawn.
const mostPhases = 60

type state struct{ level, phase int }

// Draw gives a step the diagram of so many states nearest to the first, if the chain is small.
func (p Process) Draw(step steps.Step, drawn int, name func(level, phase int) string) {
	if len(p.Solution.Tail) > mostPhases {
		return
	}
	states, top := p.untangled(p.nearest(drawn)), 0
	for _, s := range states {
		top = max(top, s.level)
	}
	c := steps.Chain{Drawn: len(states)}
	number := func(s state) int {
		if !slices.Contains(states, s) {
			states = append(states, s)
		}
		return slices.Index(states, s)
	}
	var levels [][]float64
	for level, probabilities := range p.Solution.Levels() {
		levels = append(levels, slices.Clone(probabilities))
		p.eachMove(level, func(from, to state, rate float64) {
			if shown := states[:c.Drawn]; slices.Contains(shown, from) || slices.Contains(shown, to) {
				c.Moves = append(c.Moves, steps.Move{From: number(from), To: number(to), Weight: rate})
			}
		})
		if level > top {
			break
		}
	}
	for _, s := range states {
		c.Names, c.Probabilities = append(c.Names, name(s.level, s.phase)), append(c.Probabilities, levels[s.level][s.phase])
	}
	step.Chain(c)
}

// nearest searches breadth first from the first state.
func (p Process) nearest(count int) []state {
	states := []state{{}}
	for i := 0; i < len(states) && len(states) < count; i++ {
		p.eachMove(states[i].level, func(from, to state, _ float64) {
			if from == states[i] && len(states) < count && !slices.Contains(states, to) {
				states = append(states, to)
			}
		})
	}
	return states
}

// untangled swaps states, apart from the first, while that shortens the arrows of a ring drawn in their order.
func (p Process) untangled(states []state) []state {
	var arrows [][2]state
	for _, s := range states {
		p.eachMove(s.level, func(from, to state, _ float64) {
			if from == s && slices.Contains(states, to) {
				arrows = append(arrows, [2]state{from, to})
			}
		})
	}
	length := func() (total int) {
		for _, arrow := range arrows {
			way := (slices.Index(states, arrow[0]) - slices.Index(states, arrow[1]) + len(states)) % len(states)
			total += min(way, len(states)-way)
		}
		return total
	}
	for best, before := length(), math.MaxInt; best < before; {
		before = best
		for i := 1; i < len(states); i++ {
			for j := 1; j < i; j++ {
				if states[i], states[j] = states[j], states[i]; length() >= best {
					states[i], states[j] = states[j], states[i]
				}
				best = length()
			}
		}
	}
	return states
}

func (p Process) eachMove(level int, visit func(from, to state, rate float64)) {
	l := p.level(level)
	for i, block := range []qbd.Block{l.Down, l.Local, l.Up} {
		for _, move := range block {
			if from, to := (state{level, move.From}), (state{level + i - 1, move.To}); from != to {
				visit(from, to, move.Rate)
			}
		}
	}
}
