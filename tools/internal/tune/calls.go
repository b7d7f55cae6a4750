package tune

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

var (
	// loadSP starts every function of Go's convention, and follows every call in one, as the stack may have moved.
	loadSP = []instruction{with(globalGet, globalSP), with(localSet, localSP)}
	// unwindIfAsked follows a call, which returns 1 to have the stack unwound.
	unwindIfAsked = []instruction{with(ifThen, void), with(i32Const, 1), bare(ret), bare(end)}
	// makeRoom precedes the storing of a return address.
	makeRoom = []instruction{
		with(localGet, localSP), with(i32Const, 8), bare(i32Sub), with(localTee, localSP), with(globalSet, globalSP),
		with(localGet, localSP),
	}
	storeAddress = instruction{op: i64Store, extra: "\x03"}
	// functionOfPC turns the address on the stack into an index in the table, and parks it in PC_B.
	functionOfPC = []instruction{with(i64Const, 16), bare(i64ShrU), bare(i32WrapI64), with(localSet, localPC)}
	clearPC      = []instruction{with(i32Const, 0), with(localSet, localPC)}

	// wasCalled tells a return address in the parameter from a place to resume at.
	wasCalled         = []instruction{with(localGet, localPC), with(i32Const, largestPC), bare(i32GtU)}
	pushReturnAddress = slices.Concat(makeRoom, []instruction{with(localGet, localPC), bare(i64ExtendU), storeAddress}, clearPC)
)

// A Go address is a function's number, which is never 0, followed by 16 bits of PC_B.
const largestPC = 0xffff

func (f function) conventional() bool { return startsWith(f.code, loadSP...) }

func (m *module) callee(i instruction) string {
	if i.op != call {
		return ""
	}
	return m.functions[i.operand].name
}

func (m *module) calls(code []instruction, name string) bool {
	return slices.ContainsFunc(code, func(i instruction) bool { return m.callee(i) == name })
}

// passReturnAddresses makes each call pass its return address in place of PC_B = 0, and leaves the pushing
// of it to the callee's prologue. That is one copy of the push for each function, and not for each call.
//
// An address is written as localBase plus a small number, which gzip has often seen before. The caller sets localBase to base.
func (m *module) passReturnAddresses(code []instruction) (out []instruction, base int64) {
	out = make([]instruction, 0, len(code))
	var nilCheck int64
	for len(code) > 0 {
		if address, lookUp, rest, ok := m.readCall(code); ok {
			if inPlace, known := intrinsics[m.callee(rest[0])]; known && startsWith(rest[1:], loadSP...) && startsWith(rest[1+len(loadSP):], like(brIf)) {
				out, code = append(out, inPlace...), rest[2+len(loadSP):]
				continue
			}
			base = address &^ largestPC
			if m.callee(rest[0]) == "runtime.sigpanic" {
				// The runtime reads nothing but the line at such an address, so one serves them all.
				nilCheck = cmp.Or(nilCheck, address)
				address = nilCheck
			}
			out = append(append(out, lookUp...), with(localGet, localBase), with(i32Const, address-base), bare(i32Add))
			code = rest
		}
		out, code = append(out, code[0]), code[1:]
	}
	return out, base
}

// readCall reads the lead-up to a call of Go's convention, as far as its argument PC_B = 0.
func (m *module) readCall(code []instruction) (address int64, lookUp, rest []instruction, ok bool) {
	if !startsWith(code, makeRoom...) || !startsWith(code[len(makeRoom):], like(i64Const), storeAddress) {
		return 0, nil, nil, false
	}
	address, rest = code[len(makeRoom)].operand, code[len(makeRoom)+2:]
	if startsWith(rest, functionOfPC...) {
		lookUp, rest = functionOfPC, rest[len(functionOfPC):]
	}
	direct := startsWith(rest, with(i32Const, 0), like(call)) && m.functions[rest[1].operand].conventional()
	indirect := startsWith(rest, with(i32Const, 0), with(localGet, localPC), with(callIndirect, 0))
	return address, lookUp, rest[1:], (direct || indirect) && largestPC < address && address <= math.MaxInt32
}

// withBaseLocal declares one more i32 ahead of SP, which is an i32 too, and moves the later locals up to free localBase.
func (f function) withBaseLocal() function {
	const i32 = 0x7f
	groups := &reader{rest: f.locals}
	declared := groups.unsigned()
	f.locals = slices.Concat(appendUnsigned(nil, declared+1), []byte{1, i32}, groups.rest)
	f.code = slices.Clone(f.code)
	for k, i := range f.code {
		if localGet <= i.op && i.op <= localTee && i.operand >= localBase {
			f.code[k].operand++
		}
	}
	return f
}

func neverReturns(name string) bool {
	return strings.HasPrefix(name, "runtime.goPanic") || slices.Contains([]string{
		"runtime.gopanic", "runtime.sigpanic", "runtime.throw", "runtime.panicBounds", "runtime.panicdivide", "runtime.panicshift",
		"runtime.panicdottypeE", "runtime.panicdottypeI", "runtime.panicnildottype", "runtime.panicwrap", "runtime.panicrangestate",
		"runtime.panicmakeslicelen", "runtime.panicmakeslicecap", "runtime.panicunsafeslicelen", "runtime.panicunsafeslicenilptr",
	}, name)
}

// cutDeadEnds returns straight after a call that can only unwind. Otherwise every bounds check
// and nil check looks like a call that comes back, and the engine keeps no variable in a register across it.
func (m *module) cutDeadEnds(body []instruction) []instruction {
	after := slices.Concat(loadSP, unwindIfAsked)
	out := make([]instruction, 0, len(body))
	for k := 0; k < len(body); k++ {
		out = append(out, body[k])
		if neverReturns(m.callee(body[k])) && startsWith(body[k+1:], after...) {
			out = append(out, bare(ret))
			k += len(after)
		}
	}
	return out
}
