package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// pduCommand is a 5GSM command that the UE has not answered yet. Clauses here are those of TS 24.501.
type pduCommand struct {
	name             nas.Type
	session          nas.SessionID
	transaction, eap uint8
	// sends counts the transmissions on one connection that the UE had no reason to ignore.
	sends      uint8
	connection event.Connection
	sent       event.Time
}

// pduProcedures is what the 5GSM procedures need beside the sessions and the UE's requests.
type pduProcedures struct {
	commands []pduCommand
	// used are the PTIs of the UE's requests. With allUsed, the trace has shown every request since it registered.
	used    [4]uint64
	allUsed bool
	// fresh are the sessions last asked for as new ones, and reactivated those released with #39.
	fresh, reactivated nas.SessionIDs
	// refused is when the network last ended a session without a command, which an uplink may cross.
	refused Held[event.Time]
}

const (
	reactivationRequested nas.SessionCause = 39

	reservedPTI = 255 // TS 24.007 11.2.3.1a
	// crossingTime is how long after a downlink an uplink may still have been sent before that arrived.
	crossingTime = 2 * time.Second
)

// commandAnswered returns the command that a 5GSM message answers, or NoType.
func commandAnswered(t nas.Type) nas.Type {
	switch t {
	case nas.SessionAuthenticationComplete:
		return nas.SessionAuthenticationCommand
	case nas.ModificationComplete, nas.ModificationCommandReject:
		return nas.ModificationCommand
	case nas.ReleaseComplete:
		return nas.ReleaseCommand
	default:
		return nas.NoType
	}
}

func isPDUCommand(t nas.Type) bool {
	return t == nas.SessionAuthenticationCommand || t == nas.ModificationCommand || t == nas.ReleaseCommand
}

// pdu returns the procedures for reading, and keepPDU for changing.
func (u *UE) pdu() *pduProcedures {
	if u.session.pdu == nil {
		return &pduProcedures{}
	}
	return u.session.pdu
}

func (u *UE) keepPDU() *pduProcedures {
	if u.session.pdu == nil {
		u.session.pdu = &pduProcedures{}
	}
	return u.session.pdu
}

func (p *pduProcedures) hasUsed(pti uint8) bool { return p.used[pti/64]&(1<<(pti%64)) != 0 }

func (p *pduProcedures) command(name nas.Type, id nas.SessionID) *pduCommand {
	if i := slices.IndexFunc(p.commands, func(c pduCommand) bool { return c.name == name && c.session == id }); i >= 0 {
		return &p.commands[i]
	}
	return nil
}

func eapIdentifier(m *nas.Message) uint8 {
	const octet = 5 // 9.11.2.2
	packet, _, _ := m.Find("EAP message")
	return packet.Octet(octet)
}

// sentPDU applies a 5GS uplink, before the sessions do.
func (u *UE) sentPDU(m *nas.Message) {
	s := &u.session
	if m.Role == nas.RoleAttach {
		s.pdu = nil
	}
	if m.Role == nas.RoleSecured && u.Pending.Procedure == Attach && m.Has(nas.FieldReplay) && s.active == 0 && !u.otherAccess {
		// Only now does the whole request show that the UE brings no session along (4.4.6).
		_, lists, known := m.Find("PDU session status")
		if _, moves, _ := m.Find("UE status"); known && !lists && !moves {
			s.drop(allSessions)
		}
	}
	if m.Session == nas.NoType {
		return
	}
	parts, _ := m.SessionParts()
	p, id, answered := u.keepPDU(), parts.ID, commandAnswered(m.Session)
	if requestTimers[m.Session] != NoBar {
		p.allUsed = p.allUsed || s.gone == allSessions && p.used == [4]uint64{} && !u.otherAccess
		p.used[m.Transaction/64] |= 1 << (m.Transaction % 64)
	}
	switch c := p.command(answered, id); {
	case m.Session == nas.EstablishmentRequest:
		if p.fresh &^= id.Set(); parts.Request == nas.InitialRequest || parts.Request == nas.EmergencyRequest {
			p.fresh |= id.Set()
		}
		p.reactivated &^= u.reactivatedBy(m)
	case c != nil && answered == nas.ReleaseCommand && !u.otherAccess && u.requestFor(id) == nil && s.active&id.Set() == 0:
		s.drop(id.Set())
	}
	for i := range p.commands {
		if c := &p.commands[i]; c.session == id {
			c.sends = 0
		}
	}
	if i := slices.IndexFunc(p.commands, func(c pduCommand) bool {
		return c.session == id && (c.name == answered || m.Session == nas.FiveGSMStatus && c.transaction == m.Transaction)
	}); i >= 0 {
		p.commands = slices.Delete(p.commands, i, i+1)
	}
}

