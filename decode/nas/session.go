package nas

import (
	"encoding/binary"

	"nascheck/decode/internal/octets"
)

// The ESM messages that set up, change and end a bearer (8.3).
const (
	ActivateDefault           = esm | 0xC1
	ActivateDefaultAccept     = esm | 0xC2
	ActivateDefaultReject     = esm | 0xC3
	ActivateDedicated         = esm | 0xC5
	ActivateDedicatedAccept   = esm | 0xC6
	ActivateDedicatedReject   = esm | 0xC7
	ModifyBearer              = esm | 0xC9
	ModifyBearerAccept        = esm | 0xCA
	ModifyBearerReject        = esm | 0xCB
	DeactivateBearer          = esm | 0xCD
	DeactivateBearerAccept    = esm | 0xCE
	PDNRequest                = esm | 0xD0
	PDNReject                 = esm | 0xD1
	DisconnectRequest         = esm | 0xD2
	DisconnectReject          = esm | 0xD3
	AllocationRequest         = esm | 0xD4
	AllocationReject          = esm | 0xD5
	BearerModificationRequest = esm | 0xD6
	BearerModificationReject  = esm | 0xD7
	ESMInformationResponse    = esm | 0xDA
	ESMStatus                 = esm | 0xE8
	ESMData                   = esm | 0xEB
)

// The 5GSM messages that do so for a PDU session (TS 24.501 8.3).
const (
	EstablishmentRequest         = fiveGSM | 0xC1
	EstablishmentAccept          = fiveGSM | 0xC2
	EstablishmentReject          = fiveGSM | 0xC3
	SessionAuthenticationCommand = fiveGSM | 0xC5
	ModificationRequest          = fiveGSM | 0xC9
	ModificationReject           = fiveGSM | 0xCA
	ModificationCommand          = fiveGSM | 0xCB
	ModificationComplete         = fiveGSM | 0xCC
	ModificationCommandReject    = fiveGSM | 0xCD
	ReleaseRequest               = fiveGSM | 0xD1
	ReleaseReject                = fiveGSM | 0xD2
	ReleaseCommand               = fiveGSM | 0xD3
	ReleaseComplete              = fiveGSM | 0xD4
	FiveGSMStatus                = fiveGSM | 0xD6
)

// SessionID is an EPS bearer identity or a PDU session identity. Zero is none.
type SessionID uint8

// SessionIDs is a set of them.
type SessionIDs uint16

// Set returns the set of that one identity, or an empty one for a reserved value.
func (id SessionID) Set() SessionIDs { return 1 << id &^ 1 }

// SessionType is a PDN type or a PDU session type.
type SessionType uint8

// The types.
const (
	NoSessionType SessionType = iota
	IPv4
	IPv6
	IPv4v6
	NonIP // "unstructured" in 5GS
	Ethernet

	SessionTypeLimit
)

func (t SessionType) String() string {
	return [...]string{"none", "ipv4", "ipv6", "ipv4v6", "non-ip", "ethernet"}[t]
}

// RequestType says where a session comes from (TS 24.008 10.5.6.17, TS 24.501 9.11.3.47).
type RequestType uint8

// The types. A handover takes over a session from the other system or access.
const (
	NoRequestType RequestType = iota
	InitialRequest
	HandoverRequest
	EmergencyRequest
	EmergencyHandoverRequest
	OtherRequest

	RequestTypeLimit
)

func (t RequestType) String() string {
	return [...]string{"none", "initial", "handover", "emergency", "emergency-handover", "other"}[t]
}

var (
	sessionTypes = [2][8]SessionType{{0, IPv4, IPv6, IPv4v6, IPv6, NonIP, Ethernet}, {0, IPv4, IPv6, IPv4v6, NonIP, Ethernet}}
	requestTypes = [2][8]RequestType{
		{0, InitialRequest, HandoverRequest, OtherRequest, EmergencyRequest, 0, EmergencyHandoverRequest},
		{0, InitialRequest, HandoverRequest, EmergencyRequest, EmergencyHandoverRequest, OtherRequest, OtherRequest},
	}
)

// SessionParts is what a session message says of the session that it is about.
type SessionParts struct {
	// ID is the one in its header, and Linked the bearer that an ESM message names besides.
	ID, Linked SessionID
	// Type is the one asked for or granted.
	Type    SessionType
	Request RequestType
	// DefersAPN says that the APN is to come in an ESM INFORMATION RESPONSE (6.5.1.2).
	DefersAPN bool
}

// SessionBytes returns the session message that the message is or holds, or nil if the trace lacks its bytes.
func (m *Message) SessionBytes() []byte {
	at := int(m.sessionAt)
	switch {
	case m.Type.IsSession():
		return m.Bytes
	case m.Session == NoType || at < 2 || at > len(m.Bytes):
		return nil
	}
	end := at + int(binary.BigEndian.Uint16(m.Bytes[at-2:]))
	return m.Bytes[at:min(end, len(m.Bytes))]
}

// SessionParts reads them, and reports whether the trace has all.
func (m *Message) SessionParts() (p SessionParts, known bool) {
	r := octets.NewReader(m.SessionBytes())
	if m.Session.System() == FiveGS {
		r.Skip(1)
		p.ID = SessionID(r.U8())
		r.Skip(2)
	} else {
		p.ID = SessionID(r.U8() >> 4)
		r.Skip(2)
	}
	switch m.Session {
	case ActivateDedicated, DisconnectRequest, AllocationRequest, BearerModificationRequest:
		p.Linked = SessionID(r.U8() & 15)
	case ActivateDefault:
		r.Skip(int(r.U8()))
		r.Skip(int(r.U8()))
		r.Skip(1)
		p.Type = sessionTypes[EPS][r.U8()&7]
	case PDNRequest:
		const transferFlag = 0xD1 // the first optional IE
		types := r.U8()
		p.Type, p.Request = sessionTypes[EPS][types>>4&7], requestTypes[EPS][types&7]
		p.DefersAPN = r.Len() > 0 && r.U8()&0xF1 == transferFlag
	case EstablishmentAccept:
		p.Type = sessionTypes[FiveGS][r.U8()&7]
	case EstablishmentRequest:
		whole := m.EachIE(func(e IE) {
			switch e.Name {
			case "PDU session type":
				p.Type = sessionTypes[FiveGS][e.Value[0]&7]
			case "Request type":
				p.Request = requestTypes[FiveGS][e.Value[0]&7]
			}
		})
		return p, whole
	default:
	}
	return p, r.OK()
}

// CarriesSession reports whether the message holds a session message of its own sender. The
// network's transport message can also return the UE's, which it has not forwarded (TS 24.501 5.4.5.3).
func (m *Message) CarriesSession() bool {
	if m.Session == NoType || m.Session == m.Type {
		return false
	}
	d := m.Session.Direction()
	return d == m.Direction || d == EitherWay && !m.Has(FieldCause)
}

// SessionStatus returns the identities that the status IE has as active, if it was sent (9.9.2.1, TS 24.501 9.11.3.44).
func (m *Message) SessionStatus() (active SessionIDs, sent bool) {
	if v := m.Value(FieldSessionStatus); len(v) >= 2 {
		return SessionIDs(binary.LittleEndian.Uint16(v)) &^ 1, true
	}
	return 0, false
}
