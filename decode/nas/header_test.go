package nas_test

import (
	"fmt"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

// TS 24.301 9.1 and 9.3.1; TS 24.501 9.1.1 and 9.3.1.
func TestSecurityHeaders(t *testing.T) {
	for _, r := range []row{
		{"0746", "plain 0746"},
		{"5200c2", "plain 5200c2"}, // the upper half is a bearer, not a header type
		{"17 11223344 05 0746", "protected mac=11223344 seq=5 0746"},
		{"27 11223344 ff 0746", "protected ciphered mac=11223344 seq=255 0746"},
		{"37 11223344 00 075e", "protected mac=11223344 seq=0 075e"},
		{"47 11223344 00 075e", "protected ciphered mac=11223344 seq=0 075e"},
		{"57 11223344 01 074d00", "protected partly mac=11223344 seq=1 074d00"},
		{"c7 25 abcd", "protected c725abcd"},
		{"7e00 43", "5gs plain 7e0043"},
		{"2e0501d4", "5gs plain 2e0501d4"},
		{"7e01 11223344 05 7e0043", "5gs protected mac=11223344 seq=5 7e0043"},
		{"7e02 11223344 05 7e0043", "5gs protected ciphered mac=11223344 seq=5 7e0043"},
		{"7e03 11223344 00 7e005e", "5gs protected mac=11223344 seq=0 7e005e"},
		{"7e04 11223344 00 7e005e", "5gs protected ciphered mac=11223344 seq=0 7e005e"},
		{"17 1122", "protected mac=0 seq=0"},
	} {
		e := nas.Unwrap(dt.Hex(r.bytes))
		dt.Equal(t, r.bytes, dt.Words(dt.If(e.System == nas.FiveGS, "5gs"), e.Protection.String(),
			dt.If(e.Ciphered, "ciphered"), dt.If(e.PartlyCiphered, "partly"),
			dt.If(e.Wrapped, fmt.Sprintf("mac=%x seq=%d", e.MAC, e.Sequence)), fmt.Sprintf("%x", e.Body)), r.want)
	}
}

func TestTypeOf(t *testing.T) {
	for _, r := range []row{
		{"0741", "ATTACH REQUEST"},
		{"c7", "SERVICE REQUEST"},
		{"f7", "SERVICE REQUEST"}, // header types 13 to 15 are read as 12
		{"0201d0", "PDN CONNECTIVITY REQUEST"},
		{"7e0041", "REGISTRATION REQUEST"},
		{"2e0501c1", "PDU SESSION ESTABLISHMENT REQUEST"},
	} {
		dt.Equal(t, r.bytes, nas.TypeOf(dt.Hex(r.bytes)).String(), r.want)
	}
	for _, bytes := range []string{"", "07", "0703", "0747", "0201", "0201c4", "7e00", "7e0141", "2e0501", "0508", "1741"} {
		dt.Equal(t, bytes, nas.TypeOf(dt.Hex(bytes)), nas.Undecodable)
	}
}
