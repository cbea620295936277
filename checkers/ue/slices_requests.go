package ue

import (
	"fmt"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// SliceCheck is a demand on the slices that an uplink names.
type SliceCheck uint8

// The demands of 5.4.7.2.2, 5.5.1.2.2 and 5.5.1.3.2.
const (
	SlicesNotRejected SliceCheck = iota
	SlicesNotPending
	SlicesProvided
	SlicesOfOneGroup
	SlicesNamed
	SliceChallenged
)

// HasSlices reports whether the model knows anything of the UE's slices.
func (u *UE) HasSlices() bool { return u.slicing.sliceState != nil && u.slicing.plmn != 0 }

// OwesAcknowledgement reports whether a configuration update is known to await its answer.
func (u *UE) OwesAcknowledgement() bool {
	return u.slicing.sliceState != nil && u.slicing.unacknowledged > 0
}

// storedAt returns the lists that the UE surely holds for an uplink's PLMN, or nil.
func (u *UE) storedAt(e *event.Event) *storedNSSAI {
	if !u.HasSlices() || u.slicing.plmn != e.Cell.TAI.PLMN || e.Cell.Guessed || u.OwesAcknowledgement() || u.cardRemoved {
		return nil
	}
	return &u.slicing.storedNSSAI
}

// FitsSlices reports whether an uplink, not yet applied, meets a demand, and if not, why.
// It is unknown unless the model has the list that the demand is about.
func (u *UE) FitsSlices(c SliceCheck, e *event.Event) (fits Truth, why string) {
	m, s := e.Message, u.storedAt(e)
	switch {
	case c == SliceChallenged:
		return u.answersChallenge(m)
	case s == nil:
		return Unknown, ""
	case c == SlicesNotRejected && m.Session.Role() == nas.RoleSessionRequest:
		if slice, ok := namedSlice(m); ok {
			return s.avoidsRejected(u, e, nssai.List{slice})
		}
	}
	asked := Asked{Procedure: ProcedureOf(m), Variant: m.Variant}
	if m.Role == nas.RoleSecured {
		asked = Asked{Procedure: u.Pending.Procedure, Variant: u.Pending.Variant}
	}
	if !m.Whole || asked.Procedure != Attach && asked.Procedure != Update || asked.Variant == nas.Emergency || u.onboarding {
		return Unknown, ""
	}
	r, whole := readSliceRequest(m)
	switch {
	case !whole:
	case c == SlicesNotRejected:
		return s.avoidsRejected(u, e, r.requested)
	case c == SlicesNotPending && asked.Procedure == Update && u.supports(SliceAuthentication):
		return s.avoidsPending(r.requested)
	case r.fromDefault:
	case c == SlicesProvided:
		return s.provides(r.requested, asked.Procedure)
	case c == SlicesOfOneGroup:
		return s.sharesGroup(r.requested, u.Bench)
	case c == SlicesNamed && (asked.Procedure == Attach || s.granted != nil) && asked.Variant != nas.Periodic && !r.mapped && !u.Emergency:
		return s.namesAny(r.requested, e.Cell.TAI)
	}
	return Unknown, ""
}

func (u *UE) answersChallenge(m *nas.Message) (Truth, string) {
	slice, ok := namedSlice(m)
	switch s := u.slicing.sliceState; {
	case !ok || s == nil || s.challenged == nil || len(s.challenged) >= maxSlices || s.challenged.Has(nssai.SNSSAI{}):
		return Unknown, ""
	case !s.challenged.Has(slice.Slice):
		return No, fmt.Sprintf("it is for S-NSSAI %v, and the network asked about %v", slice, s.challenged)
	}
	return Yes, ""
}

func (s *storedNSSAI) avoidsRejected(u *UE, e *event.Event, list nssai.List) (fits Truth, why string) {
	for i := range s.rejected {
		r := &s.rejected[i]
		if !r.holds(u, e) {
			continue
		}
		if at := slices.IndexFunc(list, r.covers); at >= 0 {
			return No, fmt.Sprintf("it asks for S-NSSAI %v, which %v rejected %v", list[at], r.since.What, r.Cause)
		}
		fits = Yes
	}
	return fits, ""
}

func (s *storedNSSAI) avoidsPending(list nssai.List) (Truth, string) {
	if len(s.pending) == 0 || s.granted == nil {
		return Unknown, ""
	}
	for _, e := range list {
		if slices.Contains(s.pending, e) && !s.granted.Has(e.Slice) {
			return No, fmt.Sprintf("it asks for S-NSSAI %v, which is pending", e)
		}
	}
	return Yes, ""
}

// provides judges where the slices come from. An update also names those of the UE's PDU sessions.
func (s *storedNSSAI) provides(list nssai.List, p Procedure) (Truth, string) {
	if list == nil {
		return Unknown, ""
	}
	held := slices.Concat(s.allowed, s.configured)
	if p == Update {
		held = append(held, s.granted...)
	}
	for _, e := range list {
		switch {
		case slices.ContainsFunc(held, func(h nssai.Entry) bool { return h.Slice == e.Slice && keepsMapping(h, e) }):
		case s.allowed == nil || s.configured == nil || p == Update && s.granted == nil:
			return Unknown, ""
		default:
			return No, fmt.Sprintf("it asks for S-NSSAI %v; the allowed NSSAI is %v, and the configured NSSAI %v", e, s.allowed, s.configured)
		}
	}
	return Yes, ""
}

func keepsMapping(held, asked nssai.Entry) bool {
	return held.Home.IsZero() || held.Home == held.Slice || !asked.Home.IsZero() && asked.Home.SST() == held.Home.SST()
}

// sharesGroup lets allowed slices stand together, but on a bench (TS 38.523-1 9.1.13.2).
func (s *storedNSSAI) sharesGroup(list nssai.List, bench bool) (Truth, string) {
	switch {
	case s.groups == nil || list == nil:
		return Unknown, ""
	case s.groups.Share(list):
		return Yes, ""
	case !bench && !slices.ContainsFunc(list, func(e nssai.Entry) bool { return !s.allowed.Has(e.Slice) && !s.granted.Has(e.Slice) }):
		return Unknown, ""
	}
	return No, fmt.Sprintf("it asks for the S-NSSAIs %v, which share no NSSRG value", list)
}

// namesAny goes by the configured NSSAI, since a UE need not keep the allowed one when it is switched off (4.6.2.2).
func (s *storedNSSAI) namesAny(list nssai.List, area nas.TAI) (Truth, string) {
	usable := slices.ContainsFunc(s.configured, func(e nssai.Entry) bool {
		return !slices.ContainsFunc(s.refused, func(r rejectedSlice) bool {
			return (r.Slice == e.Slice || r.Slice == e.Home) && (r.Cause != nssai.NotInArea || slices.Contains(r.areas, area))
		})
	})
	switch {
	case !usable || s.hadPending:
		return Unknown, ""
	case list == nil:
		return No, fmt.Sprintf("it has no requested NSSAI, and the configured NSSAI is %v", s.configured)
	}
	return Yes, ""
}

// FirstRejectedSlice returns the cause and the T3526 value of the first slice that a downlink rejects.
func FirstRejectedSlice(m *nas.Message) (cause Held[uint8], backoff Held[nas.Timer]) {
	if g := readSliceGrant(m); g.rejected != nil {
		r := g.rejected[0]
		return some(uint8(r.Cause)), Held[nas.Timer]{Is(r.HasBackoff), nas.Timer(r.Backoff)}
	}
	return cause, backoff
}
