package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// The causes with which a combined request is accepted for EPS only (5.5.1.3.4.3, 5.5.3.3.4.3).
const (
	causeIMSIUnknown    nas.Cause = 2
	causeMSCUnreachable nas.Cause = 16
	causeNetworkFailure nas.Cause = 17
	causeNoCSDomain     nas.Cause = 18
	causeESMFailure     nas.Cause = 19
	causeCongestion     nas.Cause = 22
)

// causeNoCSForNow is "CS service temporarily not available".
const causeNoCSForNow nas.Cause = 39

func (u *UE) downlink(e *event.Event) {
	m := e.Message
	// A UE that cannot verify the message stays as it was.
	if u.applyEnds(e); m.WasCiphered && u.Secure == No {
		u.Secure = Unknown
	}
	u.security.received(u, e)
	u.slicing.received(u, e)
	u.features.received(u, e)
	u.session.received(u, e)
	switch m.Role {
	case nas.RoleAccept:
		u.accept(e)
	case nas.RoleReject:
		// A fallback that #39 refuses leaves the UE where it is (5.6.1.5).
		u.away = u.away && (m.Cause != causeNoCSForNow || !u.Bench || u.Pending.Emergency)
		u.reject(e)
	case nas.RoleServiceAccept:
		u.bearers(e)
	case nas.RoleDetach:
		u.detachByNetwork(e)
	case nas.RoleDetachAccept:
		if u.Pending.Procedure == Detach {
			u.endDetach()
			u.DetachSends = 0
		}
	case nas.RoleReallocate:
		u.assign(e)
		u.prompted = true
	case nas.RoleChallengeReject:
		u.rejectChallenge(e)
	case nas.RoleChallenge:
		u.falseChallenge = m.Authentic == nas.Invalid
	case nas.RoleSecure:
		u.answered, u.nullCiphering = Held[event.Time]{}, presence(m, nas.FieldAlgorithms)
		if m.Ciphering != nas.NullAlgorithm {
			u.nullCiphering = No
		}
		// Until the UE answers, either context may be the current one.
		u.KSI, u.offered = Held[nas.KSI]{}, Held[nas.KSI]{}
		if m.Has(nas.FieldKSI) && !m.MappedKey {
			u.offered = some(m.KSI)
		}
	default:
	}
	if m.Has(nas.FieldForbiddenRoaming | nas.FieldForbiddenRegional) {
		u.forbidListed(e)
	}
}

// accept is 5.5.1.2.4 and 5.5.3.2.4, with their combined forms.
func (u *UE) accept(e *event.Event) {
	m := e.Message
	request := u.Pending
	attempts, left := u.Attempts, u.attemptsLeft
	// The network repeats an accept until it has the complete (5.5.1.2.7 c, 5.5.3.2.7 c).
	if request.Procedure == NoProcedure && (u.unconfirmed == Attach || u.unconfirmed == Update && u.assigning) &&
		(!m.Has(nas.FieldGUTI) || u.GUTI == some(m.GUTI)) {
		return
	}
	if request.Procedure != Attach && request.Procedure != Update {
		u.loseTrack(Doubt{"the trace lacks the request that an accept answers", SettleComplete})
		// If there was none, the UE refuses the accept (7.4), and takes nothing from it.
		u.State, u.pastIdentities = RegisteredNormal, pastIdentities{}
		return
	}
	if u.KSI.Value == nas.NoKey {
		u.KSI = Held[nas.KSI]{} // the trace lacks a security mode procedure
	}
	if u.staleRegistration {
		u.TAIs, u.visited, u.periodic, u.retry = Held[[]nas.TAI]{}, nil, Held[nas.Timer]{}, Held[nas.Timer]{}
		u.doubtLongRetry(0)
	}
	u.takeLongRetry(e)
	u.resetAttempts()
	u.t3412.stop("the network accepted the UE")
	u.t3412.since.Time = e.Time
	u.staleRegistration, u.hasty, u.t3412.overdue, u.lastTAIUnlisted, u.mayHaveDeleted = false, false, false, false, false
	u.State, u.Status, u.Pending, u.unconfirmed = RegisteredNormal, Updated, Request{}, request.Procedure
	u.Emergency = u.Emergency || request.Emergency
	u.assign(e)
	u.register(e)
	u.takeCircuit(m, request.Variant)
	u.session.attachedForEmergency = request.Emergency && request.Procedure == Attach || u.session.attachedForEmergency && request.Procedure == Update
	if !request.Variant.IsCombined() || u.Combined != No {
		return
	}
	switch m.Cause {
	case causeIMSIUnknown, causeNoCSDomain:
		u.CSRefusal = m.Cause
	case causeCongestion, causeMSCUnreachable, causeNetworkFailure:
		if u.Attempts = 0; m.Cause == causeCongestion {
			u.Attempts = maxAttempts - 1
		} else if request.Procedure == Update {
			u.Attempts = attempts
		}
		u.Pending, u.FailureCause, u.attemptsLeft = request, m.Cause, left
		u.fail(EPSOnly, MarkOf(e), 0)
	}
}

