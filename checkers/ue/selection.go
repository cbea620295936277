package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// ShouldUse reports whether the UE, finding a cell, has no known reason to pass it by.
func (u *UE) ShouldUse(c event.Cell) bool {
	return !u.Off && (!u.unknownEntries || c.TAI == u.Cell.TAI) && c.Access != event.Closed && u.Forbidden(c) == No && u.Bar(USIMInvalid, c) == nil &&
		(u.manual == 0 || u.manual == c.TAI.PLMN) && !u.mayStillAvoid(c.TAI)
}

func (u *UE) mayStillAvoid(t nas.TAI) bool {
	return u.rare != nil && (slices.Contains(u.rare.refusedAreas, t) || !u.justSelected && slices.Contains(u.rare.refusedPLMNs, t.PLMN))
}

// noteRefusal remembers where a cause may keep the UE away for longer than the model holds its prohibition.
func (u *UE) noteRefusal(fx *effect, at nas.TAI) {
	r := u.rarely()
	u.unknownEntries = u.unknownEntries || fx.leaves && at.PLMN == 0
	if fx.bar != NoBar && fx.bar != RemovedCSG && !fx.bar.IsTimer() && len(r.refusedAreas) < maxEntries && !slices.Contains(r.refusedAreas, at) {
		r.refusedAreas = append(r.refusedAreas, at)
	}
	if (fx.bar == ForbiddenPLMN || fx.leaves && fx.state != DeregisteredAttempting) && len(r.refusedPLMNs) < maxEntries && !slices.Contains(r.refusedPLMNs, at.PLMN) {
		r.refusedPLMNs = append(r.refusedPLMNs, at.PLMN)
	}
}

// MayPassBy reports whether the UE may leave a cell for another where it owes nothing: one of its TAI list,
// or one in an area that #12 has forbidden, since that cause calls for no PLMN selection (5.5.1.2.5).
func (u *UE) MayPassBy(c event.Cell, air []event.Cell) bool {
	const regional nas.Cause = 12
	if u.State == RegisteredLimited && u.Status != RoamingNotAllowed && u.Listed(c) != Yes &&
		slices.ContainsFunc(air, func(other event.Cell) bool { return u.Listed(other) == Yes && u.Forbidden(other) == No }) {
		return true
	}
	return slices.ContainsFunc(u.prohibitions, func(b *Bar) bool {
		return b.Kind == ForbiddenArea && b.Since.Cause == regional && b.Cell.TAI.PLMN != c.TAI.PLMN && !u.justSelected &&
			slices.ContainsFunc(air, func(other event.Cell) bool { return other.TAI == b.Cell.TAI })
	})
}
