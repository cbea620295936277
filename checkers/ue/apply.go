package ue

import (
	"cmp"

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
		if e.Kind == event.Released && e.Time < u.lastMessage-event.Time(duplicateWithin) {
			u.weaken(doubtRewound)
			u.rewind(doubtRewound)
		}
		if e.Kind == event.Released && u.awaitsAccept() {
			u.expire(e, false)
		}
		return
	}
	m := e.Message
	if u.lacks = e.Lacks; m.Direction == nas.EitherWay {
		u.orient(m)
	}
	from := u.System
	u.changeNetwork(e)
	u.session.expire(u, e)
	p := ProcedureOf(m)
	if p == NoProcedure {
		u.beginsMidway()
	}

	// Within a connection, an authentication may have stopped the guard timer (5.4.2.7).
	if u.awaitsAccept() && m.Role.IsRequest() {
		u.expire(e, true)
	}
	if p == Attach || p == Update {
		u.learnTraits(e)
	}
	if u.checkContinuity(e); p == Attach || p == Update {
		u.reviewAttempts(e)
	} else if p == Detach {
		u.reviewDetach(e)
	}
	if u.connect(e, p != NoProcedure); p != NoProcedure && u.rare != nil && u.rare.left != nil {
		u.arrive(e)
	}
	if from != u.System && u.begun && u.crossed() == nil {
		u.rarely().unproven = true
	}
}

// changeNetwork notices a message of the other system, of the other access, or of another network under the same PLMN identity.
func (u *UE) changeNetwork(e *event.Event) {
	m := e.Message
	switch nonPublic := e.Cell.Access == event.NonPublic || u.Cell.Access == event.NonPublic; {
	case m.Type.Readable() && m.Type.System() != u.System:
		if u.System = m.Type.System(); u.begun {
			u.loseTrack(doubtOtherRAT)
		}
		u.uplinks, u.downlinks = sequence{}, sequence{}
	case nonPublic && e.Cell.Known() && u.Cell.Known() && (e.Cell.Access != u.Cell.Access || e.Cell.CSG != u.Cell.CSG), m.Has(nas.FieldNetworkID):
		u.loseTrack(Doubt{"the UE is in another non-public network, which has lists and identities of its own", "a run in one network"})
	case u.System == nas.FiveGS && !u.otherAccess && showsOtherAccess(m):
		u.otherAccess = true
		u.weaken(Doubt{"the UE uses non-3GPP access too, which has a registration of its own", "a run without non-3GPP access"}).Late = ReviewTime
	}
}

var (
	doubtOtherRAT = Doubt{"the UE was on another RAT", "a run on one RAT"}
	doubtRewound  = Doubt{"the trace's clock runs back, as where a piece of it stands twice", SettleClock}
)

func (u *UE) awaitsAccept() bool {
	return u.Pending.Procedure != NoProcedure && u.Pending.Procedure != Detach
}

func (u *UE) awaitsRegistration() bool {
	return u.Pending.Procedure == Attach || u.Pending.Procedure == Update
}

// connect notices a new connection. Where the trace shows none, each procedure is taken to open one, unless it is ciphered (4.4.5).
func (u *UE) connect(e *event.Event, initial bool) {
	if e.Connection == u.Connection && u.Connected == Yes && (e.Connection != 0 || !initial || e.Message.WasCiphered) {
		return
	}
	if e.Connection == u.Connection && u.Connected == No && !initial {
		return
	}
	if !initial && u.State != StateUnknown {
		u.loseTrack(Doubt{"the trace lacks the start of a connection", SettleComplete})
	}
	u.Connection, u.Secure, u.Connected, u.handedOver, u.answered = e.Connection, Unknown, No, false, Held[event.Time]{}
	if u.session.idle(u); initial {
		u.Secure = No
	} else {
		u.Connected = Yes
	}
}

