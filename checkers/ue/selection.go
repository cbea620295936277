package ue

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// The causes that forbid a tracking area.
const (
	causeRegionalArea    nas.Cause = 12
	causeRoamingArea     nas.Cause = 13
	causeNoSuitableCells nas.Cause = 15
)

// refusedPLMN is one that a cause may keep the UE from. A lasting one outlives a restart, and zero may be any.
type refusedPLMN struct {
	nas.PLMN
	lasting bool
}

// ShouldUse reports whether the UE, finding a cell, has no known reason to pass it by.
func (u *UE) ShouldUse(c event.Cell) bool {
	manual := u.operated().manual
	return !u.Off && (!u.unknownEntries || c.TAI == u.Cell.TAI) && (c.Access != event.Closed || u.isMember(c)) &&
		u.Forbidden(c) == No && u.Bar(USIMInvalid, c) == nil && (manual == 0 || manual == c.TAI.PLMN) && !u.mayStillAvoid(c.TAI) && !u.Barred(c)
}

// isMember reports whether the UE is known to count a closed cell as allowed. An attempt there shows that, and its failure changes no list.
func (u *UE) isMember(c event.Cell) bool {
	tried := u.Failure != NoFailure && u.Last.Variant != nas.Emergency && u.Cell.TAI == c.TAI && u.Cell.Access == event.Closed && u.Cell.CSG == c.CSG
	return tried || u.rare != nil && u.rare.memberOf == some(c.CSG)
}

func (u *UE) mayStillAvoid(t nas.TAI) bool {
	if u.rare == nil {
		return false
	}
	chosen := u.justSelected && u.operated().manual == t.PLMN
	refused := slices.ContainsFunc(u.rare.refusedPLMNs, func(p refusedPLMN) bool { return p.PLMN == t.PLMN })
	anywhere := slices.ContainsFunc(u.rare.refusedPLMNs, func(p refusedPLMN) bool { return p.PLMN == 0 })
	unseen := u.rare.unknownPLMNs && !chosen && !u.isHome(t.PLMN) && t.PLMN != u.PLMN && t.PLMN != u.Cell.TAI.PLMN
	return anywhere || unseen || refused && !chosen || slices.Contains(u.rare.refusedAreas, t) && (!refused || !chosen)
}

// AvoidsPLMN reports whether a cause may keep the UE from a PLMN even after a restart.
func (u *UE) AvoidsPLMN() bool {
	return u.rare != nil && slices.ContainsFunc(u.rare.refusedPLMNs, func(p refusedPLMN) bool { return p.lasting })
}

// noteRefusal remembers where a cause may keep the UE away for longer than the model holds its prohibition.
func (u *UE) noteRefusal(fx *effect, at nas.TAI) {
	r := u.rarely()
	if u.unknownEntries = u.unknownEntries || fx.leaves && at.PLMN == 0; r.onlyChosen {
		r.memberOf = Held[event.CSG]{}
	}
	if fx.bar != NoBar && fx.bar != RemovedCSG && !fx.bar.IsTimer() && len(r.refusedAreas) < maxEntries && !slices.Contains(r.refusedAreas, at) {
		r.refusedAreas = append(r.refusedAreas, at)
	}
	p := refusedPLMN{at.PLMN, fx.onUSIM || fx.bar != ForbiddenPLMN}
	// After a reject that may have been plain, the prohibition can end while the UE still holds its USIM invalid (5.3.7b).
	if fx.bar == USIMInvalid {
		p = refusedPLMN{}
	}
	if (fx.bar == ForbiddenPLMN || fx.bar == USIMInvalid || fx.leaves && fx.state != DeregisteredAttempting) && len(r.refusedPLMNs) < maxEntries && !slices.Contains(r.refusedPLMNs, p) {
		r.refusedPLMNs = append(r.refusedPLMNs, p)
	}
}

// welcome notes that the network has accepted the UE on a cell.
func (u *UE) welcome(c event.Cell) {
	if c.Access == event.Closed && !c.Guessed {
		u.rarely().memberOf, u.rare.onlyChosen = some(c.CSG), false
	}
	if r := u.rare; r != nil {
		r.refusedPLMNs = slices.DeleteFunc(r.refusedPLMNs, func(p refusedPLMN) bool { return p == refusedPLMN{} || c.Known() && p.PLMN == c.TAI.PLMN })
		r.refusedAreas = slices.DeleteFunc(r.refusedAreas, func(t nas.TAI) bool { return t == c.TAI })
	}
}

// MayPassBy reports whether the UE may leave a cell for another where it owes nothing: one of its TAI list,
// or one in an area that #12 has forbidden, since that cause calls for no PLMN selection (5.5.1.2.5).
func (u *UE) MayPassBy(c event.Cell, air []event.Cell) bool {
	if u.State == RegisteredLimited && u.Status != RoamingNotAllowed && u.Listed(c) != Yes &&
		slices.ContainsFunc(air, func(other event.Cell) bool { return u.Listed(other) == Yes && u.Forbidden(other) == No }) {
		return true
	}
	return slices.ContainsFunc(u.prohibitions, func(b *Bar) bool {
		return b.Kind == ForbiddenArea && b.Since.Cause == causeRegionalArea && b.Cell.TAI.PLMN != c.TAI.PLMN && !u.justSelected &&
			slices.ContainsFunc(air, func(other event.Cell) bool { return other.TAI == b.Cell.TAI })
	})
}

