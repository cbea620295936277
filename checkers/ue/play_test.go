package ue

import (
	"encoding/hex"
	"strconv"
	"strings"
	"testing"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Messages without their security header. The UE is 00101 0123450001, in TA 00101-1.
const (
	guti1, guti2 = "0bf600f110800101c0000001", "0bf600f110800101c0000002"
	imsi         = "080910101032540010"
	capsAndPDN   = "02f07000040201d011"

	attachIMSI = "074171" + imsi + capsAndPDN
	attachGUTI = "074101" + guti1 + capsAndPDN + "5200f1100001"
	acceptPart = "07420149060000f1100001" + "00155201c101090908696e7465726e657405010a000002" + "50" + guti1
	complete   = "074300035200c2"
	update     = "074800" + guti1 + "5200f1100001"
)

// registration leaves the UE idle with guti1 and key set 0, and its next sequence numbers at 2.
func registration(acceptOptions string) string {
	return "0 ul - " + attachIMSI + "; 0.1 dl 0 075d020002f070; 0.2 ul 0 075e; 0.3 dl 1 " + acceptPart + acceptOptions + "; 0.4 ul 1 " + complete + "; "
}

// player feeds a UE from a script: "SECONDS ul|dl SEQUENCE|- HEX [TAI]", separated by semicolons.
type player struct {
	UE
	t     *testing.T
	lacks event.View
	order uint32
}

func (p *player) event(step string) *event.Event {
	p.t.Helper()
	words := append(strings.Fields(step), "00101-1")
	at, err := time.ParseDuration(words[0] + "s")
	pdu, _ := hex.DecodeString(words[3])
	m := &nas.Message{}
	if err != nil || m.Decode(pdu, map[string]nas.Direction{"ul": nas.Uplink, "dl": nas.Downlink}[words[1]]) != nil {
		p.t.Fatalf("%q is no step", step)
	}
	m.Protection = nas.Plain
	if n, err := strconv.Atoi(words[2]); err == nil {
		m.Protection, m.Sequence, m.HasSequence = nas.Protected, uint8(n), true
	}
	tai, _ := nas.ParseTAI(words[4])
	p.order++
	return &event.Event{
		Kind: event.Message, Vantage: event.AtDevice, Lacks: p.lacks, Message: m, Cell: event.Cell{TAI: tai, Access: event.Open},
		Position: event.Position{Time: event.Time(at), Order: p.order},
	}
}

// play applies a script, and forgets any break in it.
func (p *player) play(script string) *player {
	p.t.Helper()
	for step := range strings.SplitSeq(strings.TrimRight(script, "; "), ";") {
		p.Apply(p.before(step))
	}
	p.TakeBreak()
	return p
}

// before advances to a step without applying it.
func (p *player) before(step string) *event.Event {
	p.t.Helper()
	e := p.event(step)
	p.Advance(e)
	return e
}
