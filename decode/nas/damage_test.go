package nas_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

// TS 24.007 11.2.4; TS 24.301 7.6 and 7.7.1.
func TestIEsThatAreSkipped(t *testing.T) {
	checkRows(t, []row{
		{"0744 16 b1 5f0125", "dl ATTACH REJECT #22 t3346=5m0s odd"},
		{"0744 16 3f 03 5f0101 5f0125", "dl ATTACH REJECT #22 t3346=5m0s odd"},
		{"0744 16 7f 0003 5f0101 5f0125", "dl ATTACH REJECT #22 t3346=5m0s odd"},
		{"0744 16 71 03 5f0101 5f0125", "dl ATTACH REJECT #22 t3346=5m0s odd"},
		{"7e0044 16 72 0003 5f0101 5f0125", "dl REGISTRATION REJECT #22 t3346=5m0s odd"},
		{"0744 16 5f0125 5f0121", "dl ATTACH REJECT #22 t3346=5m0s"},
		{"0744 16 5f02 2500", "dl ATTACH REJECT #22 t3346=5m0s"},
		{"0744 16 5f00 16012c", "dl ATTACH REJECT #22 retry=12m0s"},
		{"0749 00 4a04 00f12000 5a21", "dl TRACKING AREA UPDATE ACCEPT normal periodic=1m0s"},
		{"0749 00 5406 6000f1100007 5a21", "dl TRACKING AREA UPDATE ACCEPT normal periodic=1m0s"},
		{"7e0044 16 5f0125 5f0121", "dl REGISTRATION REJECT #22 t3346=5m0s"},
		{"7e0044 16 5f02 2500", "dl REGISTRATION REJECT #22 t3346=5m0s"},
		{"7e0044 16 5f00 5f0121 16012c", "dl REGISTRATION REJECT #22 retry=12m0s"},
		{"7e0042 0101 77 0003 f200f1 5e0121", "dl REGISTRATION ACCEPT periodic=1h0m0s"},
		{"7e0042 0101 5407 6000f110000007 5e0121", "dl REGISTRATION ACCEPT periodic=1h0m0s"},
		{"074a 000000000000", "ul TRACKING AREA UPDATE COMPLETE padded"},
	})
}

func TestDamagedMessages(t *testing.T) {
	for _, r := range []struct{ bytes, err, kept string }{
		{"", "no known NAS message", ""},
		{"0747 00", "no known NAS message", ""},
		{"0744", "ATTACH REJECT: EMM cause at octet 2 runs past the end", ""},
		{"0744 16 5f01", "T3346 value at octet 5 runs past the end", "#22"},
		{"0744 16 3f05 00", "Unknown IE at octet 5 runs past the end", "#22"},
		{"0741 71 08 0910", "EPS mobile identity at octet 4 runs past the end", "normal ksi=7"},
		{"0743 0004 5200c2", "ESM message container at octet 4 runs past the end", ""},
		{"0753 02 0102", "RES before octet 5 is invalid", ""},
		{"0750" + imsi, "GUTI before octet 11 is invalid", ""},
		{"c7 65 ab", "Short MAC at octet 2 runs past the end", "ksi=3"},
		{"0201d1", "ESM cause at octet 3 runs past the end", "pti=1"},
		{"7e0044", "5GMM cause at octet 3 runs past the end", ""},
		{"7e0044 16 5f01", "T3346 value at octet 6 runs past the end", "#22"},
	} {
		var m nas.Message
		dt.Fails(t, r.bytes, m.Decode(dt.Hex(r.bytes), nas.EitherWay), r.err)
		dt.Equal(t, r.bytes, values(&m), r.kept)
		dt.Equal(t, r.bytes+": knows whether T3346 was sent", m.Knows(nas.FieldCongestion), false)
	}
}

func TestAnUnreadableContainerDoesNotSpoilItsCarrier(t *testing.T) {
	cut := decode(t, "0744 13 78 0003 0201d1 16012c")
	dt.Equal(t, "cut", values(cut), "#19 retry=12m0s + PDN CONNECTIVITY REJECT pti=1")
	dt.Equal(t, "cut: knows the ESM cause", cut.Knows(nas.FieldSessionCause), false)

	var sealed nas.Message
	dt.Fails(t, "ciphered", sealed.DecodePartlyCiphered(dt.Hex("074d 20 78 0004 0201d011 d1"), nas.Uplink), "")
	dt.Equal(t, "ciphered", values(&sealed), "normal ksi=2 low-priority")
	dt.Equal(t, "ciphered: knows the ESM message", sealed.Knows(nas.FieldSession), false)
}
