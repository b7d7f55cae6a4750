package tune

import "slices"

// simplify removes the conversions that come of Go's 64-bit pointers in a 32-bit memory.
func simplify(code []instruction) []instruction {
	out := make([]instruction, 0, len(code))
	for _, i := range code {
		out = append(out, i)
		for shortened := true; shortened; {
			out, shortened = shortenEnd(out)
		}
	}
	return foldFrameOffsets(out)
}

// shortenEnd replaces the last few instructions by fewer that do the same.
func shortenEnd(code []instruction) (shorter []instruction, ok bool) {
	n := len(code)
	replace := func(count int, by ...instruction) ([]instruction, bool) { return append(code[:n-count], by...), true }
	if n < 3 {
		return code, false
	}
	before, last := code[n-2], code[n-1]
	switch {
	case before.op == i64ExtendU && last.op == i32WrapI64:
		return replace(2)
	case before.op == i64ExtendU && last.op == i64Eqz:
		return replace(2, bare(i32Eqz))
	case before.op == i64Const && last.op == i32WrapI64:
		return replace(2, with(i32Const, int64(int32(before.operand))))
	case endsWith(code, bare(i64ExtendU), like(i64Const), bare(i64Add), bare(i32WrapI64)):
		return replace(4, with(i32Const, int64(int32(code[n-3].operand))), bare(i32Add))
	case code[n-3].op == i32Eqz && before.op == i32Eqz && (last.op == ifThen || last.op == jumpIf):
		return replace(3, last)
	case before.op == localGet && last == with(localSet, before.operand):
		return replace(2)
	case before.op == localTee && last == with(localSet, before.operand):
		return replace(2, last)
	}
	return code, false
}

// foldFrameOffsets moves the constant of an address SP + constant into the load or store that uses it.
func foldFrameOffsets(code []instruction) []instruction {
	code = slices.Clone(code)
	out := code[:0]
	for k := 0; k < len(code); k++ {
		out = append(out, code[k])
		if startsWith(code[k:], with(localGet, localSP), like(i32Const), bare(i32Add)) && code[k+1].operand >= 0 {
			if user := accessAt(code[k+3:]); user != nil {
				user.operand += code[k+1].operand
				k += 2
			}
		}
	}
	return out
}

// accessAt returns the load or store that takes the top of the stack as its address, if only arithmetic comes before it.
func accessAt(code []instruction) *instruction {
	above := 0
	for k, i := range code {
		takes, gives, known := i.arity()
		switch {
		case !known:
			return nil
		case i.accessesMemory() && takes == above+1:
			return &code[k]
		case takes > above:
			return nil
		}
		above += gives - takes
	}
	return nil
}

// arity counts the operands and results of the instructions that mostly compute a stored value.
func (i instruction) arity() (takes, gives int, known bool) {
	switch {
	case i.op == localGet, i.op == globalGet, i32Const <= i.op && i.op <= f64Const:
		return 0, 1, true
	case i32Load <= i.op && i.op <= i64Load32U, i32WrapI64 <= i.op && i.op <= i64Extend32S, i.op == i32Eqz, i.op == i64Eqz:
		return 1, 1, true
	case i.accessesMemory():
		return 2, 0, true
	case i32Eqz < i.op && i.op <= f64Ge, i.op == i32Add, i64Add <= i.op && i.op <= i64ShrU, f64Add <= i.op && i.op <= f64Div:
		return 2, 1, true
	}
	return 0, 0, false
}
