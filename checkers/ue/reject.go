package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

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

func (u *UE) reject(e *event.Event) {
	m := e.Message
	p := u.RejectedProcedure(m)
	if u.rarely().refusal = (refusal{u.Pending, m.Protection == nas.ProtectionUnknown && u.Secure == Yes}); p == Attach || m.Has(nas.FieldRetry) {
		u.takeLongRetry(e)
	}
	u.leaving = u.leaving || m.Has(nas.FieldExtendedCause|nas.FieldAccessControl)
	u.prompted = true
	u.dataBackoff = u.dataBackoff || m.Has(nas.FieldDataBackoff)
	switch fx, applies := u.effectOf(e); {
	case applies == Yes:
		u.obey(fx, e)
	case applies == Unknown:
		if u.loseTrack(unknownEffect(e)); m.Cause == causeCongestion {
			u.rare.congestedUntil, u.rare.unheld = e.Time.Add(Forever/2), true
		}
	case p == Service:
		u.State = Registered
	default:
		u.Pending.Procedure, u.FailureCause = p, m.Cause
		// The test cases take that "should" for a "shall", so on a bench T3402 runs beside T3411.
		if b := u.fail(Rejected, MarkOf(e), 0); u.Bench && p == Update && b.Kind == ShortRetry && slices.Contains(protocolErrors, m.Cause) {
			u.startLongRetry(MarkOf(e), 0)
		}
	}
	u.Pending = Request{}
}

func unknownEffect(e *event.Event) Doubt {
	return Doubt{"what " + MarkOf(e).String() + " does depends on something that the trace does not show", SettleCell}
}

// obey carries out one row of the cause table.
func (u *UE) obey(fx *effect, e *event.Event) {
	if fx.status != StatusUnknown {
		u.Status = fx.status
	}
	u.erase(fx.erases, e)
	u.refuseCircuit(fx, e.Message)
	u.noteRefusal(fx, e.Cell.TAI)
	if u.justSelected = false; fx.bar == RemovedCSG {
		u.rare.memberOf = Held[event.CSG]{}
	}
	// 5GS has one counter for both procedures, which these do not reset (TS 24.501 5.5.1.1).
	if (fx.bar == NoBar || u.Pending.Procedure == Service) && (u.System == nas.FiveGS || fx.state >= Registered) {
		u.mayResetAttempts()
	} else {
		u.resetAttempts()
	}
	// #14 and a detach without a cause send a UE to another RAT only if it has one.
	mild := fx.bar == ForbiddenPLMN || fx.state == DeregisteredAttempting
	u.leaving, u.disappointed = u.leaving || fx.leaves && !mild || fx.bar == SystemDisabled, u.disappointed || fx.leaves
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
	if u.lastTAIUnlisted = u.lastTAIUnlisted || what&listedTAI != 0; what&listedTAI != 0 && u.TAIs.Has == Yes {
		u.TAIs = some(slices.DeleteFunc(slices.Clone(u.TAIs.Value), func(t nas.TAI) bool { return t == e.Cell.TAI }))
	}
}

// forbid raises a prohibition that has no timer of its own.
func (u *UE) forbid(fx *effect, e *event.Event) {
	m := e.Message
	b := u.raise(Bar{
		Kind: fx.bar, Since: MarkOf(e), Cell: e.Cell, survivesRestart: fx.onUSIM, areaOnly: No, Length: leastT3245,
		afterHandover: u.Pending.Procedure == Update && u.handedOver,
		optional:      m.Has(nas.FieldAccessControl|nas.FieldForbiddenRoaming|nas.FieldForbiddenRegional) || m.Odd || refusesSatellite(m),
	})
	switch fx.bar {
	case ForbiddenArea:
		b.Length = purgeHorizon
	case RemovedCSG:
		b.Length = Forever
	case SystemDisabled:
		b.Length = u.Window()
	default:
	}
	if fx.since > u.ShownRelease() {
		b.Assumed |= AssumeNewRelease
	}
	if u.onboarding {
		b.Doubt = Doubt{"the UE was registering for onboarding, and a reject forbids only that (TS 24.501 5.5.1.2.5)", "a run without onboarding"}
	}
	if m.Protection != nas.Protected && m.Role != nas.RoleDetach && fx.bar != RemovedCSG {
		u.soften(b, m.Protection)
	}
}

