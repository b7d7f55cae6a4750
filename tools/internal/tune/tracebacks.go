package tune

import (
	"bytes"
	"encoding/binary"
	"errors"
	"maps"
	"slices"
)

// The layouts here are those of pcHeader, moduledata and _func in Go 1.26's runtime.
const pcHeaderStart = "\xf1\xff\xff\xff\x00\x00\x01\x08"

// Offsets in a _func, which is followed by its pcdata and then its funcdata.
const (
	funcName      = 4
	funcPCSP      = 16
	funcPCFile    = 20
	funcPCLine    = 24
	funcNPCData   = 28
	funcUnit      = 32
	funcStartLine = 36
	funcNFuncData = 43
	funcSize      = 44
)

const (
	stackMapIndex = 1
	noFuncData    = ^uint32(0)
)

// neededFuncData are the pointer maps of arguments and locals, the stack objects, and the open-coded defers.
var neededFuncData = []int{0, 1, 2, 4}

var errLayout = errors.New("the runtime's table of functions has an unknown layout")

var little = binary.LittleEndian

// symbolTable is the runtime's table of functions, as slices of the module's memory.
type symbolTable struct {
	names, files, pcValues, funcData []byte
	// functions has the memory from each _func on.
	functions [][]byte
}

func findSymbolTable(memory []byte) (t symbolTable, err error) {
	word := func(address, index int) int { return int(little.Uint64(memory[address+8*index:])) }
	pcHeader := bytes.Index(memory, []byte(pcHeaderStart))
	if pcHeader < 0 {
		return t, errLayout
	}
	names, units, pcValues, functions := pcHeader+word(pcHeader, 4), pcHeader+word(pcHeader, 5), pcHeader+word(pcHeader, 7), pcHeader+word(pcHeader, 8)
	moduleData := bytes.Index(memory, little.AppendUint64(little.AppendUint64(nil, uint64(pcHeader)), uint64(names)))
	if moduleData < 0 || word(moduleData, 13) != functions {
		return t, errLayout
	}
	functionsEnd, funcData, buckets := functions+word(moduleData, 14), word(moduleData, 40), word(moduleData, 19)
	if !slices.IsSorted([]int{names, units, pcValues, functions, functionsEnd, funcData, buckets, word(moduleData, 41), len(memory)}) {
		return t, errLayout
	}
	t = symbolTable{names: memory[names:units], files: memory[units:pcValues], pcValues: memory[pcValues:functions], funcData: memory[funcData:buckets]}
	for k := range word(pcHeader, 1) {
		t.functions = append(t.functions, memory[functions+int(little.Uint32(memory[functions+8*k+4:])):])
	}
	return t, nil
}

// dropTracebacks blanks what serves only to print a traceback: names, files, lines, arguments and inlined calls.
// All that the collector and recover need stays.
func (m *module) dropTracebacks() error {
	t, err := findSymbolTable(m.memory)
	if err == nil && len(t.functions) != len(m.functions)-m.imports {
		err = errors.New("the runtime's table of functions does not match the code")
	}
	if err != nil {
		return err
	}
	var pcValues, funcData references
	for _, f := range t.functions {
		pcValues.add(f[funcPCSP:], true)
		pcValues.add(f[funcPCFile:], false)
		pcValues.add(f[funcPCLine:], false)
		clear(f[funcUnit : funcStartLine+4])
		tables := int(little.Uint32(f[funcNPCData:]))
		for k := range tables {
			pcValues.add(f[funcSize+4*k:], k == stackMapIndex)
		}
		for k := range int(f[funcNFuncData]) {
			funcData.add(f[funcSize+4*(tables+k):], slices.Contains(neededFuncData, k))
		}
	}
	clear(t.files)
	return errors.Join(pcValues.compact(t.pcValues, 0, 1), funcData.compact(t.funcData, noFuncData, 8), m.dropNames(t))
}

// dropNames keeps the two kinds of name that the runtime reads: its own, which mark its goroutines,
// and those of methods' wrappers, from which panicwrap makes its message.
func (m *module) dropNames(t symbolTable) error {
	kept := []byte{0}
	for k, f := range t.functions {
		name, _, _ := bytes.Cut(t.names[little.Uint32(f[funcName:]):], []byte{0})
		little.PutUint32(f[funcName:], 0)
		if bytes.HasPrefix(name, []byte("runtime.")) || m.calls(m.functions[m.imports+k].code, "runtime.panicwrap") {
			little.PutUint32(f[funcName:], uint32(len(kept)))
			kept = append(append(kept, name...), 0)
		}
	}
	return overwrite(t.names, kept)
}

func overwrite(table, kept []byte) error {
	if len(kept) > len(table) {
		return errors.New("one of the runtime's tables has outgrown its place")
	}
	clear(table[copy(table, kept):])
	return nil
}

// references are all the offsets that point into one table, so each item there ends where the next starts.
type references []reference

type reference struct {
	field  []byte
	needed bool
}

func (r *references) add(field []byte, needed bool) { *r = append(*r, reference{field, needed}) }

// compact moves the needed items to the table's start, and sets the offsets of the others to none.
func (r references) compact(table []byte, none uint32, alignment int) error {
	offsets := map[uint32]bool{uint32(len(table)): true}
	for _, ref := range r {
		offsets[little.Uint32(ref.field)] = true
	}
	starts := slices.Sorted(maps.Keys(offsets))
	kept, moved := make([]byte, alignment), map[uint32]uint32{none: none}
	for _, ref := range r {
		offset := little.Uint32(ref.field)
		if !ref.needed {
			offset = none
		}
		if _, done := moved[offset]; !done {
			for len(kept)%alignment != 0 {
				kept = append(kept, 0)
			}
			k, _ := slices.BinarySearch(starts, offset)
			moved[offset], kept = uint32(len(kept)), append(kept, table[offset:starts[k+1]]...)
		}
		little.PutUint32(ref.field, moved[offset])
	}
	return overwrite(table, kept)
}
