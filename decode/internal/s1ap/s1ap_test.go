package s1ap_test

import (
	"fmt"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/s1ap"
)

const (
	mme, enb = "0: 00 05", "8: 00 07"
	nasPDU   = "26: 02 0746"
	tai, cgi = "67: 00 00f110 0007", "100: 00 00f110 00001010"
	// An E-RAB's transport address and tunnel.
	tunnel = "0f80 c0000201 00000001"
)

// TS 36.413 9.1 and 9.3.
func TestMessages(t *testing.T) {
	var m ran.Message // shared, so that a value left over from the last row shows
	for _, r := range []struct {
		name               string
		outcome, procedure byte
		ies                dt.IEs
		step               ran.Step
		want               string
	}{
		{"initial", 0, 12, dt.IEs{enb, nasPDU, tai, cgi, "134: 30", "96: 0080 c0000003"}, ran.Initial,
			"ran=7 nas=[0746] 00101-7 cell 257 mo-signalling s-tmsi=2c0000003"},
		{"three-digit MNC", 0, 12, dt.IEs{nasPDU, "67: 00 134001 0007"}, ran.Initial, "nas=[0746] 310410-7"},
		{"closed cell", 0, 12, dt.IEs{enb, nasPDU, tai, "134: 81", "127: 00000120"}, ran.Initial, "ran=7 nas=[0746] 00101-7/csg9 mo-voice"},
		{"hybrid cell", 0, 12, dt.IEs{enb, nasPDU, tai, "127: 00000120", "145: 00", "242: 00"}, ran.Initial, "ran=7 nas=[0746] 00101-7 ce-mode-b"},
		{"largest ids", 0, 13, dt.IEs{"0: c0 ffffffff", "8: 80 ffffff", nasPDU}, ran.Uplink, "core=4294967295 ran=16777215 nas=[0746]"},
		{"unknown IE", 0, 11, dt.IEs{mme, "999: aabb", enb, nasPDU}, ran.Downlink, "core=5 ran=7 nas=[0746]"},
		{"context setup", 0, 9, dt.IEs{"24: 01 0034000e 05 00 09 04" + tunnel + "00340011 46 00 09 04" + tunnel + "02 0746"}, ran.Downlink, "nas=[0746] bearers=1000000"},
		{"context ready", 1, 9, dt.IEs{mme, enb}, ran.ContextReady, "core=5 ran=7"},
		{"GBR bearer", 0, 5, dt.IEs{"16: 00 0011001a 0c 80 01 04 00 40 00 40 00 40 00 40" + tunnel + "03 6200c6"}, ran.Downlink, "nas=[6200c6] bearers=1000000"},
		{"bearer modify", 0, 6, dt.IEs{"30: 00 00240008 0a 00 09 04 03 5200c9"}, ran.Downlink, "nas=[5200c9] bearers=100000"},
		{"not delivered", 0, 16, dt.IEs{mme, enb, nasPDU}, ran.NotDelivered, "core=5 ran=7 nas=[0746]"},
		{"radio lost", 0, 18, dt.IEs{"2: 02a0"}, ran.ReleaseRequest, "radio-lost"},
		{"inactivity", 0, 18, dt.IEs{"2: 0280"}, ran.ReleaseRequest, ""},
		{"CS fallback", 0, 18, dt.IEs{"2: 02e0"}, ran.ReleaseRequest, "other-rat"},
		{"load balancing", 0, 23, dt.IEs{"99: 00 05 00 07", "2: 02c0"}, ran.ReleaseCommand, "core=5 ran=7 load-balancing"},
		{"after handover", 0, 23, dt.IEs{"99: 40 05", "2: 0040"}, ran.ReleaseCommand, "core=5 handed-over"},
		{"NAS cause", 0, 23, dt.IEs{"99: 40 05", "2: 24"}, ran.ReleaseCommand, "core=5"},
		{"released", 1, 23, dt.IEs{mme, enb}, ran.ReleaseComplete, "core=5 ran=7"},
		{"page", 0, 10, dt.IEs{"43: 0020 c0000003", "109: 00"}, ran.Page, "s-tmsi=2c0000003"},
		{"page by IMSI", 0, 10, dt.IEs{"43: 68 00010121436587f9", "109: 80"}, ran.Page, "imsi=001010123456789 cs"},
		{"handover", 0, 0, dt.IEs{"1: 00", "104: 02 aabb"}, ran.HandoverRequired, "container=aabb"},
		{"to UTRAN", 1, 0, dt.IEs{"1: 10"}, ran.HandoverCommand, "other-rat"},
		{"path switch", 0, 3, dt.IEs{enb, "88: 00 05", cgi, tai}, ran.PathSwitch, "core=5 ran=7 00101-7 cell 257"},
		{"NB-IoT station", 0, 17, dt.IEs{"64: 00 0001c0 00f110", "234: 00"}, ran.Setup, "all-nb-iot"},
		{"NB-IoT area", 0, 17, dt.IEs{"64: 01 0001c0 00f110 400200 00f110 0000 00e8000100", "234: 00"}, ran.Setup, "nb-iot=[8]"},
		{"reset", 0, 14, dt.IEs{"92: 00"}, ran.Reset, ""},
		{"partial reset", 0, 14, dt.IEs{"92: 40 02 005b0002 4005 005b0002 2007 005b0004 6006 0008"}, ran.PartialReset, "(core=5) (ran=7) (core=6 ran=8)"},
		{"set-up that retains", 0, 17, dt.IEs{"228: 00"}, ran.Setup, "retains"},
		{"satellite areas", 0, 29, dt.IEs{"64: 01 4001c0 00f110 0000 00e8000180 400200 00f110 0000 00e8000184"}, ran.Update, "nb-iot=[7]"},
		{"update refused", 2, 29, dt.IEs{"2: 44"}, ran.UpdateRefused, ""},
		{"context failure", 2, 9, dt.IEs{mme, enb, "2: 0340"}, ran.ContextFailed, "core=5 ran=7 radio-lost"},
		{"bearer not set up", 1, 5, dt.IEs{mme, enb, "29: 00 00234003 0c0640"}, ran.BearersAnswered, "core=5 ran=7 bearers=1000000"},
		{"error indication", 0, 15, dt.IEs{mme, enb, "2: 01c0"}, ran.Error, "core=5 ran=7 unknown-id"},
		{"delivered", 0, 57, dt.IEs{mme, enb}, ran.Delivered, "core=5 ran=7"},
		{"reroute", 0, 52, dt.IEs{enb, "225: 07 000c4003000000", "223: 8001"}, ran.Reroute, "ran=7 container=000c4003000000"},
		{"suspended", 1, 55, dt.IEs{mme, enb}, ran.Suspended, "core=5 ran=7"},
		{"resume", 0, 56, dt.IEs{mme, enb, "245: 20"}, ran.Resume, "core=5 ran=7 mt-access"},
		{"relocation", 0, 60, dt.IEs{enb, "96: 0080 c0000003", cgi, tai}, ran.Relocation, "ran=7 00101-7 cell 257 s-tmsi=2c0000003"},
		{"connection established", 0, 54, dt.IEs{mme, enb}, ran.Downlink, "core=5 ran=7"},
		{"location report", 0, 33, dt.IEs{mme, enb, cgi, tai}, ran.Located, "core=5 ran=7 00101-7 cell 257"},
		{"handover cancel", 0, 4, dt.IEs{mme, enb}, ran.HandoverCancel, "core=5 ran=7"},
		{"retrieve UE information", 0, 58, dt.IEs{"96: 0080 c0000003"}, ran.Ignored, ""},
	} {
		dt.Fails(t, r.name, s1ap.Decode(&m, r.ies.PDU(r.outcome, r.procedure)), "")
		dt.Equal(t, r.name, m.Step, r.step)
		dt.Equal(t, r.name, dt.RAN(&m), r.want)
	}
}

