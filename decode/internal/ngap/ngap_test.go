package ngap_test

import (
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/ngap"
	"nascheck/decode/internal/ran"
)

const (
	amf, gnb = "10: 00 05", "85: 00 07"
	nasPDU   = "38: 03 7e0043"
	nrCell   = "121: 40 00f110 8000001010 00f110 010007"
	// A session's transfer, with no IEs.
	transfer = "03 000000"
)

// TS 38.413 9.2 and 9.4.
func TestMessages(t *testing.T) {
	var m ran.Message // shared, so that a value left over from the last row shows
	for _, r := range []struct {
		name               string
		outcome, procedure byte
		ies                dt.IEs
		step               ran.Step
		want               string
	}{
		{"initial", 0, 15, dt.IEs{gnb, nasPDU, nrCell, "90: 18", "26: 004080 c0000003"}, ran.Initial,
			"ran=7 nas=[7e0043] 00101-65543 cell 34359738625 mo-signalling s-tmsi=2c0000003"},
		{"E-UTRA cell", 0, 15, dt.IEs{nasPDU, "121: 00 00f110 00001010 00f110 000007", "90: 81"}, ran.Initial, "nas=[7e0043] 00101-7 cell 257 mo-exception"},
		{"three-digit MNC", 0, 15, dt.IEs{nasPDU, "121: 40 134001 0000001010 134001 000007"}, ran.Initial, "nas=[7e0043] 310410-7 cell 257"},
		{"non-3GPP access", 0, 15, dt.IEs{nasPDU, "121: 80f8 c0000201 01f4"}, ran.Initial, "nas=[7e0043]"},
		{"largest ids", 0, 46, dt.IEs{"10: 80 ffffffffff", "85: c0 ffffffff", nasPDU}, ran.Uplink, "core=1099511627775 ran=4294967295 nas=[7e0043]"},
		{"downlink", 0, 4, dt.IEs{amf, gnb, nasPDU}, ran.Downlink, "core=5 ran=7 nas=[7e0043]"},
		{"context setup", 0, 14, dt.IEs{"71: 00 00 05 0020" + transfer, nasPDU}, ran.Downlink, "nas=[7e0043]"},
		{"two sessions", 0, 29, dt.IEs{"74: 01 40 05 03 7e0046 4020 000001" + transfer + "40 06 03 7e004e 0020" + transfer}, ran.Downlink, "nas=[7e0046 7e004e] bearers=1100000"},
		{"session modify", 0, 26, dt.IEs{"64: 00 40 05 03 7e004e" + transfer}, ran.Downlink, "nas=[7e004e] bearers=100000"},
		{"not delivered", 0, 19, dt.IEs{amf, gnb, nasPDU}, ran.NotDelivered, "core=5 ran=7 nas=[7e0043]"},
		{"radio lost", 0, 42, dt.IEs{"15: 0540"}, ran.ReleaseRequest, "radio-lost"},
		{"inactivity", 0, 42, dt.IEs{"15: 0500"}, ran.ReleaseRequest, ""},
		{"EPS fallback", 0, 42, dt.IEs{"15: 0900"}, ran.ReleaseRequest, "other-rat"},
		{"after handover", 0, 41, dt.IEs{"114: 00 05 00 07", "15: 0080"}, ran.ReleaseCommand, "core=5 ran=7 handed-over"},
		{"NAS cause", 0, 41, dt.IEs{"114: 40 05", "15: 48"}, ran.ReleaseCommand, "core=5"},
		{"released", 1, 41, dt.IEs{amf, gnb}, ran.ReleaseComplete, "core=5 ran=7"},
		{"page", 0, 24, dt.IEs{"115: 002040 c0000003"}, ran.Page, "s-tmsi=2c0000003"},
		{"handover", 0, 12, dt.IEs{"29: 00", "101: 02 aabb"}, ran.HandoverRequired, "container=aabb"},
		{"to EPS", 1, 12, dt.IEs{"29: 20"}, ran.HandoverCommand, "other-rat"},
		{"path switch", 0, 25, dt.IEs{gnb, "100: 00 05"}, ran.PathSwitch, "core=5 ran=7"},
		{"reset", 0, 20, dt.IEs{"88: 00"}, ran.Reset, ""},
		{"partial reset", 0, 20, dt.IEs{"88: 40 03 4005 2007 6006 0008"}, ran.PartialReset, "(core=5) (ran=7) (core=6 ran=8)"},
		{"error indication", 0, 9, dt.IEs{amf, gnb, "15: 0380"}, ran.Error, "core=5 ran=7 unknown-id"},
		{"old AMF", 0, 4, dt.IEs{amf, gnb, "48: 0000 61", nasPDU}, ran.Downlink, "core=5 ran=7 nas=[7e0043] old-amf"},
		{"new AMF id", 0, 40, dt.IEs{amf, gnb, "40: 00 06"}, ran.Downlink, "core=5 ran=7 new-core=6"},
		{"reroute", 0, 36, dt.IEs{gnb, "42: 07 000f4003000000"}, ran.Reroute, "ran=7 container=000f4003000000"},
		{"session not set up", 1, 29, dt.IEs{amf, gnb, "58: 00 00 05 02 00b0"}, ran.BearersAnswered, "core=5 ran=7 bearers=100000"},
		{"context failure", 2, 14, dt.IEs{amf, gnb, "15: 0600"}, ran.ContextFailed, "core=5 ran=7 radio-lost"},
		{"not reachable", 0, 42, dt.IEs{"15: 0a00"}, ran.ReleaseRequest, "radio-lost"},
		{"inactive", 0, 37, dt.IEs{amf, gnb, "92: 00", nrCell}, ran.Located, "core=5 ran=7 00101-65543 cell 34359738625"},
		{"resume", 0, 58, dt.IEs{amf, gnb, "237: 10"}, ran.Resume, "core=5 ran=7 mt-access"},
		{"suspended at once", 1, 58, dt.IEs{amf, gnb, "236: 00"}, ran.Suspended, "core=5 ran=7"},
		{"relocation", 0, 57, dt.IEs{gnb, "26: 004080 c0000003", "25: 00 00f110 00001010", "213: 00 00f110 000007"}, ran.Relocation,
			"ran=7 00101-7 cell 257 s-tmsi=2c0000003"},
		{"NB-IoT area", 0, 35, dt.IEs{"102: 01 00 000007 00 00f110 0000 000a 000008 00 00f110 0000 1008 000001 0000 00b3000140"}, ran.Update, "nb-iot=[8]"},
	} {
		dt.Fails(t, r.name, ngap.Decode(&m, r.ies.PDU(r.outcome, r.procedure)), "")
		dt.Equal(t, r.name, m.Step, r.step)
		dt.Equal(t, r.name, dt.RAN(&m), r.want)
	}
}

