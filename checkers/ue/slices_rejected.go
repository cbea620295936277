package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// rejectedSlice is an entry of a rejected NSSAI.
type rejectedSlice struct {
	nssai.Rejected
	since Mark
	// areas are those of the registration area, and length is the time for which it surely lasts.
	areas  []nas.TAI
	length time.Duration
}

// The UE chooses a T3526 that the network does not give. TS 38.523-1 9.1.12.2 holds it to the first half minute.
const leastT3526 = time.Minute

// refuse takes a reject or the network's de-registration (5.5.1.2.5, 5.5.1.3.5, 5.5.2.3.2).
func (p *slicing) refuse(u *UE, e *event.Event) {
	m := e.Message
	noSlices := m.Cause == causeNoSlices && m.Type.Refuses() != nas.RoleService
	if p.sliceState != nil && (!noSlices || m.Role == nas.RoleDetach) {
		p.dropRejected(func(r rejectedSlice) bool { return r.Cause != nssai.Full })
	}
	if !noSlices {
		return
	}
	g := readSliceGrant(m)
	// The UE may give up the PLMN, unless its slices are only full. An older one counts an abnormal case.
	lasting := slices.ContainsFunc(g.rejected, func(r nssai.Rejected) bool { return r.Cause != nssai.Full })
	abnormal := g.rejected == nil || !u.knowsCause62()
	u.leaving, u.mayHaveDeleted = u.leaving || lasting || abnormal, u.mayHaveDeleted || abnormal
	if s := p.state(); s.enter(e, g.understood && u.cameProtected(m)) {
		s.reject(u, e, &g)
	}
}

// reject stores the rejected slices of a downlink (4.6.2.2 c).
func (s *sliceState) reject(u *UE, e *event.Event, g *sliceGrant) {
	for i, r := range g.rejected {
		s.dropRejected(func(old rejectedSlice) bool { return old.Entry == r.Entry && old.Cause == r.Cause })
		s.pending = slices.DeleteFunc(s.pending, func(x nssai.Entry) bool { return x.Slice == r.Slice })
		entry := rejectedSlice{Rejected: r, since: MarkOf(e), length: u.lengthOf(r)}
		if r.Cause == nssai.NotInArea {
			entry.areas = u.registrationArea(e)
		}
		if len(s.refused) >= maxSlices {
			s.refused, s.rejected, s.configured = nil, nil, nil
		}
		if s.refused = append(s.refused, entry); i >= g.plain && !u.supports(ExtendedRejectedNSSAI) {
			continue
		}
		if r.Cause == nssai.Full && r.Backoff > 0 {
			u.raise(Bar{Kind: SliceBackoff, Since: entry.since, Cell: e.Cell, Length: r.Backoff, Least: r.Backoff, apn: r.Slice.String()})
		}
		if role := e.Message.Role; (role == nas.RoleReject || role == nas.RoleDetach) && !u.knowsCause62() {
			entry.length = min(entry.length, shortRetry-u.Tolerance(shortRetry))
		}
		s.rejected = append(s.rejected, entry)
	}
}

func (u *UE) lengthOf(r nssai.Rejected) time.Duration {
	switch {
	case r.Cause > nssai.Full, r.Cause == nssai.NotAuthorized && !u.supports(SliceAuthentication):
		return 0
	case r.Cause != nssai.Full, r.Backoff == nssai.Deactivated:
		return Forever
	case !r.HasBackoff && u.Bench:
		return leastT3526
	}
	return max(r.Backoff-u.Tolerance(r.Backoff), 0)
}

// registrationArea is where a slice is rejected for the registration area (4.6.1).
func (u *UE) registrationArea(e *event.Event) []nas.TAI {
	areas := []nas.TAI{e.Cell.TAI}
	switch m := e.Message; {
	case m.Has(nas.FieldTAIs):
		return m.AppendTAIs(areas, nas.FieldTAIs)
	case m.Role == nas.RoleAccept || m.Role == nas.RoleReallocate:
		return append(areas, u.TAIs.Value...)
	}
	return areas
}

func (s *storedNSSAI) dropRejected(which func(rejectedSlice) bool) {
	s.rejected = slices.DeleteFunc(s.rejected, which)
}

// holds reports whether the UE surely still has the entry when it sends a message in the same PLMN.
func (r *rejectedSlice) holds(u *UE, e *event.Event) bool {
	const crossing = time.Second
	m := e.Message
	age, timed := e.Time.Since(r.since.Time)
	switch {
	case !timed || age >= r.length, r.Cause == nssai.NotInArea && !slices.Contains(r.areas, e.Cell.TAI):
		return false
	case m.Role == nas.RoleAttach && !u.Bench && age > u.Window():
		return false // it may have restarted
	case m.Role == nas.RoleAttach && u.Failure != NoFailure && u.Failure != Rejected, m.Role.IsRequest() && u.awaitsRegistration():
		return r.Cause == nssai.Full // a registration has failed for another reason than #62
	}
	return m.Role != nas.NoRole || age > crossing
}

// covers reports whether it is about a slice. A failed authorization names that of the home network (4.6.1).
func (r *rejectedSlice) covers(e nssai.Entry) bool {
	if r.Cause == nssai.NotAuthorized && !e.Home.IsZero() {
		return r.Slice == e.Home
	}
	return r.Slice == e.Slice && (r.Home.IsZero() || r.Home == e.Home)
}

// stopSliceBackoffs stops T3526 for the slices that are no longer rejected (4.6.2.2 a and b).
func (u *UE) stopSliceBackoffs() {
	u.endWhere("the slice is no longer rejected", func(b *Bar) bool {
		return b.Kind == SliceBackoff && !slices.ContainsFunc(u.slicing.rejected, func(r rejectedSlice) bool { return r.Slice.String() == b.apn })
	})
}

var sliceBackoffExceptions = []*exception{&emergency, &restart, &otherUSIM}
