package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// bearerCommand is an ESM request of the network that the UE has not answered yet.
type bearerCommand struct {
	name        nas.Type
	id          nas.SessionID
	transaction uint8
	// refusal is the cause with which the UE must reject it. With sound, it may not give #43.
	refusal    nas.SessionCause
	sound      bool
	sends      uint8
	connection event.Connection
}

// bearerProcedures is what the ESM procedures need beside the bearers and the UE's requests.
type bearerProcedures struct {
	commands []bearerCommand
	// newest is the dedicated bearer that the last command set up.
	newest nas.SessionID
	// rejected is when the network last rejected a request, which an uplink may cross.
	rejected Held[event.Time]
}

const transactionMismatch, invalidTransaction nas.SessionCause = 47, 81

// bearerAnswers has the command that each ESM answer is for.
var bearerAnswers = map[nas.Type]nas.Type{
	nas.ActivateDefaultAccept: nas.ActivateDefault, nas.ActivateDefaultReject: nas.ActivateDefault,
	nas.ActivateDedicatedAccept: nas.ActivateDedicated, nas.ActivateDedicatedReject: nas.ActivateDedicated,
	nas.ModifyBearerAccept: nas.ModifyBearer, nas.ModifyBearerReject: nas.ModifyBearer, nas.DeactivateBearerAccept: nas.DeactivateBearer,
}

func isBearerCommand(t nas.Type) bool {
	return t == nas.ActivateDefault || t == nas.ActivateDedicated || t == nas.ModifyBearer || t == nas.DeactivateBearer
}

// bearerCommandFor returns the latest open command that a message answers or repeats, or nil.
func (u *UE) bearerCommandFor(m *nas.Message) *bearerCommand {
	parts, known := m.SessionParts()
	if u.session.esm == nil || !known {
		return nil
	}
	list := u.session.esm.commands
	for i := range slices.Backward(list) {
		if c := &list[i]; c.id == parts.ID && (c.name == bearerAnswers[m.Session] || c.name == m.Session || m.Session == nas.ESMStatus) {
			return c
		}
	}
	return nil
}

// RefusalDue returns the cause with which the UE must reject an ESM command, or zero (6.4.2.5 c, 7.3).
func (u *UE) RefusalDue(m *nas.Message) nas.SessionCause {
	a := u.About(m)
	switch {
	case !isBearerCommand(m.Session) || m.Session == nas.DeactivateBearer || m.Type != m.Session || !a.Known || u.IgnoresCommand(m):
		return 0
	case m.Transaction == reservedPTI, m.Transaction == 0 && m.Session == nas.ActivateDefault:
		return invalidTransaction
	case a.Unsolicited == Yes:
		return transactionMismatch
	case a.Unsolicited == Unknown: // it may be a retransmission, which the UE accepts again
		return 0
	case a.ID == 0:
		return invalidIdentity
	case u.session.active == 0 || u.isDeactivating(): // the trace lacks the attach's bearer, or a deactivation may not have arrived
		return 0
	case m.Session == nas.ModifyBearer && a.Exists == No, m.Session == nas.ActivateDedicated && a.LinkedExists == No:
		return invalidIdentity
	}
	return 0
}

func (u *UE) isDeactivating() bool {
	p := u.session.esm
	return p != nil && slices.ContainsFunc(p.commands, func(c bearerCommand) bool { return c.name == nas.DeactivateBearer })
}

// IgnoresCommand reports whether an ESM command is for a PDN connection that the UE has asked to disconnect (6.5.2.5 b and c).
func (u *UE) IgnoresCommand(m *nas.Message) bool {
	parts, _ := m.SessionParts()
	pdn := parts.Linked
	if x := u.session.find(parts.ID); m.Session == nas.ModifyBearer && x != nil && u.session.active&x.ID.Set() != 0 {
		pdn = x.Default
	}
	return (m.Session == nas.ActivateDedicated || m.Session == nas.ModifyBearer) && slices.ContainsFunc(u.session.pending, func(t transaction) bool {
		return t.ended == "" && t.asked == nas.DisconnectRequest && t.session == pdn && pdn != 0
	})
}

// MayIgnoreCommand reports whether an ESM command may lawfully go without an answer.
func (u *UE) MayIgnoreCommand(m *nas.Message) bool {
	return u.Pending.Procedure == Detach || m.Session != nas.DeactivateBearer && slices.ContainsFunc(u.session.pending, func(t transaction) bool {
		return t.ended == "" && t.asked == nas.DisconnectRequest
	})
}

