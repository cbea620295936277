package ue

import (
	"cmp"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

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
	if release := cmp.Or(u.Release, u.radioRelease); release != 0 && release < fx.since {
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
	case inPLMN:
		return Is(e.Cell.Access != event.NonPublic && !u.onboarding)
	case overOtherAccess:
		// N2 names a cell for every message over 3GPP access.
		cellless := !e.Cell.HasID && e.Vantage == event.AtNetwork && e.Shows(event.ShowsConnections)
		if u.otherAccess || cellless {
			return Unknown
		}
		return No
	case inSNPN:
		// A cell can serve a PLMN and an SNPN at once, and a plain reject has rules of its own (TS 24.501 5.3.20.3).
		if e.Cell.Access != event.NonPublic || !u.cameProtected(m) {
			return Unknown
		}
	case unseen:
		return Unknown
	case always:
	}
	return Yes
}

// cameProtected reports whether a downlink was integrity protected, or had to be for the UE to act on it.
func (u *UE) cameProtected(m *nas.Message) bool {
	return m.Protection == nas.Protected || m.Protection == nas.ProtectionUnknown && (u.Secure == Yes || !m.MayComePlain())
}
