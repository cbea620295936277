package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// The chance that the periodic purge of 5.3.2 has fallen within this time is 4 % at most.
const purgeHorizon = 30 * time.Minute

// RejectedProcedure returns the procedure that a reject answers.
func (u *UE) RejectedProcedure(m *nas.Message) Procedure {
	if p := m.Type.Refuses(); p != nas.NoRole {
		return Attach + Procedure(p-nas.RoleAttach)
	}
	return u.Pending.Procedure
}

// Applies reports whether a reject or network detach has the effect of its cause,
// and is not an abnormal case.
func (u *UE) Applies(e *event.Event) Truth {
	_, truth := u.effectOf(e)
	return truth
}

func (u *UE) effectOf(e *event.Event) (*effect, Truth) {
	m, p := e.Message, Detach
	if m.Role == nas.RoleReject {
		p = u.RejectedProcedure(m)
	} else if m.Role != nas.RoleDetach || m.Variant != nas.NoReattach {
		return nil, No
	}
	if !m.Knows(nas.FieldCause) || p == NoProcedure {
		return nil, Unknown
	}
	fx := findEffect(m.Type.System(), p, m.Cause)
	if fx == nil {
		return nil, No
	}
	if release := u.ShownRelease(); fx.late && release != 0 && release < 13 {
		return fx, Unknown
	}
	return fx, u.meets(fx.needs, e)
}

func (u *UE) meets(c condition, e *event.Event) Truth {
	m := e.Message
	switch c {
	case onCSGCell:
		if e.Cell.Access == event.AccessUnknown {
			return Unknown
		}
		return Is(e.Cell.Access == event.Closed)
	case withT3346:
		if release := u.ShownRelease(); !m.Knows(nas.FieldCongestion) || release != 0 && release < 10 {
			return Unknown
		}
		return Is(m.Congestion.Runs())
	case ifRedirectable:
		return u.redirectable
	case onSatellite:
		// Only a satellite network sends the lower bound timer.
		if !m.Backoff.Runs() {
			return Unknown
		}
	case ifDisaster:
		return Is(u.Pending.Variant == nas.Disaster)
	case unseen:
		return Unknown
	case always:
	}
	return Yes
}

func (u *UE) reject(e *event.Event) {
	m := e.Message
	p := u.RejectedProcedure(m)
	if m.Has(nas.FieldRetry) {
		u.takeLongRetry(e)
	}
	switch fx, applies := u.effectOf(e); {
	case applies == Yes:
		u.obey(fx, e)
	case applies == Unknown:
		u.loseTrack(unknownEffect(e))
	case p == Service:
		u.State = Registered
	default:
		u.Pending.Procedure, u.FailureCause = p, m.Cause
		u.fail(Rejected, MarkOf(e), 0)
	}
	u.Pending = Request{}
	u.session.rejected(u, e)
}

func unknownEffect(e *event.Event) Doubt {
	return Doubt{"what " + MarkOf(e).String() + " does depends on something that the trace does not show", SettleCell}
}

// takeLongRetry stores the T3402 of a message, unless that was plain (5.3.6).
func (u *UE) takeLongRetry(e *event.Event) {
	m := e.Message
	switch {
	case m.Protection == nas.Plain && m.Role == nas.RoleReject:
	case !m.Knows(nas.FieldRetry) || m.Protection == nas.ProtectionUnknown && m.Role == nas.RoleReject:
		u.retry = Held[nas.Timer]{}
	case m.Has(nas.FieldRetry) && m.Retry != nas.Deactivated:
		u.retry, u.retryPLMN = some(m.Retry), e.Cell.TAI.PLMN
	case m.Has(nas.FieldRetry) || u.Pending.Variant != nas.Periodic:
		u.retry = none[nas.Timer]()
	}
}

// obey carries out one row of the cause table.
func (u *UE) obey(fx *effect, e *event.Event) {
	if fx.status != StatusUnknown {
		u.Status = fx.status
	}
	u.erase(fx.erases, e)
	u.resetAttempts()
	switch m := e.Message; {
	case fx.bar == Congestion:
		u.startCongestion(e)
	case fx.bar.IsTimer():
		if m.Backoff.Runs() {
			u.startTimer(fx.bar, MarkOf(e), time.Duration(m.Backoff)).survivesRestart = fx.onUSIM
		}
	case fx.bar != NoBar:
		u.forbid(fx, e)
	}
	if u.State = fx.state; fx.state < AttachInitiated {
		u.deregister(fx.state)
	}
}

func (u *UE) erase(what erasure, e *event.Event) {
	if what&identities != 0 {
		u.eraseIdentities(MarkOf(e))
	}
	if what&equivalents != 0 {
		u.Equivalent = none[[]nas.PLMN]()
	}
	if what&mayEraseEquivalents != 0 && u.Equivalent.Has == Yes {
		u.Equivalent = Held[[]nas.PLMN]{}
	}
	if what&listedTAI != 0 && u.TAIs.Has == Yes {
		u.TAIs = some(slices.DeleteFunc(slices.Clone(u.TAIs.Value), func(t nas.TAI) bool { return t == e.Cell.TAI }))
	}
}

