package rrc_test

import (
	"fmt"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// Fields that several messages have.
const (
	nasPDU = " x02 x0746 "
	stmsi  = " x02 xc0000003 "
	plmn   = " 1 0000 0000 0001 0 0000 0001 " // 001 01
	cell   = " x0007 x000010 0001 "           // TAC 7, cell 257
	wait   = " 00000111011 "                  // 60 s
)

type row struct {
	name    string
	channel rrc.Channel
	bits    string
	kind    rrc.Kind
	want    string
}

func check(t *testing.T, band rrc.Channel, rat event.RAT, rows []row) {
	t.Helper()
	var m rrc.Message // shared, so that a value left over from the last row shows
	for _, r := range rows {
		dt.Fails(t, r.name, m.Decode(r.channel|band, dt.Bits(r.bits)), "")
		dt.Equal(t, r.name, m.Kind, r.kind)
		dt.Equal(t, r.name, values(&m), r.want)
		dt.Equal(t, r.name, m.Cell.RAT, rat)
		dt.Equal(t, r.name+": uplink", m.Direction == nas.Uplink, r.channel == rrc.UplinkCommon || r.channel == rrc.UplinkDedicated)
	}
}

func values(m *rrc.Message) string {
	var paged string
	for _, r := range m.Records {
		paged = dt.Words(paged, dt.Set("%x", uint64(r.STMSI)), string(r.IMSI), dt.If(r.ForCS, "cs"))
	}
	return dt.Words(paged, dt.If(m.Cell.HasID, fmt.Sprintf("%v tac=%d cell=%d", m.PLMNs, m.Cell.TAI.TAC, m.Cell.ID)),
		dt.If(m.Cell.Access == event.Closed, fmt.Sprint("csg=", m.Cell.CSG)), dt.Set("selected=%d", m.Selected),
		dt.Set("s-tmsi=%x", uint64(m.STMSI)), dt.Establishment(m.Establishment), dt.Release(m.Release), dt.Set("wait=%v", m.Wait),
		dt.Set("release=%d", m.RadioRelease), dt.If(m.Ciphered, "ciphered"), dt.If(m.CEModeB, "ce-mode-b"), dt.If(len(m.NAS) > 0, fmt.Sprintf("nas=%x", m.NAS)))
}

// TS 36.331 6.2.2. Broadcasts end after the last field that is read.
func TestLTE(t *testing.T) {
	check(t, 0, event.LTE, []row{
		{"SIB1", rrc.Broadcast, "0 1 000 0 000" + plmn + "1" + cell + "1 0 0", rrc.SIB1, "[00101] tac=7 cell=257"},
		{"shared cell", rrc.Broadcast, "0 1 000 0 001" + plmn + "1 0 1 0010 0011 0100 1" + cell + "1 0 0", rrc.SIB1, "[00101 001234] tac=7 cell=257"},
		{"closed cell", rrc.Broadcast, "0 1 000 1 000" + plmn + "1" + cell + "1 0 1 000 x000009", rrc.SIB1, "[00101] tac=7 cell=257 csg=9"},
		{"hybrid cell", rrc.Broadcast, "0 1 000 1 000" + plmn + "1" + cell + "1 0 0 000 x000009", rrc.SIB1, "[00101] tac=7 cell=257"},
		{"other SIBs", rrc.Broadcast, "0 0 0 0", rrc.SystemInformation, ""},
		{"paging", rrc.Paging, "0 1000 0001 0 0 0" + stmsi + "0 0 0 1 1001 x00101012345678 1001 1", rrc.Page, "2c0000003 001010123456789 cs"},
		{"paging of nobody", rrc.Paging, "0 0100", rrc.Other, ""},
		{"request", rrc.UplinkCommon, "0 1 0 0" + stmsi + "100 0", rrc.Request, "s-tmsi=2c0000003 mo-data"},
		{"random identity", rrc.UplinkCommon, "0 1 0 1 x0102030405 000 0", rrc.Request, "emergency"},
		{"re-establishment", rrc.UplinkCommon, "0 0 0 x0046 000000001 x0000 10 00", rrc.Resume, ""},
		{"resume", rrc.UplinkCommon, "1 0 0 1 x000001 x0000 100 0", rrc.Resume, "mo-data"},
		{"resume, whole identity", rrc.UplinkCommon, "1 0 0 0 x0000000001 x0000 111 0", rrc.Resume, "mt-access"},
		{"resume complete", rrc.UplinkDedicated, "1 0 0110 00 0 0000000000", rrc.ResumeComplete, "selected=-1"},
		{"resume complete with NAS", rrc.UplinkDedicated, "1 0 0110 00 0 1100000000 001" + nasPDU, rrc.ResumeComplete, "selected=1 nas=[0746]"},
		{"early data", rrc.UplinkCommon, "1 1 0 00 0 0" + stmsi + "1" + nasPDU, rrc.Request, "s-tmsi=2c0000003 delay-tolerant nas=[0746]"},
		{"early data after paging", rrc.UplinkCommon, "1 1 0 00 0 1" + stmsi + "0" + nasPDU + "01 0 00", rrc.Request, "s-tmsi=2c0000003 mt-access nas=[0746]"},
		{"early data complete", rrc.DownlinkCommon, "1 0 00 0 110000" + nasPDU + wait, rrc.Release, "wait=1m0s nas=[0746]"},
		{"CE mode B", rrc.UplinkDedicated, "0 0100 00 0 00 01 000" + nasPDU + "01 10001 0 01 1001 00 110000" + stmsi, rrc.SetupComplete, "s-tmsi=2c0000003 ce-mode-b nas=[0746]"},
		{"setup", rrc.DownlinkCommon, "0 11 00 0 000 0 0 000000", rrc.Setup, ""},
		{"reject", rrc.DownlinkCommon, "0 10 0 00 0 1001", rrc.Reject, ""},
		{"reject with wait", rrc.DownlinkCommon, "0 10 0 00 1 1001 01 10" + wait, rrc.Reject, "wait=1m0s"},
		{"no re-establishment", rrc.DownlinkCommon, "0 01 0 0", rrc.Release, "radio-lost"},
		{"setup complete", rrc.UplinkDedicated, "0 0100 00 0 00 00 000" + nasPDU, rrc.SetupComplete, "nas=[0746]"},
		{"registered MME", rrc.UplinkDedicated, "0 0100 00 0 00 10 001 1" + plmn + "x8001 x02" + nasPDU, rrc.SetupComplete, "selected=1 nas=[0746]"},
		{"uplink", rrc.UplinkDedicated, "0 1001 0 00 0 00" + nasPDU, rrc.Other, "nas=[0746]"},
		{"CDMA2000", rrc.UplinkDedicated, "0 1001 0 00 0 01" + nasPDU, rrc.Other, ""},
		{"secured", rrc.UplinkDedicated, "0 0101 00 0 0", rrc.Secured, ""},
		{"capability", rrc.UplinkDedicated, "0 0111 00 0 000 0 0001 0 000 x01 00 0 101 00", rrc.Other, "release=13"},
		{"downlink", rrc.DownlinkDedicated, "0 0001 00 0 00 0 00" + nasPDU, rrc.Other, "nas=[0746]"},
		{"downlink of Release 15", rrc.DownlinkDedicated, "0 0001 00 0 01 100 00" + nasPDU, rrc.Other, "nas=[0746]"},
		{"EEA2", rrc.DownlinkDedicated, "0 0110 00 0 00 0 0 0 010 0 010", rrc.Secure, "ciphered"},
		{"EEA0", rrc.DownlinkDedicated, "0 0110 00 0 00 0 0 0 000 0 010", rrc.Secure, ""},
		{"reconfiguration", rrc.DownlinkDedicated, "0 0100 00 0 000 001000 0001" + nasPDU + "x02 x0761", rrc.Other, "nas=[0746 0761]"},
		{"after measurements", rrc.DownlinkDedicated, "0 0100 00 0 000 101000 0 01010100100" +
			" 00000 00000 0 00 0 000000 x0064 011 0 01" + // an E-UTRA object
			" 00000 00000 0 0 0 0 010 011110 0 00010 0100 0 1 011 0001 111" + // event A3
			" 00000 00000 00000 00000 1000110 0000" + nasPDU, rrc.Other, "nas=[0746]"},
		{"handover", rrc.DownlinkDedicated, "0 0100 00 0 000 010000 0 0000 000000001", rrc.Handover, ""},
		{"to another RAT", rrc.DownlinkDedicated, "0 0011 00 0 00 0 0 0 0 0 000 x00", rrc.LeaveRAT, ""},
		{"release", rrc.DownlinkDedicated, "0 0101 00 0 00 000 01", rrc.Release, ""},
		{"load balancing", rrc.DownlinkDedicated, "0 0101 00 0 00 000 00", rrc.Release, "load-balancing"},
		{"suspension", rrc.DownlinkDedicated, "0 0101 00 0 00 000 11", rrc.Release, "suspended"},
		{"redirection to UTRA", rrc.DownlinkDedicated, "0 0101 00 0 00 100 01 0 010 10100101000100", rrc.Release, "other-rat"},
		{"release with wait", rrc.DownlinkDedicated, "0 0101 00 0 00 111 01 0 000 x0064 0 1000000 000 x0064 011 01 01 10" + wait, rrc.Release, "wait=1m0s"},
	})
}

// TS 36.331 6.7.2.
func TestNBIoT(t *testing.T) {
	check(t, rrc.Narrowband, event.NBIoT, []row{
		{"SIB1", rrc.Broadcast, "0 1 0000000000 x00 000 0" + plmn + "1" + cell + "1 0", rrc.SIB1, "[00101] tac=7 cell=257"},
		{"paging", rrc.Paging, "0 1000 0000 0 0 0" + stmsi, rrc.Page, "2c0000003"},
		{"request", rrc.UplinkCommon, "0 01 0 00 0" + stmsi + "011 x000000", rrc.Request, "s-tmsi=2c0000003 mo-exception"},
		{"resume", rrc.UplinkCommon, "0 10 0 x0000000001 x0000 010 x0000", rrc.Resume, "mo-data"},
		{"resume complete", rrc.UplinkDedicated, "0 0111 00 0 0100" + nasPDU, rrc.ResumeComplete, "selected=-1 nas=[0746]"},
		{"re-establishment", rrc.UplinkCommon, "0 00 1 0" + stmsi + "x0000 00001 01 00 0 0", rrc.Resume, "s-tmsi=2c0000003"},
		{"early data", rrc.UplinkCommon, "0 11 0 10" + stmsi + "01 0001" + nasPDU, rrc.Request, "s-tmsi=2c0000003 mo-exception nas=[0746]"},
		{"early data complete", rrc.DownlinkCommon, "0 100 0 11000" + nasPDU + wait, rrc.Release, "wait=1m0s nas=[0746]"},
		{"setup", rrc.DownlinkCommon, "0 011 00 0 0 00 0 000000", rrc.Setup, ""},
		{"reject", rrc.DownlinkCommon, "0 010 0 0 000" + wait, rrc.Reject, "wait=1m0s"},
		{"setup complete", rrc.UplinkDedicated, "0 0010 00 0 110000 001" + stmsi + "0 x8001 x02" + nasPDU, rrc.SetupComplete, "selected=1 s-tmsi=2c0000003 nas=[0746]"},
		{"uplink", rrc.UplinkDedicated, "0 0110 0 00" + nasPDU, rrc.Other, "nas=[0746]"},
		{"secured", rrc.UplinkDedicated, "0 0011 00 0 0", rrc.Secured, ""},
		{"downlink", rrc.DownlinkDedicated, "0 000 00 0 0 00" + nasPDU, rrc.Other, "nas=[0746]"},
		{"reconfiguration", rrc.DownlinkDedicated, "0 001 00 0 0 10000 0" + nasPDU, rrc.Other, "nas=[0746]"},
		{"EEA2", rrc.DownlinkDedicated, "0 011 00 0 00 0 0 0 010 0 010", rrc.Secure, "ciphered"},
		{"release with wait", rrc.DownlinkDedicated, "0 010 00 0 0 01000 01" + wait, rrc.Release, "wait=1m0s"},
		{"suspension", rrc.DownlinkDedicated, "0 010 00 0 0 11000 10 x0000000001" + wait, rrc.Release, "suspended wait=1m0s"},
	})
}

func TestCutMessages(t *testing.T) {
	for channel, bits := range map[rrc.Channel]string{
		rrc.DownlinkCommon:                   "",
		rrc.Broadcast:                        "0 1 000 0 000" + plmn,
		rrc.Paging:                           "0 1000 0001 0 0 0" + stmsi + "0",
		rrc.UplinkCommon:                     "0 1 0 0 x02",
		rrc.DownlinkDedicated:                "0 0001 00 0 00 0 00 x03 x0746",
		rrc.UplinkDedicated | rrc.Narrowband: "0 0110 0 00 x03 x0746",
	} {
		var m rrc.Message
		dt.Fails(t, bits, m.Decode(channel, dt.Bits(bits)), "runs past the end")
	}
}

// TS 36.331 10.2.2.
func TestForwardedRelease(t *testing.T) {
	for bits, want := range map[string]uint8{
		"0 000 0 x04 00 0 000 0 0001 0 000 x01 00 0 010 00 0": 10,
		"0 000 0 x04 00 0 000 0 0001 0 001 x01 00 0 010 00 0": 0, // UTRA
		"": 0,
	} {
		dt.Equal(t, bits, rrc.ForwardedRelease(dt.Bits(bits)), want)
	}
}
