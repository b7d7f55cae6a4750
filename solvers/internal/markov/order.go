package markov

import (
	"cmp"
	"slices"
)

// Order is an order in which to eliminate a graph's states, with its cost. Any subset of the states costs no more.
type Order struct {
	graph Graph
	rank  []int
	// Entries counts the numbers that an elimination stores, of 16 bytes each.
	Entries  float64
	products float64
}

// Order returns the cheapest of three orders: the states' own, the reverse Cuthill–McKee
// order, which suits lattices, and a depth-first one, which suits trees.
func (g Graph) Order() Order {
	both, own := g.Reversed(), make([]int, len(g))
	for state := range g {
		both[state], own[state] = append(both[state], g[state]...), state
	}
	outward := both.breadthFirst(0)
	banded := both.breadthFirst(outward[len(outward)-1])
	slices.Reverse(banded)
	orders := []Order{g.priced(own), g.priced(banded), g.priced(both.finishingOrder())}
	return slices.MinFunc(orders, func(a, b Order) int { return cmp.Compare(a.products, b.products) })
}

// Seconds estimates the cost of one [Order.Factor] and the given number of solves with it.
func (o Order) Seconds(solves float64) float64 {
	return 2.5e-9*o.products + 6e-9*o.Entries*(solves+2) + 2e-7*float64(len(o.rank))
}

func (g Graph) breadthFirst(start int) []int {
	var order []int
	seen := make([]bool, len(g))
	for i := range g {
		root, next := (start+i)%len(g), len(order)
		if !seen[root] {
			seen[root], order = true, append(order, root)
		}
		for ; next < len(order); next++ {
			for _, move := range g[order[next]] {
				if !seen[move.To] {
					seen[move.To], order = true, append(order, move.To)
				}
			}
		}
	}
	return order
}

func (g Graph) priced(states []int) Order {
	o := Order{graph: g, rank: make([]int, len(g))}
	for rank, state := range states {
		o.rank[state] = rank
	}
	joining := make([]int, len(g))
	for _, first := range g.envelope(states, func(state int) (int, bool) { return o.rank[state], true }) {
		joining[first]++
	}
	front := 0.0
	for _, count := range joining {
		front += float64(count - 1)
		o.Entries += 2*front + 1
		o.products += front * front
	}
	return o
}

// envelope returns for each place the first place that it is joined to, either way. Elimination fills nothing before that.
func (g Graph) envelope(states []int, placeOf func(state int) (int, bool)) []int {
	first := make([]int, len(states))
	for i := range first {
		first[i] = i
	}
	for i, state := range states {
		for _, move := range g[state] {
			if j, inside := placeOf(move.To); inside {
				first[max(i, j)] = min(first[max(i, j)], i, j)
			}
		}
	}
	return first
}
