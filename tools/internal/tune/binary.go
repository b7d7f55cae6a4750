package tune

import (
	"encoding/binary"
	"errors"
)

var errMalformed = errors.New("the module is cut short or malformed")

// reader reads WebAssembly's binary format. After a fault it returns zeros, so callers check err once.
type reader struct {
	rest []byte
	err  error
}

func (r *reader) more() bool { return r.err == nil && len(r.rest) > 0 }

func (r *reader) bytes(n int64) []byte {
	if r.err != nil || n < 0 || n > int64(len(r.rest)) {
		r.err = errMalformed
		return nil
	}
	taken := r.rest[:n:n]
	r.rest = r.rest[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.bytes(1); taken != nil {
		return taken[0]
	}
	return 0
}

// sized reads a length and that many bytes.
func (r *reader) sized() []byte { return r.bytes(r.unsigned()) }

// unsigned reads a number in LEB128.
func (r *reader) unsigned() int64 {
	value, _ := r.groups()
	return value
}

func (r *reader) signed() int64 {
	value, bits := r.groups()
	spare := max(64-bits, 0)
	return value << spare >> spare
}

func (r *reader) groups() (value int64, bits int) {
	for {
		group := r.byte()
		value |= int64(group&0x7f) << bits
		bits += 7
		if group < 0x80 {
			return value, bits
		}
	}
}

func appendUnsigned[N int | int64](out []byte, value N) []byte {
	return binary.AppendUvarint(out, uint64(value))
}

func appendSigned(out []byte, value int64) []byte {
	for ; value < -64 || value > 63; value >>= 7 {
		out = append(out, byte(value)|0x80)
	}
	return append(out, byte(value)&0x7f)
}

func appendSized(out, content []byte) []byte {
	return append(appendUnsigned(out, len(content)), content...)
}