// Selected reports whether the user has chosen a cell's PLMN or CSG, and the network has not refused the UE since.
func (u *UE) Selected(c event.Cell) bool {
	return u.justSelected && u.operated().manual == c.TAI.PLMN || c.Access == event.Closed && u.rare != nil && u.rare.memberOf == some(c.CSG)
}

// IsHome reports whether a PLMN is the subscriber's own.
func (u *UE) IsHome(p nas.PLMN) Truth {
	if p == 0 || u.IMSI == "" && u.home == 0 {
		return Unknown
	}
	return Is(u.isHome(p))
}

// Prefers reports whether a request, not yet applied, is in a PLMN that comes first of those on the air: the
// registered one and its equivalents, and else the home PLMN (TS 23.122 4.4.3.1).
func (u *UE) Prefers(e *event.Event) Truth {
	o, p := u.operated(), e.Cell.TAI.PLMN
	if o.cells == nil || p == 0 || e.Cell.Guessed {
		return Unknown
	}
	better, found := u.Preferred(o.cells, p)
	if !found {
		return Yes
	}
	lawful, _, _ := u.situation(e).weigh(selectionExceptions)
	if _, before := u.Preferred(o.former, p); lawful != No || u.mayJustHaveCome(better, p, e.Time) && !before {
		return Unknown
	}
	return No
}

// mayJustHaveCome reports whether the UE may have chosen a PLMN before a better cell came on the air.
func (u *UE) mayJustHaveCome(better event.Cell, p nas.PLMN, now event.Time) bool {
	o := u.operated()
	age, _ := now.Since(o.cellsSince)
	return age <= u.Window() && !slices.Contains(o.former, better) && slices.ContainsFunc(o.former, func(c event.Cell) bool { return c.TAI.PLMN == p && u.ShouldUse(c) })
}

// Preferred returns a cell among some whose PLMN the UE must choose over another, if there is one.
func (u *UE) Preferred(cells []event.Cell, over nas.PLMN) (event.Cell, bool) {
	rank := func(p nas.PLMN) int {
		switch {
		case u.GUTI.Has == Yes && u.IsEquivalent(p) == Yes:
			return 2
		case u.isHome(p):
			return 1
		}
		return 0
	}
	i := slices.IndexFunc(cells, func(c event.Cell) bool { return rank(c.TAI.PLMN) > rank(over) && u.ShouldUse(c) && !u.staysAbove(c) })
	if i < 0 {
		return event.Cell{}, false
	}
	return cells[i], true
}

// selectionExceptions let a UE choose a PLMN although one that comes first is there.
var selectionExceptions = []*exception{
	&emergency,
	{
		clause: both("TS 23.122 4.4.3.1.2"), what: "the user chose the PLMN", sign: "the actions file",
		stands: func(s *situation) standing { return shownIf(s.operated().manual != 0) },
	},
	{
		clause: both("TS 23.122 4.4.3.1"), what: "the PLMN is the registered one, or equivalent to it", sign: "the last accept", settle: SettleComplete,
		stands: func(s *situation) standing {
			return openIf(s.GUTI.Has == Unknown || s.staleRegistration || s.cardRemoved || s.PLMN == 0 || s.IsEquivalent(s.e.Cell.TAI.PLMN) != No)
		},
	},
	{
		clause: both("TS 36.523-1 9.2.3.1.21"), what: "a UE at home and without equivalent PLMNs follows the best cell, as a test case has it do", sign: "the actions file",
		stands: func(s *situation) standing {
			return shownIf(s.m.Role != nas.RoleAttach && s.Equivalent.Has == No && s.isHome(s.PLMN) && len(s.cells()) > 0 && s.cells()[0].TAI == s.e.Cell.TAI)
		},
	},
	{
		clause: both("TS 23.122 4.4.3.3"), what: "a roaming UE found a PLMN of higher priority", sign: "nothing; the first search comes 2 min after switching on", settle: "a run in the home PLMN",
		stands: func(s *situation) standing {
			p := s.e.Cell.TAI.PLMN
			return openIf(s.State.IsRegistered() == Yes && !s.isHome(s.PLMN) && (s.isHome(p) || sameCountry(p, s.PLMN)))
		},
	},
	{
		clause: both("TS 23.122 4.4.3.1.1"), what: "the UE had selected the PLMN before, or a failure made it select another",
		sign: "its last request, a reject, or refused challenges", settle: SettleBench,
		stands: func(s *situation) standing {
			return openIf(!s.restarted && s.Cell.TAI.PLMN == s.e.Cell.TAI.PLMN || s.leaving || s.unwanted || s.disappointed || s.voiceless && s.voiceCentric ||
				s.Failure != NoFailure || s.keptOut || s.rare.barred != nil || s.ChallengeFailures > 0 || s.Pending.Procedure != NoProcedure ||
				s.State == RegisteredSearch || s.State == DeregisteredSearch || s.Connected == Yes || s.away ||
				slices.ContainsFunc(s.prohibitions, func(b *Bar) bool { return b.Kind.IsTimer() || b.Since.Cause == causeRoamingArea }))
		},
	},
}

func sameCountry(a, b nas.PLMN) bool {
	const mccDigits = 3
	return a.String()[:mccDigits] == b.String()[:mccDigits]
}
