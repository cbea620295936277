package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Advance brings the UE up to the moment just before an event.
func (u *UE) Advance(e *event.Event) {
	if e.Cell.RAT != event.RATUnknown {
		u.rat = e.Cell.RAT
	}
	u.radioRelease = max(u.radioRelease, e.RadioRelease)
	if e.Kind != event.Message {
		if e.Kind == event.Released && u.awaitsAccept() {
			u.expire(e, false)
		}
		return
	}
	m := e.Message
	if m.Type.Readable() && m.Type.System() != u.System {
		u.System = m.Type.System()
		u.loseTrack(Doubt{"the UE was on another RAT", SettleBench})
	}
	p := ProcedureOf(m)

	// Within a connection, an authentication may have stopped the guard timer (5.4.2.7).
	if u.awaitsAccept() && m.Role.IsRequest() {
		u.expire(e, true)
	}
	if p != NoProcedure {
		u.checkContinuity(e)
	}
	if p == Attach || p == Update {
		u.learnTraits(m)
		u.reviewAttempts(e)
	}
	u.connect(e, p != NoProcedure)
}

func (u *UE) awaitsAccept() bool {
	return u.Pending.Procedure != NoProcedure && u.Pending.Procedure != Detach
}

// connect notices a new connection. Where the trace shows none, each procedure is taken to open one.
func (u *UE) connect(e *event.Event, initial bool) {
	if e.Connection == u.Connection && u.Connected == Yes && (e.Connection != 0 || !initial) {
		return
	}
	if e.Connection == u.Connection && u.Connected == No && !initial {
		return
	}
	if !initial && u.State != StateUnknown {
		u.loseTrack(Doubt{"the trace lacks the start of a connection", SettleComplete})
	}
	u.Connection, u.Secure, u.Connected = e.Connection, Unknown, No
	if initial {
		u.Secure = No
	} else {
		u.Connected = Yes
	}
}

// Apply makes an event's changes.
func (u *UE) Apply(e *event.Event) {
	switch e.Kind {
	case event.Message:
		u.message(e)
		u.runPeriodic(e)
	case event.Handover:
		// A request that the change of cell kept from being sent is repeated at once (5.5.3.2.6 h).
		u.Cell, u.Pending.Unsent = e.Cell, true
		u.endKinds("the connection changed cell", DetachRetry)
		u.away = u.away || !e.Cell.Known() && e.Vantage == event.AtNetwork
	case event.Bearers:
		u.bearers(e)
	case event.Released:
		u.release(e)
	case event.Paged:
		u.page(e)
	case event.Undelivered:
		if u.Concerns(e) {
			u.loseTrack(Doubt{e.Reason, SettleDevice})
		}
	case event.OtherRAT:
		u.loseTrack(Doubt{"the UE was on another RAT", SettleBench})
	case event.Gap:
		u.loseTrack(Doubt{e.Reason, SettleComplete})
	case event.ClockStep:
		u.stepClock(e.Reason)
	case event.CardRead:
		if u.RestartsAt(e) {
			u.PowerOn()
		} else {
			u.loseTrack(Doubt{"the modem read its USIM again", SettleBench})
		}
	case event.Identified:
		u.identify(e.IMSI)
	default:
	}
	if e.Kind == event.Message || e.Kind == event.Released {
		u.lastEvent = e.Time
	}
}

// RestartsAt reports whether an event, not yet applied, shows a restart. A registered UE
// detaches before one, so that its reading the USIM is not proof enough.
func (u *UE) RestartsAt(e *event.Event) bool {
	return e.Kind == event.Message && e.Message.SwitchOff || e.Kind == event.CardRead && u.State.IsRegistered() != Yes
}

// Concerns reports whether an Undelivered event is about a downlink that changed something.
func (u *UE) Concerns(e *event.Event) bool { return e.Lost <= u.lastChange }

func (u *UE) message(e *event.Event) {
	m := e.Message
	u.Cell = e.Cell
	if m.Direction == nas.Uplink {
		u.lastUplink, u.Off, u.Connected = e.Time, u.Off && ProcedureOf(m) == NoProcedure && m.Type.Readable(), Yes
		u.count(m)
	}
	switch {
	case m.Type == nas.Ciphered:
		u.loseTrack(Doubt{"a message in between is ciphered", SettleReadable})
		u.Secure = Yes
	case !m.Type.Readable() || !m.Knows(nas.FieldVariant|nas.FieldCause) && m.Role != nas.NoRole && m.Bytes != nil:
		u.loseTrack(Doubt{"a message in between is damaged", SettleComplete})
	case m.Direction == nas.Uplink:
		u.uplink(e)
	default:
		u.receive(e)
	}
}

func (u *UE) receive(e *event.Event) {
	m := e.Message
	changes := m.Role == nas.RoleAccept || m.Role == nas.RoleReject || m.Role == nas.RoleDetach ||
		m.Role == nas.RoleReallocate || m.Role == nas.RoleChallengeReject
	if m.Role != nas.NoRole {
		u.lastChange = e.Order
	}
	switch heeds, doubt := u.Heeds(e); {
	case heeds == No:
		u.sentDiscardable = u.sentDiscardable || changes && !u.Off
	case heeds == Unknown && changes:
		u.downlink(e)
		state := u.State
		u.loseTrack(doubt)
		u.State = state
	default:
		u.downlink(e)
	}
}

// bearers completes a service request (5.6.1.4).
func (u *UE) bearers(e *event.Event) {
	if u.Pending.Procedure == Service {
		u.State, u.Pending, u.Secure = RegisteredNormal, Request{}, Yes
		u.runPeriodic(e)
	}
}

// page is 5.6.2.2.
func (u *UE) page(e *event.Event) {
	u.endKinds("the UE was paged", Congestion)
	if u.State.IsRegistered() != No {
		u.endKinds("the UE was paged", ShortRetry, LongRetry)
	}
	if !e.Paging.ByIMSI || e.Paging.ForCS {
		return
	}
	u.endKinds("the UE was paged with its IMSI", ForbiddenArea)
	switch heeds, doubt := u.Heeds(e); {
	case u.State.IsRegistered() == No:
	case heeds != Yes || u.Connected == Yes:
		doubt.Why = "the UE may have acted on a paging with its IMSI"
		u.loseTrack(doubt)
	default:
		u.eraseIdentities(MarkOf(e))
		u.Status = NotUpdated
		u.deregister(DeregisteredNormal)
	}
}

func (u *UE) deregister(s State) {
	u.State, u.Pending = s, Request{}
	u.Emergency, u.DetachSends, u.DetachInterrupted = false, 0, false
	u.t3412.stop("the UE deregistered")
	u.unconfirmed = NoProcedure
	u.endKinds("the UE deregistered", DetachRetry, FallbackWait)
}
