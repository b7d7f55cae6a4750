package memory

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/lists"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

const (
	// Up to directStates, elimination is quicker than iteration. Up to rescueStates, it takes over if iteration fails.
	directStates, rescueStates = 300, 4000
	// unresolved is a chance so near the iteration's floor that its digits mean nothing.
	unresolved = 1e10 * markov.Floor
)

// chain is the Markov chain of Figure 2. Its state is the number of jobs of each class that are not thinking.
type chain struct {
	sources []source
	table   rateTable
	strides []int
	states  int
	// These are the working space of decode.
	present, inMemory []int
	rates             []float64
}

func newChain(sources []source, table rateTable) chain {
	n := len(sources)
	c := chain{sources: sources, table: table, states: 1, present: make([]int, n), inMemory: make([]int, n), rates: make([]float64, n)}
	for _, s := range sources {
		c.strides, c.states = append(c.strides, c.states), c.states*(s.terminals+1)
	}
	return c
}

// decode returns the jobs present in a state, and their rates of completion. The next call overwrites both.
func (c chain) decode(state int) (present []int, rates []float64) {
	for i, s := range c.sources {
		c.present[i], state = state%(s.terminals+1), state/(s.terminals+1)
		c.inMemory[i] = min(c.present[i], s.slots)
	}
	c.table(c.inMemory, c.rates)
	return c.present, c.rates
}

func (c chain) markov() markov.Chain {
	return markov.Chain{States: c.states, Moves: func(moves []markov.Move, from int) []markov.Move {
		present, rates := c.decode(from)
		for i, s := range c.sources {
			if thinking := s.terminals - present[i]; thinking > 0 {
				moves = append(moves, markov.Move{To: from + c.strides[i], Weight: float64(thinking) * s.submitting})
			}
			if present[i] > 0 {
				moves = append(moves, markov.Move{To: from - c.strides[i], Weight: rates[i]})
			}
		}
		return moves
	}}
}

func solveChain(ctx context.Context, sources []source, table rateTable) ([]occupancy, error) {
	c := newChain(sources, table)
	if c.states > directStates {
		p, err := c.iterate(ctx)
		if err == nil {
			return c.margins(p, unresolved), nil
		}
		if ctx.Err() != nil || c.states > rescueStates {
			return nil, err
		}
	}
	p, err := markov.Stationary(ctx, c.markov())
	if err != nil {
		return nil, err
	}
	answer := c.margins(p, 0)
	answer[0].joint = p
	return answer, nil
}

// iterate starts from the manifold method's answer, with the classes taken as independent.
func (c chain) iterate(ctx context.Context) ([]float64, error) {
	near, err := solveManifold(model.Portion(ctx, 0, 0.02), c.sources, c.table, lists.Indexes(len(c.sources)))
	if err != nil {
		return nil, err
	}
	guess := []float64{1}
	for i, s := range c.sources {
		wider := make([]float64, 0, len(guess)*(s.terminals+1))
		for _, chance := range near[i].present() {
			for _, others := range guess {
				wider = append(wider, chance*others)
			}
		}
		guess = wider
	}
	return markov.StationarySparse(model.Portion(ctx, 0.02, 1), c.markov(), guess)
}

// present returns the distribution of m + k, but for an upper bound at M, which is close enough for a guess.
func (o occupancy) present() []float64 {
	slots := len(o.inMemory) - 1
	chances := append(append([]float64{}, o.inMemory...), o.waiting[1:]...)
	if len(o.waiting) > 1 {
		chances[slots] = min(chances[slots], o.waiting[0])
	}
	return chances
}

// margins sums the states whose chance is above least.
func (c chain) margins(p []float64, least float64) []occupancy {
	answer := newOccupancies(c.sources)
	for state, chance := range p {
		if chance <= least {
			continue
		}
		present, rates := c.decode(state)
		for i, s := range c.sources {
			inMemory := min(present[i], s.slots)
			answer[i].inMemory[inMemory] += chance
			answer[i].waiting[present[i]-inMemory] += chance
			answer[i].throughput += chance * rates[i]
		}
	}
	return answer
}
