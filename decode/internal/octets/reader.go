// Package octets is the one bounds-checked reader of byte strings.
package octets

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

// Reader consumes a byte string. After the first overrun every read yields
// zero, so a decoder reads a group of fields and checks once.
type Reader struct {
	data    []byte
	offset  int
	overrun bool
}

// NewReader reads data from its start. Results alias data.
func NewReader(data []byte) Reader { return Reader{data: data} }

// Bytes returns the next n octets, or nil if there are fewer.
func (r *Reader) Bytes(n int) []byte {
	if r.overrun || uint(n) > uint(r.Len()) {
		r.fail()
		return nil
	}
	r.offset += n
	return r.data[r.offset-n : r.offset : r.offset]
}

// fail leaves nothing to read, so that other reads need not ask whether one has failed.
func (r *Reader) fail() { r.data, r.overrun = r.data[:r.offset], true }

var zeros [8]byte

func (r *Reader) number(n int) []byte {
	if b := r.Ahead(); len(b) >= n {
		r.offset += n
		return b
	}
	r.fail()
	return zeros[:]
}

// Ahead returns what is left without reading it.
func (r *Reader) Ahead() []byte { return r.data[r.offset:] }

// Since returns what has been read from an offset on.
func (r *Reader) Since(offset int) []byte { return r.data[offset:r.offset] }

// Skip passes over n octets.
func (r *Reader) Skip(n int) { r.Bytes(n) }

// Rest returns all that is left.
func (r *Reader) Rest() []byte { return r.Bytes(r.Len()) }

// U8 reads one octet.
func (r *Reader) U8() uint8 {
	if at := r.offset; uint(at) < uint(len(r.data)) {
		r.offset++
		return r.data[at]
	}
	r.fail()
	return 0
}

// U16 reads a big-endian number.
func (r *Reader) U16() uint16 { return binary.BigEndian.Uint16(r.number(2)) }

// U24 reads a big-endian number.
func (r *Reader) U24() uint32 {
	b := r.number(3)
	return uint32(b[0])<<16 | uint32(b[1])<<8 | uint32(b[2])
}

// U32 reads a big-endian number.
func (r *Reader) U32() uint32 { return binary.BigEndian.Uint32(r.number(4)) }

// LE16 reads a little-endian number.
func (r *Reader) LE16() uint16 { return binary.LittleEndian.Uint16(r.number(2)) }

// LE32 reads a little-endian number.
func (r *Reader) LE32() uint32 { return binary.LittleEndian.Uint32(r.number(4)) }

// LE64 reads a little-endian number.
func (r *Reader) LE64() uint64 { return binary.LittleEndian.Uint64(r.number(8)) }

// Len is the number of octets left.
func (r *Reader) Len() int { return len(r.data) - r.offset }

// Offset is the number of octets read.
func (r *Reader) Offset() int { return r.offset }

// OK reports whether every read so far was within bounds.
func (r *Reader) OK() bool { return !r.overrun }

// Err names the field that overran, or is nil.
func (r *Reader) Err(field string) error {
	if !r.overrun {
		return nil
	}
	return fmt.Errorf("%s at octet %d runs past the end", field, r.offset)
}

// EndOf makes the end of a file unexpected if part of a record came before it.
func EndOf(partial int, err error) error {
	if partial > 0 && errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}
