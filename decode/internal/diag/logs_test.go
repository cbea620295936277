package diag_test

import (
	"fmt"
	"strings"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/diag"
)

// DLInformationTransfer with ATTACH REJECT #15.
const transfer = "0800183a2078"

const (
	sib1 = "4040040300010000001800"
	// NR's DLInformationTransfer, and the message in it.
	nrTransfer, nrRejected = "28808fc0088160", "dl REGISTRATION REJECT #11"
	nrCell                 = "609f0900 609f0900 6400 6400 0101000000000000 0100 02 0100 00 07000000 4e00"
)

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
		{0xB0EF, "01 03 01 0910101032547698" + strings.Repeat("ff", 18), "card read 001010123456789", ""},
		{0xB0EF, "01 03 01 0910101032547688" + strings.Repeat("ff", 18), "card read 001010123456788", ""},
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
		{0xB0C0, "1a 0f00 0f00 01 0100 64000000 0000 09 00000000 0700" + transfer, "", ""},
		{0xB0C0, "", "", ""},
		{0xB0C0, "1a 0f00 0f00 01 0100 64000000 0000 04 00000000 0b00" + sib1, "seen in 00101-1 cell 1", ""}, // LTE-M
		{0xB0C0, "14 0e00 01 0100 64000000 0000 03 00000000 0b00" + sib1, "seen in 00101-1 cell 1", ""},

		{0xB821, "09000000 0f00 01 0100 609f0900 00000000 04 00000000 0700" + nrTransfer, nrRejected, ""},
		{0xB821, "0e000000 0f00 01 0100 609f0900 000000 04 00000000 0700" + nrTransfer, nrRejected, ""},
		{0xB821, "11000000 0f00 01 0100 0000000000000000 609f0900 000000 04 00000000 0700" + nrTransfer, nrRejected, ""},
		{0xB821, "13000000 0f00 01 0100 0000000000000000 609f0900 000000 04 00000000 0700 00" + nrTransfer, nrRejected, ""},
		{0xB821, "1a000000 0f00 01 0100 0000000000000000 609f0900 000000 04 00000000 0700 000000 00" + nrTransfer, nrRejected, ""},
		{0xB821, "09000000 0f00 01 0100 609f0900 00000000 19 00000000 0700" + nrTransfer, "", ""}, // a bearer configuration
		{0xB821, "63000000 0f00 01 0100 609f0900 00000000 04 00000000 0700" + nrTransfer, "", ""},
		{0xB823, "04000000 0100" + nrCell, "seen in 00101-7 cell 257", ""},
		{0xB823, "00000300 0100 0000000000000000" + nrCell, "seen in 00101-7 cell 257", ""},
		{0xB823, "02000300 010000 0100 0000000000000000" + nrCell, "seen in 00101-7 cell 257", ""},
		{0xB823, "04000000 0100 609f0900", "", ""},
	} {
		trace, name := dt.NewTrace(), fmt.Sprintf("%X %s", r.code, r.body)
		logs := diag.Logs{Tracker: trace.Tracker, Modems: trace.Modems}
		trace.Tick()
		dt.Fails(t, name, logs.Record(&diag.Record{Slot: 1, Code: r.code, Body: dt.Hex(r.body)}), r.err)
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestAnUnknownRRCLayoutIsUnreadAndHidesTheRadio(t *testing.T) {
	trace := dt.NewTrace()
	logs := diag.Logs{Tracker: trace.Tracker, Modems: trace.Modems}
	for _, body := range []string{"02 0900 01 0100 6400 0000 06 0600" + transfer, "63 0102", "63 0304"} {
		trace.Tick()
		dt.Fails(t, body, logs.Record(&diag.Record{Slot: 1, Code: diag.CodeRRC, Body: dt.Hex(body)}), "")
	}
	dt.Equal(t, "story", trace.Story(), rejected)
	dt.Equal(t, "radio", trace.Events[0].Shows(event.ShowsConnections), false)
	dt.Equal(t, "count", trace.Skipped["RRC of an unknown version"], 2)
	dt.Equal(t, "warnings", len(trace.Warnings) == 1 && strings.Contains(trace.Warnings[0], "version 99"), true)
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