// Apply makes an event's changes.
func (u *UE) Apply(e *event.Event) {
	if e.Kind != event.Message {
		u.applyEnds(e)
	}
	switch e.Kind {
	case event.Message:
		u.message(e)
		u.noteCrossing(e.Message)
		u.runPeriodic(e)
	case event.CellSeen:
		u.Sees(e.Cell)
		u.takeBarring(e)
	case event.Handover:
		// A request that the change of cell kept from being sent is repeated at once (5.5.3.2.6 h).
		u.Cell, u.Pending.Unsent, u.handedOver, u.DetachSends = e.Cell, true, true, min(u.DetachSends, 1)
		u.away = u.away || !e.Cell.Known() && e.Vantage == event.AtNetwork
	case event.Bearers:
		u.bearers(e)
	case event.Released:
		u.takeRetryTime(e)
		u.release(e)
		u.session.idle(u)
	case event.Paged:
		u.called = u.called || e.Paging.ForCS
		u.page(e)
	case event.Undelivered:
		if u.Concerns(e) {
			u.loseTrack(Doubt{e.Reason, SettleDevice}).Since = 0
		}
	case event.OtherRAT:
		u.visitOtherRAT(e)
	case event.Gap:
		b := u.loseTrack(Doubt{e.Reason, SettleComplete})
		u.rare.unknownPLMNs, u.rare.untilRestart = true, true
		b.Since, b.Late = max(e.Time.Add(-e.Wait), u.lastEvent, 0), e.Wait
		if e.Other != 0 {
			u.mix(b, e)
		}
	case event.ClockStep:
		u.stepClock(e)
	case event.CardRead:
		if u.RestartsAt(e) {
			u.PowerOn()
		} else {
			u.loseTrack(Doubt{"the modem read its USIM again", SettleBench})
		}
	case event.Resumed:
		u.resume(e)
	case event.RadioOff:
		u.Restart()
	case event.RadioOn:
		if u.RestartsAt(e) {
			u.Restart()
		}
		u.Off = false
	case event.Identified:
		if u.IMSI == "" && u.begun && (u.rare != nil || u.Pending.Procedure == NoProcedure) {
			u.rarely().named = e.Order
		}
		u.identify(e)
	case event.Reported:
		u.report(e.Modem)
	default:
	}
	if e.Kind == event.Message || e.Kind == event.Released || e.Kind == event.Resumed {
		u.lastEvent = e.Time
	}
}

// RestartsAt reports whether an event, not yet applied, shows a restart. A registered UE
// detaches before one, so that its reading the USIM is not proof enough.
func (u *UE) RestartsAt(e *event.Event) bool {
	switch e.Kind {
	case event.Message:
		return e.Message.SwitchOff
	case event.RadioOff:
		return true
	case event.RadioOn:
		return !u.Off && u.State.IsRegistered() == No
	default:
		return e.Kind == event.CardRead && u.State.IsRegistered() != Yes
	}
}

// Concerns reports whether an Undelivered event is about a downlink that changed something.
func (u *UE) Concerns(e *event.Event) bool { return e.Lost <= u.lastChange }

func (u *UE) message(e *event.Event) {
	m := e.Message
	u.Cell, u.lastMessage, u.lastType, u.begun = e.Cell, e.Time, m.Type, true
	u.count(e)
	u.countCommands(m)
	if m.Direction == nas.Uplink {
		u.lastUplink, u.Off, u.Connected = e.Time, u.Off && ProcedureOf(m) == NoProcedure && m.Type.Readable(), Yes
		// The UE ciphers only once it has verified the network.
		if m.WasCiphered {
			u.Secure = Yes
		}
	}
	switch {
	case m.Type == nas.Ciphered:
		// The UE may have discarded a downlink, which then secures nothing.
		secure := u.Secure == Yes
		if u.loseTrack(Doubt{"a message in between is ciphered", SettleReadable}); secure || m.Direction == nas.Uplink {
			u.Secure = Yes
		}
	case !m.Type.Readable() || !m.Knows(nas.FieldVariant|nas.FieldCause) && m.Role != nas.NoRole && m.Bytes != nil:
		// It may be the very request that a rule forbids.
		if b := u.loseTrack(Doubt{"a message in between is damaged", SettleComplete}); m.Direction != nas.Downlink && !m.Type.Readable() {
			b.Since = e.Time
		}
	case m.Direction == nas.Uplink:
		u.uplink(e)
	default:
		u.receive(e)
	}
}

