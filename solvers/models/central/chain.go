package central

import (
	"context"
	"sync"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

// chain is the embedded chain of section 5.4, seen at the start of every CPU
// burst. That spares the thesis's sum 5.20 over the bursts that end a job.
type chain struct {
	network
	*lattice
	burst *burst
	clock func() clock
	// end has the chances of the busy states at the end of a burst.
	end []float64
	// stay has the mean time in each state from the start of one burst to the next.
	stay []float64
	// Once it is solved, start is the steady state and stay has shares of the period, which is a mean burst and the mean idle time.
	start        []float64
	period, idle float64
	// trace has the CPU utilization at each step, if the chain was solved by iteration.
	trace []float64
}

// The most busy states that are solved by elimination: at once, and when the iteration has not converged.
const maxDirectStates, maxRescuedStates = 300, 4000

func newChain(n network) *chain {
	l, clock := newLattice(n), sync.OnceValue(func() clock { return newClock(n) })
	return &chain{
		network: n, lattice: l, burst: newBurst(n, l, clock), clock: clock,
		end: make([]float64, l.busy), stay: make([]float64, len(l.serving)),
	}
}

// solveChain returns the time-average steady state. state is a joint state to report, or nil.
func solveChain(ctx context.Context, n network, state []int) (queues, error) {
	if err := model.Advance(ctx, 0, "Following a CPU burst"); err != nil {
		return queues{}, err
	}
	if n.devices() == 1 {
		return solveLine(ctx, n, state)
	}
	c := newChain(n)
	solve := c.iterate
	if c.busy <= maxDirectStates {
		solve = c.eliminate
	}
	start, err := solve(ctx)
	if err != nil && ctx.Err() == nil && c.busy <= maxRescuedStates {
		c.trace = nil
		start, err = c.eliminate(ctx)
	}
	if err != nil {
		return queues{}, err
	}
	return c.averages(start, state), nil
}

// averages weighs each state by the time spent in it (5.26 to 5.31).
func (c *chain) averages(start []float64, state []int) queues {
	c.follow(start)
	c.start, c.period, c.idle = start, linalg.Sum(c.stay), linalg.Sum(c.stay[c.busy:])
	q := queues{utilization: linalg.Sum(c.stay[:c.busy]) / c.period, chain: c}
	for i := range c.stay {
		c.stay[i] /= c.period
	}
	q.setDistributions(c.marginals(c.stay))
	if state != nil {
		q.stateProbability = c.stay[c.find(state)]
	}
	return q
}

// follow sets end and stay from the chances at the start of a burst.
func (c *chain) follow(start []float64) {
	c.burst.follow(start)
	clear(c.end)
	clear(c.stay)
	for stage := range c.burst.entry {
		linalg.AddScaled(c.end, 1, c.burst.end.Row(stage))
		linalg.AddScaled(c.stay, 1, c.burst.stay.Row(stage))
	}
	c.setIdleTimes()
}

// setIdleTimes sets stay for the states in which the CPU's last job has gone to a device.
func (c *chain) setIdleTimes() {
	clear(c.stay[c.busy:])
	for state := c.inner; state < c.busy; state++ {
		for i, above := range c.above(state) {
			c.stay[above] += c.end[state] * c.chances[i] / c.serving[above]
		}
	}
}

// route overwrites start with the chances at the start of the next burst, from end and the idle times.
func (c *chain) route(start []float64) {
	for state, chance := range c.end {
		start[state] = chance * c.leave
	}
	for state, chance := range c.end {
		for i, above := range c.above(state) {
			if state < c.inner {
				start[above] += chance * c.chances[i]
			} else {
				start[state] += c.stay[above] * c.rates[i]
			}
		}
	}
}

// eliminate solves a small chain directly.
func (c *chain) eliminate(ctx context.Context) ([]float64, error) {
	moves, err := c.transitions(ctx)
	if err != nil {
		return nil, err
	}
	return markov.Stationary(model.Portion(ctx, 1, 1), moves)
}

func (c *chain) transitions(ctx context.Context) (markov.Chain, error) {
	rows := linalg.NewMatrix(c.busy, c.busy)
	for from := range c.busy {
		if err := model.Advance(ctx, float64(from)/float64(c.busy), "Finding the transitions"); err != nil {
			return markov.Chain{}, err
		}
		row := rows.Row(from)
		row[from] = 1
		c.follow(row)
		c.route(row)
	}
	return markov.Dense(rows), nil
}
