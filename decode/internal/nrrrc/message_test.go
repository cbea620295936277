package nrrrc_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// Fields that several messages have.
const (
	nasPDU  = " x03 x7e0043 "
	carried = "nas=[7e0043]"
	plmn    = " 1 0000 0000 0001 0 0000 0001 " // 001 01
	plmn2   = " 0 1 0000 0001 0010 "           // the same country, 012
	tac7    = " x000007 "
	cell257 = " x00000010 0001 1 " // and not reserved
	cell258 = " x00000010 0010 1 "
	sib1    = "0 1 00000000000 "
	part1   = " 0000010 xc0000003 "
)

var rows = []struct {
	name    string
	channel rrc.Channel
	bits    string
	kind    rrc.Kind
	want    string
}{
	{"SIB1", rrc.Broadcast, "0 1 10000000000 0010 000001 00001 00 0000 010 0001" + plmn + plmn2 + tac7 + cell257,
		rrc.SIB1, "[00101-7 cell 257 001012-7 cell 257] shared=2"},
	{"SIB1 of two operators", rrc.Broadcast, sib1 + "00 0001 011 0000" + plmn + tac7 + "x05" + cell257 + "010 0000" + plmn2 + "x010008" + cell258,
		rrc.SIB1, "[00101-7 cell 257 001012-65544 cell 258] shared=1"},
	{"SIB1 without TAC", rrc.Broadcast, sib1 + "00 0000 000 0000" + plmn + cell257, rrc.SIB1, "[]"},
	{"SIB1 with a list of one TAC", rrc.Broadcast, sib1 + "00 0000 100 0000" + plmn + cell257 + "0000001 01 x04 10 0000" + tac7 + "00",
		rrc.SIB1, "[00101-7 cell 257] shared=1"},
	{"SIB1 with two TACs", rrc.Broadcast, sib1 + "00 0000 100 0000" + plmn + cell257 + "0000001 01 x07 10 0001" + tac7 + "x000008 00", rrc.SIB1, "[]"},
	{"SIB1 of an SNPN only", rrc.Broadcast, sib1 + "11 0000 010 0000" + plmn + tac7 + cell257 +
		"0000000 1 x13 01 0000 000 0000 1" + plmn + "0000 x0000000002 1010 x000009" + cell258 + "0000000", rrc.SIB1, "[00101-9 cell 258] nid=42 shared=1"},
	{"other system information", rrc.Broadcast, "0 0 1", rrc.SystemInformation, ""},
	{"paging by both identities", rrc.Paging, "0 0 100 00001 0001 x0102030405 0100 xff02c0000003", rrc.Page, "paged=2c0000003"},
	{"set-up request", rrc.UplinkCommon, "0 00 0" + part1 + "0010 0", rrc.Request, "mt-access part=2c0000003"},
	{"set-up request at random", rrc.UplinkCommon, "0 00 1" + part1 + "0011 0", rrc.Request, "mo-signalling"},
	{"resume request", rrc.UplinkCommon, "0 01 x010203 xffff 0100 0", rrc.Resume, "mo-data short=10203"},
	{"RAN area update", nrrrc.UplinkCommon1, "0 00 x0102030405 xffff 1000 0", rrc.Resume, "full=102030405"},
	{"re-establishment request", rrc.UplinkCommon, "0 10 x4601 0000000001 xffff 10 0", rrc.Resume, "rnti=4601"},
	{"reject", rrc.DownlinkCommon, "0 00 0 100 1111", rrc.Reject, "wait=16s"},
	{"set-up", rrc.DownlinkCommon, "0 01 00 1", rrc.Setup, ""},
	{"set-up complete", rrc.UplinkDedicated, "0 0010 00 0 111100 0001 1" + plmn + "x020040 0 001 0 x01 1 x01000002" + nasPDU + "1 000000001",
		rrc.SetupComplete, carried + " selected=1 part=8000000000"},
	{"set-up complete with the whole identity", rrc.UplinkDedicated, "0 0010 00 0 000100 0000" + nasPDU + "0 xff02c0000003",
		rrc.SetupComplete, carried + " s-tmsi=2c0000003"},
	{"resume complete", rrc.UplinkDedicated, "0 0100 00 0 11000" + nasPDU + "0010", rrc.ResumeComplete, carried + " selected=2"},
	{"bare resume complete", rrc.UplinkDedicated, "0 0100 00 0 00000", rrc.ResumeComplete, "selected=-1"},
	{"security mode", rrc.DownlinkDedicated, "0 0100 00 0 00 0 01 0010 0010", rrc.Secure, "ciphered"},
	{"null ciphering", rrc.DownlinkDedicated, "0 0100 00 0 00 0 01 0000 0010", rrc.Secure, ""},
	{"security mode complete", rrc.UplinkDedicated, "0 0101 00 0 00", rrc.Secured, ""},
	{"uplink transfer", rrc.UplinkDedicated, "0 0111 0 100" + nasPDU, rrc.Other, carried},
	{"downlink transfer", rrc.DownlinkDedicated, "0 0101 00 0 100" + nasPDU, rrc.Other, carried},
	{"reconfiguration", rrc.DownlinkDedicated, "0 0000 00 0 00001 00100000 00000" + nasPDU, rrc.Other, carried},
	{"release", rrc.DownlinkDedicated, "0 0010 00 0 000000", rrc.Release, ""},
	{"suspension", rrc.DownlinkDedicated, "0 0010 00 0 001000 000 x0102030405 x010203 00 000", rrc.Release, "suspended full=102030405 short=10203"},
	{"redirection", rrc.DownlinkDedicated, "0 0010 00 0 100001 01 0 00 x0708 10 0100", rrc.Release, "other-rat wait=5s"},
	{"mobility from NR", rrc.DownlinkDedicated, "0 1000 00 0 000 000 x00", rrc.LeaveRAT, ""},
	{"segment", rrc.DownlinkDedicated, "0 1001 0 00 001 x02 xabcd 1", rrc.Other, "segment={abcd 1 true}"},
}

