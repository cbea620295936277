package octets_test

import (
	"io"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/octets"
)

func TestNumbers(t *testing.T) {
	data := dt.Hex("81 02 03 04 05 06 07 08")
	for name, r := range map[string]struct {
		size int
		read func(*octets.Reader) uint64
		want uint64
	}{
		"U8":   {1, func(r *octets.Reader) uint64 { return uint64(r.U8()) }, 0x81},
		"U16":  {2, func(r *octets.Reader) uint64 { return uint64(r.U16()) }, 0x8102},
		"U24":  {3, func(r *octets.Reader) uint64 { return uint64(r.U24()) }, 0x810203},
		"U32":  {4, func(r *octets.Reader) uint64 { return uint64(r.U32()) }, 0x81020304},
		"LE16": {2, func(r *octets.Reader) uint64 { return uint64(r.LE16()) }, 0x0281},
		"LE32": {4, func(r *octets.Reader) uint64 { return uint64(r.LE32()) }, 0x04030281},
		"LE64": {8, (*octets.Reader).LE64, 0x0807060504030281},
	} {
		whole, cut := octets.NewReader(data[:r.size]), octets.NewReader(data[:r.size-1])
		dt.Equal(t, name, r.read(&whole), r.want)
		dt.Equal(t, name+" offset", whole.Offset(), r.size)
		dt.Fails(t, name, whole.Err("field"), "")
		dt.Equal(t, name+" cut", r.read(&cut), 0)
		dt.Fails(t, name+" cut", cut.Err("field"), "field at octet 0 runs past the end")
	}
}

func TestSlices(t *testing.T) {
	r := octets.NewReader([]byte("abcdef"))
	r.Skip(1)
	_ = append(r.Bytes(2), 'X') // must not write into what follows
	dt.Equal(t, "Since", string(r.Since(1)), "bc")
	dt.Equal(t, "Ahead", string(r.Ahead()), "def")
	dt.Equal(t, "Rest", string(r.Rest()), "def")
	dt.Equal(t, "OK at the end", r.OK() && r.Len() == 0, true)
}

func TestNothingIsReadAfterAnOverrun(t *testing.T) {
	for _, n := range []int{3, -1} {
		r := octets.NewReader([]byte("abc"))
		r.Skip(1)
		if r.Bytes(n) != nil || r.U8() != 0 || r.Rest() != nil || r.OK() {
			t.Errorf("the reader goes on after Bytes(%d)", n)
		}
		dt.Fails(t, "error", r.Err("value"), "value at octet 1 runs past the end")
	}
}

func TestEndOf(t *testing.T) {
	dt.Equal(t, "between records", octets.EndOf(0, io.EOF), io.EOF)
	dt.Equal(t, "inside a record", octets.EndOf(1, io.EOF), io.ErrUnexpectedEOF)
	dt.Equal(t, "another error", octets.EndOf(1, io.ErrClosedPipe), io.ErrClosedPipe)
}
