// Package ran follows the UE-associated connections between base stations and a
// core network. S1AP and NGAP both reduce to its Message.
package ran

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/nas"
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
	// Cause is the message's own, or that of a bearer which it lists as failed.
	Cause Cause
	// HandedOver says that the release follows a successful handover.
	HandedOver bool
	ForCS      bool
	CEModeB    bool
	// Unknown says that the cause is an id that the sender does not know.
	Unknown bool
	// OldAMF says that another AMF has taken the connection over.
	OldAMF bool
	// FiveGS says that it is NGAP, whose cells may be E-UTRA ones too.
	FiveGS bool
	// NonThreeGPP says that the UE is located on that access.
	NonThreeGPP bool
	// Retains says that a Setup keeps the connections.
	Retains      bool
	RadioRelease uint8
	// AllNarrowband says that all tracking areas of a Setup are NB-IoT.
	AllNarrowband bool
	// Bearers are those that a downlink has NAS messages for, or that a response lists as failed.
	Bearers Bearers

	MME event.MME

	RAN, Core ID
	Cell      event.Cell
	STMSI     nas.STMSI
	NAS       [][]byte

	IMSI nas.IMSI
	// Container is the source's transparent container, which the core passes to the target
	// unchanged, or the message that it asks to have rerouted.
	Container []byte
	// Rare is nil in most messages.
	Rare *Rare
}

// Rare is what few messages have.
type Rare struct {
	// HasAreas says that the supported tracking areas are listed, and NarrowbandTACs are the NB-IoT ones.
	HasAreas       bool
	NarrowbandTACs []nas.TAC
	// Connections are those of a partial reset.
	Connections []IDs
	NewCore     ID
	// SecondCore is MME UE S1AP ID 2.
	SecondCore ID
}

// IDs name a connection.
type IDs struct{ RAN, Core ID }

// Bearers is a set of E-RABs or PDU sessions, by their ids.
type Bearers uint16

// Add puts one into the set.
func (b *Bearers) Add(id int) { *b |= 1 << (id & 15) }

// Rarely returns the message's rare part, to be filled.
func (m *Message) Rarely() *Rare {
	if m.Rare == nil {
		m.Rare = &Rare{}
	}
	return m.Rare
}

func (m *Message) clone() *Message {
	c := *m
	c.Container, c.NAS = bytes.Clone(m.Container), slices.Clone(m.NAS)
	for i, pdu := range c.NAS {
		c.NAS[i] = bytes.Clone(pdu)
	}
	return &c
}

// Steps gives the step of each procedure's initiating message, successful outcome and unsuccessful outcome.
type Steps [256][3]Step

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
	case p.Steps[procedure][outcome] == Ignored:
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

// ReadConnection reads one item of a partial reset.
func (m *Message) ReadConnection(r *per.Reader, coreBits int) {
	var ids IDs
	extended, hasCore, hasRAN, hasExtensions := r.Bool(), r.Bool(), r.Bool(), r.Bool()
	if hasCore {
		ids.Core = readID(r, coreBits)
	}
	if hasRAN {
		ids.RAN = readID(r, ranBits)
	}
	SkipTail(r, extended, hasExtensions, 0)
	m.Step, m.Rarely().Connections = PartialReset, append(m.Rarely().Connections, ids)
}

// Field reads one protocol IE or extension: id, criticality and open value.
func Field(r *per.Reader) (id int, value []byte) {
	r.Align()
	id = r.Int(16)
	r.Skip(2)
	return id, r.String()
}

// SkipTail passes over the iE-Extensions and the extension additions that end a
// sequence. It returns the value of the extension with the given id, or nil.
func SkipTail(r *per.Reader, extended, hasExtensions bool, wanted int) (found []byte) {
	if hasExtensions {
		r.Align()
		for n := r.Int(16) + 1; n > 0 && r.OK(); n-- {
			if id, value := Field(r); id == wanted {
				found = value
			}
		}
	}
	if extended {
		r.SkipAdditions()
	}
	return found
}
