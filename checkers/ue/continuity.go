package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// A UE that a network capture has not seen for this long may have been rejected elsewhere.
const longAbsence = 2 * time.Minute

// continuity is how far the trace can be trusted to show all that the UE did.
type continuity struct {
	// doubted says that doubt has not been taken yet.
	doubted bool
	// Since its last request: the UE left the capture's view; it restarted; it was sent something to discard.
	away, restarted, sentDiscardable bool
	// sequence is the NAS sequence number of the last protected uplink.
	sequence Held[uint8]
	// assigning says that the UE has not yet acknowledged a new GUTI.
	assigning bool
	// unknownEntries says that its forbidden lists may have entries that the model lacks.
	unknownEntries bool
	// unconfirmed is the procedure whose accept the UE has not been seen to receive.
	unconfirmed Procedure
	// lastChange is the order of the last downlink that mattered.
	lastChange uint32
	// formerGUTIs are the last few that the UE was seen to hold.
	formerGUTIs [3]nas.GUTI
}

// TakeDoubt returns why the model lost track of the UE since the last call, if it did.
func (u *UE) TakeDoubt() (Doubt, bool) {
	if !u.doubted {
		return Doubt{}, false
	}
	u.doubted = false
	return u.doubt, true
}

// loseTrack makes unknown whatever unseen signalling could have changed.
func (u *UE) loseTrack(d Doubt) {
	u.doubt, u.doubted = d, d.Why != ""
	u.forget()
	for _, b := range u.prohibitions {
		if b.Doubt.Why == "" {
			b.Doubt = d
		}
	}
}

func (u *UE) forget() {
	u.State, u.Status, u.Secure = StateUnknown, StatusUnknown, Unknown
	u.Identities, u.Registration, u.Pending = Identities{}, Registration{}, Request{}
	u.Attempts, u.DetachSends, u.DetachInterrupted, u.ChallengeFailures = 0, 0, false, 0
	u.offered, u.Capability, u.session = Held[nas.KSI]{}, Held[[2]byte]{}, sessionRequest{}
	u.t3412.stop("the trace has a gap")
	u.sentDiscardable, u.unconfirmed, u.unknownEntries = false, NoProcedure, true
}

// MissStart says that the UE was at work before the trace began.
func (u *UE) MissStart() { u.unknownEntries = true }

func (u *UE) stepClock(reason string) {
	d := Doubt{reason, SettleClock}
	for _, b := range u.prohibitions {
		b.Doubt = d
	}
	if b := u.t3412.running(); b != nil {
		b.Doubt = d
	}
	u.Pending.Unsent, u.away = true, true
}

// Heeds reports whether the UE acts on a downlink or a paging, and does not discard it. For Unknown it says why.
func (u *UE) Heeds(e *event.Event) (Truth, Doubt) {
	if e.Kind == event.Paged && e.Vantage == event.AtNetwork && !u.Bench {
		return Unknown, Doubt{"a network capture cannot show that a paging reached the UE", SettleDevice}
	}
	m := e.Message
	if e.Kind != event.Message || m.Direction == nas.Uplink {
		return Yes, Doubt{}
	}
	if truth, doubt := u.accepts(e); truth != Yes {
		return truth, doubt
	}
	switch pending := u.Pending.Procedure; {
	case m.Role == nas.RoleReject && (u.Pending.Emergency || u.Emergency):
		return Unknown, Doubt{"emergency service changes what a reject does", SettleBench}
	case m.Role == nas.RoleReject && u.State != StateUnknown && pending != u.RejectedProcedure(m):
		return Unknown, Doubt{"the reject answers no request that the UE was still waiting on", SettleComplete}
	case m.Role == nas.RoleDetach && (pending == Attach || pending == Update) &&
		(m.Variant == nas.IMSIDetach || m.Variant == nas.NoReattach && m.Cause == causeIMSIUnknown): // 5.5.1.2.6 g, 5.5.3.2.6 f
		return No, Doubt{}
	case u.Off && u.Connected == Yes: // 5.5.2.2.4 d
		return No, Doubt{}
	case m.Role == nas.RoleReallocate && u.System == nas.EPS &&
		(pending == Update || pending == Detach && u.Pending.Variant != nas.IMSIDetach): // 5.5.3.2.6 g, 5.5.2.2.4 e
		return No, Doubt{}
	}
	return Yes, Doubt{}
}

// accepts is 4.4.4.2.
func (u *UE) accepts(e *event.Event) (Truth, Doubt) {
	const challengeWait = 30 * time.Second // T3416
	m := e.Message
	allowed := m.MayComePlain()
	switch {
	case m.MAC == nas.Invalid:
		return No, Doubt{}
	case m.Protection == nas.Protected:
		return Yes, Doubt{}
	case m.Protection == nas.ProtectionUnknown && m.Role == nas.RoleReject && !allowed:
		return Unknown, Doubt{"the UE discards this cause when it comes plain, and the log does not show its header", SettleHeaders}
	case m.Protection == nas.ProtectionUnknown && (m.Role != nas.RoleReject || u.Secure != Unknown):
		return Yes, Doubt{}
	case !allowed || u.Secure == Yes:
		return No, Doubt{}
	case u.Secure == Unknown:
		return Unknown, Doubt{"the UE discards a plain message if the connection was already secured", "a trace that shows the whole connection"}
	case m.Role == nas.RoleChallengeReject:
		if waited, _ := e.Time.Since(u.answered.Value); u.answered.Has != Yes || waited > challengeWait && !u.narrowband() {
			return Unknown, Doubt{"a UE discards a plain AUTHENTICATION REJECT that follows no authentication", SettleComplete}
		}
	}
	return Yes, Doubt{}
}