// receiveESM notes a downlink, and reports whether the bearers stay as they are.
func (u *UE) receiveESM(e *event.Event, about *About) (unchanged bool) {
	const maxCommands = 32
	m, s := e.Message, &u.session
	rejects := m.Session.Role() == nas.RoleSessionReject
	if m.Type != m.Session || !rejects && !isBearerCommand(m.Session) {
		return false
	}
	if s.esm == nil {
		s.esm = &bearerProcedures{}
	}
	if rejects {
		s.esm.rejected = some(e.Time)
		return false
	}
	c := bearerCommand{name: m.Session, id: about.ID, transaction: m.Transaction, refusal: u.RefusalDue(m), connection: u.Connection}
	// The radio can take any bearer away unseen (6.4.4.6), but for the last one and one that has just been set up.
	held := about.ID
	if m.Session == nas.ActivateDedicated {
		held = about.Linked
	}
	last := !slices.ContainsFunc(s.list, func(x Session) bool { return s.active&x.ID.Set() != 0 && x.Default != held })
	c.sound = u.Bench && m.Session != nas.ActivateDefault && s.exists(held) == Yes && about.Unsolicited == No && (last || held == s.esm.newest)
	if s.esm.newest = 0; m.Session == nas.ActivateDedicated {
		s.esm.newest = about.ID
	}
	old, ignored := u.bearerCommandFor(m), u.IgnoresCommand(m)
	if old != nil && old.connection == c.connection && old.transaction == c.transaction {
		// The first transmission has used its PTI up, and has made or ended its bearer.
		c.sends, c.refusal, c.sound = old.sends, min(old.refusal, c.refusal), false
	} else if old != nil {
		c.refusal, c.sound = 0, false // the answer may be to either
	}
	if !u.MayIgnoreCommand(m) {
		c.sends++
	}
	if old != nil {
		*old = c
	} else {
		s.esm.commands = append(s.esm.commands[max(len(s.esm.commands)-maxCommands, 0):], c)
	}
	if m.Session == nas.DeactivateBearer && about.Unsolicited != No && s.exists(about.ID) != No {
		// With a PTI that is not in use, the UE may answer with a STATUS and keep the bearer (7.3.1 m).
		s.end(about.ID)
		s.gone = 0
		return true
	}
	// The network's own modification ends the UE's (6.5.4.5).
	for i := range s.pending {
		if t := &s.pending[i]; m.Session == nas.ModifyBearer && m.Transaction == 0 && t.ended == "" && t.asked == nas.BearerModificationRequest && t.session == about.ID {
			s.finish(u, t, "the network modified the bearer")
		}
	}
	// It is dropped or kept by how the disconnect ends.
	if ignored && m.Session == nas.ActivateDedicated {
		s.gone &^= about.ID.Set()
	}
	return ignored || c.refusal != 0 && about.Answers == nas.NoType
}

// sentESM closes the command that an uplink answers.
func (u *UE) sentESM(m *nas.Message) {
	p := u.session.esm
	if m.Role == nas.RoleAttach {
		u.session.esm = nil
	} else if c := u.bearerCommandFor(m); c != nil && c.name != m.Session {
		answered := *c
		p.commands = slices.DeleteFunc(p.commands, func(c bearerCommand) bool { return c == answered })
	}
}

// AnswersBearer reports whether an ESM answer names a bearer for which such a command is open. It is unknown if none is.
func (u *UE) AnswersBearer(m *nas.Message) Truth {
	parts, known := m.SessionParts()
	switch p := u.session.esm; {
	case u.bearerCommandFor(m) != nil:
		return Yes
	case p == nil || !known || m.Type != m.Session:
		return Unknown
	case slices.ContainsFunc(p.commands, func(c bearerCommand) bool {
		// An accept may be sent again, after a transmission failure (6.3.3).
		repeated := c.name == nas.DeactivateBearer == (u.session.active&parts.ID.Set() == 0) && u.session.find(parts.ID) != nil && c.name != nas.ModifyBearer
		return c.name == bearerAnswers[m.Session] && c.connection == u.Connection && !u.handedOver && (!repeated || u.Bench)
	}):
		return No
	}
	return Unknown
}

// FitsRefusal reports whether an ESM answer rejects with the cause that is due, and with no cause that is untrue.
func (u *UE) FitsRefusal(m *nas.Message) (fits Truth, due nas.SessionCause) {
	c := u.bearerCommandFor(m)
	switch rejects := m.Session.Role() == nas.RoleSessionReject; {
	case c == nil || !m.Knows(nas.FieldSessionCause):
		return Unknown, 0
	case c.refusal != 0:
		return Is(rejects && m.SessionCause == c.refusal), c.refusal
	case rejects && m.SessionCause == invalidIdentity && c.sound, rejects && m.SessionCause == transactionMismatch && c.transaction == 0:
		return No, 0
	}
	return Yes, 0
}

// EchoesCommand reports whether an ESM answer has the PTI of its command.
func (u *UE) EchoesCommand(m *nas.Message) bool {
	c := u.bearerCommandFor(m)
	return c == nil || c.transaction == m.Transaction
}

// ignoredESM reports whether a command is the last transmission of one that had no answer.
func (u *UE) ignoredESM(m *nas.Message) bool {
	c := u.bearerCommandFor(m)
	return c != nil && c.name == m.Session && c.connection == u.Connection && c.sends == maxSends-1 && !u.MayIgnoreCommand(m)
}

// endedBearers returns those that the UE is sure to know as ended when it sends a message.
func (u *UE) endedBearers(now event.Time) (ended nas.SessionIDs) {
	s := &u.session
	if p := s.esm; p != nil {
		since, timed := now.Since(p.rejected.Value)
		if p.rejected.Has == Yes && (!timed || since <= crossingTime) || u.isDeactivating() {
			return 0
		}
	}
	for i := range s.list {
		ended |= s.list[i].ID.Set() & s.gone
	}
	return ended
}

// NamesLiveBearer reports whether an ESM request names a bearer that has not ended, and a default one where it must (6.5.2.2, 6.5.3.2).
func (u *UE) NamesLiveBearer(e *event.Event) Truth {
	a := u.About(e.Message)
	switch {
	case !a.Known:
		return Unknown
	case u.endedBearers(e.Time)&a.Linked.Set() != 0, a.Linked == 0:
		return No
	case u.session.active&a.Linked.Set() == 0:
		return Unknown
	}
	return Is(a.IsDefault == Yes || e.Message.Session == nas.BearerModificationRequest)
}

// ReportsBearers reports whether the status IE of an uplink, not yet applied, leaves out every bearer that was seen to end.
func (u *UE) ReportsBearers(e *event.Event) Truth {
	active, sent := e.Message.SessionStatus()
	elsewhere := e.Message.Mapped || u.otherRATs && !e.Shows(event.ShowsOtherRATs)
	if ended := u.endedBearers(e.Time); sent && ended != 0 && u.System == nas.EPS && !elsewhere {
		return Is(active&ended == 0)
	}
	return Unknown
}
