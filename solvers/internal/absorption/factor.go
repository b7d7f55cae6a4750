package absorption

import (
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/markov"
	"github.com/queuelab/queuelab/solvers/model"
)

// number is complex only for a transform that is to be inverted.
type number interface{ float64 | complex128 }

type entry[T number] struct {
	to     int
	weight T
}

// factors is the sparse counterpart of linalg.Absorbing: the states are eliminated in
// order, and each pivot is a sum of what flows onward, so nothing is subtracted.
type factors[T number] struct {
	// back has the flow from each state into earlier ones, and onward its chances to go to later ones or to the end.
	back, onward [][]entry[T]
	pivots       []T
}

// factor lets every state leak at the given rate, to a second end after the first. Only with no leak does it keep back.
func factor[T number](ctx context.Context, chain markov.Chain, leak T, convert func(float64) T) (*factors[T], error) {
	n := chain.States
	f := &factors[T]{back: make([][]entry[T], n), onward: make([][]entry[T], n), pivots: make([]T, n)}
	row := sparseRow[T]{flows: make([]T, n+2)}
	var moves []markov.Move
	var entries []entry[T]
	for state := range n {
		row.state, row.earliest, row.later = state, state, row.later[:0]
		moves, entries = chain.Moves(moves[:0], state), append(entries[:0], entry[T]{n + 1, leak})
		for _, move := range moves {
			entries = append(entries, entry[T]{move.To, convert(move.Weight)})
		}
		row.add(1, entries)
		if state%1024 == 0 || state-row.earliest > 1024 {
			if err := model.Advance(ctx, float64(state)/float64(n), "Eliminating states"); err != nil {
				return nil, err
			}
		}
		entries = entries[:0]
		for earlier := row.earliest; earlier < state; earlier++ {
			if flow := row.take(earlier); flow != 0 {
				entries = append(entries, entry[T]{earlier, flow})
				row.add(flow, f.onward[earlier])
			}
		}
		if leak == 0 {
			f.back[state] = slices.Clone(entries)
		}
		f.onward[state], f.pivots[state] = row.finish()
		if f.pivots[state] == 0 {
			return nil, model.Errorf(model.NoAnswer, "", "the time is infinite: state %d of its chain never reaches the end", state+1)
		}
	}
	return f, nil
}

func asReal(x float64) float64       { return x }
func asComplex(x float64) complex128 { return complex(x, 0) }

// sparseRow gathers the flows out of the state being eliminated.
type sparseRow[T number] struct {
	flows           []T
	state, earliest int
	later           []int
}

func (r *sparseRow[T]) add(scale T, entries []entry[T]) {
	for _, e := range entries {
		flow := scale * e.weight
		if flow == 0 || e.to == r.state {
			continue
		}
		if e.to > r.state && r.flows[e.to] == 0 {
			r.later = append(r.later, e.to)
		}
		r.earliest = min(r.earliest, e.to)
		r.flows[e.to] += flow
	}
}

func (r *sparseRow[T]) take(to int) T {
	flow := r.flows[to]
	r.flows[to] = 0
	return flow
}

func (r *sparseRow[T]) finish() (onward []entry[T], pivot T) {
	onward = make([]entry[T], len(r.later))
	for i, to := range r.later {
		onward[i] = entry[T]{to, r.take(to)}
		pivot += onward[i].weight
	}
	for i := range onward {
		onward[i].weight /= pivot
	}
	return onward, pivot
}

// carry moves a start onward through all states. Its last two entries are then the chances of the two ends.
func (f *factors[T]) carry(start []T) []T {
	x := make([]T, len(f.pivots)+2)
	copy(x, start)
	for state, entries := range f.onward {
		for _, e := range entries {
			x[e.to] += x[state] * e.weight
		}
	}
	return x
}

// stays returns the mean time spent in each state before the end, from the given start.
func (f *factors[T]) stays(start []T) []T {
	n, x := len(f.pivots), f.carry(start)
	for state := n - 1; state >= 0; state-- {
		x[state] /= f.pivots[state]
		for _, e := range f.back[state] {
			x[e.to] += x[state] * e.weight
		}
	}
	return x[:n]
}