func refusesSatellite(m *nas.Message) bool {
	const satellite = 8 // 9.9.3.26A
	value := m.Value(nas.FieldExtendedCause)
	return m.Has(nas.FieldExtendedCause) && (len(value) == 0 || value[0]&satellite != 0)
}

// soften applies 5.3.7b to a prohibition from a reject that was, or may have been, plain.
func (u *UE) soften(b *Bar, p nas.Protection) {
	if b.unsoftened = some(p); u.ShownRelease() < 13 {
		if u.Release == 0 && u.releaseHidden {
			b.areaOnly = Unknown
		}
		return
	}
	// T3247 is not restarted while it runs.
	started := &u.rarely().t3247
	ran, known := b.Since.Time.Since(started.Value)
	// Any later reject may have started it anew, so it is surely over only an hour after the last.
	if quiet, _ := b.Since.Time.Since(u.rare.lastPlain); started.Has != Yes || !known || quiet > 2*leastT3247 {
		*started, ran = some(b.Since.Time), 0
	}
	u.rare.lastPlain = b.Since.Time
	b.t3247 = some(max(leastT3247-ran, 0))
	b.unsoftened, b.Length, b.survivesRestart = none[nas.Protection](), min(b.Length, b.t3247.Value), false
	if b.areaOnly = Unknown; p == nas.Plain {
		b.areaOnly = Yes
	}
}

// forbidListed adds the tracking areas that a message lists as forbidden (5.3.2).
func (u *UE) forbidListed(e *event.Event) {
	m := e.Message
	for _, tai := range m.AppendTAIs(m.AppendTAIs(nil, nas.FieldForbiddenRoaming), nas.FieldForbiddenRegional) {
		if tai.PLMN == e.Cell.TAI.PLMN || u.IsEquivalent(tai.PLMN) == Yes {
			u.raise(Bar{
				Kind: ForbiddenArea, Since: MarkOf(e), Cell: event.Cell{TAI: tai}, Length: purgeHorizon, areaOnly: No, optional: true,
			})
		}
	}
}

// rejectChallenge is 5.4.2.5.
func (u *UE) rejectChallenge(e *event.Event) {
	u.rarely().refusal = refusal{u.Pending, e.Message.Protection == nas.ProtectionUnknown && u.Secure == Yes}
	u.obey(&effect{status: RoamingNotAllowed, erases: identities | mayEraseEquivalents, bar: USIMInvalid, state: Deregistered}, e)
}

// detachByNetwork is 5.5.2.3.2 and 5.5.2.3.4.
func (u *UE) detachByNetwork(e *event.Event) {
	m := e.Message
	fx, applies := u.effectOf(e)
	u.leaving = u.leaving || u.Pending.Procedure == Detach
	u.detaching, u.mayIgnoreDetach = true, u.State == StateUnknown || m.Protection == nas.ProtectionUnknown
	switch {
	case m.Variant == nas.IMSIDetach:
		u.Combined, u.circuit = No, circuit{}
	case m.Variant == nas.Reattach:
		u.mayResetAttempts() // 5.5.1.1 does not list this among what resets the counter
		u.deregister(DeregisteredNormal)
	case m.Cause == causeIMSIUnknown && m.Type.System() == nas.EPS:
		u.Combined, u.CSRefusal, u.circuit = No, m.Cause, noCircuit
	case applies == Yes:
		u.obey(fx, e)
	case applies == Unknown || fx != nil:
		u.loseTrack(unknownEffect(e))
		u.State, u.leaving = Deregistered, true
	default:
		u.obey(&effect{status: NotUpdated, erases: identities | equivalents, state: DeregisteredAttempting, leaves: true}, e)
		u.startLongRetry(MarkOf(e), 0)
	}
}
