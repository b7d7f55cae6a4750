package central

import (
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
)

// stageTicks returns the tick at which each stage but the first begins. Their ages grow by equal factors.
func (c clock) stageTicks(n network) []int {
	if !n.variable() {
		return nil
	}
	const leastFactor = 5
	// A random moment falls in a burst whose mean length is 1 + scv means.
	factor := max(leastFactor, math.Pow(1+n.cpu.SCV(), 1.0/(maxStages-1)))
	var ticks []int
	age, next := 0.0, n.cpu.Mean()*factor/2
	for k, rate := range c.rates {
		if age >= next && len(ticks) < maxStages-1 && next < leastFactor*n.cpu.Mean()*n.cpu.SCV() {
			ticks, next = append(ticks, k), age*factor
		}
		age += 1 / rate
	}
	// Fast devices may all be empty before the first of those ages. Then the ticks set the scale.
	if len(ticks) == 0 {
		for k := 2; k < len(c.rates) && len(ticks) < maxStages-1; k *= leastFactor {
			ticks = append(ticks, k)
		}
	}
	return ticks
}

func (c clock) burst(n network, l *lattice) *burst {
	ticks := c.stageTicks(n)
	b := burstOfStages(append([]float64{1}, make([]float64, len(ticks))...), l.busy)
	b.ticks = len(c.rates)
	for stage := range ticks {
		b.passages = append(b.passages, passage{stage, stage + 1, make([]float64, l.busy)})
	}
	chances, finish := make([]float64, l.busy), make([]float64, l.devices)
	// The fullest states are dropped once they can add nothing, even to the rarest device's queue.
	negligible := 1e-26 * slices.Min(n.chances)
	b.run = func(start []float64) {
		copy(chances, start)
		live, stage := l.busy, 0
		for k, rate := range c.rates {
			if stage < len(ticks) && k == ticks[stage] {
				linalg.AddScaled(b.passages[stage].chances, c.beyond[k], chances)
				stage++
			}
			for i := range finish {
				finish[i] = n.rates[i] / rate
			}
			l.tick(chances, b.end.Row(stage)[:live], b.stay.Row(stage), finish, 1/rate, c.ends[k], c.beyond[k+1]/rate)
			for live > 1 && chances[live-1]*c.beyond[k+1] < negligible*c.beyond[1] {
				live--
				chances[live] = 0
			}
			if k+1 < len(c.rates) && c.rates[k+1] < rate {
				l.dropFaster(chances[:live], c.rates[k+1])
			}
		}
		linalg.AddScaled(b.end.Row(stage), c.ends[len(c.rates)], chances)
		b.stay.Row(stage)[0] += c.emptyTime * chances[0]
	}
	return b
}

// tick adds the present chances to end and stay, with the given weights, and moves them on by one tick.
func (l *lattice) tick(chances, end, stay, finish []float64, period, ending, staying float64) {
	serving, stay := l.serving[:len(end)], stay[:len(end)]
	up := l.up[:l.inner*len(finish)]
	for state, chance := range chances[:len(end)] {
		end[state] += ending * chance
		stay[state] += staying * chance
		chance *= 1 - serving[state]*period
		if len(up) >= len(finish) {
			for i, finishing := range finish {
				chance += chances[up[i]] * finishing
			}
			up = up[len(finish):]
		}
		if chance < tiny {
			chance = 0
		}
		chances[state] = chance
	}
}

// dropFaster clears the states that the slowed clock cannot follow. They have a job at a device that is surely empty.
func (l *lattice) dropFaster(chances []float64, rate float64) {
	for state := range chances {
		if l.serving[state] > rate {
			chances[state] = 0
		}
	}
}
