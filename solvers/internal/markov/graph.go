package markov

import "slices"

// Graph is a stored chain with any number of classes. It has each state's moves, all of positive weight.
type Graph [][]Move

// Chain returns the graph in the form that the other solvers take.
func (g Graph) Chain() Chain {
	return Chain{States: len(g), Moves: func(moves []Move, from int) []Move { return append(moves, g[from]...) }}
}

// Reversed returns the graph with every move turned round.
func (g Graph) Reversed() Graph {
	back, into := make(Graph, len(g)), make([]int, len(g))
	for _, moves := range g {
		for _, move := range moves {
			into[move.To]++
		}
	}
	for state, moves := range into {
		back[state] = make([]Move, 0, moves)
	}
	for from, moves := range g {
		for _, move := range moves {
			back[move.To] = append(back[move.To], Move{from, move.Weight})
		}
	}
	return back
}

// Reach marks the sources, and the states that they lead to without entering a barred one. barred may be nil.
func (g Graph) Reach(sources, barred []bool) []bool {
	reached := slices.Clone(sources)
	var queue []int
	for state, source := range sources {
		if source {
			queue = append(queue, state)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, move := range g[queue[0]] {
			if !reached[move.To] && (barred == nil || !barred[move.To]) {
				reached[move.To], queue = true, append(queue, move.To)
			}
		}
	}
	return reached
}

// Class is a largest set of states that all lead to each other.
type Class struct {
	// States is in rising order.
	States []int
	// Closed is set if no move leaves the class.
	Closed bool
	// Period is the greatest common divisor of the lengths of its cycles, or 0 if it has none.
	Period int
}

// Partition is a chain's communicating classes, in the order of their first states.
type Partition struct {
	Classes []Class
	// ClassOf has each state's class.
	ClassOf []int
	// Phase has each state's place in its class's period. A move within the class adds 1 to it.
	Phase []int
}

// Partition finds the classes by Kosaraju's two searches. Neither recurses, since a browser's stack is small.
func (g Graph) Partition() Partition {
	back, leader := g.Reversed(), slices.Repeat([]int{-1}, len(g))
	for _, root := range slices.Backward(g.finishingOrder()) {
		if leader[root] >= 0 {
			continue
		}
		leader[root] = root
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			for _, move := range back[queue[0]] {
				if leader[move.To] < 0 {
					leader[move.To], queue = root, append(queue, move.To)
				}
			}
		}
	}
	p := Partition{ClassOf: make([]int, len(g)), Phase: slices.Repeat([]int{-1}, len(g))}
	numbers := make([]int, len(g)) // by leader, from 1
	for state, root := range leader {
		if numbers[root] == 0 {
			p.Classes = append(p.Classes, Class{Closed: true})
			numbers[root] = len(p.Classes)
		}
		c := numbers[root] - 1
		p.ClassOf[state], p.Classes[c].States = c, append(p.Classes[c].States, state)
	}
	for c := range p.Classes {
		p.survey(g, c)
	}
	return p
}

// finishingOrder lists the states as a depth-first search leaves them.
func (g Graph) finishingOrder() []int {
	var order, path []int
	seen, tried := make([]bool, len(g)), make([]int, len(g))
	for root := range g {
		if !seen[root] {
			seen[root], path = true, append(path, root)
		}
		for len(path) > 0 {
			state := path[len(path)-1]
			if tried[state] == len(g[state]) {
				order, path = append(order, state), path[:len(path)-1]
				continue
			}
			if to := g[state][tried[state]].To; !seen[to] {
				seen[to], path = true, append(path, to)
			}
			tried[state]++
		}
	}
	return order
}

// survey finds whether a class is closed, and its period from the depths of a breadth-first search.
func (p Partition) survey(g Graph, c int) {
	class, depth := &p.Classes[c], p.Phase
	depth[class.States[0]] = 0
	for queue := []int{class.States[0]}; len(queue) > 0; queue = queue[1:] {
		for _, move := range g[queue[0]] {
			switch {
			case p.ClassOf[move.To] != c:
				class.Closed = false
			case depth[move.To] < 0:
				depth[move.To], queue = depth[queue[0]]+1, append(queue, move.To)
			default:
				class.Period = gcd(class.Period, depth[queue[0]]+1-depth[move.To])
			}
		}
	}
	for _, state := range class.States {
		depth[state] %= max(1, class.Period)
	}
}

// Cycle returns the least common multiple of the closed classes' periods, or 0 if that is over 1e9.
func (p Partition) Cycle() int {
	cycle := 1
	for _, class := range p.Classes {
		if class.Closed && class.Period > 1 {
			if cycle *= class.Period / gcd(cycle, class.Period); cycle > 1e9 {
				return 0
			}
		}
	}
	return cycle
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
