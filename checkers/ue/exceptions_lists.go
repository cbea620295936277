package ue

import (
	"slices"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// prohibitionExceptions has, for each kind, the items of the specification's lists of exceptions and ends.
var prohibitionExceptions = [kindLimit][]*exception{
	USIMInvalid:    {&emergency, &restart, &otherUSIM, &accepted, &plainElsewhere, &manualAfterPlain, &t3247Ends, &t3245Ends},
	ForbiddenArea:  {&emergency, &restart, &otherUSIM, &accepted, &areaListed, &manualPLMN, &pagedWithIMSI, &handedIn, &sharedNetwork, &areaNotStored, &t3247Ends, &purge},
	ForbiddenPLMN:  {&emergency, &disaster, &restart, &otherUSIM, &accepted, &manualPLMN, &homePLMN, &plainElsewhere, &t3247Ends, &t3245Ends},
	RemovedCSG:     {&emergency, &otherUSIM, &accepted, &manualCSG},
	SystemDisabled: {&emergency, &restart, &otherUSIM, &accepted, &manualPLMN, &noOtherService, &plainRedirection},
	LocationWait:   {&emergency, &otherUSIM, &otherPLMN},

	ShortRetry: retryExceptions, LongRetry: retryExceptions, Congestion: congestionExceptions, PeriodicUpdate: periodicExceptions,
	DetachRetry: detachExceptions, FallbackWait: {&emergency, &restart, &triedAgain}, SessionBackoff: sessionExceptions,
	ServiceRetry: serviceRetryExceptions, DataBackoff: dataBackoffExceptions, SliceBackoff: sliceBackoffExceptions,
	SessionRetry: sessionRetryExceptions, SliceAndDNNBackoff: sessionExceptions, SliceSessionBackoff: sessionExceptions,
	SessionRequestRetry: retransmissionExceptions, SessionReleaseRetry: retransmissionExceptions,
	AllocationRetry: retransmissionExceptions, ModificationRetry: retransmissionExceptions,
}

// The chance that the periodic purge of 5.3.2 has fallen within this time is 4 % at most.
const purgeHorizon = 30 * time.Minute

const settleProtected = "a run with a protected reject"

var (
	emergency = exception{
		clause: clauses{"5.2.2.3, 5.2.3.2", "5.2.2.3, 5.2.3.2"}, what: "the UE wants or has emergency service",
		sign: "the type of the request, its establishment cause, or an emergency session",
		stands: func(s *situation) standing {
			return shownIf(IsEmergency(s.e) || s.Emergency && s.m.Role != nas.RoleAttach)
		},
	}
	disaster = exception{
		clause: clauses{"4.12", "4.24"}, what: "the UE roams because of a disaster", sign: "the type of the request",
		stands: func(s *situation) standing { return shownIf(s.m.Variant == nas.Disaster) },
	}
	restart = exception{
		clause: clauses{"5.5.1.1, 5.3.2", "5.5.1.1, 5.3.13"}, what: "the UE was switched off, or its USIM removed",
		sign: "a switch-off detach, a USIM read or the actions file", settle: SettleActions, assumes: AssumeNoRestart,
		ends: func(s *situation) bool { return s.action.restart && !s.b.survivesRestart },
		stands: func(s *situation) standing {
			// A UE that has restarted attaches.
			if s.b.survivesRestart || s.b.Kind.IsTimer() && s.m.Role != nas.RoleAttach {
				return ruledOut
			}
			return s.unlisted()
		},
	}
	otherUSIM = exception{
		clause: clauses{"5.5.1.2.5, 5.3.9", "5.5.1.2.5, 5.3.9"}, what: "the UE has another USIM", sign: "another IMSI",
		ends: func(s *situation) bool { return s.e.Kind == event.Identified && s.IMSI != "" && s.IMSI != s.e.IMSI },
	}
	accepted = exception{
		clause: both("5.5.1.2.4"), what: "the network accepted the UE there", sign: "an accept that is not for an emergency",
		ends: func(s *situation) bool {
			return s.m.Role == nas.RoleAccept && s.awaitsRegistration() && !s.Emergency && !s.Pending.Emergency &&
				s.b.Since.What.System() == s.System && s.b.covers(s.e.Cell) != No
		},
	}
	areaListed = exception{
		clause: clauses{"5.3.2", "5.3.13"}, what: "the network put the tracking area in the UE's list", sign: "a TAI list, or in 5GS a list of allowed areas",
		ends: func(s *situation) bool {
			return s.m.Has(nas.FieldTAIs|nas.FieldServiceArea) && !s.Emergency && !s.Pending.Emergency &&
				(slices.Contains(s.m.AppendTAIs(nil, nas.FieldTAIs), s.b.Cell.TAI) || s.m.AllowsArea(s.b.Cell.TAI))
		},
	}
	manualPLMN = exception{
		clause: both("TS 23.122 4.4.3.1.2"), what: "the user selected the PLMN by hand", sign: "the actions file",
		settle: SettleActions, assumes: AssumeNoSelection,
		ends: func(s *situation) bool {
			return s.action.plmn != 0 && (s.b.Kind.IsTimer() || s.b.Kind == SystemDisabled || !s.b.Cell.Known() || s.b.Cell.TAI.PLMN == s.action.plmn)
		},
		stands: func(s *situation) standing {
			if s.b.Kind.IsTimer() && s.m.Role != nas.RoleAttach {
				return ruledOut
			}
			return max(shownIf(s.b.Kind == ForbiddenArea && s.justSelected && s.operated().manual == s.e.Cell.TAI.PLMN), s.unlisted())
		},
	}
	manualCSG = exception{
		clause: clauses{"5.5.3.2.2 k"}, what: "the user selected the CSG by hand", sign: "the actions file",
		settle: SettleActions, assumes: AssumeNoSelection, stands: (*situation).unlisted,
		ends: func(s *situation) bool {
			return s.action.csg.Has == Yes && (s.b.Cell.Access != event.Closed || s.b.Cell.CSG == s.action.csg.Value)
		},
	}
	pagedWithIMSI = exception{
		clause: clauses{"5.6.2.2.2"}, what: "the UE was paged with its IMSI", sign: "the paging", needs: event.ShowsPaging,
		ends: func(s *situation) bool { return s.e.Kind == event.Paged && s.e.Paging.ByIMSI && !s.e.Paging.ForCS },
		stands: func(s *situation) standing {
			return openIf(s.m.Role == nas.RoleAttach && s.m.Identity.Type == nas.IdentityIMSI && s.State.IsRegistered() == Yes)
		},
	}
	handedIn = exception{
		clause: clauses{"5.5.3.2.2 a", "5.5.1.3.2 a"}, what: "the network handed the UE into that tracking area",
		sign: "an update on a connection that has changed cell", settle: SettleBench,
		stands: func(s *situation) standing {
			return openIf(s.m.Role == nas.RoleUpdate && s.handedOver && s.e.Connection == s.Connection)
		},
	}
	sharedNetwork = exception{
		clause: clauses{"5.5.3.1"}, what: "the cell is shared, so that an update begun in connected mode leaves the lists alone",
		sign: "the rejected update followed a handover", settle: "a run in which the UE updates from idle mode",
		stands: func(s *situation) standing { return openIf(s.b.afterHandover) },
	}
	areaNotStored = exception{
		clause: clauses{"5.5.1.2.5 #15, 5.3.2", "5.3.13"}, what: "an IE of the reject, or satellite access, kept the UE from storing that tracking area",
		sign: "access technology utilization control, an extended cause, or a list of forbidden TAIs", settle: "a run with a reject that has only its cause",
		stands: func(s *situation) standing { return openIf(s.b.optional) },
	}
	purge = exception{
		clause: clauses{"5.3.2", "5.3.13"}, what: "the UE's periodic purge emptied the list", sign: "nothing",
		settle: "a shorter run: only the first 30 min after the reject can be judged", assumes: AssumeNoPurge,
		stands: func(s *situation) standing { return max(openIf(s.age >= purgeHorizon), assumedAway) },
	}
	t3245Ends = exception{
		clause: clauses{"5.3.7a", "5.3.19a"}, what: "T3245 ran out", sign: "nothing; it runs for 12 h at least", settle: "a shorter run",
		stands: func(s *situation) standing { return openIf(s.age >= leastT3245) },
	}
	t3247Ends = exception{
		clause: clauses{"5.3.7b", "5.3.20"}, what: "T3247 ran out after a plain reject", sign: "nothing; it runs for 30 min at least", settle: settleProtected,
		stands: func(s *situation) standing { return openIf(s.b.t3247.Has == Yes && s.age >= s.b.t3247.Value) },
	}
	plainElsewhere = exception{
		clause: clauses{"5.3.7b", "5.3.20"}, what: "the reject was plain, so that from Release 13 the UE forbids only that tracking area",
		sign: "the security header, the UE's release, and an attach in another tracking area", settle: "a trace that shows the cell and the security headers",
		assumes: AssumeOldRelease, stands: (*situation).onlyAreaForbidden,
	}
	manualAfterPlain = exception{
		clause: clauses{"5.3.7b", "5.3.20"}, what: "the user selected the PLMN by hand after a plain reject, which forbids only a tracking area", sign: "the actions file",
		ends: func(s *situation) bool { return s.action.plmn != 0 && s.b.areaOnly != No },
	}
	homePLMN = exception{
		clause: both("TS 23.122 3.1"), what: "this is a home PLMN, which a UE never forbids", sign: "the IMSI, or the home network in a SUCI",
		settle: "a run in a visited PLMN", assumes: AssumeVisited,
		stands: func(s *situation) standing {
			if s.IMSI == "" && s.home == 0 {
				return assumedAway
			}
			return openIf(s.isHome(s.b.Cell.TAI.PLMN) && s.b.areaOnly != Yes)
		},
	}
	noOtherService = exception{
		clause: clauses{"4.5", "4.9.2"}, what: "the UE found no other service, and came back", sign: "nothing", settle: "a run in which another RAT or PLMN serves the UE",
		stands: func(s *situation) standing { return openIf(s.age >= s.window) },
	}
	plainRedirection = exception{
		clause: clauses{"5.3.7b", "5.3.20"}, what: "the UE discarded this cause because it came plain", sign: "the security header", settle: settleProtected,
		stands: func(s *situation) standing { return openIf(s.b.t3247.Has == Yes) },
	}
	otherPLMN = exception{
		clause: clauses{"4.11.2"}, what: "the request is in another PLMN", sign: "the cell", settle: SettleCell,
		stands: func(s *situation) standing {
			return [...]standing{Unknown: open, No: shown, Yes: ruledOut}[s.b.covers(s.e.Cell)]
		},
	}
)

// onlyAreaForbidden is 5.3.7b. Of a PLMN, it holds only at home, and only the USIM knows the equivalent home PLMNs.
func (s *situation) onlyAreaForbidden() standing {
	same, areaOnly, plmn := sameArea(s.b.Cell, s.e.Cell), s.b.areaOnly, s.b.Cell.TAI.PLMN
	switch {
	case same == Yes || s.b.Kind == USIMInvalid && s.m.Role != nas.RoleAttach:
		return ruledOut
	case areaOnly == No && s.b.unsoftened.Has == Yes && s.Release == 0:
		return assumedAway
	case areaOnly == No:
		return ruledOut
	case s.b.Kind == ForbiddenPLMN && !s.isHome(plmn):
		return openIf(s.mayBeHome(plmn))
	case same == No && areaOnly == Yes:
		return shown
	}
	return open
}

func (u *UE) isHome(p nas.PLMN) bool { return u.IMSI.HomeOf(p) || u.home == p }

// mayBeHome reports whether a PLMN is of the subscriber's country, or that is unknown.
func (u *UE) mayBeHome(p nas.PLMN) bool {
	const mccDigits = 3
	home := string(u.IMSI)
	if u.home != 0 {
		home = u.home.String()
	}
	return home == "" || strings.HasPrefix(home, p.String()[:mccDigits])
}

func sameArea(a, b event.Cell) Truth {
	if !a.Known() || !b.Known() || a.Guessed || b.Guessed {
		return Unknown
	}
	return Is(a.TAI == b.TAI)
}

// IsEmergency reports whether a request is for emergency service, which passes every prohibition.
func IsEmergency(e *event.Event) bool {
	return e.Message.IsEmergency() || e.Establishment == event.ForEmergency && e.Message.Role.IsRequest()
}
