package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func (u *UE) uplink(e *event.Event) {
	m := e.Message
	u.session.sent(u, m)
	switch m.Role {
	case nas.RoleAttach, nas.RoleUpdate, nas.RoleService:
		u.request(e)
	case nas.RoleDetach:
		u.detach(e)
	case nas.RoleComplete, nas.RoleReallocated, nas.RoleDetachAccept:
		u.confirm(m)
	case nas.RoleChallengeResponse:
		u.answered, u.ChallengeFailures = some(e.Time), 0
	case nas.RoleChallengeFailure:
		u.answered = some(e.Time)
		u.ChallengeFailures++
	case nas.RoleSecured:
		u.Secure, u.KSI, u.Pending.WithoutKey = Yes, u.offered, false
	default:
	}
}

// confirm handles an answer. One to a message that was not seen, or had to be discarded, shows the model wrong.
func (u *UE) confirm(m *nas.Message) {
	u.unconfirmed, u.assigning = NoProcedure, false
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
	u.dropIgnored(e)
	u.begin(e)
	u.State = [...]State{Attach: AttachInitiated, Update: UpdateInitiated, Service: ServiceInitiated}[p]
	if p == Service {
		return
	}
	if u.Attempts >= maxAttempts || p != u.retried() {
		u.Attempts = 0
	}
	u.Last = Asked{p, m.Variant, u.Pending.WithIMSI}
	u.contents = checksum(m)
	u.endKinds("the UE tried again", ShortRetry, LongRetry, DetachRetry, FallbackWait)
	u.DetachInterrupted = p == Update && (u.DetachInterrupted || u.DetachSends > 0 && u.Listed(e.Cell) != Yes)
	u.DetachSends = 0
	if p == Attach {
		u.Emergency, u.CSRefusal = false, 0
	}
	if m.Has(nas.FieldCapability) {
		u.Capability = some([2]byte(m.Value(nas.FieldCapability)))
	}
	if m.Has(nas.FieldLastTAI) {
		u.LastTAI = some(m.LastTAI)
	} else if m.Knows(nas.FieldLastTAI) {
		u.LastTAI = none[nas.TAI]()
	}
}

// begin makes a request the pending one, and takes the UE's word for its identities.
func (u *UE) begin(e *event.Event) {
	m := e.Message
	r := &u.Pending
	r.Procedure, r.Variant, r.Emergency, r.LowPriority, r.Unsent = ProcedureOf(m), m.Variant, IsEmergency(e), m.LowPriority, e.Unsent
	r.WithIMSI, r.WithoutKey = m.Identity.IMSI() != "" || m.Identity.Type == nas.IdentitySUCI, m.Has(nas.FieldKSI) && m.KSI == nas.NoKey
	r.Cell = e.Cell
	r.Mark.Set(e)
	u.away, u.restarted, u.sentDiscardable, u.unconfirmed = false, false, false, NoProcedure
	u.assigning = false
	u.ceModeB = u.ceModeB || e.CEModeB
	if m.Has(nas.FieldKSI) {
		if u.KSI = some(m.KSI); m.MappedKey {
			u.KSI = Held[nas.KSI]{}
		}
	}
	switch {
	case m.Identity.Type == nas.IdentityGUTI && !m.Mapped && !m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI):
		u.holdGUTI(m.Identity.GUTI, u.Pending.Mark)
	case m.Identity.Type == nas.IdentityGUTI && u.GUTI == some(m.Identity.GUTI):
	case m.Role == nas.RoleService:
	case m.Identity.Type == nas.IdentityGUTI || u.GUTI.Has == Yes:
		// A UE may hold a GUTI that it does not present (5.5.1.2.2).
		u.GUTI = Held[nas.GUTI]{}
	}
}

func (u *UE) learnTraits(m *nas.Message) {
	const ciot, n1Mode = 0x0C, 0x20 // 9.9.3.34, octets 8 and 9
	if m.Role == nas.RoleAttach || m.Has(nas.FieldUsage) {
		u.voiceCentric = m.Has(nas.FieldUsage) && !m.DataCentric
	}
	u.releaseHidden = u.releaseHidden || !m.Knows(nas.FieldCapability)
	if c := m.Value(nas.FieldCapability); m.Has(nas.FieldCapability) {
		u.release13 = u.release13 || m.ShowsRelease13()
		u.redirectable = Is(m.Type.System() == nas.EPS && len(c) > 6 && c[5]&ciot != 0 && c[6]&n1Mode != 0)
	}
	// This may be the first that the trace shows of the UE's release.
	for _, b := range u.prohibitions {
		if b.unsoftened.Has == Yes {
			u.soften(b, b.unsoftened.Value)
		}
	}
}

// dropIgnored drops the bars that a request goes against: lawfully or not, the UE no longer holds them.
func (u *UE) dropIgnored(e *event.Event) {
	if len(u.prohibitions) == 0 {
		return
	}
	u.endProhibitions("the UE made a request", func(b *Bar) bool {
		if b.Since.What.System() != u.System {
			return false
		}
		if waited, _ := e.Time.Since(b.Since.Time); b.Kind.IsTimer() && waited > b.Length {
			return true
		}
		if b.Kind.IsTimer() && b.Kind != Congestion && b.Kind != LocationWait {
			return false
		}
		binds, _ := u.Binds(b, e)
		// A procedure in another PLMN stops T3346 (5.3.9).
		return binds != No && b.covers(e.Cell) != No || b.Kind == Congestion && e.Cell.TAI.PLMN != b.Cell.TAI.PLMN
	})
}

// detach is 5.5.2.2.1.
func (u *UE) detach(e *event.Event) {
	u.begin(e)
	if e.Message.SwitchOff {
		u.State = max(u.State, Deregistered)
		u.Restart()
		u.Connected = Yes
		return
	}
	u.State, u.DetachInterrupted = DetachInitiated, false
	u.DetachSends++
	u.resetAttempts()
	b := u.startTimer(DetachRetry, u.Pending.Mark, u.Guard(Detach))
	if e.Unsent {
		b.Doubt = Doubt{"the request before did not reach the network", SettleBench}
	}
}

// endDetach ends the UE's own detach, by its accept or by the connection's release (5.5.2.2.4 b).
func (u *UE) endDetach() {
	if u.Pending.Variant == nas.IMSIDetach {
		u.State, u.Pending, u.Combined, u.DetachSends = RegisteredNormal, Request{}, No, 0
		return
	}
	sends := u.DetachSends
	if u.Emergency {
		u.Identities = Identities{}
	}
	u.deregister(Deregistered)
	// Without an accept, the UE may yet update in a new tracking area and detach again.
	u.DetachSends = sends
}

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
	u.raise(Bar{Kind: SessionBackoff, Since: MarkOf(e), Cell: e.Cell, Length: length, Least: length, apn: s.apn, lowPriority: s.lowPriority})
}

// APN returns the access point name that the UE last asked for, if it named one.
func (u *UE) APN() string { return u.session.apn }
