package tune

import "slices"

// graph is a function as basic blocks. Each block ends in a jump, a return or a trap.
type graph struct {
	blocks [][]instruction
	// entries gives, for each value of PC_B, the block where the function starts or resumes, or nowhere.
	entries []int
}

const nowhere = -1

// dispatcher is the frame that Go's assembler puts around a function:
//
//	block             ;; optional: a branch here unwinds the stack
//	  loop            ;; optional: every jump sets PC_B and branches here
//	    block block ... br_table PC_B
//	    end BLOCK 0 end BLOCK 1 ...
type dispatcher struct {
	// blockAt gives the basic block for each value of PC_B.
	blockAt        []int
	unwinds, loops bool
}

func readDispatcher(code []instruction) (d dispatcher, rest []instruction, ok bool) {
	opened := slices.IndexFunc(code, func(i instruction) bool { return i.op != block && i.op != loop })
	if opened < 0 || !startsWith(code[opened:], with(localGet, localPC), bare(brTable), bare(end)) {
		return d, nil, false
	}
	d.blockAt = readLabels(&reader{rest: []byte(code[opened+1].extra)})
	around := code[:max(opened-slices.Max(d.blockAt)-1, 0)]
	d.unwinds, d.loops = startsWith(around, with(block, void)), endsWith(around, with(loop, void))
	return d, code[opened+3:], len(around) == count(d.unwinds)+count(d.loops)
}

func count(present bool) int {
	if present {
		return 1
	}
	return 0
}

// readGraph takes apart a function's code, from after its prologue. It fails on any shape that it does not know.
func (m *module) readGraph(code []instruction) (g graph, ok bool) {
	d, code, ok := readDispatcher(code)
	if !ok {
		return g, false
	}
	last := slices.Max(d.blockAt)
	for index := 0; index <= last; index++ {
		var body []instruction
		if body, code, ok = d.readBlock(code, last-index); !ok {
			return g, false
		}
		body = simplify(m.cutDeadEnds(body))
		switch {
		case len(body) > 0 && body[len(body)-1].leaves():
		case index < last:
			body = append(body, with(jump, index+1))
		default:
			body = append(body, bare(unreachable))
		}
		g.blocks = append(g.blocks, body)
	}
	g.entries = m.entries(g.blocks, d.blockAt)
	g.skipEmptyBlocks()
	return g, true
}

// readBlock reads up to the end of one basic block, after which there are so many more.
func (d dispatcher) readBlock(code []instruction, later int) (body, rest []instruction, ok bool) {
	depth := 0
	for k, i := range code {
		switch outward := int(i.operand) - depth - later; {
		case i.op == end && depth == 0:
			return body, code[k+1:], true
		case i.op == nop:
		case i.op == br && d.loops && outward == 0 && endsWith(body, like(i32Const), with(localSet, localPC)):
			pc := min(int(body[len(body)-2].operand), len(d.blockAt)-1)
			body = append(body[:len(body)-2], with(jump, d.blockAt[pc]))
		case i.op == brIf && d.unwinds && outward == count(d.loops):
			// The same bytes at any depth, which gzip likes.
			body = append(body, unwindIfAsked...)
		case i.op == brTable, (i.op == br || i.op == brIf) && int(i.operand) >= depth:
			return nil, nil, false
		case i.op == end && endsWith(body, with(ifThen, void), like(jump)):
			depth--
			body = append(body[:len(body)-2], with(jumpIf, body[len(body)-1].operand))
		default:
			depth += count(i.opens()) - count(i.op == end)
			body = append(body, i)
		}
	}
	return nil, nil, false
}

// entries finds where a function can be entered: at its start, after a call that was unwound to switch
// goroutines, and at the call of deferreturn, to which a recovered panic goes.
func (m *module) entries(blocks [][]instruction, blockAt []int) []int {
	entered := map[int]bool{0: true}
	for index, body := range blocks {
		if endsWith(body[:len(body)-1], unwindIfAsked...) {
			entered[index+1] = true
		}
		if m.calls(body, "runtime.deferreturn") {
			entered[index] = true
		}
	}
	entries := slices.Clone(blockAt)
	for pc, index := range entries {
		if !entered[index] {
			entries[pc] = nowhere
		}
	}
	return entries
}

// skipEmptyBlocks sends whatever goes to a block that only jumps straight on to its target.
func (g graph) skipEmptyBlocks() {
	target := func(index int) int {
		for hops := 0; hops < len(g.blocks) && index != nowhere && g.blocks[index][0].op == jump; hops++ {
			index = int(g.blocks[index][0].operand)
		}
		return index
	}
	for _, body := range g.blocks {
		for k, i := range body {
			if i.op == jump || i.op == jumpIf {
				body[k].operand = int64(target(int(i.operand)))
			}
		}
	}
	for pc, index := range g.entries {
		g.entries[pc] = target(index)
	}
}

func (g graph) successors(index int) (targets []int) {
	for _, i := range g.blocks[index] {
		if i.op == jump || i.op == jumpIf {
			targets = append(targets, int(i.operand))
		}
	}
	return targets
}