// checkContinuity looks in a new request for signs of signalling that the trace missed.
func (u *UE) checkContinuity(e *event.Event) {
	m := e.Message
	absent, timed := e.Time.Since(u.lastEvent)
	unwatched := e.Vantage == event.AtNetwork && !u.Bench
	guti := m.Identity.GUTI
	presents := m.Identity.Type == nas.IdentityGUTI
	former := presents && slices.Contains(u.formerGUTIs[:], guti)
	// A request may cross the message that assigns a GUTI (5.4.1.6, 5.5.1.2.6 f, 5.5.3.2.6 m).
	if u.assigning && u.Connected == Yes && e.Connection == u.Connection {
		u.Identities = Identities{KSI: u.KSI}
	}
	switch {
	case m.Mapped || u.System == nas.FiveGS && m.Has(nas.FieldUEStatus) && !former || presents && !former && (m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI) || !m.Knows(nas.FieldGUTIType)):
		u.loseTrack(Doubt{"the UE came from another RAT", SettleBench})
	case u.unconfirmed == ProcedureOf(m) && e.Vantage == event.AtNetwork && (!presents || guti != u.GUTI.Value || e.Cell.TAI == u.Cell.TAI && absent < u.Window()):
		u.loseTrack(Doubt{"the UE repeats a request that was accepted, so the accept probably did not arrive", SettleDevice})
	case u.sentDiscardable && (u.surprises(m) || m.Role == nas.RoleAttach && u.State.IsRegistered() == Yes):
		u.loseTrack(Doubt{"the UE seems to have acted on a message that it had to discard", SettleBench})
	case !u.surprises(m) && (m.Role != nas.RoleService || u.Listed(e.Cell) != No && u.OwnsTMSI(e) != No) || former && guti != u.GUTI.Value:
	case u.GUTI.Has == Yes && u.skipsCount(m):
		u.loseTrack(Doubt{"the UE's identities have changed in signalling that the trace lacks", SettleComplete})
	case u.away || unwatched && (!timed || absent > longAbsence || presents && !former && absent > u.Window()):
		u.loseTrack(Doubt{"the UE may have signalled where this trace could not see it", SettleDevice + ", or " + SettleActions})
	case u.restarted && presents && !former && u.GUTI.Has == Yes && !u.Bench:
		u.loseTrack(Doubt{"the UE may have another USIM since its restart", SettleActions})
	}
}

// skipsCount reports whether a request's NAS sequence number leaves room for uplinks that
// the trace lacks. Modems drop whole procedures from their logs without any other sign.
func (u *UE) skipsCount(m *nas.Message) bool {
	const shortSpace = 32 // a SERVICE REQUEST has five bits
	if m.Protection == nas.Plain || m.Has(nas.FieldKSI) && m.KSI == nas.NoKey {
		return false
	}
	return !m.HasSequence || u.sequence.Has != Yes || (m.Sequence-u.sequence.Value)%shortSpace > 1
}

// count follows the uplink sequence numbers. A break in them may be an unseen change of security context.
func (u *UE) count(m *nas.Message) {
	if !m.HasSequence {
		return
	}
	if u.skipsCount(m) {
		u.KSI = Held[nas.KSI]{}
	}
	u.sequence = some(m.Sequence)
}

// OwnsTMSI reports whether a request gives the TMSI or S-TMSI of the UE's GUTI.
func (u *UE) OwnsTMSI(e *event.Event) Truth {
	switch id := &e.Message.Identity; {
	case u.GUTI.Has != Yes:
		return Unknown
	case id.Type == nas.IdentityTMSI:
		return Is(id.GUTI.TMSI == u.GUTI.Value.TMSI)
	case e.STMSI == 0 || e.Connection == u.Connection && u.Connected == Yes: // the connection may be older than the GUTI
		return Unknown
	}
	return Is(e.STMSI == u.GUTI.Value.Short())
}

// surprises reports whether a request's identities are not those that the UE should hold.
func (u *UE) surprises(m *nas.Message) bool {
	if m.Has(nas.FieldKSI) && u.KSI.Has == Yes && m.KSI != u.KSI.Value {
		return true
	}
	if m.Role == nas.RoleService {
		return u.State.IsRegistered() == No
	}
	if m.Role != nas.RoleDetach && u.FitsLastTAI(m) == No {
		return true
	}
	if m.Identity.Type == nas.IdentityGUTI {
		return u.GUTI.Has != Unknown && u.GUTI != some(m.Identity.GUTI)
	}
	return m.Has(nas.FieldIdentity) && u.GUTI.Has == Yes
}

func (u *UE) holdGUTI(g nas.GUTI, at Mark) {
	if u.GUTI != some(g) {
		u.GUTI, u.Since = some(g), at
	}
	if !slices.Contains(u.formerGUTIs[:], g) {
		copy(u.formerGUTIs[1:], u.formerGUTIs[:])
		u.formerGUTIs[0] = g
	}
}

func (u *UE) identify(imsi nas.IMSI) {
	switch {
	case u.IMSI != "" && u.IMSI != imsi:
		u.endProhibitions("the UE has another USIM", func(*Bar) bool { return true })
		u.loseTrack(Doubt{"the UE has another USIM", SettleBench})
	case u.IMSI == "" && u.restarted && u.GUTI.Has == Yes && !u.Bench:
		u.loseTrack(Doubt{"the UE may have another USIM since its restart", SettleActions})
	}
	u.IMSI = imsi
}
