package priority

import (
	"context"
	"math/bits"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// In both chains a state is the set of jobs at the CPU, with job i, counted from 0, as bit i.

// running returns the job that has the CPU. It is past the last job if there is none.
func running(state int) int { return bits.TrailingZeros(uint(state)) }

// inService returns the job that has, or next gets, the device. It is past the last job if there is none.
func inService(state int) int { return bits.TrailingZeros(^uint(state)) }

// solvePreemptiveChain solves the continuous-time chain of 2ᴺ states. Only the
// means of the last job's laws matter (section 6.2), so it takes them as exponential.
func solvePreemptiveChain(ctx context.Context, m Model, found *findings) ([]float64, []State, error) {
	n := len(m.Jobs)
	// Rates of 1 or more keep the flows between rare states from underflowing early.
	shortest, _, _ := m.extremes()
	unit := shortest * maxSpread
	toIO, toCPU := make([]float64, n), make([]float64, n)
	for i, job := range m.Jobs {
		toIO[i], toCPU[i] = unit*job.cpuRate(), unit/job.IO.Mean()
	}
	chain := markov.Chain{States: 1 << n, Moves: func(moves []markov.Move, from int) []markov.Move {
		if i := running(from); i < n {
			moves = append(moves, markov.Move{To: from &^ (1 << i), Weight: toIO[i]})
		}
		if i := inService(from); i < n {
			moves = append(moves, markov.Move{To: from | 1<<i, Weight: toCPU[i]})
		}
		return moves
	}}
	p, err := markov.Stationary(ctx, chain)
	if err != nil {
		return nil, nil, err
	}
	found.chain, found.p, found.unit = chain, p, unit
	cpuShares, ioShares := sumByJob(p, n, running), sumByJob(p, n, inService)
	cycles := make([]float64, n)
	for i, job := range m.Jobs {
		// 6.3 and 6.4 give the same value. The larger share is further from underflow.
		cycles[i] = timeBetween(max(job.cpuTime(), job.IO.Mean()), max(cpuShares[i], ioShares[i]))
	}
	return cycles, likelyStates(p, n), nil
}

// sumByJob adds up the probabilities of the states by the job that each picks.
func sumByJob(p []float64, jobs int, pick func(state int) int) []float64 {
	sums := make([]float64, jobs)
	for state, probability := range p {
		if i := pick(state); i < jobs {
			sums[i] += probability
		}
	}
	return sums
}

const maxLikelyStates = 10

func likelyStates(p []float64, jobs int) []State {
	var best []int
	for state, probability := range p {
		rank := len(best)
		for rank > 0 && probability > p[best[rank-1]] {
			rank--
		}
		if rank < maxLikelyStates && probability >= rarest {
			best = slices.Insert(best, rank, state)
			best = best[:min(len(best), maxLikelyStates)]
		}
	}
	states := make([]State, len(best))
	for rank, state := range best {
		states[rank] = State{AtCPU: make([]bool, jobs), Probability: p[state]}
		for i := range jobs {
			states[rank].AtCPU[i] = state>>i&1 == 1
		}
	}
	return states
}
