// Package per is the one bounds-checked reader of ASN.1 PER bits (ITU-T X.691).
package per

import (
	"encoding/binary"
	"fmt"
)

// Reader consumes bits. After the first overrun every read yields zero.
type Reader struct {
	data    []byte
	bit     int
	aligned bool
	overrun bool
	// invalid says that the overrun stands for a value outside its range.
	invalid bool
}

// Aligned reads the variant that S1AP and NGAP use.
func Aligned(data []byte) Reader { return Reader{data: data, aligned: true} }

// Unaligned reads the variant that RRC uses.
func Unaligned(data []byte) Reader { return Reader{data: data} }

// Skip passes over n bits and reports whether they were there.
func (r *Reader) Skip(n int) bool {
	if r.overrun || n > len(r.data)*8-r.bit {
		r.overrun = true
		return false
	}
	r.bit += n
	return true
}

// Bits reads an n-bit number, n being at most 56.
func (r *Reader) Bits(n int) uint64 {
	from := r.bit
	if !r.Skip(n) {
		return 0
	}
	// A whole word may reach past a short value; those bits are shifted out.
	if word := r.data[from>>3 : cap(r.data)]; len(word) >= 8 {
		return binary.BigEndian.Uint64(word) << (from & 7) >> (64 - uint(n))
	}
	var v uint64
	for _, b := range r.data[from>>3 : (r.bit+7)>>3] {
		v = v<<8 | uint64(b)
	}
	return v >> (-r.bit & 7) & (1<<n - 1)
}

// Int is Bits for a count or an index.
func (r *Reader) Int(n int) int { return int(r.Bits(n)) }

// Bool reads one bit.
func (r *Reader) Bool() bool { return r.Bits(1) == 1 }

// Align moves to the next octet in the aligned variant.
func (r *Reader) Align() {
	if r.aligned {
		r.bit = (r.bit + 7) &^ 7
	}
}

// Octets reads n octets. They alias the input when they start on an octet.
func (r *Reader) Octets(n int) []byte {
	r.Align()
	at, shift := r.bit>>3, r.bit&7
	if !r.Skip(n * 8) {
		return nil
	}
	if shift == 0 {
		return r.data[at : at+n]
	}
	out := make([]byte, n)
	for i := range out {
		out[i] = r.data[at+i]<<shift | r.data[at+i+1]>>(8-shift)
	}
	return out
}

// String reads an octet string or an open type with its length (X.691 11.9).
func (r *Reader) String() []byte {
	const fragment = 16384
	var joined []byte
	for {
		r.Align()
		n := r.Int(8)
		if n >= 0xC0 {
			joined = append(joined, r.Octets((n&0x3F)*fragment)...)
			continue
		}
		if n >= 0x80 {
			n = (n&0x3F)<<8 | r.Int(8)
		}
		if joined == nil {
			return r.Octets(n)
		}
		return append(joined, r.Octets(n)...)
	}
}

// Cut returns the aligned octet string or open type at an octet, and where it ends: zero if past the end of data.
func Cut(data []byte, at int) (value []byte, end int) {
	if value, end = CutShort(data, at); end != 0 {
		return value, end
	}
	r := Aligned(data)
	r.Skip(8 * at)
	if value = r.String(); !r.OK() {
		return nil, 0
	}
	return value, r.bit >> 3
}

// CutShort is Cut for a length of one octet, as nearly all are. It is small enough to be inlined.
func CutShort(data []byte, at int) (value []byte, end int) {
	if at >= len(data) || int(data[at]) >= min(len(data)-at, 0x80) {
		return nil, 0
	}
	end = at + 1 + int(data[at])
	return data[at+1 : end], end
}

// Whole reads an aligned integer whose octet count takes lengthBits (X.691 11.5.7.4).
func (r *Reader) Whole(lengthBits int) uint64 {
	n := r.Int(lengthBits) + 1
	r.Align()
	return r.Bits(min(n, 7) * 8)
}

// Enum reads the index of an extensible enumeration or choice that has root
// values in bits bits. Extensions count on from root.
func (r *Reader) Enum(bits, root int) int {
	if r.Bool() {
		return root + r.Int(7)
	}
	return r.Int(bits)
}

// SkipAdditions passes over the extension additions of a sequence (X.691 19.7).
func (r *Reader) SkipAdditions() {
	present := 0
	for range r.Int(7) + 1 {
		present += r.Int(1)
	}
	for range present {
		_ = r.String()
	}
}

// Below reads an n-bit number that must be less than limit. Any other ends the reading.
func (r *Reader) Below(n, limit int) int {
	v := r.Int(n)
	if v >= limit {
		r.overrun, r.invalid = true, true
		return 0
	}
	return v
}

// OK reports whether every read so far was within bounds.
func (r *Reader) OK() bool { return !r.overrun }

// Err names the field that overran, or is nil.
func (r *Reader) Err(field string) error {
	if !r.overrun {
		return nil
	}
	if r.invalid {
		return fmt.Errorf("%s has a value out of range before bit %d", field, r.bit)
	}
	return fmt.Errorf("%s at bit %d runs past the end", field, r.bit)
}
