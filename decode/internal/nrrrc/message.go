// Package nrrrc reads the few fields of NR RRC (TS 38.331) that NAS analysis needs.
package nrrrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// UplinkCommon1 is UL-CCCH1, which LTE does not have.
const UplinkCommon1 = rrc.UplinkCommon | 0x80

// Message is an rrc.Message with what only NR has.
//
// In a SIB1 each PLMN may have its own tracking area and cell identity. Cell has those of the first,
// and PLMNs is zero where they do not hold.
type Message struct {
	rrc.Message
	// Cells are what a SIB1 says for each value of Selected. One without a single tracking area has no TAI.
	Cells []event.Cell
	// Part is the part of the 5G-S-TMSI in a Request or a SetupComplete. See Join.
	Part Part
	// Context has I-RNTIs as its resume identities, and in a Handover the new C-RNTI.
	Context rrc.Context
	Segment Segment
}

// Part is the rightmost 39 or the leftmost 9 bits of a 5G-S-TMSI, in their place.
type Part struct {
	Bits    uint64
	Present bool
}

// Segment is a piece of a long downlink message (5.7.6).
type Segment struct {
	Data   []byte
	Number int
	Last   bool
}

// Join returns the identity that a SetupComplete gives, alone or with the Part of its Request, or zero.
func (m *Message) Join(request Part) nas.STMSI {
	if request.Present && m.Part.Present {
		return short(m.Part.Bits | request.Bits)
	}
	return m.STMSI
}

// short cuts a 5G-S-TMSI to the width of nas.STMSI.
func short(stmsi uint64) nas.STMSI { return nas.STMSI(stmsi & (1<<40 - 1)) }

// Decode reads one message of a channel, as far as an rrc.Message holds it.
func Decode(m *rrc.Message, c rrc.Channel, pdu []byte) error {
	whole := Message{Message: *m}
	err := whole.Decode(c, pdu)
	*m = whole.Message
	return err
}

// Decode reads one message of a channel.
func (m *Message) Decode(c rrc.Channel, pdu []byte) error {
	*m = Message{Cells: m.Cells[:0], Message: rrc.Message{
		NAS: m.NAS[:0], PLMNs: m.PLMNs[:0], Records: m.Records[:0], Direction: nas.Downlink, Cell: event.Cell{RAT: event.NR},
	}}
	if c == rrc.UplinkCommon || c == UplinkCommon1 || c == rrc.UplinkDedicated {
		m.Direction = nas.Uplink
	}
	r := per.Unaligned(pdu)
	if classExtension := r.Bool(); !classExtension {
		m.class(c, &r)
	}
	return r.Err("NR RRC message")
}

// class reads the message classes of 6.2.1.
func (m *Message) class(c rrc.Channel, r *per.Reader) {
	switch c {
	case rrc.Broadcast:
		if m.Kind = rrc.SystemInformation; r.Bool() {
			m.sib1(r)
		}
	case rrc.Paging:
		if !r.Bool() {
			m.paging(r)
		}
	case rrc.DownlinkCommon:
		m.downlinkCommon(r)
	case rrc.DownlinkDedicated:
		m.downlinkDedicated(r)
	case rrc.UplinkCommon:
		m.uplinkCommon(r)
	case UplinkCommon1:
		if r.Int(2) == 0 {
			m.Context.FullID = r.Bits(40)
			m.resumeRequest(r)
		}
	case rrc.UplinkDedicated:
		m.uplinkDedicated(r)
	default:
	}
}

func (m *Message) takeNAS(r *per.Reader) { m.NAS = append(m.NAS, r.String()) }

// transfer reads a DLInformationTransfer or ULInformationTransfer from its critical extensions on.
func (m *Message) transfer(r *per.Reader) {
	if !r.Bool() && r.Int(3)>>2 == 1 {
		m.takeNAS(r)
	}
}

func skipString(present bool, r *per.Reader) {
	if present {
		_ = r.String()
	}
}

func readWait(r *per.Reader) event.Seconds { return event.Seconds(r.Int(4) + 1) }
