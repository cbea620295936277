package diag_test

import (
	"fmt"
	"strings"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/diag"
)

// DLInformationTransfer with ATTACH REJECT #15.
const transfer = "0800183a2078"

func TestRecords(t *testing.T) {
	for _, r := range []struct {
		code            diag.Code
		body, want, err string
	}{
		{0xB0ED, "01090500 0746", "ul DETACH ACCEPT", ""},
		{0xB0EC, "01090500 0746", "dl DETACH ACCEPT", ""},
		{0xB0E2, "01090500 0201d9", "dl ESM INFORMATION REQUEST", ""},
		{0xB0EA, "01090500 17 11223344 01 07440f", rejected + " protected", ""},
		{0xB80B, "01000000 0f0400 7e0043", "ul REGISTRATION COMPLETE", ""},
		{0xB0EC, "0109", "", "NAS record header"},
		{0xB0F2, "01090500 0746", "", ""},
		{0x713A, "01 02000000 0521", "other RAT", ""},

		{0xB0EE, "02 03 0000 00f110 01 06 00f110 0180 02 030000c0", "reported EMM-REGISTERED.NORMAL-SERVICE 00101-8001-02-c0000003", ""},
		{0xB0EE, "02 01 0100 ffffff 00 ff ffffff ffff ff ffffffff", "reported EMM-DEREGISTERED.PLMN-SEARCH", ""},
		{0xB0EE, "02 01 0100", "", ""},
		{0xB0EF, "01 03 01 0910101032547610" + strings.Repeat("ff", 18), "card read 001010123456701", ""},
		{0xB0C2, "02 0100 6400 b446 3232 01010000 0700 01000000 0100 02 0100 00", "seen in 00101-7 cell 257", ""},
		{0xB0C2, "03 0100 64000000 b4460000 3232 01010000 0700 01000000 0100 03 0100 00", "seen in 001001-7 cell 257", ""},
		{0xB0C2, "03 0100 64000000", "", ""},

		{0xB0C0, "02 0900 01 0100 6400 0000 06 0600" + transfer, rejected, ""},
		{0xB0C0, "07 0a00 01 0100 6400 0000 06 00000000 0600" + transfer, rejected, ""},
		{0xB0C0, "09 0b00 01 0100 64000000 0000 0d 00000000 0600" + transfer, rejected, ""},
		{0xB0C0, "0f 0d00 01 0100 64000000 0000 07 00000000 0600" + transfer, rejected, ""},
		{0xB0C0, "0f 0d00 01 0100 64000000 0000 2c 00000000 0600 0000c1d103c0", rejected, ""}, // NB-IoT
		{0xB0C0, "14 0e00 01 0100 64000000 0000 07 00000000 0600" + transfer, rejected, ""},
		{0xB0C0, "1a 0f00 0f00 01 0100 64000000 0000 09 00000000 0600" + transfer, rejected, ""},
		{0xB0C0, "1e 1000 1000 01 0100 64000000 0000 09 00000000 0600 0000 00" + transfer, rejected, ""},
		{0xB0C0, "28 1000 1000 01 0100 64000000 0000 09 00000000 0600 0000 00" + transfer, rejected, ""}, // a later version
		{0xB0C0, "1a 0f00 0f00 01 0100 64000000 0000 01 00000000 0600" + transfer, "", ""},               // BCH
		{0xB0C0, "1a 0f00 0f00 01 0100 64000000 0000 09 00000000 0700" + transfer, "", "fits no known header layout"},
		{0xB0C0, "", "", "fits no known header layout"},
	} {
		trace, name := dt.NewTrace(), fmt.Sprintf("%X %s", r.code, r.body)
		logs := diag.Logs{Tracker: trace.Tracker, Modems: trace.Modems}
		trace.Tick()
		dt.Fails(t, name, logs.Record(&diag.Record{Slot: 1, Code: r.code, Body: dt.Hex(r.body)}), r.err)
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestRRCSegments(t *testing.T) {
	const header = "1e 1000 1000 01 0100 64000000 0000 09 00000000 0200 0000"
	for segments, want := range map[string]string{"01 0800, 02 183a, 07 2078": rejected, "02 183a, 07 2078": "", "01 0800, 02 183a": ""} {
		trace := dt.NewTrace()
		logs := diag.Logs{Tracker: trace.Tracker, Modems: trace.Modems}
		for segment := range strings.SplitSeq(segments, ",") {
			trace.Tick()
			dt.Fails(t, segments, logs.Record(&diag.Record{Slot: 1, Code: diag.CodeRRC, Body: dt.Hex(header + segment)}), "")
		}
		dt.Equal(t, segments, trace.Story(), want)
	}
}
