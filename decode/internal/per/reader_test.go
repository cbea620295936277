package per_test

import (
	"slices"
	"strings"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/per"
)

func TestBits(t *testing.T) {
	for _, r := range []struct {
		bytes   string
		skip, n int
		want    uint64
	}{
		{"a5", 0, 0, 0},
		{"a5", 0, 1, 1},
		{"a5", 5, 3, 5},
		{"a5c3", 4, 8, 0x5c},
		{"0123456789abcdef", 4, 56, 0x123456789abcde},
		{"ffffffffffffffffff", 7, 0, 0},
	} {
		// With room behind the data, a whole word is loaded at once.
		roomy := dt.Hex(r.bytes + "ffffffffffffffff")[:len(r.bytes)/2]
		for _, data := range [][]byte{roomy, slices.Clip(roomy)} {
			in := per.Unaligned(data)
			in.Skip(r.skip)
			dt.Equal(t, r.bytes, in.Bits(r.n), r.want)
			dt.Fails(t, r.bytes, in.Err("field"), "")
		}
	}
}

func TestNothingIsReadAfterAnOverrun(t *testing.T) {
	r := per.Unaligned(dt.Hex("ffff")[:1])
	if !r.Skip(3) || r.Bits(6) != 0 || r.Bool() || r.Octets(0) != nil || r.OK() {
		t.Error("the reader goes on")
	}
	dt.Fails(t, "error", r.Err("field"), "field at bit 3 runs past the end")
}

// X.691 11.9.
func TestLengths(t *testing.T) {
	for _, r := range []struct {
		name, bytes string
		size, end   int
	}{
		{"empty", "00", 0, 1},
		{"one octet", "7f" + strings.Repeat("aa", 127), 127, 128},
		{"two octets", "8080" + strings.Repeat("aa", 128), 128, 130},
		{"fragments", "c1" + strings.Repeat("aa", 16384) + "02aaaa", 16386, 16388},
		{"no length", "", 0, 0},
		{"cut length", "80", 0, 0},
		{"cut value", "02aa", 0, 0},
		{"no last fragment", "c1" + strings.Repeat("aa", 16384), 0, 0},
	} {
		value, end := per.Cut(dt.Hex(r.bytes), 0)
		dt.Equal(t, r.name, string(value), strings.Repeat("\xaa", r.size))
		dt.Equal(t, r.name, end, r.end)
	}
}

func TestOnlyTheAlignedVariantPads(t *testing.T) {
	for _, r := range []per.Reader{per.Aligned(dt.Bits("101 00000 x02 x6869")), per.Unaligned(dt.Bits("101 x02 x6869"))} {
		dt.Equal(t, "number", r.Int(3), 5)
		dt.Equal(t, "string", string(r.String()), "hi")
	}
}

// X.691 11.5.7.4, 14 and 19.7.
func TestCompoundValues(t *testing.T) {
	whole := func(r *per.Reader) int { return int(r.Whole(2)) }
	enum := func(r *per.Reader) int { return r.Enum(3, 5) }
	afterAdditions := func(r *per.Reader) int { r.SkipAdditions(); return r.Int(8) }
	for _, r := range []struct {
		bits string
		read func(*per.Reader) int
		want int
	}{
		{"00 000000 x07", whole, 7},
		{"10 000000 x010203", whole, 0x010203},
		{"0 100", enum, 4},
		{"1 0000010", enum, 7},
		{"0000010 101 000000 x01aa x02bbcc x2a", afterAdditions, 42},
	} {
		in := per.Aligned(dt.Bits(r.bits))
		dt.Equal(t, r.bits, r.read(&in), r.want)
	}
}
