package ue

import (
	"cmp"
	"hash/maphash"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func (u *UE) uplink(e *event.Event) {
	m := e.Message
	if len(u.prohibitions) > 0 {
		u.leaveProhibitions(e)
	} else if m.Role.IsRequest() {
		u.hasty = false
	}
	u.session.sent(u, e)
	u.security.sent(u, e)
	u.slicing.sent(u, e)
	u.features.sent(u, e)
	u.home = cmp.Or(m.Identity.Home, u.home)
	switch m.Role {
	case nas.RoleAttach, nas.RoleUpdate, nas.RoleService:
		u.request(e)
	case nas.RoleDetach:
		u.detach(e)
	case nas.RoleComplete, nas.RoleReallocated, nas.RoleDetachAccept:
		u.confirm(m)
	case nas.RoleChallengeResponse:
		// A log may lack the security mode procedure that takes the new key set into use.
		if u.answered, u.ChallengeFailures = some(e.Time), 0; u.KSI.Value != nas.NoKey {
			u.KSI = Held[nas.KSI]{}
		}
	case nas.RoleChallengeFailure:
		u.answered = some(e.Time)
		u.ChallengeFailures++
	case nas.RoleSecured:
		u.Secure, u.KSI, u.Pending.WithoutKey = Yes, u.offered, false
		u.learnWholeRequest(m)
	case nas.NoRole:
		if m.Has(nas.FieldCause) {
			u.complained = e.Order
		}
	default:
	}
}

// confirm handles an answer. One to a message that was not seen, or had to be discarded, shows the model wrong.
func (u *UE) confirm(m *nas.Message) {
	if m.Role == nas.RoleDetachAccept && !u.detaching && !u.sentDiscardable && u.State.IsRegistered() == Yes {
		u.loseTrack(Doubt{"the UE accepts a detach that the trace does not show", SettleComplete})
	}
	u.unconfirmed, u.assigning, u.detaching = NoProcedure, false, false
	if m.Role == nas.RoleReallocated && u.Pending.Procedure == Attach {
		return
	}
	if m.Role != nas.RoleDetachAccept && (u.sentDiscardable || u.awaitsAccept() && m.Role == nas.RoleComplete || u.State.IsRegistered() != Yes) {
		u.loseTrack(Doubt{"the UE completes a procedure whose accept the trace does not show", SettleComplete})
		u.State = RegisteredNormal
	} else if u.sentDiscardable {
		u.loseTrack(Doubt{"the UE acted on a message that it had to discard", SettleBench})
		u.State = Deregistered
	}
}

func (u *UE) request(e *event.Event) {
	m := e.Message
	p := ProcedureOf(m)
	u.begin(e)
	u.State = [...]State{Attach: AttachInitiated, Update: UpdateInitiated, Service: ServiceInitiated}[p]
	if p == Service {
		return
	}
	if u.Attempts >= maxAttempts || p != u.retried() {
		u.Attempts = 0
	}
	u.Last = Asked{p, m.Variant, u.Pending.WithIMSI}
	u.contents, u.gaveLAI = checksum(m), u.gaveLAI || m.Has(nas.FieldLAI)
	u.gaveMME = u.gaveMME || e.MME.Given()
	u.noteSettings(m)
	u.DetachInterrupted = p == Update && (u.DetachInterrupted || u.DetachSends > 0 && u.Listed(e.Cell) != Yes)
	u.DetachSends = 0
	if p == Attach {
		u.Emergency, u.CSRefusal, u.keyStored, u.unwanted = false, 0, false, false
		u.withoutUSIM = m.Identity.Type == nas.IdentityIMEI
	}
	if m.Has(nas.FieldCapability) {
		u.Capability = some([2]byte(m.Value(nas.FieldCapability)))
	}
	if given := LastTAIOf(m); given.Has != Unknown {
		u.LastTAI = given
	} else if u.GUTI.Has == Unknown {
		u.LastTAI = Held[nas.TAI]{}
	}
}

// begin makes a request the pending one, and takes the UE's word for its identities.
func (u *UE) begin(e *event.Event) {
	m := e.Message
	r := &u.Pending
	// A T3346 that the trace does not show outlasts a detach.
	waits := m.Role == nas.RoleDetach && u.Bench && (u.keptOut || u.mayHideWait(u.hasSent(deviceProperties)) ||
		u.awaitsRegistration() && !e.Shows(event.ShowsConnections) && (r.LowPriority || u.narrowband() || u.hasUnreadSettings()))
	r.Procedure, r.Variant, r.Emergency, r.LowPriority, r.Unsent = ProcedureOf(m), m.Variant, IsEmergency(e), m.LowPriority, e.Unsent
	r.WithIMSI, r.WithoutKey = m.Identity.IMSI() != "" || m.Identity.Type == nas.IdentitySUCI, m.Has(nas.FieldKSI) && m.KSI == nas.NoKey
	r.Cell, r.dropped = e.Cell, e.Unsent
	r.Mark.Set(e)
	u.restarted, u.sentDiscardable, u.unconfirmed, u.assigning, u.detaching = false, false, NoProcedure, false, false
	u.cardRemoved, u.disappointed, u.Paged, u.released = false, false, false, false
	u.away = m.Type == nas.ExtendedServiceRequest && m.Variant != nas.Normal || u.away && m.Role == nas.RoleService
	u.keptOut, u.leaving, u.privileged = e.Unsent || waits, false, u.privileged || e.Establishment == event.ForHighPriority
	if u.rare != nil {
		u.rare.refusal, u.rare.left, u.rare.operation.woken = refusal{}, nil, false
		u.rare.noteRequest(e)
	}
	if u.staleIdentities = u.staleIdentities && m.Role == nas.RoleService && u.OwnsTMSI(e) != Yes; m.Role == nas.RoleService && temporaryIdentity(e) != 0 {
		u.formerShort, u.holdsShort = nas.STMSI(temporaryIdentity(e)), true
	}
	u.ceModeB = u.ceModeB || e.CEModeB
	if m.Has(nas.FieldKSI) {
		if u.KSI = some(m.KSI); m.MappedKey {
			u.KSI = Held[nas.KSI]{}
		}
	}
	if u.Bench && (m.Role == nas.RoleAttach && r.WithIMSI || m.Mapped && r.WithoutKey && !m.Has(nas.FieldAdditionalGUTI)) {
		u.rarely().withoutNative = true
	}
	mayBeMapped := m.Mapped || !m.Knows(nas.FieldGUTIType) && m.Identity.GUTI.Node&nativeGroup == 0
	switch {
	case m.Identity.Type == nas.IdentityGUTI && !mayBeMapped && !m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI):
		// A UE that has kept its GUTI may have kept its TAI list.
		if u.GUTI.Has == No && u.TAIs.Has == No {
			u.TAIs = Held[[]nas.TAI]{}
		}
		u.holdGUTI(m.Identity.GUTI, u.Pending.Mark)
	case m.Mapped && m.Has(nas.FieldAdditionalGUTI) && u.Bench:
		u.holdGUTI(m.GUTI, u.Pending.Mark)
	case m.Identity.Type == nas.IdentityGUTI && u.GUTI == some(m.Identity.GUTI):
	case m.Role == nas.RoleService:
	case m.Identity.Type == nas.IdentityGUTI || u.GUTI.Has == Yes:
		// A UE may hold a GUTI that it does not present (5.5.1.2.2).
		u.GUTI = Held[nas.GUTI]{}
	}
}

