package ue

import (
	"slices"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// The causes with which a combined request is accepted for EPS only (5.5.1.3.4.3, 5.5.3.3.4.3).
const (
	causeIMSIUnknown    nas.Cause = 2
	causeMSCUnreachable nas.Cause = 16
	causeNetworkFailure nas.Cause = 17
	causeNoCSDomain     nas.Cause = 18
	causeCongestion     nas.Cause = 22
)

func (u *UE) downlink(e *event.Event) {
	m := e.Message
	if m.WasCiphered {
		u.Secure = Yes
	}
	switch m.Role {
	case nas.RoleAccept:
		u.accept(e)
	case nas.RoleReject:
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
	case nas.RoleChallengeReject:
		u.rejectChallenge(e)
	case nas.RoleSecure:
		// Until the UE answers, either context may be the current one.
		u.KSI, u.offered = Held[nas.KSI]{}, Held[nas.KSI]{}
		if m.Has(nas.FieldKSI) && !m.MappedKey {
			u.offered = some(m.KSI)
		}
	case nas.RoleSessionReject:
		u.session.rejected(u, e)
	default:
		if m.Type.IsSession() && len(u.prohibitions) > 0 {
			u.endProhibitions("the network started a session procedure", func(b *Bar) bool {
				return b.Kind == SessionBackoff && (m.APN() == "" || strings.HasPrefix(strings.ToLower(m.APN()), strings.ToLower(b.apn)))
			})
		}
	}
	if m.Has(nas.FieldForbiddenRoaming | nas.FieldForbiddenRegional) {
		u.forbidListed(e)
	}
}

// accept is 5.5.1.2.4 and 5.5.3.2.4, with their combined forms.
func (u *UE) accept(e *event.Event) {
	m := e.Message
	request := u.Pending
	attempts := u.Attempts
	if request.Procedure != Attach && request.Procedure != Update {
		u.loseTrack(Doubt{"the trace lacks the request that an accept answers", SettleComplete})
		// If there was none, the UE refuses the accept (7.4), and takes nothing from it.
		u.State = RegisteredNormal
		return
	}
	if u.KSI.Value == nas.NoKey {
		u.KSI = Held[nas.KSI]{} // the trace lacks a security mode procedure
	}
	u.takeLongRetry(e)
	u.resetAttempts()
	u.State, u.Status, u.Pending, u.unconfirmed = RegisteredNormal, Updated, Request{}, request.Procedure
	u.Emergency = u.Emergency || request.Emergency
	u.assign(e)
	u.register(e)
	if !u.Emergency && len(u.prohibitions) > 0 {
		u.endProhibitions("the network accepted the UE", func(b *Bar) bool {
			return b.Since.What.System() == u.System && !b.Kind.IsTimer() && b.covers(e.Cell) != No
		})
	}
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
		u.Pending, u.FailureCause = request, m.Cause
		u.shorten(u.fail(EPSOnly, MarkOf(e), 0), 0, Doubt{"a CS call or a changed capability starts an update at once", SettleActions})
	}
}

// assign takes the GUTI and the TAI list of an accept or a reallocation.
func (u *UE) assign(e *event.Event) {
	m := e.Message
	if m.Has(nas.FieldGUTI) {
		u.holdGUTI(m.GUTI, MarkOf(e))
		u.assigning = true
	} else if !m.Knows(nas.FieldGUTI) {
		u.GUTI = Held[nas.GUTI]{}
	}
	if !m.Has(nas.FieldTAIs) {
		if !m.Knows(nas.FieldTAIs) {
			u.TAIs, u.visited = Held[[]nas.TAI]{}, nil
		}
		return
	}
	if list := m.AppendTAIs(make([]nas.TAI, 0, 4), nas.FieldTAIs); !slices.Equal(u.TAIs.Value, list) {
		u.TAIs = some(slices.Clone(list))
	}
	u.visited = u.TAIs.Value
	if len(u.prohibitions) > 0 && !u.Emergency {
		u.endProhibitions("the network put the tracking area in the UE's list", func(b *Bar) bool {
			return b.Kind == ForbiddenArea && slices.Contains(u.TAIs.Value, b.Cell.TAI)
		})
	}
}

// register takes the rest of an accept.
func (u *UE) register(e *event.Event) {
	m := e.Message
	if u.PLMN != e.Cell.TAI.PLMN && u.CSRefusal == causeNoCSDomain {
		u.CSRefusal = 0
	}
	u.PLMN, u.LastTAI = e.Cell.TAI.PLMN, some(e.Cell.TAI)
	// A UE takes only a TAI of its list as the last visited one, and some networks list another.
	if u.Listed(e.Cell) == No {
		u.LastTAI = Held[nas.TAI]{}
	}
	u.Equivalent = Held[[]nas.PLMN]{Has: presence(m, nas.FieldEquivalentPLMNs), Value: m.EquivalentPLMNs()}
	u.PowerSave = presence(m, nas.FieldActiveTime)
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

func presence(m *nas.Message, f nas.Field) Truth {
	if !m.Knows(f) {
		return Unknown
	}
	return Is(m.Has(f))
}
