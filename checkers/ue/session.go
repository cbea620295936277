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
}

func (s *sessionRequest) sent(u *UE, m *nas.Message) {
	switch {
	case m.Session.Role() == nas.RoleSessionRequest:
		*s = sessionRequest{m.APN(), m.Has(nas.FieldAPN), m.LowPriority, m.Transaction}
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
