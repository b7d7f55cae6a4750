package tune

import (
	"fmt"
	"math"
)

// The opcodes that the rewrites name.
const (
	unreachable  = 0x00
	nop          = 0x01
	block        = 0x02
	loop         = 0x03
	ifThen       = 0x04
	orElse       = 0x05
	end          = 0x0b
	br           = 0x0c
	brIf         = 0x0d
	brTable      = 0x0e
	ret          = 0x0f
	call         = 0x10
	callIndirect = 0x11
	drop         = 0x1a
	choose       = 0x1b // select
	localGet     = 0x20
	localSet     = 0x21
	localTee     = 0x22
	globalGet    = 0x23
	globalSet    = 0x24
	i32Load      = 0x28
	i64Load      = 0x29
	i32Store     = 0x36
	i64Load32U   = 0x35
	i64Store     = 0x37
	i64Store32   = 0x3e
	memorySize   = 0x3f
	memoryGrow   = 0x40
	i32Const     = 0x41
	i64Const     = 0x42
	f32Const     = 0x43
	f64Const     = 0x44
	i32Eqz       = 0x45
	i32GtU       = 0x4b
	i64Eqz       = 0x50
	f64Ge        = 0x66
	i32Add       = 0x6a
	i32Sub       = 0x6b
	i32Mul       = 0x6c
	i64Add       = 0x7c
	i64ShrU      = 0x88
	f64Add       = 0xa0
	f64Min       = 0xa4
	f64Max       = 0xa5
	f64Load      = 0x2b
	f64Store     = 0x39
	f64Div       = 0xa3
	i32WrapI64   = 0xa7
	i64ExtendU   = 0xad
	i64Extend32S = 0xc4
	prefixed     = 0xfc
	vector       = 0xfd
)

// These follow the opcode prefixed.
const (
	lastTruncation = 7
	memoryCopy     = 10
	memoryFill     = 11
)

// These follow the opcode vector.
const (
	v128Load    = 0
	load64Splat = 10
	v128Store   = 11
	store64Lane = 91
	load64Zero  = 93
	f64x2Add    = 240
	f64x2Mul    = 242
)

// jump and jumpIf are not WebAssembly. They go to the basic block that their operand numbers.
const (
	jump   = 0xe0
	jumpIf = 0xe1
)

// void is the type of a block that leaves no value.
const void = 0x40

// Go keeps these in the same place in every function that follows its calling convention.
const (
	localPC  = 0 // the parameter, PC_B: where in the function to start
	localSP  = 1
	globalSP = 0
)

// localBase is added to those functions, and holds their own first address.
const localBase = 2

const wild = math.MinInt64

type instruction struct {
	op byte
	// operand is an index, a depth, a constant, a block's type or a memory offset.
	operand int64
	// extra is the rest, still encoded: an alignment, a float or a table.
	extra string
}

func with[N int | int64](op byte, operand N) instruction {
	return instruction{op: op, operand: int64(operand)}
}

// like is a pattern for an opcode with any operand.
func like(op byte) instruction { return instruction{op: op, operand: wild} }

func bare(op byte) instruction { return instruction{op: op} }

func (i instruction) opens() bool { return i.op == block || i.op == loop || i.op == ifThen }

func (i instruction) accessesMemory() bool { return i32Load <= i.op && i.op <= i64Store32 }

// leaves reports whether control never reaches the next instruction.
func (i instruction) leaves() bool { return i.op == jump || i.op == ret || i.op == unreachable }

func (i instruction) hasIndex() bool {
	return i.opens() || i.op == br || i.op == brIf || i.op == call || i.op == memorySize || i.op == memoryGrow ||
		localGet <= i.op && i.op <= globalSet
}

func startsWith(code []instruction, pattern ...instruction) bool {
	if len(code) < len(pattern) {
		return false
	}
	for k, wanted := range pattern {
		if code[k].op != wanted.op || wanted.operand != wild && code[k].operand != wanted.operand {
			return false
		}
	}
	return true
}

func endsWith(code []instruction, pattern ...instruction) bool {
	return startsWith(code[max(len(code)-len(pattern), 0):], pattern...)
}

func decode(r *reader) ([]instruction, error) {
	code := make([]instruction, 0, len(r.rest)/2)
	for r.more() {
		i := bare(r.byte())
		switch {
		case i.hasIndex():
			i.operand = r.unsigned()
		case i.op == i32Const || i.op == i64Const:
			i.operand = r.signed()
		case i.accessesMemory():
			i.extra, i.operand = string(r.bytes(1)), r.unsigned()
		case i.op == f32Const:
			i.extra = string(r.bytes(4))
		case i.op == f64Const:
			i.extra = string(r.bytes(8))
		case i.op == callIndirect:
			i.operand, i.extra = r.unsigned(), string(r.bytes(1))
		case i.op == brTable:
			i = table(readLabels(r))
		case i.op == prefixed:
			i.operand = r.unsigned()
			memories, known := map[int64]int64{memoryCopy: 2, memoryFill: 1}[i.operand]
			if !known && i.operand > lastTruncation {
				return nil, fmt.Errorf("unknown instruction %#x %d", i.op, i.operand)
			}
			i.extra = string(r.bytes(memories))
		case i.op <= nop, i.op == orElse, i.op == end, i.op == ret, i.op == drop, i.op == choose, i32Eqz <= i.op && i.op <= i64Extend32S:
		default:
			return nil, fmt.Errorf("unknown instruction %#x", i.op)
		}
		code = append(code, i)
	}
	return code, r.err
}

func encode(out []byte, code []instruction) []byte {
	for _, i := range code {
		out = append(out, i.op)
		switch {
		case i.accessesMemory():
			out = appendUnsigned(append(out, i.extra...), i.operand)
			continue
		case i.hasIndex(), i.op == callIndirect, i.op == prefixed, i.op == vector:
			out = appendUnsigned(out, i.operand)
		case i.op == i32Const || i.op == i64Const:
			out = appendSigned(out, i.operand)
		}
		out = append(out, i.extra...)
	}
	return out
}

// table makes a br_table. The last label is the default.
func table(labels []int) instruction {
	encoded := appendUnsigned(nil, len(labels)-1)
	for _, label := range labels {
		encoded = appendUnsigned(encoded, label)
	}
	return instruction{op: brTable, extra: string(encoded)}
}

func readLabels(r *reader) (labels []int) {
	for left := r.unsigned(); left >= 0 && r.err == nil; left-- {
		labels = append(labels, int(r.unsigned()))
	}
	return labels
}
