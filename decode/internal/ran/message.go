// Package ran follows the UE-associated connections between base stations and a
// core network. S1AP and NGAP both reduce to its Message.
package ran

import (
	"encoding/binary"
	"errors"
	"fmt"

	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/nas"
)

// Step is what a message does to a connection.
type Step uint8

// The steps. Those from Downlink on are sent by the core.
const (
	Ignored Step = iota
	Setup
	Initial
	Uplink
	NotDelivered
	ContextReady
	Capability
	ReleaseRequest
	ReleaseComplete
	HandoverRequired
	HandoverAdmitted
	HandoverDone
	PathSwitch

	Downlink
	ReleaseCommand
	HandoverCommand
	HandoverRequest
	PathSwitched
	Page
	Reset
)

// ID is a connection's number at the base station or at the core.
type ID struct {
	Value   uint64
	Present bool
}

// Message is what we need of an S1AP or NGAP message. Its slices alias the input.
type Message struct {
	Step          Step
	Establishment event.Establishment
	Release       event.Release
	// HandedOver says that the release follows a successful handover.
	HandedOver   bool
	ForCS        bool
	CEModeB      bool
	RadioRelease uint8
	// AllNarrowband says that all tracking areas of a Setup are NB-IoT, and NarrowbandTACs lists those that are.
	AllNarrowband bool

	RAN, Core ID
	Cell      event.Cell
	STMSI     nas.STMSI
	NAS       [][]byte

	IMSI nas.IMSI
	// Container is the source's transparent container, which the core passes to the target unchanged.
	Container      []byte
	NarrowbandTACs []nas.TAC
}

// Steps gives the step of each procedure's initiating message and successful outcome.
type Steps [256][2]Step

// Protocol is what tells S1AP from NGAP.
type Protocol struct {
	Steps Steps
	// Core, RAN and NAS are the ids of the IEs that nearly every message has.
	Core, RAN, NAS int
	// CoreBits is how many bits the length of a core id takes.
	CoreBits uint8
	// Field reads any other IE, and reports whether it could.
	Field func(m *Message, id int, value []byte) bool
}

// Decode reads the frame that S1AP and NGAP share, and the IEs of a message that matters.
func (m *Message) Decode(pdu []byte, p *Protocol) error {
	// The kind of message and the procedure, the list's count, and each IE's id and criticality take three octets.
	const lead = 3
	list := m.NAS[:0]
	*m = Message{}
	m.NAS = list
	body, end := per.Cut(pdu, lead)
	if end == 0 {
		return fmt.Errorf("message at octet %d runs past the end", min(lead, len(pdu)))
	}
	outcome, procedure := pdu[0]>>5, pdu[1]
	switch {
	case outcome > 2:
		return errors.New("the first octet names no kind of message")
	case outcome == 2 || p.Steps[procedure][outcome] == Ignored:
		return nil
	case len(body) < lead:
		return errCutList(0)
	}
	m.Step = p.Steps[procedure][outcome]
	for at, left := lead, binary.BigEndian.Uint16(body[1:]); left > 0; left-- {
		value, next := per.CutShort(body, at+lead)
		if next == 0 {
			if value, next = per.Cut(body, at+lead); next == 0 {
				return errCutList(at)
			}
		}
		id := int(binary.BigEndian.Uint16(body[at:]))
		var ok bool
		switch at = next; id {
		case p.Core:
			ok = m.Core.Read(value, p.CoreBits)
		case p.RAN:
			ok = m.RAN.Read(value, ranBits)
		case p.NAS:
			ok = m.readNAS(value)
		default:
			ok = p.Field(m, id, value)
		}
		if !ok {
			return fmt.Errorf("IE %d of procedure %d is malformed", id, procedure)
		}
	}
	if (m.Step == Initial || m.Step == Uplink) && len(m.NAS) == 0 {
		return fmt.Errorf("procedure %d lacks its NAS-PDU", procedure)
	}
	return nil
}

func errCutList(at int) error { return fmt.Errorf("IE list at octet %d runs past the end", at) }

const ranBits = 2

// Read takes an IE that is a connection id, whose length takes lengthBits (X.691 11.5.7.4).
func (id *ID) Read(value []byte, lengthBits uint8) bool {
	if len(value) == 0 || int(value[0]>>(8-lengthBits))+2 > len(value) {
		return false
	}
	var n uint64
	for _, octet := range value[1 : 2+value[0]>>(8-lengthBits)] {
		n = n<<8 | uint64(octet)
	}
	id.Value, id.Present = n, true
	return true
}

func (m *Message) readNAS(value []byte) bool {
	pdu, end := per.Cut(value, 0)
	m.NAS = append(m.NAS, pdu)
	return end != 0
}

func readID(r *per.Reader, lengthBits int) ID { return ID{r.Whole(lengthBits), true} }

// ReadIDs reads the choice between both ids and the core's alone.
func (m *Message) ReadIDs(r *per.Reader, coreBits int) {
	if byCore := r.Int(2) == 1; byCore {
		m.Core = readID(r, coreBits)
		return
	}
	r.Skip(2)
	m.Core, m.RAN = readID(r, coreBits), readID(r, ranBits)
}

// ReadResetType passes over a partial reset, whose ids are replaced when they are next used.
func (m *Message) ReadResetType(r *per.Reader) {
	if r.Int(2) != 0 {
		m.Step = Ignored
	}
}

// Field reads one protocol IE or extension: id, criticality and open value.
func Field(r *per.Reader) (id int, value []byte) {
	r.Align()
	id = r.Int(16)
	r.Skip(2)
	return id, r.String()
}

// SkipTail passes over the iE-Extensions and the extension additions that end a
// sequence. It reports whether an extension with the given id was among them.
func SkipTail(r *per.Reader, extended, hasExtensions bool, wanted int) (found bool) {
	if hasExtensions {
		r.Align()
		for n := r.Int(16) + 1; n > 0 && r.OK(); n-- {
			id, _ := Field(r)
			found = found || id == wanted
		}
	}
	if extended {
		r.SkipAdditions()
	}
	return found
}