func (u *UE) receive(e *event.Event) {
	m := e.Message
	ends := m.Role == nas.RoleReject || m.Role == nas.RoleDetach || m.Role == nas.RoleChallengeReject
	changes := ends || m.Role == nas.RoleAccept || m.Role == nas.RoleReallocate
	if m.Role != nas.NoRole && (m.Role != nas.RoleServiceAccept || m.Has(nas.FieldSessionStatus|nas.FieldDataBackoff)) || m.Session != nas.NoType && m.Session != nas.ESMData {
		u.lastChange = e.Order
	}
	if u.Bench && u.System == nas.EPS {
		u.noteSessionWait(e)
	}
	if ends {
		u.noteEnd(e.Time)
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

// resume takes a suspended connection up again, with its security (5.3.1.3).
func (u *UE) resume(e *event.Event) {
	if u.State.IsRegistered() == No {
		u.loseTrack(Doubt{"the UE resumes a connection although it was not registered", SettleComplete})
	}
	u.Connection, u.Connected, u.Secure, u.handedOver = e.Connection, Yes, Yes, false
	if u.Cell, u.lastUplink = e.Cell, e.Time; u.Pending.Procedure == Service {
		u.State, u.Pending = RegisteredNormal, Request{}
	}
	u.runPeriodic(e)
}

// page is 5.6.2.2.
func (u *UE) page(e *event.Event) {
	if u.Paged = u.Paged || !e.Paging.ForCS; !e.Paging.ByIMSI || e.Paging.ForCS {
		return
	}
	switch heeds, doubt := u.Heeds(e); {
	case u.State.IsRegistered() == No:
	case heeds != Yes || u.Connected == Yes || u.State != RegisteredNormal:
		doubt = Doubt{"the UE may have acted on a paging with its IMSI", cmp.Or(doubt.Settle, SettleBench)}
		u.loseTrack(doubt)
	default:
		u.eraseIdentities(MarkOf(e))
		u.Status = NotUpdated
		u.deregister(DeregisteredNormal)
	}
}

func (u *UE) deregister(s State) {
	// What an emergency attach gave the UE ends with it (annex C).
	if u.Emergency && u.GUTI.Has == Yes {
		u.Identities = Identities{}
	}
	u.keyStored = true
	u.session.endAll(u)
	// The UE may or may not have taken a GUTI that it never acknowledged.
	if u.assigning && u.GUTI.Has == Yes && !u.Off {
		u.GUTI = Held[nas.GUTI]{}
	}
	u.State, u.Pending, u.assigning = s, Request{}, false
	u.Emergency, u.DetachSends, u.DetachInterrupted = false, 0, false
	u.t3412.stop("the UE deregistered")
	u.unconfirmed = NoProcedure
	u.endKinds("the UE deregistered", DetachRetry, FallbackWait)
}

// orient gives a DETACH ACCEPT, whose bytes are the same both ways, the direction that its request calls for.
func (u *UE) orient(m *nas.Message) {
	switch own := u.Pending.Procedure == Detach; {
	case m.Role != nas.RoleDetachAccept:
	case u.detaching || u.lastType.Role() == nas.RoleDetach && u.lastUplink != u.lastMessage || u.sentDiscardable && !own:
		m.Direction = nas.Uplink
	case own:
		m.Direction = nas.Downlink
	}
}
