package tune

import "slices"

// part is one basic block, or a loop that starts with that block.
type part struct {
	first int
	// loop has the loop's parts, of which the first is the block itself.
	loop []part
}

// members returns a part's basic blocks.
func (p part) members() []int {
	if p.loop == nil {
		return []int{p.first}
	}
	var all []int
	for _, inner := range p.loop {
		all = append(all, inner.members()...)
	}
	return all
}

// nest orders the blocks that can be reached from the roots so that every jump goes forward, or back to the
// start of a loop around it. It follows only jumps to blocks that are inside. A cycle that can be
// jumped into at two places cannot be so ordered, and then it fails.
func (g graph) nest(roots []int, inside func(int) bool) (parts []part, ok bool) {
	entered := map[int]bool{}
	for _, component := range g.components(roots, inside) {
		first := component[0]
		p := part{first: first}
		if len(component) > 1 || inside(first) && slices.Contains(g.successors(first), first) {
			rest := map[int]bool{}
			for _, index := range component[1:] {
				rest[index] = true
			}
			if slices.ContainsFunc(component[1:], func(index int) bool { return entered[index] }) {
				return nil, false
			}
			if p.loop, ok = g.nest([]int{first}, func(index int) bool { return rest[index] }); !ok {
				return nil, false
			}
		}
		for _, index := range component {
			for _, next := range g.successors(index) {
				entered[next] = true
			}
		}
		parts = append(parts, p)
	}
	return parts, true
}

// components returns the strongly connected components in topological order (Tarjan 1972),
// each with the block by which it was found first.
func (g graph) components(roots []int, inside func(int) bool) (components [][]int) {
	const finished = 1 << 30
	var stack []int
	low := map[int]int{}
	var visit func(index int)
	visit = func(index int) {
		height := len(stack)
		low[index], stack = height, append(stack, index)
		// What is visited last is laid out first, so this keeps to the compiler's order where it can.
		for _, next := range slices.Backward(slices.Sorted(slices.Values(g.successors(index)))) {
			if !inside(next) {
				continue
			}
			if _, seen := low[next]; !seen {
				visit(next)
			}
			low[index] = min(low[index], low[next])
		}
		if low[index] == height {
			components = append(components, slices.Clone(stack[height:]))
			for _, member := range stack[height:] {
				low[member] = finished
			}
			stack = stack[:height]
		}
	}
	for _, root := range roots {
		if _, seen := low[root]; !seen {
			visit(root)
		}
	}
	slices.Reverse(components)
	return components
}
