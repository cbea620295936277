// Package rrc reads the few fields of LTE and NB-IoT RRC (TS 36.331) that NAS analysis needs.
package rrc

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/nas"
)

// Channel is a logical channel.
type Channel uint8

// The channels. Narrowband marks the NB-IoT form of each.
const (
	NoChannel Channel = iota
	Broadcast
	Paging
	DownlinkCommon
	DownlinkDedicated
	UplinkCommon
	UplinkDedicated

	Narrowband Channel = 8
)

// Kind is what a message does.
type Kind uint8

// The kinds. Other messages may still carry NAS.
const (
	Other Kind = iota
	SIB1
	SystemInformation
	Page
	Request // with NAS, a request for early data
	Resume  // a request to resume, which has an Establishment, or to re-establish, which has none
	Setup
	SetupComplete
	Secure
	Secured
	Handover
	LeaveRAT
	Release // with NAS, which comes first, the end of early data
	Reject
	ResumeComplete
)

// Record is one UE that a Page is for.
type Record struct {
	STMSI nas.STMSI
	IMSI  nas.IMSI
	ForCS bool
}

// Message is what we need of an RRC message. Its slices are valid until it is decoded into again.
type Message struct {
	Kind      Kind
	Direction nas.Direction
	NAS       [][]byte
	// Cell has a RAT always, and the rest but for its PLMN in a SIB1.
	Cell          event.Cell
	PLMNs         []nas.PLMN
	Selected      int // an index into the cell's PLMNs, or Unchanged
	Records       []Record
	STMSI         nas.STMSI
	Establishment event.Establishment
	Release       event.Release
	Wait          time.Duration
	RadioRelease  uint8
	// Ciphered says that a Secure selects an algorithm other than the null one.
	Ciphered bool
	// CEModeB says that a SetupComplete declares coverage enhancement mode B.
	CEModeB bool
	MME     event.MME
	// Barring is what Block says, in a SIB1 or a SystemInformation.
	Block   Block
	Barring event.Barring
	// RetryAfter is the time of T302, and DataWait the extendedWaitTime-CPdata.
	RetryAfter, DataWait event.Seconds
}

// Unchanged is the Selected of a ResumeComplete that names no PLMN.
const Unchanged = -1

// Classes are the channels by the names of their message classes, as Wireshark spells them.
var Classes = map[string]Channel{
	"bcch.dl.sch": Broadcast, "bcch.dl.sch.br": Broadcast, "pcch": Paging, "dl.ccch": DownlinkCommon,
	"dl.dcch": DownlinkDedicated, "ul.ccch": UplinkCommon, "ul.dcch": UplinkDedicated,
}

// Decode reads one message of a channel.
func (m *Message) Decode(c Channel, pdu []byte) error {
	*m = Message{NAS: m.NAS[:0], PLMNs: m.PLMNs[:0], Records: m.Records[:0], Direction: nas.Downlink}
	if c&^Narrowband >= UplinkCommon {
		m.Direction = nas.Uplink
	}
	r := per.Unaligned(pdu)
	if c&Narrowband != 0 {
		m.Cell.RAT = event.NBIoT
		m.narrowband(c&^Narrowband, &r)
	} else {
		m.Cell.RAT = event.LTE
		m.wideband(c, &r)
	}
	// After early data that falls back to a set-up, the NAS message is empty (5.3.3.4).
	if m.Kind == SetupComplete && len(m.NAS) == 1 && len(m.NAS[0]) == 0 {
		m.NAS = m.NAS[:0]
	}
	return r.Err("RRC message")
}

// Signals reports whether the channel is a dedicated one, which carries all NAS but early data.
func (c Channel) Signals() bool {
	return c&^Narrowband == DownlinkDedicated || c&^Narrowband == UplinkDedicated
}

func (m *Message) takeNAS(r *per.Reader) { m.NAS = append(m.NAS, r.String()) }

// readPLMN reads a PLMN-Identity. One without MCC takes the previous one's.
func readPLMN(r *per.Reader, previous nas.PLMN) nas.PLMN {
	p := previous & 0xFF0F00
	if r.Bool() {
		p = nas.PLMN(r.Bits(4)<<16 | r.Bits(4)<<20 | r.Bits(4)<<8)
	}
	third := r.Bool()
	p |= nas.PLMN(r.Bits(4) | r.Bits(4)<<4)
	if third {
		return p | nas.PLMN(r.Bits(4)<<12)
	}
	return p | 0xF000
}

// readAccess reads the start of cellAccessRelatedInfo. An NB-IoT PLMN has one more flag.
func (m *Message) readAccess(r *per.Reader, flags int) {
	m.Kind, m.Block = SIB1, Block1
	var p nas.PLMN
	for range r.Int(3) + 1 {
		r.Skip(flags)
		p = readPLMN(r, p)
		m.PLMNs = append(m.PLMNs, p)
		// A cell that is reserved for the operator is open to access classes 11 and 15 (TS 36.304 5.3.1).
		m.BarSome(!r.Bool())
	}
	m.Cell.TAI.TAC, m.Cell.ID = nas.TAC(r.Bits(16)), event.CellID(r.Bits(28))
	m.Cell.HasID, m.Cell.Access = true, event.Open
}

func (m *Message) readPaging(r *per.Reader, hasDomain bool) {
	listed := r.Bool()
	if r.Skip(3); !listed {
		return
	}
	m.Kind = Page
	for range r.Int(4) + 1 {
		var record Record
		extended := r.Bool()
		switch later := r.Bool(); {
		case later:
			r.Skip(7)
			_ = r.String()
		case r.Bool():
			digits := make([]byte, r.Int(4)+6)
			for i := range digits {
				digits[i] = '0' + byte(r.Bits(4))
			}
			record.IMSI = nas.IMSI(digits)
		default:
			record.STMSI = nas.STMSI(r.Bits(40))
		}
		if record.ForCS = hasDomain && r.Bool(); extended {
			r.SkipAdditions()
		}
		m.Records = append(m.Records, record)
	}
}

func (m *Message) readRequest(r *per.Reader, causes *[8]event.Establishment) {
	m.Kind = Request
	if random, identity := r.Bool(), r.Bits(40); !random {
		m.STMSI = nas.STMSI(identity)
	}
	m.Establishment = causes[r.Int(3)]
}

// readSecurity reads a SecurityModeCommand after its transaction identifier.
func (m *Message) readSecurity(r *per.Reader) {
	r.Skip(3 + 1 + 1)
	m.Kind, m.Ciphered = Secure, r.Enum(3, 8) != 0
}

func (m *Message) registeredMME(r *per.Reader, present bool) {
	if m.MME.Kind = event.MMEAbsent; !present {
		return
	}
	var plmn nas.PLMN
	if r.Bool() {
		// Its MCC may be left to the selected PLMN.
		if hasMCC := *r; hasMCC.Bool() {
			plmn = readPLMN(r, 0)
		} else {
			readPLMN(r, 0)
		}
	}
	m.MME = event.MME{PLMN: plmn, Group: uint16(r.Bits(16)), Code: uint8(r.Bits(8)), Kind: event.MMEUntyped}
}

func readWait(r *per.Reader) time.Duration { return time.Duration(r.Int(11)+1) * time.Second }
