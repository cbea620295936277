package ran_test

import (
	"strings"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
)

// X.691 11.5.7.4.
func TestID(t *testing.T) {
	for _, r := range []struct {
		bytes      string
		lengthBits uint8
		want       ran.ID
	}{
		{"00 00", 2, ran.ID{Present: true}},
		{"40 0102", 2, ran.ID{Value: 0x0102, Present: true}},
		{"40 010203", 3, ran.ID{Value: 0x010203, Present: true}},
		{"40 01", 2, ran.ID{}},
		{"", 2, ran.ID{}},
	} {
		var id ran.ID
		dt.Equal(t, r.bytes, id.Read(dt.Hex(r.bytes), r.lengthBits), r.want.Present)
		dt.Equal(t, r.bytes, id, r.want)
	}
}

func TestLengthsOfTwoOctets(t *testing.T) {
	protocol := ran.Protocol{Steps: ran.Steps{11: {ran.Downlink}}, RAN: 8, NAS: 26}
	long := strings.Repeat("aa", 200)
	var m ran.Message
	dt.Fails(t, "decode", m.Decode(dt.Hex("000b40 80d8 000002 001a00 80ca 80c8"+long+"000800 02 0007"), &protocol), "")
	dt.Equal(t, "values", dt.RAN(&m), "ran=7 nas=["+long+"]")
}

func TestSkipTail(t *testing.T) {
	for _, r := range []struct {
		bytes                       string
		extended, extensions, found bool
	}{
		{"2a", false, false, false},
		{"0000 0001400100 2a", false, true, false},
		{"0001 00e8400100 0001400100 2a", false, true, true},
		{"0000 00e8400100 01 02aabb 2a", true, true, true},
	} {
		in := per.Aligned(dt.Hex(r.bytes))
		dt.Equal(t, r.bytes, ran.SkipTail(&in, r.extended, r.extensions, 232) != nil, r.found)
		dt.Equal(t, r.bytes, in.Int(8), 42)
	}
}
