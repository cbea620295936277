package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// sessionRequest is the UE's last request for a PDN connection.
type sessionRequest struct {
	apn         string
	known       bool
	lowPriority bool
	transaction uint8
	// active has a bit for each bearer or PDU session that the network was seen to set up.
	active uint16
	// emergency is the one for emergency service, and emergencyAsked the transaction that asked for it.
	emergency, emergencyAsked uint8
	attachedForEmergency      bool
}

// The session messages that set a bearer or a session up, and that end one.
const (
	activateDefault, activateDedicated, deactivate nas.Type = 0x1C1, 0x1C5, 0x1CD
	establishmentAccept, releaseCommand            nas.Type = 0x3C2, 0x3D3
)

// received follows which bearers or sessions the UE has. Emergency service ends with its own.
func (s *sessionRequest) received(u *UE, m *nas.Message) {
	id := sessionID(m)
	answersEmergency := u.Emergency && s.emergencyAsked != 0 && m.Transaction == s.emergencyAsked
	ended := answersEmergency && m.Session.Role() == nas.RoleSessionReject
	switch m.Session {
	case activateDefault, activateDedicated, establishmentAccept:
		if s.active |= 1 << id; answersEmergency {
			s.emergency, s.emergencyAsked = id, 0
		}
	case deactivate, releaseCommand:
		s.active &^= 1 << id
		ended = id != 0 && id == s.emergency
	}
	if ended {
		u.Emergency, s.emergency, s.emergencyAsked = s.attachedForEmergency, 0, 0
	}
}

// sessionID returns the EPS bearer identity or the PDU session identity of a session message, or zero.
func sessionID(m *nas.Message) uint8 {
	const ids = 16
	switch {
	case m.Type.IsSession() && len(m.Bytes) > 1 && m.Type.System() == nas.EPS:
		return m.Bytes[0] >> 4
	case m.Type.IsSession() && len(m.Bytes) > 1:
		return m.Bytes[1] % ids
	case m.Type.System() == nas.FiveGS:
		id, _, _ := m.Find("PDU session ID")
		return id.Octet(2) % ids
	}
	// The container of an ATTACH ACCEPT follows its TAI list.
	if b := m.Bytes; m.Type == nas.AttachAccept && len(b) > 4 && len(b) > 7+int(b[4]) {
		return b[7+int(b[4])] >> 4
	}
	return 0
}

func (s *sessionRequest) sent(u *UE, m *nas.Message) {
	switch {
	case m.Session.Role() == nas.RoleSessionRequest:
		s.apn, s.known, s.lowPriority, s.transaction = m.APN(), m.Has(nas.FieldAPN), m.LowPriority, m.Transaction
		if m.EmergencySession {
			s.emergencyAsked = m.Transaction
		}
		u.Emergency = u.Emergency || m.EmergencySession && m.Role != nas.RoleAttach
	case m.Has(nas.FieldAPN):
		s.apn, s.known = m.APN(), true
	}
}

// rejected starts T3396 for "insufficient resources" (6.5.1.4.2).
func (s *sessionRequest) rejected(u *UE, e *event.Event) {
	const insufficientResources nas.SessionCause = 26
	m := e.Message
	if !s.known || m.SessionCause != insufficientResources || m.Backoff == 0 || m.Transaction != s.transaction || m.Protection == nas.Plain {
		return
	}
	length := time.Duration(m.Backoff)
	if m.Backoff == nas.Deactivated {
		length = Forever
	}
	u.raise(Bar{Kind: SessionBackoff, Since: MarkOf(e), Cell: e.Cell, Length: length, Least: length, apn: s.apn, lowPriority: s.lowPriority,
		// It runs on through a restart, unless it was deactivated.
		survivesRestart: length != Forever})
}

// APN returns the access point name that the UE last asked for, if it named one.
func (u *UE) APN() string { return u.session.apn }
