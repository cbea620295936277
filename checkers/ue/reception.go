package ue

import (
	"cmp"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Heeds reports whether the UE acts on a downlink or a paging, and does not discard it. For Unknown it says why.
func (u *UE) Heeds(e *event.Event) (Truth, Doubt) {
	switch {
	case e.Kind == event.Paged && e.Vantage == event.AtNetwork && !u.Bench:
		return Unknown, Doubt{"a network capture cannot show that a paging reached the UE", SettleDevice}
	case e.Kind != event.Message || e.Message.Direction == nas.Uplink || u.surelyHeeds(e.Message):
		return Yes, Doubt{}
	}
	discards, doubt, _ := u.situation(e).weigh(receptionExceptions)
	return discards.not(), doubt
}

// surelyHeeds spares the usual downlinks the walk through the table.
func (u *UE) surelyHeeds(m *nas.Message) bool {
	passive := m.Role != nas.RoleReject && m.Role != nas.RoleDetach && m.Role != nas.RoleReallocate && m.Role != nas.RoleChallengeReject
	return passive && !u.Off && m.MAC != nas.Invalid && !u.replayed && (m.Protection == nas.Protected || u.Secure == No && m.MayComePlain())
}

// ignoredCauses are those of a network de-registration that a 5GS UE ignores during an update.
var ignoredCauses = causes{11, 12, 13, 15}

// receptionExceptions are the reasons for a UE not to act on a downlink.
var receptionExceptions = slices.Concat(generalReception, securityReception, slicingReception, featuresReception)

var generalReception = []*exception{
	{
		clause: both("4.4.4.2"), what: "the downlink had a wrong MAC", sign: "the SIM's keys",
		stands: func(s *situation) standing { return shownIf(s.m.MAC == nas.Invalid) },
	},
	{
		clause: both("4.4.4.2"), what: "the downlink lacked the protection that it needs", sign: "its security header", settle: SettleHeaders,
		stands: func(s *situation) standing {
			if s.m.Protection == nas.ProtectionUnknown {
				keyless := s.m.Role == nas.RoleAccept && s.Pending.WithoutKey && s.e.Shows(event.ShowsHeaders)
				return openIf(keyless || s.m.Role == nas.RoleReject && (!s.m.MayComePlain() || s.Secure == Unknown))
			}
			return shownIf(s.m.Protection == nas.Plain && (!s.m.MayComePlain() || s.Secure == Yes))
		},
	},
	{
		clause: both("4.4.4.2"), what: "the downlink was plain on a connection that was secured already", sign: "the start of the connection",
		settle: "a trace that shows the whole connection",
		stands: func(s *situation) standing { return openIf(s.m.Protection == nas.Plain && s.Secure == Unknown) },
	},
	{
		clause: both("4.4.3.2"), what: "the downlink was a replay", sign: "a sequence number that was used before", settle: "a run in which the network numbers each downlink anew",
		stands: func(s *situation) standing { return openIf(s.replayed) },
	},
	{
		clause: clauses{"5.4.2.7 l", "5.4.1.3.7 m"}, what: "a plain AUTHENTICATION REJECT followed no authentication", sign: "no answer to a challenge just before it",
		settle: SettleComplete,
		stands: func(s *situation) standing {
			const t3416 = 30 * time.Second
			waited, _ := s.e.Time.Since(s.answered.Value)
			return openIf(s.m.Role == nas.RoleChallengeReject && s.m.Protection != nas.Protected && (s.answered.Has != Yes || waited > t3416 && !s.narrowband()))
		},
	},
	{
		clause: clauses{"5.5.1.2.5A, 5.5.3.2.5", "5.5.1.2.6, 5.5.1.3.6"}, what: "emergency service changed what the reject does", sign: "an emergency request or session",
		settle: "a run without emergency service",
		stands: func(s *situation) standing {
			return openIf(s.m.Role == nas.RoleReject && (s.Pending.Emergency || s.Emergency))
		},
	},
	{
		clause: clauses{"7.4, 5.5.1.2.6 c", "7.4, 5.5.1.2.7 c"}, what: "the UE was no longer waiting for that reject", sign: "no such request, or one older than its guard timer",
		settle: "a run in which the network answers in time, in a trace without gaps",
		stands: func(s *situation) standing {
			if s.m.Role != nas.RoleReject || s.State == StateUnknown && s.Pending.Procedure == NoProcedure {
				return ruledOut
			}
			waited, _ := s.e.Time.Since(s.Pending.Mark.Time)
			return openIf(s.Pending.Procedure != s.RejectedProcedure(s.m) || waited > s.Guard(s.Pending.Procedure) && s.ChallengeFailures == 0)
		},
	},
	{
		clause: clauses{"5.5.1.2.6 g, 5.5.3.2.6 f", "5.5.1.2.7 g, 5.5.1.3.7 g"}, what: "the network's detach crossed a procedure during which the UE ignores it",
		sign: "the pending request, and the type and cause of the detach",
		stands: func(s *situation) standing {
			m, pending := s.m, s.Pending.Procedure
			switch {
			case m.Role != nas.RoleDetach || !s.awaitsRegistration():
				return ruledOut
			case s.System == nas.FiveGS:
				return shownIf(pending == Attach || m.Variant == nas.NoReattach && slices.Contains(ignoredCauses, m.Cause))
			}
			return shownIf(m.Variant == nas.IMSIDetach || m.Variant == nas.NoReattach && m.Cause == causeIMSIUnknown)
		},
	},
	{
		clause: clauses{"5.5.2.2.4 d", "5.5.2.2.6 d"}, what: "the UE was switching off", sign: "its detach request",
		stands: func(s *situation) standing { return shownIf(s.Off && s.Connected == Yes && s.State != StateUnknown) },
	},
	{
		clause: clauses{"5.5.3.2.6 g, 5.5.2.2.4 e", "5.4.4.5 c"}, what: "a new GUTI crossed a procedure during which the UE ignores it", sign: "the pending request",
		stands: func(s *situation) standing {
			detaches := s.Pending.Procedure == Detach && s.Pending.Variant != nas.IMSIDetach
			return shownIf(s.m.Role == nas.RoleReallocate && (detaches || s.System == nas.EPS && s.Pending.Procedure == Update))
		},
	},
}

// Doubts returns why an uplink, not yet applied, may break no rule although it seems to.
func (u *UE) Doubts(e *event.Event) Doubt {
	_, doubt, _ := u.situation(e).weigh(messageExceptions)
	return cmp.Or(doubt, u.distrusted(e.Time))
}

var messageExceptions = []*exception{
	{
		clause: clauses{"5.6.1.6 f and i, 5.5.1.2.6 a", "5.5.1.2.7 b"}, what: "the modem dropped the request unsent", sign: "no RRC message carries it",
		settle: "a log in which an RRC message carries it",
		stands: func(s *situation) standing { return openIf(s.e.Unsent && ProcedureOf(s.m) != NoProcedure) },
	},
	{
		clause: both("7.2"), what: "the request, which is damaged, is for an emergency", sign: "it ends before its type", settle: "a trace with the whole message",
		stands: func(s *situation) standing {
			return openIf(s.m.Role.IsRequest() && s.m.Bytes != nil && !s.m.Knows(nas.FieldVariant) && s.m.Possible()&nas.FieldVariant != 0)
		},
	},
	{
		clause: clauses{"5.4.2.7 b, 5.4.3.7 b, 5.4.4.6 b", "5.4.1.3.7 b, 5.4.2.7 b, 5.4.3.6 b"}, what: "the message answers an earlier command",
		sign: "two commands without an answer between them", settle: "a run in which the network waits for each answer",
		stands: func(s *situation) standing {
			procedure, answers := commonProcedure(s.m)
			return openIf(answers && s.m.Direction == nas.Uplink && s.commands[procedure] > 1)
		},
	},
	{
		clause: clauses{nas.FiveGS: "4.7.2.1, 5.3.3"}, what: "the UE uses non-3GPP access too, which has a registration of its own",
		sign: "a registration result, a de-registration or a notification for that access", settle: "a run without non-3GPP access",
		stands: func(s *situation) standing { return openIf(s.otherAccess) },
	},
}

// commonProcedure numbers identification, authentication and security mode control.
func commonProcedure(m *nas.Message) (number int, ok bool) {
	switch m.Role {
	case nas.RoleIdentify, nas.RoleIdentified:
		return 0, true
	case nas.RoleChallenge, nas.RoleChallengeResponse, nas.RoleChallengeFailure:
		return 1, true
	case nas.RoleSecure, nas.RoleSecured, nas.RoleSecureReject:
		return 2, true
	default:
		return 0, false
	}
}

// countCommands follows how many commands of each common procedure await their answer.
func (u *UE) countCommands(m *nas.Message) {
	const most = 9
	switch procedure, ok := commonProcedure(m); {
	case ProcedureOf(m) != NoProcedure:
		u.commands = [3]uint8{}
	case ok && m.Direction == nas.Downlink:
		u.commands[procedure] = min(u.commands[procedure]+1, most)
	case ok && u.commands[procedure] > 0:
		u.commands[procedure]--
	}
}