func TestSecondMMEID(t *testing.T) {
	for name, r := range map[string]struct{ outcome, procedure byte }{"context setup": {0, 9}, "handover request": {0, 1}, "path switched": {1, 3}} {
		var m ran.Message
		dt.Fails(t, name, s1ap.Decode(&m, dt.IEs{mme, "158: 00 4d"}.PDU(r.outcome, r.procedure)), "")
		dt.Equal(t, name, [2]uint64{m.Core.Value, m.Rarely().SecondCore.Value}, [2]uint64{5, 77})
	}
}

func TestDamagedMessages(t *testing.T) {
	for _, r := range []struct {
		pdu []byte
		err string
	}{
		{nil, "message at octet 0 runs past the end"},
		{dt.Hex("000c40 10 0000"), "message at octet 3 runs past the end"},
		{dt.Hex("600c40 03 000000"), "names no kind of message"},
		{dt.Hex("000c40 01 00"), "IE list at octet 0"},
		{dt.Hex("000c40 09 000002 0008 00 02 0007"), "IE list at octet 9"},
		{dt.IEs{enb, tai}.PDU(0, 12), "procedure 12 lacks its NAS-PDU"},
		{dt.IEs{"8: 40 07"}.PDU(0, 12), "IE 8 of procedure 12 is malformed"},
		{dt.IEs{"26: 03 0746"}.PDU(0, 12), "IE 26 "},
		{dt.IEs{"67: 00 00f110 00"}.PDU(0, 12), "IE 67 "},
		{dt.IEs{"100: 00 00f110"}.PDU(0, 12), "IE 100 "},
		{dt.IEs{"96: 0080 c0"}.PDU(0, 12), "IE 96 "},
		{dt.IEs{"24: 00 00340004 45 00 09 04"}.PDU(0, 9), "IE 24 "},
		{dt.IEs{"92: 40 00 005b0001 60"}.PDU(0, 14), "IE 92 "},
	} {
		dt.Fails(t, fmt.Sprintf("%x", r.pdu), s1ap.Decode(&ran.Message{}, r.pdu), r.err)
	}
}
