package absorption

import (
	"context"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

// factors is the sparse counterpart of linalg.Absorbing: the states are eliminated in
// order, and each pivot is a sum of what flows onward, so nothing is subtracted.
type factors struct {
	// back has the flow from each state into earlier ones, and onward its chances to go to later ones or to the end.
	back, onward [][]markov.Move
	pivots       []float64
}

// factor adds the rate leak to every state's rate of absorption.
func factor(ctx context.Context, chain markov.Chain, leak float64) (*factors, error) {
	n := chain.States
	f := &factors{back: make([][]markov.Move, n), onward: make([][]markov.Move, n), pivots: make([]float64, n)}
	row := sparseRow{flows: make([]float64, n+1)}
	var moves []markov.Move
	for state := range n {
		row.state, row.earliest, row.later = state, state, row.later[:0]
		moves = append(chain.Moves(moves[:0], state), markov.Move{To: n, Weight: leak})
		row.add(1, moves)
		if state%1024 == 0 || state-row.earliest > 1024 {
			if err := model.Advance(ctx, float64(state)/float64(n), "Eliminating states"); err != nil {
				return nil, err
			}
		}
		moves = moves[:0]
		for earlier := row.earliest; earlier < state; earlier++ {
			if flow := row.take(earlier); flow > 0 {
				moves = append(moves, markov.Move{To: earlier, Weight: flow})
				row.add(flow, f.onward[earlier])
			}
		}
		f.back[state] = append(f.back[state], moves...)
		f.onward[state], f.pivots[state] = row.finish()
		if f.pivots[state] == 0 {
			return nil, model.Errorf(model.NoAnswer, "", "the time is infinite: state %d of its chain never reaches the end", state+1)
		}
	}
	return f, nil
}

// sparseRow gathers the flows out of the state being eliminated.
type sparseRow struct {
	flows           []float64
	state, earliest int
	later           []int
}

func (r *sparseRow) add(scale float64, moves []markov.Move) {
	for _, move := range moves {
		flow := scale * move.Weight
		if flow == 0 || move.To == r.state {
			continue
		}
		if move.To > r.state && r.flows[move.To] == 0 {
			r.later = append(r.later, move.To)
		}
		r.earliest = min(r.earliest, move.To)
		r.flows[move.To] += flow
	}
}

func (r *sparseRow) take(to int) float64 {
	flow := r.flows[to]
	r.flows[to] = 0
	return flow
}

func (r *sparseRow) finish() (onward []markov.Move, pivot float64) {
	for _, to := range r.later {
		pivot += r.flows[to]
	}
	onward = make([]markov.Move, len(r.later))
	for i, to := range r.later {
		onward[i] = markov.Move{To: to, Weight: r.take(to) / pivot}
	}
	return onward, pivot
}

// stays returns the mean time spent in each state before the end, from the given start.
func (f *factors) stays(start []float64) []float64 {
	n := len(f.pivots)
	x := make([]float64, n+1)
	copy(x, start)
	for state, moves := range f.onward {
		for _, move := range moves {
			x[move.To] += x[state] * move.Weight
		}
	}
	for state := n - 1; state >= 0; state-- {
		x[state] /= f.pivots[state]
		for _, move := range f.back[state] {
			x[move.To] += x[state] * move.Weight
		}
	}
	return x[:n]
}