func values(m *nrrrc.Message) string {
	var cells, paged string
	shared := 0
	if m.Kind == rrc.SIB1 {
		cells = dt.Words(fmt.Sprint(m.Cells), dt.Set("nid=%d", m.Cells[0].CSG))
	}
	for _, p := range m.PLMNs {
		if p != 0 {
			shared++
		}
	}
	for _, r := range m.Records {
		paged += fmt.Sprintf(" paged=%x", uint64(r.STMSI))
	}
	return dt.Words(cells, dt.Set("shared=%d", shared), paged, dt.If(len(m.NAS) > 0, fmt.Sprintf("nas=%x", m.NAS)),
		dt.Establishment(m.Establishment), dt.Set("selected=%d", m.Selected), dt.Set("part=%x", m.Part.Bits), dt.Set("s-tmsi=%x", uint64(m.STMSI)),
		dt.Release(m.Release), dt.Set("wait=%v", m.RetryAfter.Duration()), dt.If(m.Ciphered, "ciphered"),
		dt.Set("full=%x", m.Context.FullID), dt.Set("short=%x", m.Context.ShortID), dt.Set("rnti=%x", m.Context.RNTI),
		dt.If(m.Segment.Data != nil, fmt.Sprintf("segment={%x %d %t}", m.Segment.Data, m.Segment.Number, m.Segment.Last)))
}

func TestMessages(t *testing.T) {
	var m nrrrc.Message // shared, so that a value left over from the last row shows
	for _, r := range rows {
		dt.Fails(t, r.name, m.Decode(r.channel, dt.Bits(r.bits)), "")
		dt.Equal(t, r.name, m.Kind, r.kind)
		dt.Equal(t, r.name, values(&m), r.want)
		dt.Equal(t, r.name, m.Cell.RAT, event.NR)
		uplink := r.channel == rrc.UplinkCommon || r.channel == nrrrc.UplinkCommon1 || r.channel == rrc.UplinkDedicated
		dt.Equal(t, r.name+": uplink", m.Direction == nas.Uplink, uplink)
	}
}

// walked returns long messages in hex, each with its values.
func walked(tb testing.TB, file string) (list [][2]string) {
	tb.Helper()
	text, err := os.ReadFile("testdata/" + file)
	if err != nil {
		tb.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if pdu, want, found := strings.Cut(strings.TrimSpace(line), "\t"); found {
			list = append(list, [2]string{pdu, want})
		}
	}
	return list
}

func TestWhatStandsBeforeAFieldIsWalked(t *testing.T) {
	for _, r := range walked(t, "walked.tsv") {
		var m nrrrc.Message
		dt.Fails(t, r[0], m.Decode(rrc.DownlinkDedicated, dt.Hex(r[0])), "")
		m.Context = rrc.Context{}
		dt.Equal(t, r[0], dt.Words(dt.If(m.Kind == rrc.Handover, "handover"), values(&m)), r[1])
	}
}

func TestTheTwoPartsOfAnIdentityAreJoined(t *testing.T) {
	var request, complete nrrrc.Message
	dt.Fails(t, "request", request.Decode(rrc.UplinkCommon, dt.Bits("0 00 0"+part1+"0010 0")), "")
	dt.Fails(t, "complete", complete.Decode(rrc.UplinkDedicated, dt.Bits("0 0010 00 0 000100 0000"+nasPDU+"1 111111111")), "")
	dt.Equal(t, "both", complete.Join(request.Part), 0x82c0000003)
	dt.Equal(t, "the second alone", complete.Join(nrrrc.Part{}), 0)
}

func TestRadioRelease(t *testing.T) {
	var m nrrrc.Message
	dt.Fails(t, "capability", m.Decode(rrc.UplinkDedicated, dt.Bits("0 1001 00 0 100 0001 000 x02 00000000000 0001 0")), "")
	dt.Equal(t, "release", m.RadioRelease, 16)
}

func TestDamagedMessages(t *testing.T) {
	var m nrrrc.Message
	dt.Fails(t, "one octet of SIB1", m.Decode(rrc.Broadcast, []byte{0x40}), "runs past the end")
	dt.Fails(t, "a digit above 9", m.Decode(rrc.Broadcast, dt.Bits(sib1+"00 0000 010 0000 1 xff 1111 0 x01"+tac7+cell257)), "out of range")
	dt.Fails(t, "NAS cut short", m.Decode(rrc.UplinkDedicated, dt.Bits("0 0111 0 100 x09 x7e00")), "runs past the end")
}

func FuzzDecode(f *testing.F) {
	for _, r := range rows {
		f.Add(uint8(r.channel), dt.Bits(r.bits))
	}
	for _, r := range walked(f, "walked.tsv") {
		f.Add(uint8(rrc.DownlinkDedicated), dt.Hex(r[0]))
	}
	f.Fuzz(func(t *testing.T, channel uint8, pdu []byte) {
		var m nrrrc.Message
		if m.Decode(rrc.Channel(channel), pdu) != nil {
			return
		}
		size := 0
		for _, message := range m.NAS {
			size += len(message)
		}
		if size > len(pdu) || len(m.Cells) != len(m.PLMNs) {
			t.Errorf("%d octets of NAS in %d, %d cells for %d PLMNs", size, len(pdu), len(m.Cells), len(m.PLMNs))
		}
	})
}