func TestCellsHaveTheirRAT(t *testing.T) {
	for location, want := range map[string]event.RAT{nrCell: event.NR, "121: 00 00f110 00001010 00f110 000007": event.LTE} {
		var m ran.Message
		dt.Fails(t, location, ngap.Decode(&m, dt.IEs{nasPDU, location}.PDU(0, 15)), "")
		dt.Equal(t, location, m.Cell.RAT, want)
	}
}

func TestLocationsTellTheAccess(t *testing.T) {
	for location, want := range map[string]bool{
		nrCell:                    false,
		"121: 80f8 c0000201 01f4": true, // N3IWF
		"121: c0 00f4 40 0a 0002abcd 0f80 c0000263": true, // TNGF
		"121: c0 00f8 40 0a 0002abcd 0f80 c0000263": true, // TWIF
		"121: c0 00f3 40 04 0002abcd":               true, // W-AGF
	} {
		var m ran.Message
		dt.Fails(t, location, ngap.Decode(&m, dt.IEs{location, nasPDU}.PDU(0, 46)), "")
		dt.Equal(t, location, m.Step, ran.Uplink)
		dt.Equal(t, location, m.NonThreeGPP, want)
	}
}

func TestDamagedMessages(t *testing.T) {
	for ie, want := range map[string]string{
		gnb:                    "procedure 15 lacks its NAS-PDU",
		"10: 80 ffff":          "IE 10 of procedure 15 is malformed",
		"38: 04 7e0043":        "IE 38 ",
		"121: 40 00f110 8000":  "IE 121 ",
		"26: 004080 c0":        "IE 26 ",
		"74: 00 40 05 03 7e00": "IE 74 ",
	} {
		dt.Fails(t, ie, ngap.Decode(&ran.Message{}, dt.IEs{ie}.PDU(0, 15)), want)
	}
}
