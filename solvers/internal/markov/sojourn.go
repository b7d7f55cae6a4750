package markov

import (
	"cmp"
	"context"
	"slices"

	"github.com/queuelab/queuelab/solvers/internal/wide"
	"github.com/queuelab/queuelab/solvers/model"
)

// Sojourn is a chain's stay in a set of states until it first leaves them, factored by the
// elimination of Grassmann, Taksar and Heyman (1985) in wide numbers. Nothing is subtracted
// and nothing underflows. If the weights are probabilities, times are counted in steps.
type Sojourn struct {
	// States is the set, in the order of the vectors that the methods take.
	States []int

	// back[i] has the moves from i to the places first[i]..i-1, and forth[i] the chances of the moves from those to i.
	first       []int
	back, forth [][]wide.Number
	// outflows has each state's total rate at the time of its elimination.
	outflows []wide.Number
}

// Factor eliminates the given states, each of which must lead out of the set.
func (o Order) Factor(ctx context.Context, states []int) (*Sojourn, error) {
	s := o.assemble(states)
	joining := make([][]int, len(states))
	for i, first := range s.first {
		joining[first] = append(joining[first], i)
	}
	var front []int
	work := 0
	for k := range states {
		if front = append(front, joining[k]...); len(joining[k]) > 0 {
			slices.Sort(front)
		}
		front = front[1:] // k itself
		s.eliminate(k, front)
		if work += 100 + len(front)*len(front); work > 1e6 {
			work = 0
			if err := model.Advance(ctx, float64(k)/float64(len(states)), "Eliminating states"); err != nil {
				return nil, err
			}
		}
	}
	return s, nil
}

// assemble stores the moves within the set, and starts each outflow as the rate out of the set.
func (o Order) assemble(states []int) *Sojourn {
	n := len(states)
	s := &Sojourn{back: make([][]wide.Number, n), forth: make([][]wide.Number, n), outflows: make([]wide.Number, n)}
	s.States = slices.SortedFunc(slices.Values(states), func(a, b int) int { return cmp.Compare(o.rank[a], o.rank[b]) })
	places := make(map[int]int, n)
	for i, state := range s.States {
		places[state] = i
	}
	s.first = o.graph.envelope(s.States, func(state int) (int, bool) { i, inside := places[state]; return i, inside })
	for i, first := range s.first {
		s.back[i], s.forth[i] = make([]wide.Number, i-first), make([]wide.Number, i-first)
	}
	for i, state := range s.States {
		for _, move := range o.graph[state] {
			entry := &s.outflows[i]
			switch j, inside := places[move.To]; {
			case !inside:
			case j < i:
				entry = &s.back[i][j-s.first[i]]
			case j > i:
				entry = &s.forth[j][i-s.first[j]]
			default:
				continue
			}
			*entry = entry.Plus(wide.Of(move.Weight))
		}
	}
	return s
}

// eliminate reroutes the moves into place k. The front has the later places that may be joined to it.
func (s *Sojourn) eliminate(k int, front []int) {
	exit := s.outflows[k]
	for _, i := range front {
		s.outflows[k] = s.outflows[k].Plus(s.forth[i][k-s.first[i]])
	}
	exit = exit.Div(s.outflows[k])
	into, onward := make([]wide.Number, len(front)), make([]wide.Number, len(front))
	for a, i := range front {
		first := s.first[i]
		into[a], onward[a] = s.back[i][k-first], s.forth[i][k-first].Div(s.outflows[k])
		s.forth[i][k-first] = onward[a]
		wide.AddProduct(&s.outflows[i], into[a], exit)
		spread(s.back[i], first, front[:a], into[a], onward)
		spread(s.forth[i], first, front[:a], onward[a], into)
	}
}

// spread adds factor·values to the given places of a row that starts at first.
func spread(row []wide.Number, first int, places []int, factor wide.Number, values []wide.Number) {
	if factor.Digits == 0 {
		return
	}
	for b, j := range places {
		if value, sum := values[b], &row[j-first]; value.Digits != 0 && !wide.AddedInScale(sum, factor, value) {
			wide.AddProduct(sum, factor, value)
		}
	}
}

// Earnings returns, from each state of the set, the mean total earned before leaving, at the given rate in each state.
// A rate of 1 gives the mean time. The rate of the moves to some outer states gives the chance of leaving for those.
func (s *Sojourn) Earnings(rate func(state int) float64) []wide.Number {
	x := make([]wide.Number, len(s.States))
	for i, state := range s.States {
		x[i] = gather(wide.Of(rate(state)), s.back[i], x[s.first[i]:]).Div(s.outflows[i])
	}
	for i := len(x) - 1; i > 0; i-- {
		scatter(x[s.first[i]:], x[i], s.forth[i])
	}
	return x
}

// Stays returns the mean time spent in each state of the set, given the chance of starting in each.
func (s *Sojourn) Stays(start func(state int) float64) []wide.Number {
	x := make([]wide.Number, len(s.States))
	for i, state := range s.States {
		x[i] = gather(wide.Of(start(state)), s.forth[i], x[s.first[i]:])
	}
	for i := len(x) - 1; i >= 0; i-- {
		x[i] = x[i].Div(s.outflows[i])
		scatter(x[s.first[i]:], x[i], s.back[i])
	}
	return x
}

func gather(sum wide.Number, row, x []wide.Number) wide.Number {
	for j, entry := range row {
		wide.AddProduct(&sum, entry, x[j])
	}
	return sum
}

func scatter(x []wide.Number, factor wide.Number, row []wide.Number) {
	for j, entry := range row {
		wide.AddProduct(&x[j], factor, entry)
	}
}
