package ue

import (
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func TestWhatBreaksTheChain(t *testing.T) {
	const (
		stranger = "074800" + guti2 + "5200f1100001"
		rejected = "5 ul 2 " + update + "; 5.1 dl 2 074b03"
	)
	for _, c := range []struct{ name, script, next, want string }{
		{"the next number", "", "5 ul 2 " + update, ""},
		{"the same number", "", "5 ul 1 " + update, ""},
		{"a wrong GUTI with the next number", "", "5 ul 2 " + stranger, ""},
		{"a wrong GUTI much later", "", "500 ul 2 " + stranger, "never seen to get"},
		{"a skipped number", "", "5 ul 4 " + update, "skips"},
		{"a number that fits only modulo 32", "", "5 ul 34 " + update, "skips"},
		{"a skipped downlink", "5 ul 2 " + update, "5.1 dl 3 074900", "skips"},
		{"a number that goes back", "", "5 ul 0 " + update, "goes back"},
		{"a clock that goes back", "", "0.1 ul 2 " + update, "runs back"},
		{"a hole", "", "50000 ul 2 " + update, "hole"},
		{"an IMSI attach while registered", "", "5 ul - " + attachIMSI, "while it is registered"},
		{"a deleted GUTI after a hole and a skip", rejected, "50000 ul 9 " + attachGUTI, ""},
		{"another GUTI after a reject", rejected, "9 ul 9 074101" + guti2 + capsAndPDN, "never seen to get"},
	} {
		p := (&player{t: t}).play(registration("") + c.script)
		p.before(c.next)
		if doubt, broken := p.TakeDoubt(); broken != (c.want != "") || !strings.Contains(doubt.Why, c.want) {
			t.Errorf("%s: %q, want %q", c.name, doubt.Why, c.want)
		}
	}
}

func TestAReportBreaksTheChainOnlyByAnUnexplainedChange(t *testing.T) {
	held := nas.GUTI{PLMN: 0x00F110, Node: 0x800101, TMSI: 0xC0000001}
	for _, c := range []struct {
		report event.ModemState
		want   bool
	}{
		{event.ModemState{State: "EMM-REGISTERED.NO-CELL-AVAILABLE", GUTI: held}, false},
		{event.ModemState{State: "EMM-SERVICE-REQUEST-INITIATED", GUTI: held}, false},
		{event.ModemState{State: "EMM-DEREGISTERED.NORMAL-SERVICE", GUTI: held}, true},
		{event.ModemState{State: "EMM-REGISTERED.NORMAL-SERVICE", GUTI: nas.GUTI{PLMN: held.PLMN, TMSI: 9}}, true},
		{event.ModemState{State: "EMM-REGISTERED.NORMAL-SERVICE"}, true},
	} {
		p := (&player{t: t}).play(registration(""))
		p.Apply(&event.Event{Kind: event.Reported, Modem: &event.ModemState{State: "EMM-REGISTERED.NORMAL-SERVICE", GUTI: held}})
		p.Apply(&event.Event{Kind: event.Reported, Modem: &c.report})
		if _, broken := p.TakeDoubt(); broken != c.want {
			t.Errorf("%v: broken is %v", c.report, broken)
		}
	}
}
