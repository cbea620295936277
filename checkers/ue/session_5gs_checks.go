package ue

import (
	"encoding/binary"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// All here take a message that is not yet applied. Clauses are those of TS 24.501.

// pduSessionOf returns the identity in a 5GSM message's header.
func pduSessionOf(m *nas.Message) (id nas.SessionID, known bool) {
	if b := m.SessionBytes(); len(b) > 2 && m.Session.System() == nas.FiveGS {
		return nas.SessionID(b[1]), true
	}
	return 0, false
}

// owes reports whether an earlier command about a session awaits its answer.
func (p *pduProcedures) owes(id nas.SessionID) bool {
	return slices.ContainsFunc(p.commands, func(c pduCommand) bool { return c.session == id })
}

// SessionInactive reports whether the message's PDU session is in the state PDU SESSION INACTIVE.
func (u *UE) SessionInactive(e *event.Event) Truth {
	m, p := e.Message, u.pdu()
	id, known := pduSessionOf(m)
	since, _ := e.Time.Since(p.refused.Value)
	switch exists := u.session.exists(id); {
	case !known || id.Set() == 0 || exists == Unknown:
		return Unknown
	case exists == Yes:
		return No
	case u.otherAccess || u.requestFor(id) != nil,
		m.Direction == nas.Downlink && p.owes(id) && u.earlierSends(e) == 0,
		requestTimers[m.Session] != NoBar && p.refused.Has == Yes && since < crossingTime:
		return Unknown
	}
	return Yes
}

// StrayPTI reports whether a downlink, or the answer to one, has an assigned PTI that matches none in use (7.3.1).
// One that the UE has used may still be in use, since it keeps them for a time of its own choosing.
func (u *UE) StrayPTI(m *nas.Message) Truth {
	p := u.pdu()
	id, known := pduSessionOf(m)
	switch t := u.requestFor(id); {
	case !known || commandAnswered(m.Session) == nas.NoType && (m.Direction != nas.Downlink || m.Session.Direction() != nas.Downlink):
		return Unknown
	case m.Transaction == 0 || m.Transaction == reservedPTI:
		return No
	case m.Session == nas.SessionAuthenticationCommand || m.Session == nas.SessionAuthenticationResult:
		return Yes
	case u.session.transaction(m.Transaction) != nil:
		return No
	case p.hasUsed(m.Transaction) || u.otherAccess:
		return Unknown
	case p.allUsed, p.fresh&id.Set() != 0 && (t == nil || !t.doubted):
		// The trace has every request about that session.
		return Yes
	}
	return Unknown
}

// Collides reports whether a command meets a request of the UE that makes it ignore the command (6.3.1.2.4 b, 6.4.1.6 c, 6.4.3.5 b).
func (u *UE) Collides(m *nas.Message) Truth {
	id, known := pduSessionOf(m)
	switch t, p := u.requestFor(id), u.pdu(); {
	case !known:
		return Unknown
	case t == nil || !isPDUCommand(m.Session):
		return No
	case t.doubted || u.otherAccess || p.command(m.Session, id) != nil:
		return Unknown
	case m.Session == nas.ReleaseCommand && t.asked == nas.EstablishmentRequest:
		if p.fresh&id.Set() != 0 && m.Transaction == 0 {
			return Yes
		}
		return Unknown
	case m.Session == nas.ModificationCommand && t.asked == nas.EstablishmentRequest: // 6.4.1.6 i
		return Unknown
	default:
		return Is(m.Session != nas.ReleaseCommand && t.asked == nas.ReleaseRequest)
	}
}

// MayIgnore reports whether a 5GSM command may lawfully go without any answer (7.3.1 f, 7.3.2 a).
func (u *UE) MayIgnore(m *nas.Message) bool {
	id, _ := pduSessionOf(m)
	t := u.requestFor(id)
	collides := t != nil && (t.asked == nas.ReleaseRequest && m.Session != nas.ReleaseCommand ||
		t.asked == nas.EstablishmentRequest && m.Session != nas.SessionAuthenticationCommand)
	return collides || id.Set() == 0 || m.Transaction == reservedPTI || u.Pending.Procedure == Detach
}

// IgnoredThroughout reports whether a command is the last transmission of one that arrived four times without an answer.
func (u *UE) IgnoredThroughout(e *event.Event) bool {
	// An uplink after the second transmission shows that the connection carried the first.
	const twoRepeats = 32 * time.Second
	quiet, timed := e.Time.Since(u.lastUplink)
	arrives := e.Vantage == event.AtDevice && e.Shows(event.ShowsArrival) || u.Bench || timed && quiet < twoRepeats
	// A log without any uplink may be of one direction.
	return arrives && u.lastUplink != 0 && (u.ignoredESM(e.Message) || isPDUCommand(e.Message.Session) && !u.MayIgnore(e.Message) && u.earlierSends(e) == maxSends-1)
}

// AnswersCommand reports whether an answer names a session for which such a command is open. It is unknown if none is.
func (u *UE) AnswersCommand(m *nas.Message) Truth {
	p, s, name := u.pdu(), &u.session, commandAnswered(m.Session)
	id, known := pduSessionOf(m)
	switch {
	case !known:
		return Unknown
	case p.command(name, id) != nil:
		return Yes
	case name == nas.ReleaseCommand && s.find(id) != nil && s.exists(id) == No && !u.Bench: // it may be sent again (5.4.5.2.6)
		return Unknown
	case !u.otherAccess && slices.ContainsFunc(p.commands, func(c pduCommand) bool {
		// Where the trace knows neither session, it may have begun after another command.
		return c.name == name && c.sends > 0 && c.connection == u.Connection && (s.exists(id) != Unknown || s.find(c.session) != nil)
	}):
		return No
	}
	return Unknown
}

// EchoesPTI reports whether an answer has its command's PTI. None, or one of the UE's own, does as well, as in the test cases.
func (u *UE) EchoesPTI(m *nas.Message) Truth {
	p, name := u.pdu(), commandAnswered(m.Session)
	switch id, _ := pduSessionOf(m); {
	case p.command(name, id) == nil:
		return Unknown
	case m.Transaction == 0, p.hasUsed(m.Transaction), slices.ContainsFunc(p.commands, func(c pduCommand) bool { return c.transaction == m.Transaction }):
		return Yes
	case p.allUsed || p.fresh&id.Set() != 0:
		return No
	}
	return Unknown
}

// EchoesEAP reports whether a PDU SESSION AUTHENTICATION COMPLETE has the identifier of an open EAP request (RFC 3748 4.1).
func (u *UE) EchoesEAP(m *nas.Message) Truth {
	id, _ := pduSessionOf(m)
	if _, _, known := m.Find("EAP message"); !known || u.pdu().command(nas.SessionAuthenticationCommand, id) == nil {
		return Unknown
	}
	eap := eapIdentifier(m)
	return Is(slices.ContainsFunc(u.pdu().commands, func(c pduCommand) bool {
		return c.name == nas.SessionAuthenticationCommand && c.session == id && c.eap == eap
	}))
}

// TransportNamesSession reports whether a transport message gives the identity that its 5GSM message has (5.4.5.2.2).
func TransportNamesSession(m *nas.Message) Truth {
	id, known := pduSessionOf(m)
	if !known || !m.CarriesSession() || m.Role.IsRequest() {
		return Unknown
	}
	given, sent, known := m.Find("PDU session ID")
	if !known {
		return Unknown
	}
	return Is(sent && len(given.Value) == 1 && nas.SessionID(given.Value[0]) == id)
}

// OmitsEnded reports whether an IE that lists PDU sessions leaves out those that the trace has seen end.
func (u *UE) OmitsEnded(m *nas.Message, name string) Truth {
	var ended nas.SessionIDs
	for _, x := range u.session.list {
		ended |= x.ID.Set() & u.session.gone
	}
	if ended == 0 || u.otherAccess || m.Role == nas.RoleAttach {
		return Unknown
	}
	if list, _, _ := m.Find(name); len(list.Value) >= 2 {
		return Is(nas.SessionIDs(binary.LittleEndian.Uint16(list.Value))&ended == 0)
	}
	return Unknown
}

// reactivatedBy returns the sessions, released with #39, whose DNN and S-NSSAI a request has.
func (u *UE) reactivatedBy(m *nas.Message) (ids nas.SessionIDs) {
	for _, x := range u.session.list {
		if u.pdu().reactivated&x.ID.Set() != 0 && x.APN.Has != Unknown && x.APN == apnOf(m) && x.Slice == sliceOf(m) {
			ids |= x.ID.Set()
		}
	}
	return ids
}

// Reactivates reports whether a request has the DNN and the S-NSSAI of a session that was released with #39 (6.3.3.3).
func (u *UE) Reactivates(m *nas.Message) Truth {
	released := u.pdu().reactivated
	switch slice := sliceOf(m); {
	case released == 0 || apnOf(m).Has == Unknown || slice.Has == Unknown || !m.CarriesSession():
		return Unknown
	case u.reactivatedBy(m) != 0:
		return Yes
	case slices.ContainsFunc(u.session.list, func(x Session) bool {
		// A UE that gave no DNN may now give the one that the network chose.
		return released&x.ID.Set() != 0 && (x.APN.Has == Unknown || x.Slice.Has == Unknown || x.APN.Has == No && x.Slice == slice)
	}):
		return Unknown
	}
	return No
}

// RepeatsTarget reports whether an establishment request has the DNN and the S-NSSAI of the pending one for its session (6.4.1.6 a).
func (u *UE) RepeatsTarget(m *nas.Message) Truth {
	id, _ := pduSessionOf(m)
	t, apn, slice := u.requestFor(id), apnOf(m), sliceOf(m)
	if t == nil || !opens(t.asked) || !opens(m.Session) || slices.Contains([]Truth{apn.Has, slice.Has, t.APN.Has, t.Slice.Has}, Unknown) {
		return Unknown
	}
	return Is(apn == t.APN && slice == t.Slice)
}
