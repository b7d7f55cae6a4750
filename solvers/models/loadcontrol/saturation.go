package loadcontrol

import (
	"context"
	"math"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// backlog is the system while the batch queue never empties.
type backlog struct {
	// batchRate is the rate at which batch jobs are then served, and so the stability limit.
	batchRate float64
	// batchShare is the share of the time that they have the server.
	batchShare float64
	terminal   terminalQueue
}

// backlog is the drift test. Its chain is banded, so the work is linear in the capacity.
func (s system) backlog() (backlog, error) {
	l := s.someBatch()
	shares, err := markov.Stationary(context.Background(), markov.Chain{States: l.size(), Moves: func(moves []markov.Move, i int) []markov.Move {
		from := l.phase(i)
		s.terminalMoves(from, true, func(to phase, rate float64) { moves = append(moves, markov.Move{To: l.index(to), Weight: rate}) })
		if from.run == 0 {
			moves = append(moves, markov.Move{To: l.index(s.next(from, true)), Weight: s.batchService})
		}
		return moves
	}})
	if err != nil {
		return backlog{}, err
	}
	b := backlog{terminal: make(terminalQueue, s.capacity+1)}
	b.terminal.add(l, shares)
	for terminals := range b.terminal {
		b.batchShare += shares[l.index(phase{terminals: terminals})]
	}
	b.batchRate = b.batchShare * s.batchService
	return b, nil
}

// terminalQueue is the distribution of the number of terminal jobs.
type terminalQueue []float64

func (q terminalQueue) add(l level, probabilities []float64) {
	for i, p := range probabilities {
		q[l.phase(i).terminals] += p
	}
}

func (q terminalQueue) loss() float64 { return q[len(q)-1] }

func (q terminalQueue) admitted() float64 { return linalg.Sum(q[:len(q)-1]) }

func (q terminalQueue) mean() float64 { return linalg.MeanCount(q) }

func (q terminalQueue) deviation() float64 {
	mean, variance := q.mean(), 0.0
	for n, p := range q {
		variance += (float64(n) - mean) * (float64(n) - mean) * p
	}
	return math.Sqrt(variance)
}

// responseTime is Little's law over the jobs that are admitted.
func (q terminalQueue) responseTime(arrivalRate float64) float64 {
	return q.mean() / (arrivalRate * q.admitted())
}

// Saturation is the worst case for batch work: so many terminal jobs arrive that their queue is always full.
type Saturation struct {
	// MaxBatchRate is the batch throughput that the policy guarantees. It is 0 if terminals can keep the server for ever.
	MaxBatchRate float64
	// BatchResponseTime is +Inf if batch jobs arrive at MaxBatchRate or faster.
	BatchResponseTime float64
}

// longestRun returns the number of terminal jobs between two batch jobs when the terminal queue is
// always full. ok is false if they never give way.
func (s system) longestRun() (run int, ok bool) {
	run = slices.Index(s.policy, s.capacity+1)
	return run, run >= 0
}

// saturation is an M/G/1 queue whose service is a batch job and a run of terminal jobs, and whose
// vacations are terminal jobs. It returns nil if a longer run can keep the server where a shorter one
// gives it up, since a batch job that finds its queue empty may then wait for more than one vacation.
func (s system) saturation() *Saturation {
	run, ok := s.longestRun()
	if !ok {
		return &Saturation{BatchResponseTime: math.Inf(1)}
	}
	if slices.Min(s.policy[run:]) <= s.capacity {
		return nil
	}
	mean, _ := s.effectiveService(run)
	return &Saturation{MaxBatchRate: 1 / mean, BatchResponseTime: s.pollaczekKhinchine(run) + 1/s.terminalService}
}

// effectiveService returns the first two moments of one batch service and a run of terminal services.
func (s system) effectiveService(run int) (mean, square float64) {
	terminal, batch := 1/s.terminalService, 1/s.batchService
	mean = float64(run)*terminal + batch
	return mean, float64(run)*terminal*terminal + batch*batch + mean*mean
}

// pollaczekKhinchine is the paper's formula for E(W_B), which it prints with a run of L.
func (s system) pollaczekKhinchine(run int) float64 {
	mean, square := s.effectiveService(run)
	load := s.batchArrival * mean
	if load >= fullLoad {
		return math.Inf(1)
	}
	return 1/s.batchService + s.batchArrival*square/(2*(1-load))
}
