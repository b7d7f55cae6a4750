package tune

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
)

const header = "\x00asm\x01\x00\x00\x00"

const (
	customSection = 0
	importSection = 2
	codeSection   = 10
	dataSection   = 11
)

type section struct {
	id      byte
	content []byte
}

// module is a WebAssembly module, of which only the code and the data are taken apart.
type module struct {
	sections []section
	// functions is indexed as calls index it, so it starts with the imports, which have no code.
	functions []function
	imports   int
	// memory is the memory's first content.
	memory []byte
	// producers names the compiler and its version.
	producers string
}

type function struct {
	name string
	// locals is their declaration, still encoded.
	locals []byte
	code   []instruction
}

func readModule(content []byte) (*module, error) {
	rest, ok := bytes.CutPrefix(content, []byte(header))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	m, r := &module{}, &reader{rest: rest}
	for r.more() {
		s := section{r.byte(), r.sized()}
		inner := &reader{rest: s.content}
		switch s.id {
		case importSection: // Go imports nothing but functions.
			m.imports = int(inner.unsigned())
			m.functions = make([]function, m.imports)
		case codeSection:
			m.readCode(inner)
		case dataSection:
			m.readData(inner)
		case customSection:
			switch string(inner.sized()) {
			case "name":
				m.readNames(inner)
			case "producers":
				m.producers = string(inner.rest)
			}
		}
		if inner.err != nil {
			return nil, fmt.Errorf("section %d: %w", s.id, inner.err)
		}
		m.sections = append(m.sections, s)
	}
	return m, r.err
}

func (m *module) readCode(r *reader) {
	for r.unsigned(); r.more(); {
		content := r.sized()
		body := &reader{rest: content}
		for range body.unsigned() {
			body.unsigned()
			body.byte()
		}
		f := function{locals: content[:len(content)-len(body.rest)]}
		f.code, r.err = decode(body)
		m.functions = append(m.functions, f)
	}
}

func (m *module) readNames(r *reader) {
	const functionNames = 1
	for r.more() {
		kind, names := r.byte(), &reader{rest: r.sized()}
		for names.unsigned(); kind == functionNames && names.more(); {
			if index, name := names.unsigned(), names.sized(); index < int64(len(m.functions)) {
				m.functions[index].name = string(name)
			}
		}
	}
}

func (m *module) readData(r *reader) {
	for r.unsigned(); r.more(); {
		r.bytes(2) // memory 0, i32.const
		address := int(r.signed())
		r.byte() // end
		content := r.sized()
		m.memory = append(m.memory, make([]byte, max(address+len(content)-len(m.memory), 0))...)
		copy(m.memory[address:], content)
	}
}

func (m *module) write() []byte {
	out := []byte(header)
	for _, s := range m.sections {
		switch s.id {
		case codeSection:
			s.content = m.writeCode()
		case dataSection:
			s.content = m.writeData()
		case customSection:
			continue
		}
		out = appendSized(append(out, s.id), s.content)
	}
	return out
}

func (m *module) writeCode() []byte {
	out := appendUnsigned(nil, len(m.functions)-m.imports)
	for _, f := range m.functions[m.imports:] {
		out = appendSized(out, encode(slices.Clone(f.locals), f.code))
	}
	return out
}

// writeData writes one segment. The linker cuts the data at every eight zeros,
// and the pieces' addresses cost more than the zeros once compressed.
func (m *module) writeData() []byte {
	content := bytes.TrimLeft(m.memory, "\x00")
	start := with(i32Const, len(m.memory)-len(content))
	return appendSized(encode([]byte{1, 0}, []instruction{start, bare(end)}), content)
}