// leaveProhibitions drops those that an uplink ends, or goes against: lawfully or not, the UE no longer holds them.
func (u *UE) leaveProhibitions(e *event.Event) {
	if !e.Message.Role.IsRequest() {
		return
	}
	u.hasty = false
	u.endWhere("the UE made a request", func(b *Bar) bool {
		waited, _ := e.Time.Since(b.Since.Time)
		switch {
		case b.Since.What.System() != u.System && b.Since.What < Name(nas.TypeLimit):
			return false
		case b.Kind.IsTimer() && waited > b.Length-u.Tolerance(b.Length):
			return waited > b.Length
		case b.Kind >= DetachRetry && b.Kind != LocationWait || e.Unsent:
			return false
		}
		binds, _ := u.Binds(b, e)
		u.hasty = u.hasty || b.Kind.IsTimer() && binds == Yes
		return binds != No && b.covers(e.Cell) != No && b.Kind != ShortRetry && b.Kind != LongRetry
	})
	u.applyEnds(e)
}

// reviewDetach starts the count of transmissions again where the request may begin a new detach.
func (u *UE) reviewDetach(e *event.Event) {
	waited, _ := e.Time.Since(u.Pending.Mark.Time)
	switch {
	case u.State == StateUnknown:
		u.detachesDoubted, u.DetachSends = maxAttempts, 0
	case u.Pending.Variant != e.Message.Variant || waited > u.Guard(Detach)*3/2:
		u.detachesDoubted, u.DetachSends = 0, 0
	case !e.Shows(event.ShowsSending):
		u.detachesDoubted, u.DetachSends = min(u.detachesDoubted+uint8(u.DetachSends), maxAttempts), 0
	}
}

// MayHaveSentAllDetaches reports whether DetachSends is too low to rule out that the UE has used up its transmissions.
func (u *UE) MayHaveSentAllDetaches() bool {
	return u.DetachSends < maxAttempts && u.DetachSends+int(u.detachesDoubted) >= maxAttempts
}

// detach is 5.5.2.2.1.
func (u *UE) detach(e *event.Event) {
	u.begin(e)
	if e.Message.SwitchOff {
		u.State = max(u.State, Deregistered)
		u.Restart()
		u.Connected, u.keyStored = Yes, true
		return
	}
	u.State, u.DetachInterrupted, u.unwanted = DetachInitiated, false, u.unwanted || e.Message.Variant != nas.IMSIDetach
	if !e.Unsent {
		u.DetachSends++
	}
	u.mayResetAttempts()
	b := u.startTimer(DetachRetry, u.Pending.Mark, u.Guard(Detach))
	// A UE that supports CE mode B uses the longer value only while it is in enhanced coverage (4.8.1).
	if b.unsent, b.unanswered = e.Unsent, true; !u.narrowband() {
		u.shorten(b, guards[Detach][0], otherValue)
	}
}

// endDetach ends the UE's own detach, by its accept or by the connection's release (5.5.2.2.4 b).
func (u *UE) endDetach() {
	if u.Pending.Variant == nas.IMSIDetach {
		u.State, u.Pending, u.Combined, u.DetachSends = RegisteredNormal, Request{}, No, 0
		u.circuit = circuit{}
		return
	}
	sends := u.DetachSends
	u.deregister(Deregistered)
	// Without an accept, the UE may yet update in a new tracking area and detach again.
	u.DetachSends = sends
}

var seed = maphash.MakeSeed()

func checksum(m *nas.Message) uint64 { return maphash.Bytes(seed, m.Bytes) }
