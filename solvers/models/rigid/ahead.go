package rigid

import (
	"github.com/queuelab/queuelab/solvers/internal/linalg"
	"github.com/queuelab/queuelab/solvers/internal/markov"
)

// ahead is the chain of the jobs ahead of one that has just arrived. Later arrivals cannot affect it.
//
// Its first states stand for all the repeating levels. The age of the oldest job there has the density
// entry·exp(Tx), where T is G·D1 less the departure rates (Sengupta 1989). Scaling each phase by the
// jobs in its busy period turns T into a chain. The other states are the boundary's, from the top down.
type ahead struct {
	// far is the number of states that stand for the repeating levels.
	far   int
	moves markov.Graph
	// start is what an arrival finds.
	start []float64
	// open is the number of servers that the job could take: none while a job ahead waits.
	open []int
	// stays is the mean time in each state. For the far states only their total is known, and is in the first.
	stays []float64
}

func newAhead(st steady) *ahead {
	a := &ahead{far: len(st.Tail)}
	a.addFar(st)
	order, top := st.stream.Phases(), len(st.Boundary)-2
	for jobs := top; jobs >= 0; jobs-- {
		l, first := st.levels[jobs], len(a.start)
		for i, index := range l.mixes {
			found, open := 0.0, 0
			for phase, chance := range st.Boundary[jobs][i*order:][:order] {
				found += chance * linalg.Sum(st.stream.Arriving.Row(phase))
			}
			if x := st.mixes[index]; x.jobs == jobs {
				open = x.free
			}
			a.start, a.open, a.moves = append(a.start, found/st.stream.Rate), append(a.open, open), append(a.moves, nil)
		}
		for _, move := range l.departures {
			a.moves[first+move.From] = append(a.moves[first+move.From], markov.Move{To: len(a.start) + move.To, Weight: move.Rate})
		}
	}
	a.addStays(st)
	return a
}

func (a *ahead) addFar(st steady) {
	order, served := st.stream.Phases(), st.Descents()
	a.start, a.open, a.moves = st.Entry(), make([]int, a.far), make(markov.Graph, a.far)
	rates := make([]float64, a.far)
	for from := range a.far {
		a.start[from] *= served[from] / st.stream.Rate
		clear(rates)
		for j, target := range st.Passage.Targets {
			linalg.AddScaled(rates[target-target%order:], st.Passage.G.Row(from)[j], st.stream.Arriving.Row(target%order))
		}
		for to, rate := range rates {
			if rate > 0 && to != from {
				a.moves[from] = append(a.moves[from], markov.Move{To: to, Weight: rate * served[to] / served[from]})
			}
		}
	}
	for _, move := range st.levels[len(st.levels)-1].departures {
		for from := move.From * order; from < (move.From+1)*order; from++ {
			a.moves[from] = append(a.moves[from], markov.Move{To: a.far + move.To, Weight: move.Rate / served[from]})
		}
	}
}

// addStays needs one pass, since the boundary's states only lead to later ones.
func (a *ahead) addStays(st steady) {
	a.stays = make([]float64, len(a.start))
	copy(a.stays[a.far:], a.start[a.far:])
	a.stays[0] = linalg.Sum(st.TailHeight) / st.stream.Rate
	order := st.stream.Phases()
	// Each departure from a repeating level moves one job out of the far states.
	for _, move := range st.levels[len(st.levels)-1].departures {
		a.stays[a.far+move.To] += linalg.Sum(st.Tail[move.From*order:][:order]) * move.Rate / st.stream.Rate
	}
	// The last state is the empty pool, where no job waits.
	for state := a.far; state < len(a.stays)-1; state++ {
		out := 0.0
		for _, move := range a.moves[state] {
			out += move.Weight
		}
		a.stays[state] /= out
		for _, move := range a.moves[state] {
			a.stays[move.To] += a.stays[state] * move.Weight
		}
	}
}

// wait returns the mean wait and the chance of one, for a job whose size has the given law.
func (a *ahead) wait(size sizeLaw) Wait {
	var w Wait
	for state, open := range a.open[:len(a.open)-1] {
		w.Mean += a.stays[state] * size.above(open)
		w.Probability += a.start[state] * size.above(open)
	}
	return w
}

// untilStart returns the chain that ends when such a job starts, and its starting
// chances. It keeps only the states in which the job may still be waiting.
func (a *ahead) untilStart(size sizeLaw) (chain markov.Chain, start []float64) {
	var kept []int
	number, atOnce := make([]int, len(a.open)), 0.0
	for state, open := range a.open {
		atOnce += a.start[state] * size.between(0, open)
		if blocked := size.above(open); blocked > 0 {
			number[state], kept, start = len(kept), append(kept, state), append(start, a.start[state]*blocked)
		}
	}
	return markov.Chain{States: len(kept), Moves: func(moves []markov.Move, from int) []markov.Move {
		open, starting := a.open[kept[from]], 0.0
		blocked := size.above(open)
		for _, move := range a.moves[kept[from]] {
			if a.open[move.To] != open {
				starting += move.Weight * size.between(open, a.open[move.To]) / blocked
				move.Weight *= size.above(a.open[move.To]) / blocked
			}
			if move.Weight > 0 {
				moves = append(moves, markov.Move{To: number[move.To], Weight: move.Weight})
			}
		}
		return append(moves, markov.Move{To: len(kept), Weight: starting})
	}}, append(start, atOnce)
}

// setUpSeconds estimates the cost of factoring one such chain.
func (a *ahead) setUpSeconds() float64 {
	const secondsPerProduct, secondsPerMove = 1e-9, 100e-9
	far, moves := float64(a.far), 0
	for _, out := range a.moves {
		moves += len(out)
	}
	return far*far*far*secondsPerProduct + float64(moves)*secondsPerMove
}
