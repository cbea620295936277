package nas_test

import (
	"fmt"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

// TS 24.008 10.5.1.4 and TS 24.501 9.11.3.4, in an IDENTITY RESPONSE.
func TestIdentities(t *testing.T) {
	for _, r := range []row{
		{"0756" + imsi, "IMSI 001010123456789"},
		{"0756 08 01 10 10 10 32 54 76 f8", "IMSI 00101012345678"},
		{"0756 08 0a 10 32 54 76 98 10 02", "IMEI 001234567890120"},
		{"0756 09 03 10 32 54 76 98 10 02 f5", "IMEISV 0012345678901205"},
		{"0756 05 f4 c0000003", "TMSI c0000003"},
		{"0756 03 000000", "none"},
		{"7e005c 000d 01 00f110 f0ff 00 00 1032547698", "SUCI 001010123456789"},
		{"7e005c 000d 01 001100 f0ff 00 00 21436587f9", "SUCI 001001123456789"},
		{"7e005c 000d 01 00f110 f0ff 01 01 1032547698", "SUCI"}, // concealed by profile A
		{"7e005c 000b f2 00f110 800102 c0000003", "GUTI " + gutiText},
		{"7e005c 0007 f4 0102 c0000003", "TMSI c0000003"},
		{"7e005c 0008 0b 10 32 54 76 98 10 02", "IMEI 001234567890120"},
		{"7e005c 0009 05 10 32 54 76 98 10 02 f5", "IMEISV 0012345678901205"},
	} {
		dt.Equal(t, r.bytes, values(decode(t, r.bytes)), r.want)
	}
}

// TS 24.301 9.9.3.12. Nothing is wanted of an invalid one.
func TestEPSIdentities(t *testing.T) {
	for _, r := range []row{
		{"09 10 10 10 32 54 76 98", "IMSI 001010123456789"},
		{"0b 10 32 54 76 98 10 02", "IMEI 001234567890120"},
		{"f6 00f110 8001 02 c0000003", "GUTI " + gutiText},
		{"f6 00f110 8001 02 c00000", ""},
		{"09 10 1a 10 32 54 76 98", ""},
		{"f7 00", ""},
		{"", ""},
	} {
		id, ok := nas.DecodeIdentity(dt.Hex(r.bytes))
		dt.Equal(t, r.bytes, dt.If(ok, identity(id)), r.want)
	}
}

// TS 24.301 9.9.3.32.
func TestPLMNs(t *testing.T) {
	for text, octets := range map[string]nas.PLMN{"00101": 0x00f110, "99970": 0x99f907, "001234": 0x004132} {
		parsed, _ := nas.ParsePLMN(text)
		dt.Equal(t, text, parsed, octets)
		dt.Equal(t, text, octets.String(), text)
	}
	for text, want := range map[string]bool{"00101-7": true, "00101-16777215": true, "00101-16777216": false, "0010-7": false, "001a1-7": false, "00101": false} {
		_, ok := nas.ParseTAI(text)
		dt.Equal(t, text, ok, want)
	}
}

// TS 24.301 9.9.3.33 and TS 24.501 9.11.3.9.
func TestTAILists(t *testing.T) {
	const eps, fiveGS = "0749 00 54", "7e0042 0101 54"
	for _, r := range []row{
		{eps + "08 01 00f110 0001 fffd", "[00101-1 00101-65533]"},
		{eps + "06 22 00f110 00ff", "[00101-255 00101-256 00101-257]"},
		{eps + "0b 41 00f110 0001 004132 0002", "[00101-1 001234-2]"},
		{eps + "0c 00 00f110 0001 21 99f907 0005", "[00101-1 99970-5 99970-6]"},
		{fiveGS + "0a 01 00f110 000001 010000", "[00101-1 00101-65536]"},
		{fiveGS + "07 21 00f110 00ffff", "[00101-65535 00101-65536]"},
		{fiveGS + "0d 41 00f110 000001 99f907 000002", "[00101-1 99970-2]"},
		{eps + "06 01 00f110 0001", "[]"},      // one code short
		{eps + "08 61 00f110 0001 0002", "[]"}, // reserved type
	} {
		dt.Equal(t, r.bytes, fmt.Sprint(decode(t, r.bytes).AppendTAIs(nil, nas.FieldTAIs)), r.want)
	}
	dt.Equal(t, "a count over 16", len(decode(t, eps+"06 3f 00f110 0001").AppendTAIs(nil, nas.FieldTAIs)), 16)
}

// TS 24.008 10.5.7.3 to 10.5.7.4a, with the value 5 in each unit.
func TestTimers(t *testing.T) {
	for _, r := range []struct{ octet, t3346, t3412Extended, backoff string }{
		{"00", "0s", "0s", "0s"},
		{"05", "10s", "50m0s", "50m0s"},
		{"25", "5m0s", "5h0m0s", "5h0m0s"},
		{"45", "30m0s", "50h0m0s", "50h0m0s"},
		{"65", "5m0s", "10s", "10s"},
		{"85", "5m0s", "2m30s", "2m30s"},
		{"a5", "5m0s", "5m0s", "5m0s"},
		{"e5", "deactivated", "deactivated", "deactivated"},
	} {
		dt.Equal(t, "T3346 "+r.octet, decode(t, "0744 16 5f01"+r.octet).Congestion.String(), r.t3346)
		dt.Equal(t, "T3412 extended "+r.octet, decode(t, "0749 00 5a21 5e01"+r.octet).Periodic.String(), r.t3412Extended)
		dt.Equal(t, "back-off "+r.octet, decode(t, "0201d1 1a 3701"+r.octet).Backoff.String(), r.backoff)
	}
	dt.Equal(t, "the longest unit", decode(t, "0749 00 5e01c5").Periodic.String(), "1600h0m0s")
}
