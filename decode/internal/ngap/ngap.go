// Package ngap reads the few IEs of TS 38.413 that NAS analysis needs.
package ngap

import (
	"encoding/binary"

	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// steps is indexed by procedure code (9.4.7).
var steps = ran.Steps{
	4:  {ran.Downlink},
	11: {ran.HandoverDone},
	12: {ran.HandoverRequired, ran.HandoverCommand},
	13: {ran.HandoverRequest, ran.HandoverAdmitted},
	14: {ran.Downlink}, // Initial Context Setup
	15: {ran.Initial},
	19: {ran.NotDelivered},
	20: {ran.Reset},
	21: {ran.Setup},
	24: {ran.Page},
	25: {ran.PathSwitch, ran.PathSwitched},
	26: {ran.Downlink}, // PDU Session Resource Modify
	28: {ran.Downlink}, // PDU Session Resource Release
	29: {ran.Downlink}, // PDU Session Resource Setup
	41: {ran.ReleaseCommand, ran.ReleaseComplete},
	42: {ran.ReleaseRequest},
	46: {ran.Uplink},
}

// IE ids (9.4.7).
const (
	idAMFUE            = 10
	idCause            = 15
	idSTMSI            = 26
	idHandoverType     = 29
	idNAS              = 38
	idModifyList       = 64
	idContextSetupList = 71
	idSetupList        = 74
	idRANUE            = 85
	idResetType        = 88
	idEstablishment    = 90
	idSourceAMFUE      = 100
	idSourceContainer  = 101
	idUEIDs            = 114
	idPagingID         = 115
	idLocation         = 121
	idNID              = 263
)

var establishments = [...]event.Establishment{
	event.ForEmergency, event.ForHighPriority, event.ForTerminating, event.ForSignalling, event.ForData, event.ForVoice,
	event.ForVoice, event.ForData, event.ForHighPriority, event.ForHighPriority, event.EstablishmentUnknown, event.ForExceptionData,
}

const coreBits = 3

var protocol = ran.Protocol{Steps: steps, Core: idAMFUE, RAN: idRANUE, NAS: idNAS, CoreBits: coreBits, Field: field}

// Decode fills m from one NGAP message.
func Decode(m *ran.Message, pdu []byte) error { return m.Decode(pdu, &protocol) }

func field(m *ran.Message, id int, value []byte) bool {
	r := per.Aligned(value)
	switch id {
	case idSourceAMFUE:
		return m.Core.Read(value, coreBits)
	case idUEIDs:
		m.ReadIDs(&r, coreBits)
	case idSetupList, idContextSetupList, idModifyList:
		readSessions(m, id, &r)
	case idLocation:
		readLocation(m, &r)
	case idPagingID:
		r.Skip(1)
		fallthrough
	case idSTMSI:
		r.Skip(2 + 8)
		node := r.Bits(8)
		r.Align()
		m.STMSI = nas.STMSI(node<<32 | r.Bits(32))
	case idEstablishment:
		if cause := r.Enum(4, 10); cause < len(establishments) {
			m.Establishment = establishments[cause]
		}
	case idCause:
		readCause(m, &r)
	case idHandoverType:
		if r.Enum(2, 3) != 0 {
			m.Release = event.ReleaseToOtherRAT
		}
	case idSourceContainer:
		m.Container = r.String()
	case idResetType:
		m.ReadResetType(&r)
	}
	return r.OK()
}

// readSessions takes the NAS messages out of a PDU session list, whose items lie one after another.
func readSessions(m *ran.Message, list int, r *per.Reader) {
	for n := r.Int(8) + 1; n > 0 && r.OK(); n-- {
		extended, carries, hasExtensions := r.Bool(), r.Bool(), r.Bool()
		if r.Octets(1); carries {
			m.NAS = append(m.NAS, r.String())
		}
		if list != idModifyList {
			sliceExtended, differentiated, sliceExtensions := r.Bool(), r.Bool(), r.Bool()
			if r.Skip(8); differentiated {
				r.Octets(3)
			}
			ran.SkipTail(r, sliceExtended, sliceExtensions, 0)
		}
		_ = r.String()
		ran.SkipTail(r, extended, hasExtensions, 0)
	}
}

// readLocation reads 9.3.1.16. Non-3GPP access has a registration of its own, and no cell.
func readLocation(m *ran.Message, r *per.Reader) {
	cellBits := [4]int{28, 36}[r.Int(2)]
	if cellBits == 0 {
		m.Step = ran.Ignored
		return
	}
	r.Skip(1)
	stamped, located := r.Bool(), r.Bool()
	extended, hasExtensions := r.Bool(), r.Bool()
	r.Octets(3)
	id := event.CellID(r.Bits(cellBits))
	ran.SkipTail(r, extended, hasExtensions, 0)
	extended, hasExtensions = r.Bool(), r.Bool()
	r.Align()
	m.Cell = event.Cell{TAI: nas.TAI{PLMN: ran.ReadPLMN(uint32(r.Bits(24))), TAC: nas.TAC(r.Bits(24))}, ID: id, HasID: true, Access: event.Open, RAT: event.NR}
	if !located {
		return
	}
	if ran.SkipTail(r, extended, hasExtensions, 0); stamped {
		r.Octets(4)
	}
	readNetworkID(&m.Cell, r)
}

// readNetworkID looks in the extensions of a location for the NID of an SNPN (9.3.3.42).
func readNetworkID(c *event.Cell, r *per.Reader) {
	const size, spareBits = 6, 4
	r.Align()
	for n := r.Int(16) + 1; n > 0 && r.OK(); n-- {
		if id, value := ran.Field(r); id == idNID && len(value) == size {
			nid := uint64(binary.BigEndian.Uint16(value))<<32 | uint64(binary.BigEndian.Uint32(value[2:]))
			c.Access, c.CSG = event.NonPublic, event.CSG(nid>>spareBits)
		}
	}
}

// readCause reads 9.3.1.2.
func readCause(m *ran.Message, r *per.Reader) {
	const successfulHandover, radioLost, radioFailure, voiceFallback, redirection = 2, 21, 24, 36, 41
	if r.Int(3) != 0 || m.Step == ran.HandoverCommand {
		return
	}
	switch r.Enum(6, 45) {
	case successfulHandover:
		m.HandedOver = true
	case radioLost, radioFailure:
		m.Release = event.ReleaseRadioLost
	case voiceFallback, redirection:
		m.Release = event.ReleaseToOtherRAT
	}
}
