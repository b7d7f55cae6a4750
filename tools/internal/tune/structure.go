package tune

import "slices"

// writer writes a graph with WebAssembly's own blocks and loops, so that a jump is a plain branch.
//
// A goroutine can resume in the middle of a loop. So a loop with such a place starts with a br_table of its own.
// It is skipped when PC_B is 0, which every jump to that loop sees to.
type writer struct {
	graph
	out []instruction
	// labels has, for each open block, loop or if, the basic block that a branch to it reaches.
	labels []label
	// dispatches says which basic blocks start a loop that has a br_table.
	dispatches map[int]bool
	// unused says which basic blocks no branch goes forward to.
	unused map[int]bool
	used   map[label]bool
}

type label struct {
	op     byte
	target int
}

// structured returns the code of a function from after its loading of SP, or fails if its loops do not nest.
func (g graph) structured() (code []instruction, ok bool) {
	roots := slices.DeleteFunc(slices.Clone(g.entries), func(index int) bool { return index == nowhere })
	parts, ok := g.nest(roots, func(int) bool { return true })
	if !ok {
		return nil, false
	}
	w := &writer{graph: g, dispatches: map[int]bool{}, unused: map[int]bool{}, used: map[label]bool{}}
	w.findDispatchers(parts, roots)
	// The first writing shows which blocks are needed.
	w.function(parts)
	for index := range g.blocks {
		w.unused[index] = !w.used[label{block, index}]
	}
	w.function(parts)
	return w.out, true
}

func (w *writer) findDispatchers(parts []part, entered []int) {
	for _, p := range parts {
		if p.loop != nil {
			w.dispatches[p.first] = slices.ContainsFunc(p.members()[1:], func(index int) bool { return slices.Contains(entered, index) })
			w.findDispatchers(p.loop, entered)
		}
	}
}

func (w *writer) function(parts []part) {
	w.out = w.out[:0]
	w.openBlocks(parts)
	w.out = append(w.out, wasCalled...)
	w.open(ifThen, nowhere)
	w.out = append(append(w.out, pushReturnAddress...), bare(orElse))
	w.dispatch(parts)
	w.close()
	w.jump(w.entries[0], parts[0].first)
	w.sequence(parts, nowhere)
	w.out = append(w.out, bare(unreachable), bare(end))
}

func (w *writer) openBlocks(parts []part) {
	for _, p := range slices.Backward(parts) {
		if !w.unused[p.first] {
			w.open(block, p.first)
		}
	}
}

// sequence writes parts whose blocks are open. The basic block next follows the last.
func (w *writer) sequence(parts []part, next int) {
	for k, p := range parts {
		if !w.unused[p.first] {
			w.close()
		}
		if following := firstOf(parts[k+1:], next); p.loop == nil {
			w.basicBlock(p.first, following)
		} else {
			w.loop(p, following)
		}
	}
}

func firstOf(parts []part, otherwise int) int {
	if len(parts) == 0 {
		return otherwise
	}
	return parts[0].first
}

func (w *writer) loop(p part, next int) {
	w.open(loop, p.first)
	w.openBlocks(p.loop[1:])
	if w.dispatches[p.first] {
		w.out = append(w.out, with(localGet, localPC))
		w.open(ifThen, p.first)
		w.dispatch(p.loop)
		w.close()
	}
	w.basicBlock(p.first, firstOf(p.loop[1:], next))
	w.sequence(p.loop[1:], next)
	w.close()
}

// dispatch branches to the part that PC_B is in, and traps if it is in none.
func (w *writer) dispatch(parts []part) {
	partOf := map[int]int{}
	for _, p := range parts {
		for _, index := range p.members() {
			partOf[index] = p.first
		}
	}
	const trap = 0
	w.open(block, nowhere)
	var depths []int
	skipped := 0
	for pc, index := range w.entries {
		if first, here := partOf[index]; here {
			if depths == nil {
				skipped = pc
			}
			depths = append(depths, make([]int, pc-skipped-len(depths))...)
			depths = append(depths, w.depth(first))
		}
	}
	w.out = append(w.out, with(localGet, localPC), with(i32Const, skipped), bare(i32Sub), table(append(depths, trap)))
	w.close()
	w.out = append(w.out, bare(unreachable))
}

func (w *writer) basicBlock(index, next int) {
	body := w.blocks[index]
	if n := len(body); endsWith(body, with(jumpIf, next), like(jump)) {
		body = append(negated(body[:n-2]), with(jumpIf, body[n-1].operand), with(jump, next))
	}
	for k, i := range body {
		switch {
		case i.op == jump && k == len(body)-1:
			w.jump(int(i.operand), next)
		case i.op == jump:
			w.jump(int(i.operand), nowhere)
		case i.op == jumpIf:
			w.clearPC(int(i.operand))
			w.out = append(w.out, with(brIf, w.depth(int(i.operand))))
		case i.opens():
			w.out, w.labels = append(w.out, i), append(w.labels, label{i.op, nowhere})
		case i.op == end:
			w.close()
		default:
			w.out = append(w.out, i)
		}
	}
}

// negated returns a copy of code that leaves the opposite condition.
func negated(code []instruction) []instruction {
	if endsWith(code, bare(i32Eqz)) {
		return slices.Clone(code[:len(code)-1])
	}
	return append(slices.Clone(code), bare(i32Eqz))
}

func (w *writer) jump(target, next int) {
	w.clearPC(target)
	if target != next {
		w.out = append(w.out, with(br, w.depth(target)))
	}
}

func (w *writer) clearPC(target int) {
	if w.dispatches[target] {
		w.out = append(w.out, clearPC...)
	}
}

func (w *writer) depth(target int) int {
	for k, l := range slices.Backward(w.labels) {
		if l.target == target {
			w.used[l] = true
			return len(w.labels) - 1 - k
		}
	}
	panic("tune: a jump goes to a block that is not open")
}

func (w *writer) open(op byte, target int) {
	w.out, w.labels = append(w.out, with(op, void)), append(w.labels, label{op, target})
}

func (w *writer) close() {
	w.out, w.labels = append(w.out, bare(end)), w.labels[:len(w.labels)-1]
}