func (u *UE) eraseIdentities(at Mark) {
	u.Identities = Identities{GUTI: none[nas.GUTI](), LastTAI: none[nas.TAI](), TAIs: none[[]nas.TAI](), KSI: some(nas.NoKey), Since: at}
}

// forbid raises a bar that has no timer of its own, and notes how it can lawfully end.
func (u *UE) forbid(fx *effect, e *event.Event) {
	m := e.Message
	b := u.raise(Bar{
		Kind: fx.bar, Since: MarkOf(e), Cell: e.Cell, survivesRestart: fx.onUSIM, areaOnly: No,
		Length: leastT3245, Slack: Doubt{"T3245 may have lifted the bar (5.3.7a)", SettleBench},
	})
	switch fx.bar {
	case ForbiddenArea:
		b.Length, b.Slack = purgeHorizon, Doubt{"the UE's periodic purge may have emptied the list (5.3.2)", SettleBench}
		b.Assumed |= AssumeNoPurge
		if m.Has(nas.FieldAccessControl) {
			b.Doubt = Doubt{"with access technology utilization control, a UE does not forbid the tracking area", SettleBench}
		}
	case RemovedCSG:
		b.Length = Forever
	case SystemDisabled:
		b.Length, b.Slack = u.Window(), Doubt{"a UE that finds no other service may come back (4.5)", SettleBench}
	default:
	}
	if fx.onUSIM {
		b.Assumed |= AssumeNoSelection
	}
	if fx.late && u.ShownRelease() == 0 {
		b.Assumed |= AssumeNewRelease
	}
	if m.Protection != nas.Protected && m.Role != nas.RoleDetach && fx.bar != RemovedCSG {
		u.soften(b, m.Protection)
	}
}

// soften applies 5.3.7b to a bar from a reject that was, or may have been, plain.
func (u *UE) soften(b *Bar, p nas.Protection) {
	if b.unsoftened = some(p); u.ShownRelease() < 13 {
		if u.Release == 0 && b.Kind != ForbiddenArea {
			b.Assumed |= AssumeOldRelease
		}
		if u.Release == 0 && u.releaseHidden {
			b.areaOnly = Unknown
		}
		return
	}
	b.unsoftened, b.Assumed = none[nas.Protection](), b.Assumed&^AssumeOldRelease
	// T3247 is not restarted while it runs.
	ran, known := b.Since.Time.Since(u.t3247.Value)
	if u.t3247.Has != Yes || !known || ran > 2*leastT3247 {
		u.t3247, ran = some(b.Since.Time), 0
	}
	b.Length, b.Slack = min(b.Length, max(leastT3247-ran, 0)), Doubt{"T3247 may have lifted the bar of a plain reject (5.3.7b)", "a run with a protected reject"}
	b.survivesRestart = false
	if b.areaOnly = Unknown; p == nas.Plain {
		b.areaOnly = Yes
	}
	if b.Kind == SystemDisabled {
		b.Doubt = Doubt{"a UE may discard this cause when it comes plain (5.3.7b)", "a run with a protected reject"}
	}
}

// forbidListed adds the tracking areas that a message lists as forbidden (5.3.2).
func (u *UE) forbidListed(e *event.Event) {
	m := e.Message
	for _, tai := range m.AppendTAIs(m.AppendTAIs(nil, nas.FieldForbiddenRoaming), nas.FieldForbiddenRegional) {
		if tai.PLMN == e.Cell.TAI.PLMN || u.IsEquivalent(tai.PLMN) == Yes {
			u.raise(Bar{
				Kind: ForbiddenArea, Since: MarkOf(e), Cell: event.Cell{TAI: tai}, Length: purgeHorizon, areaOnly: No,
				Doubt: Doubt{"only UEs on satellite access heed a list of forbidden tracking areas", SettleBench},
			})
		}
	}
}

// rejectChallenge is 5.4.2.5.
func (u *UE) rejectChallenge(e *event.Event) {
	u.obey(&effect{status: RoamingNotAllowed, erases: identities | mayEraseEquivalents, bar: USIMInvalid, state: Deregistered}, e)
}

// detachByNetwork is 5.5.2.3.2 and 5.5.2.3.4.
func (u *UE) detachByNetwork(e *event.Event) {
	m := e.Message
	fx, applies := u.effectOf(e)
	switch {
	case m.Variant == nas.IMSIDetach:
		u.Combined = No
	case m.Variant == nas.Reattach:
		u.endKinds("the network asked for a new attach", Congestion, SessionBackoff)
		u.resetAttempts()
		u.deregister(DeregisteredNormal)
	case m.Cause == causeIMSIUnknown && m.Type.System() == nas.EPS:
		u.Combined, u.CSRefusal = No, m.Cause
	case applies == Yes:
		u.obey(fx, e)
	case applies == Unknown || fx != nil:
		u.loseTrack(unknownEffect(e))
		u.State = Deregistered
	default:
		u.obey(&effect{status: NotUpdated, erases: identities | equivalents, state: DeregisteredAttempting}, e)
		u.startLongRetry(MarkOf(e), 0)
	}
}
