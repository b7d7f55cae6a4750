package priority

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/internal/race"
	"github.com/queuelab/queuelab/solvers/model"
)

// embeddedChain is the chain of section 6.3, seen just after each I/O service.
// During a service the jobs at the CPU leave it in order, and the chance that
// the service ends while one of them runs does not depend on the jobs below it.
// So two tables of 2ᴺ numbers hold all the transitions of the appendix.
type embeddedChain struct {
	jobs int
	// above[j][i] is the chance that j's service ends while job i < j runs.
	above [][]float64
	// below[set] is the chance that the service ends while the set's lowest job
	// runs, where the set lacks the job in service, and that job is the higher.
	below []float64
	// emptied[state] is the chance that all jobs leave the CPU before the service ends.
	emptied []float64
}

func solveEmbeddedChain(ctx context.Context, jobs []Job, found *findings) ([]float64, []State, error) {
	const lawsDone, tablesDone = 0.01, 0.03
	n, field := len(jobs), fieldOf(jobs)
	racers, err := newRacers(model.Portion(ctx, 0, lawsDone), jobs, field)
	if err != nil {
		return nil, nil, err
	}
	chain, err := newEmbeddedChain(model.Portion(ctx, lawsDone, tablesDone), racers, field)
	if err != nil {
		return nil, nil, err
	}
	found.chain = markov.Chain{States: 1 << n, Moves: chain.moves}
	// State 0 is never entered, and gets probability 0.
	p, err := markov.Stationary(model.Portion(ctx, tablesDone, 1), found.chain)
	if err != nil {
		return nil, nil, err
	}
	services, full := sumByJob(p, n, inService), p[len(p)-1]
	services[0] += full
	found.p, found.period = p, newPeriod(racers, services, full)
	return found.period.cycleTimes(), likelyStates(p, n), nil
}

func (c *embeddedChain) moves(moves []markov.Move, from int) []markov.Move {
	if inService(from) == c.jobs {
		from-- // the device is idle until job 1 leaves the CPU
	}
	j := inService(from)
	for left := from; left != 0; left &= left - 1 {
		i := running(left)
		chance := c.below[from&(2<<i-1)]
		if i < j {
			chance = c.above[j][i]
		}
		moves = append(moves, markov.Move{To: left | 1<<j, Weight: chance})
	}
	return append(moves, markov.Move{To: 1 << j, Weight: c.emptied[from]})
}

func newEmbeddedChain(ctx context.Context, racers []racer, field race.Field) (*embeddedChain, error) {
	n := len(racers)
	c := &embeddedChain{jobs: n, below: make([]float64, 1<<n), emptied: make([]float64, 1<<n)}
	turns := make([]*race.Turn, n)
	for i, job := range racers {
		turns[i], field = field.Take(job.cpuRate)
	}
	for j, job := range racers {
		if err := model.Advance(ctx, 1-1/float64(int(1)<<j), "Finding the transitions"); err != nil {
			return nil, err
		}
		c.addService(j, job.service, turns)
	}
	return c, nil
}

// addService fills the tables for every state in which job j is served.
func (c *embeddedChain) addService(j int, service race.Service, turns []*race.Turn) {
	steps := make([]race.Step, c.jobs)
	// phases[i] is the service's phases before job i's turn.
	phases := [][]float64{slices.Clone(service.Start)}
	for i, turn := range turns {
		steps[i] = service.Step(turn)
		phases = append(phases, make([]float64, steps[i].Phases()))
	}
	above := make([]float64, j)
	for i := range above {
		above[i] = steps[i].Run(phases[i+1], phases[i])
	}
	c.above = append(c.above, above)
	steps[j].Pass(phases[j+1], phases[j])

	// Each lower job may be at the device or at the CPU.
	var visit func(i, set int)
	visit = func(i, set int) {
		if i == c.jobs {
			c.emptied[set] = linalg.Sum(phases[i])
			return
		}
		steps[i].Pass(phases[i+1], phases[i])
		visit(i+1, set)
		c.below[set|1<<i] = steps[i].Run(phases[i+1], phases[i])
		visit(i+1, set|1<<i)
	}
	visit(j+1, 1<<j-1)
}
