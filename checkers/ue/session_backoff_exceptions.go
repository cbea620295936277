package ue

import (
	"bytes"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

var backoffClause = clauses{"6.3.5, 6.3.6", "6.2.7, 6.2.8, 6.2.12"}

var (
	// sessionExceptions are those of T3396, T3584 and T3585.
	sessionExceptions      = slices.Concat(backoffExceptions, []*exception{&sessionStarted, &dualPriority, &otherAccessType})
	sessionRetryExceptions = slices.Concat(backoffExceptions, []*exception{&otherProcedure, &configuredWait, &beforeDefaultWait})
)

var backoffExceptions = []*exception{
	&attachAgain, &otherUSIM, pagedWithIMSI.under(both("TS 24.301 5.6.2.2.2")),
	{
		clause: clauses{"5.6.2.2.2"}, what: "the UE was paged with an IMSI that the trace had not yet shown to be its own", sign: "an attach with the IMSI",
		settle: "a trace that starts with the attach",
		ends:   func(s *situation) bool { return s.e.Kind == event.Identified && s.IMSI == "" && !s.restarted },
	},
	shortenings[randomValue].under(clauses{"6.5.1.4.2, 6.5.1.4.3"}), shortenings[hiddenHeader].under(clauses{"6.5.1.4.2, 6.5.1.4.3"}),
	{
		clause: backoffClause, what: "the request is for another APN or slice, or for an emergency", sign: "the request, or the one that opened its session", settle: SettleReadable,
		stands: func(s *situation) standing {
			about := s.About(s.m)
			return max(shownIf(IsEmergency(s.e)), unless(s.backoffOf(s.b).concerns(&about.Target, s.System)))
		},
	},
	{
		clause: backoffClause, what: "the request is in a PLMN for which the timer does not run", sign: "the cell, and the re-attempt indicator", settle: SettleCell,
		stands: func(s *situation) standing {
			k, plmn := s.backoffOf(s.b), s.servingPLMN(s.e)
			return max(unless(k.holdsIn(plmn)), openIf(plmn == 0 && !k.everywhere && s.About(s.m).WithAttach))
		},
	},
	{
		clause: backoffClause, what: "the UE registered in what may be another PLMN", sign: "an accept on an unknown cell, without a TAI list of that PLMN alone",
		ends: (*situation).mayChangePLMN,
	},
	{
		clause: backoffClause, what: "the UE has access class 11 to 15", sign: "an establishment cause or a service type", assumes: AssumeUnconfigured,
		stands: func(s *situation) standing {
			return max(shownIf(s.privileged || s.e.Establishment == event.ForHighPriority), assumedAway)
		},
	},
	{
		clause: clauses{"6.3.5, 6.5.4.1", "6.4.2.1"}, what: "the modification gives up resources, or reports PS data off",
		sign: "its cause, or its configuration options", settle: SettleReadable, stands: (*situation).exemptModification,
	},
	{
		clause: backoffClause, what: "the request left the UE before the timer reached it", sign: "a request just after a command or a late reject", settle: SettleDevice,
		stands: func(s *situation) standing {
			const underWay, narrowbandUnderWay = time.Second, 10 * time.Second
			soon := s.age < underWay || s.narrowband() && s.age < narrowbandUnderWay
			return openIf(s.e.Vantage == event.AtNetwork && (s.age < duplicateWithin || soon && s.backoffOf(s.b).racing))
		},
	},
	{
		clause: clauses{"6.5.1.4.2, 6.5.1.4.3", "6.4.1.4.2, 6.4.1.4.3"}, what: "the UE was switched off, which ends all but a running congestion timer",
		sign: restart.sign, settle: SettleActions, assumes: AssumeNoRestart, ends: restart.ends,
		stands: func(s *situation) standing {
			if s.b.survivesRestart || !s.About(s.m).WithAttach {
				return ruledOut
			}
			return s.unlisted()
		},
	},
	{
		clause: clauses{"6.5.1.4.3, 5.6.2.2.2", "6.4.1.4.3"}, what: "the UE registered anew, as after a restart or a paging with its IMSI",
		sign: "an attach that nothing explains", ends: (*situation).attachesAnew,
	},
}

var (
	sessionStarted = exception{
		clause: clauses{"6.4.1.3, 6.4.2.3, 6.4.3.3, 6.4.4.3", "6.3.1.2.1, 6.3.2.3, 6.3.3.3"}, what: "the network stopped the timer with a command",
		sign: "a command for a session of that APN or slice", settle: "a trace that shows the request for each session",
		stands: func(s *situation) standing {
			if s.runs(s.b) {
				return s.backoffOf(s.b).stopped
			}
			return ruledOut
		},
	}
	dualPriority = exception{
		clause: clauses{"6.5.5"}, what: normalPriority.what, sign: normalPriority.sign,
		stands: func(s *situation) standing {
			low := s.m.LowPriority || s.m.Session == nas.ESMInformationResponse && s.About(s.m).LowPriority
			return shownIf(s.b.lowPriority && !low)
		},
	}
	otherAccessType = exception{
		clause: clauses{nas.FiveGS: "6.2.8"}, what: "the timer runs for the other access only", sign: "a UE that uses non-3GPP access too", settle: "a run without non-3GPP access",
		stands: func(s *situation) standing { return openIf(s.otherAccess && s.b.Kind == SliceSessionBackoff) },
	}
	otherProcedure = exception{
		clause: clauses{"6.3.6", "6.2.12"}, what: "the request is of another procedure than the refused one", sign: "the request",
		stands: func(s *situation) standing {
			refused := s.backoffOf(s.b).request
			bothOpen := opens(refused) && (opens(s.m.Session) || s.m.Session == nas.ESMInformationResponse)
			return shownIf(s.m.Session != refused && !bothOpen)
		},
	}
	configuredWait = exception{
		clause: clauses{"6.5.1.4.3", "6.4.1.4.3"}, what: "the UE is at home, where its operator can set a shorter wait than the default of 12 min",
		sign: "a reject without a timer value, in the subscriber's country", settle: "a run in a visited PLMN, or with a timer value in the reject",
		stands: func(s *situation) standing {
			k := s.backoffOf(s.b)
			return openIf(k.byDefault && (k.plmns[0] == 0 || s.mayBeHome(k.plmns[0])))
		},
	}
	beforeDefaultWait = exception{
		clause: clauses{"6.5.1.4.3"}, what: "the UE is older than Release 12, and has no default wait", sign: "its capabilities", settle: "--release",
		stands: func(s *situation) standing {
			return openIf(s.backoffOf(s.b).byDefault && s.ShownRelease() < backoffRelease)
		},
	}
)

// unless is how a row stands that holds where something is not so.
func unless(t Truth) standing { return [...]standing{Unknown: open, No: shown, Yes: ruledOut}[t] }

// runs reports whether a timer cannot have run out by the situation's event.
func (s *situation) runs(b *Bar) bool {
	age, timed := s.e.Time.Since(b.Since.Time)
	return timed && age < b.Length-s.Tolerance(b.Length)
}

func (s *situation) exemptModification() standing {
	if s.m.Session != nas.BearerModificationRequest && s.m.Session != nas.ModificationRequest {
		return ruledOut
	}
	dataOff := []byte{0x00, 0x17, 1} // the container's identifier and length (TS 24.008 10.5.6.3)
	reports := false
	whole := s.m.EachIE(func(e nas.IE) {
		options := e.Name == "Protocol configuration options" || e.Name == "Extended protocol configuration options"
		reports = reports || options && bytes.Contains(e.Value, dataOff)
	})
	return max(shownIf(reports || s.m.Has(nas.FieldSessionCause)), openIf(!whole))
}

// attachesAnew reports whether an attach may follow something unseen that ends the timer.
func (s *situation) attachesAnew() bool {
	unseenRestart := !s.Bench && !s.b.survivesRestart
	if s.m.Role == nas.RoleAttach && s.State.IsRegistered() != No && s.b.Since.What.System() == s.System {
		return unseenRestart || s.m.Identity.Type == nas.IdentityIMSI && !s.e.Shows(event.ShowsPaging) && s.State.IsRegistered() == Yes
	}
	age, _ := s.e.Time.Since(s.b.Since.Time)
	return unseenRestart && age > s.window && s.m.Role == nas.RoleAccept && s.Pending.Procedure == Attach
}

// mayChangePLMN reports whether an accept leaves it open that the UE is still in the timer's PLMN.
func (s *situation) mayChangePLMN() bool {
	if s.m.Role != nas.RoleAccept || s.Pending.Variant == nas.Periodic || s.e.Cell.Known() && !s.e.Cell.Guessed && s.b.Cell.Known() {
		return false
	}
	k, areas := s.backoffOf(s.b), s.m.AppendTAIs(nil, nas.FieldTAIs)
	return !k.everywhere && (len(areas) == 0 || slices.ContainsFunc(areas, func(t nas.TAI) bool { return k.holdsIn(t.PLMN) != Yes }))
}