// assign takes the GUTI and the TAI list of an accept or a reallocation.
func (u *UE) assign(e *event.Event) {
	m := e.Message
	if m.Has(nas.FieldGUTI) {
		u.holdGUTI(m.GUTI, MarkOf(e))
		if u.assigning, u.staleIdentities, u.hasDeleted = true, false, false; u.rare != nil {
			u.rare.withoutNative = false
		}
	} else if !m.Knows(nas.FieldGUTI) || u.assigning {
		// An answer to this message says nothing of a GUTI in the one before.
		u.GUTI = Held[nas.GUTI]{}
	}
	if !m.Has(nas.FieldTAIs) {
		if !m.Knows(nas.FieldTAIs) {
			u.TAIs, u.visited = Held[[]nas.TAI]{}, nil
			u.doubtAreas()
		}
		return
	}
	if list := m.AppendTAIs(make([]nas.TAI, 0, 4), nas.FieldTAIs); !slices.Equal(u.TAIs.Value, list) {
		u.TAIs = some(slices.Clone(list))
	}
	// A new list outside a registration leaves the last visited TAI where it was.
	if m.Role == nas.RoleReallocate && len(u.visited) < maxEntries {
		u.visited = slices.Concat(u.visited, u.TAIs.Value)
	} else {
		u.visited = u.TAIs.Value
	}
}

// register takes the rest of an accept.
func (u *UE) register(e *event.Event) {
	m := e.Message
	if u.PLMN != e.Cell.TAI.PLMN && u.CSRefusal == causeNoCSDomain {
		u.CSRefusal = 0
	}
	if !u.Emergency {
		u.welcome(e.Cell)
	}
	if u.prompted, u.keyStored, u.activeTime = false, false, m.ActiveTime; u.Bench {
		_, u.prompted, _ = m.Find("UE radio capability ID deletion indication")
	}
	u.noteInterworking(m)
	u.PLMN, u.LastTAI = e.Cell.TAI.PLMN, some(e.Cell.TAI)
	// A UE takes only a TAI of its list as the last visited one, and some networks list another.
	if u.Listed(e.Cell) == No {
		u.LastTAI = Held[nas.TAI]{}
	}
	u.Equivalent = Held[[]nas.PLMN]{Has: presence(m, nas.FieldEquivalentPLMNs), Value: m.EquivalentPLMNs()}
	u.EquivalentsHidden = u.Equivalent.Has == Unknown
	u.PowerSave, u.longDRX = presence(m, nas.FieldActiveTime), presence(m, nas.FieldEDRX)
	u.dataBackoff, u.voiceless = m.Has(nas.FieldDataBackoff), !m.VoiceOverPS && (m.Variant != nas.Combined || m.SMSOnly)
	u.takeMICO(m)
	if u.Last.Procedure == Attach {
		u.periodic = Held[nas.Timer]{}
	}
	if m.Has(nas.FieldPeriodic | nas.FieldPeriodicExtended) {
		u.periodic, u.Extended = some(m.Periodic), m.Has(nas.FieldPeriodicExtended)
	}
	if !m.Knows(nas.FieldPeriodic | nas.FieldPeriodicExtended) {
		u.periodic = Held[nas.Timer]{}
	}
	if u.Last.Variant != nas.Periodic {
		u.Combined, u.SMSOnly = Is(m.Variant == nas.Combined), m.SMSOnly
	}
	if !m.Knows(nas.FieldVariant) {
		u.Combined = Unknown
	}

	u.unrestricted = m.Has(nas.FieldFeatures) && !m.CoverageRestricted
}

// takeMICO is TS 24.501 5.3.6 and 9.11.3.31.
func (u *UE) takeMICO(m *nas.Message) {
	const wholePLMN, strictlyPeriodic = 1, 2
	var bits byte
	if u.System == nas.FiveGS && m.Has(nas.FieldActiveTime) {
		bits = m.Value(nas.FieldActiveTime)[0]
	}
	if u.t3412.strict = bits&strictlyPeriodic != 0; bits&wholePLMN != 0 {
		u.TAIs, u.visited = Held[[]nas.TAI]{}, nil
	}
}

func presence(m *nas.Message, f nas.Field) Truth {
	if !m.Knows(f) {
		return Unknown
	}
	return Is(m.Has(f))
}
