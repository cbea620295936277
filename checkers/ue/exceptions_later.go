package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// ReviewTime is how long after a failure a later message can still explain it.
const ReviewTime = 2 * time.Minute

// Claim is what a failure rests on, kept so that later messages can be held against it.
type Claim struct {
	// Firm says that the request gave an identity that the UE had to delete, which no missing signalling explains.
	Firm bool

	table []*exception
	order uint32
	time  event.Time
	area  nas.TAI
	Asked
	// first says that the request before it was not early too, and unlabelled that nothing says what it is for.
	first, unlabelled bool
	// served says that the network has accepted it, and closed that the UE has gone on to something else.
	served, closed bool
}

// ClaimOn returns the claim that the uplink of an event, not yet applied, breaks a rule. Kind is the prohibition, if any.
func (u *UE) ClaimOn(e *event.Event, kind BarKind) Claim {
	m := e.Message
	c := Claim{
		Firm: m.Role.IsRequest() && u.givesDeleted(e), order: e.Order, time: e.Time, area: e.Cell.TAI, table: laterExceptions[kind],
		Asked: Asked{Procedure: ProcedureOf(m), Variant: m.Variant}, first: !u.hasty,
		unlabelled: e.Establishment == event.EstablishmentUnknown && (hidesItsReason(m) || m.Type == nas.ControlPlaneServiceRequest || m.Role == nas.RoleAttach && u.System == nas.FiveGS),
	}
	switch {
	case c.table != nil:
	case m.Role == nas.RoleChallengeResponse && (m.Authentic == nas.Invalid || u.falseChallenge):
		c.table = []*exception{&otherContext}
	case c.Procedure != NoProcedure && m.Protection != nas.Plain && !c.Firm && (u.givesStrange(e) || u.FitsKeySet(e) == No):
		c.table = []*exception{&servedAsItStood}
	}
	return c
}

// Explains holds an event, not yet applied, against a claim. It returns Yes if the UE
// turns out to have acted lawfully, and Unknown with the reason if it may have.
func (u *UE) Explains(c *Claim, e *event.Event) (Truth, Doubt) {
	if c.table == nil || c.closed || e.Order <= c.order {
		return No, Doubt{}
	}
	s := u.situation(e)
	s.claim = c
	lawful, doubt, _ := s.weigh(c.table)
	switch role := s.m.Role; {
	case role == nas.RoleAccept || role == nas.RoleServiceAccept || e.Kind == event.Bearers:
		c.served = true
	case role.IsRequest(), role == nas.RoleChallenge && c.table[0] == &servedAsItStood, role == nas.RoleSecure && c.table[0] == &otherContext:
		c.closed = true
	}
	return lawful, doubt
}

var laterExceptions = [kindLimit][]*exception{
	ShortRetry: {&emergencyFollows, &callFollows, &voiceFollows}, LongRetry: {&emergencyFollows, &callFollows, &voiceFollows}, Congestion: {&emergencyFollows},
	ForbiddenArea: {&otherCell}, ForbiddenPLMN: {&otherCell},
}

// cameToNothing reports whether the event shows that the request failed, so that what it was for never shows.
// Of two early requests in a row, the second gets no such benefit.
func (s *situation) cameToNothing() bool {
	waited, _ := s.e.Time.Since(s.claim.time)
	return s.claim.first && !s.claim.served && (waited > s.Guard(s.claim.Procedure) || s.e.Kind == event.End && waited > failureNoticed ||
		s.m.Role == nas.RoleReject || s.m.Role.IsRequest() || s.e.Kind == event.Released || s.m.Type == nas.Ciphered)
}

var (
	emergencyFollows = exception{
		clause: clauses{"5.5.3.2.6 l, 5.6.1.6 m, 5.2.3.2.2", "5.5.1.2.7 a, 5.5.1.3.7 a, 5.6.1.7 c"}, what: "the request was for an emergency call",
		sign: "the emergency request that follows it", needs: event.ShowsConnections,
		stands: func(s *situation) standing {
			return max(shownIf(s.m.IsEmergency() && s.m.Role != nas.RoleAttach), openIf(s.claim.unlabelled && s.cameToNothing()))
		},
	}
	callFollows = exception{
		clause: clauses{"5.2.2.3.3, 5.2.3.2.2"}, what: "a CS call or SMS started the combined request", sign: "the request for CS fallback, or the SMS, that follows it", settle: SettleBench,
		stands: func(s *situation) standing {
			if !s.claim.Variant.IsCombined() {
				return ruledOut
			}
			sms := s.m.Type == nas.UplinkTransport
			withoutCS := s.m.Role == nas.RoleAccept && s.m.Variant != nas.Combined || s.m.Role == nas.RoleDetach ||
				s.m.Role == nas.RoleUpdate || s.e.Release == event.ReleaseRadioLost
			return max(shownIf(s.m.Variant == nas.OriginatingCSFB || sms), openIf(s.cameToNothing() || s.claim.first && withoutCS))
		},
	}
	voiceFollows = exception{
		clause: clauses{"5.2.3.2.2", "5.2.3.2.3 h"}, what: "an IMS call started the update, which need not say so", settle: SettleBench,
		sign: "a request for service soon after, or a UE with voice whose update came to nothing",
		stands: func(s *situation) standing {
			const soon = 15 * time.Second
			after, _ := s.e.Time.Since(s.claim.time)
			calls := s.claim.served && s.m.Role == nas.RoleService && after < soon
			return openIf(s.claim.Procedure == Update && !s.narrowband() && (calls || s.voiceCentric && s.cameToNothing()))
		},
	}
	otherCell = exception{
		clause: clauses{"5.5.1.2.4, 5.5.3.2.4", "5.5.1.2.4, 5.5.1.3.4"}, what: "the cell whose system information the UE read last was a neighbour",
		sign: "the network accepts the UE with a TAI list that lacks that cell", settle: "a capture at the network, or a DIAG log",
		stands: func(s *situation) standing {
			return openIf(s.e.Vantage == event.AtDevice && s.e.Shows(event.ShowsConnections) && s.m.Role == nas.RoleAccept &&
				s.m.Has(nas.FieldTAIs) && !slices.Contains(s.m.AppendTAIs(nil, nas.FieldTAIs), s.claim.area))
		},
	}
	servedAsItStood = exception{
		clause: both("4.4.4.3"), what: "the UE got that identity in signalling that the trace lacks",
		sign: "the network serves the request without a new authentication", settle: SettleComplete,
		stands: func(s *situation) standing {
			return openIf(s.m.Role == nas.RoleAccept || s.m.Role == nas.RoleServiceAccept || s.m.Role == nas.RoleDetachAccept || s.e.Kind == event.Bearers)
		},
	}
	otherContext = exception{
		clause: clauses{"TS 33.401 6.1.1", "TS 33.501 6.1.3.2, I.3.2"}, what: "the UE and its network use another key or network name than the keys file and the trace give",
		sign: "the network goes on, under a context that our keys do not verify", settle: "the keys of every USIM in the trace, and a trace that shows the serving network",
		stands: func(s *situation) standing {
			return openIf((s.m.Role == nas.RoleSecure || s.m.Role == nas.RoleAccept) && s.m.MAC != nas.Valid)
		},
	}
)