// receivePDU applies a 5GSM downlink before the sessions do, and reports whether that is all its effect.
func (u *UE) receivePDU(e *event.Event, about *About) (done bool) {
	const maxCommands = 48
	m, s, p := e.Message, &u.session, u.keepPDU()
	if m.Session.Role() == nas.RoleSessionReject || m.Session == nas.FiveGSMStatus {
		p.refused = some(e.Time)
	}
	ignored, stray := u.MayIgnore(m), u.StrayPTI(m) == Yes
	if isPDUCommand(m.Session) && about.Known {
		c := pduCommand{m.Session, about.ID, m.Transaction, eapIdentifier(m), 0, e.Connection, e.Time}
		if earlier := u.earlierSends(e); !ignored {
			c.sends = min(earlier+1, maxSends)
		}
		p.commands = append(p.commands[max(len(p.commands)-maxCommands, 0):], c)
	}
	switch t := u.requestFor(about.ID); {
	case stray || m.Transaction == reservedPTI || m.Transaction == 0 && m.Session == nas.EstablishmentAccept:
		// The UE must not act on it (7.3.1), but later rules do not rest on that.
		if s.sure &^= about.ID.Set(); m.Session == nas.EstablishmentAccept {
			s.gone &^= about.ID.Set()
		}
		return true
	case m.Session == nas.EstablishmentAccept:
		p.commands = slices.DeleteFunc(p.commands, func(c pduCommand) bool { return c.session == about.ID && c.name != nas.ModificationCommand })
		return false
	case m.Session != nas.ReleaseCommand:
		return false
	case t != nil && t.asked == nas.EstablishmentRequest && (p.fresh&about.ID.Set() != 0 || !t.doubted && m.Transaction != t.id):
		t.doubted = t.doubted || p.fresh&about.ID.Set() == 0
		return true // 6.4.1.6 c
	}
	if m.SessionCause == reactivationRequested {
		p.reactivated |= about.ID.Set() & s.active
	}
	// The session is known to be inactive once the UE completes, since the command may not arrive.
	gone := s.gone
	s.end(about.ID)
	s.gone = gone
	s.abortFor(u, about.ID, m.Transaction)
	s.answer(u, m)
	s.reviewEmergency(u)
	return true
}

// requestFor returns the UE's latest pending request about a session, or nil.
func (u *UE) requestFor(id nas.SessionID) *transaction {
	for i := len(u.session.pending) - 1; i >= 0; i-- {
		if t := &u.session.pending[i]; t.ended == "" && t.session == id {
			return t
		}
	}
	return nil
}

// earlierSends returns how often a command, not yet applied, has come before with no uplink about its session.
func (u *UE) earlierSends(e *event.Event) uint8 {
	// T3590, T3591 and T3592 are of 15 s or more; copies of one transmission lie closer.
	const shortestRepeat = 5 * time.Second
	parts, _ := e.Message.SessionParts()
	for _, c := range slices.Backward(u.pdu().commands) {
		if c.name != e.Message.Session || c.session != parts.ID {
			continue
		}
		if waited, _ := e.Time.Since(c.sent); c.connection != e.Connection || c.sends == 0 {
			return 0
		} else if waited < shortestRepeat {
			return c.sends - 1
		}
		return c.sends
	}
	return 0
}
