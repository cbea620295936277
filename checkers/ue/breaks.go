package ue

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// damage is what a break in the chain does, beside keeping what is remembered from convicting.
type damage uint8

const (
	_ damage = iota // it does no more
	// hides says that messages are missing, so that silence proves nothing and earlier failures may be wrong.
	hides
	// rewinds says that messages may stand twice.
	rewinds
	// forgets drops all that is remembered, as any break does when the UE surprises the model.
	forgets
	// mixes says that the messages may be another UE's.
	mixes
)

// chainBreak is one sign that the trace lacks signalling, or holds another UE's.
type chainBreak struct {
	exception
	effect damage
	// anyMessage says that it is looked for in more than requests, and ifSurprised only in one that the model does not expect.
	anyMessage, ifSurprised bool
	// yieldsToDeleted says that it does not explain an identity that the UE had to delete.
	yieldsToDeleted bool
	holds           func(*link) bool
}

// nativeGroup is the top bit of the MME group id in a GUTI's node.
const nativeGroup = 1 << 23

// No UE repeats a request within this time.
const duplicateWithin = 20 * time.Millisecond

const settleOneSIM = "a log of one SIM, or one that numbers its SIMs, without gaps"

// unwatched reports whether the UE has been out of sight for longer than the standing assumptions cover.
func (l *link) unwatched() bool { return l.absent > l.Window() && !l.Bench }

func (l *link) overlaps() bool {
	return l.e.Connection != l.Connection && l.Connected == Yes && l.e.Shows(event.ShowsConnections)
}

// breaks are tried in order.
var breaks = []chainBreak{
	{
		exception: exception{clause: both("4.4.3.1"), what: doubtRewound.Why, sign: "the times", settle: SettleClock},
		effect:    rewinds, anyMessage: true,
		holds: func(l *link) bool {
			since, timed := l.e.Time.Since(l.lastMessage)
			return since < 0 || timed && since <= duplicateWithin && l.lastType == l.m.Type && ProcedureOf(l.m) != NoProcedure
		},
	},
	{
		exception: exception{clause: both("4.4.3.1"), what: "the NAS sequence number goes back, as where a log mixes two SIMs", sign: "the security header", settle: settleOneSIM},
		effect:    mixes, anyMessage: true, yieldsToDeleted: true, holds: func(l *link) bool { return l.step == goesBack },
	},
	{
		exception: exception{clause: clauses{"5.5.1.2.2, 5.5.3.2.2", "5.5.1.2.2, 5.5.1.3.2"}, what: cameFromOtherRAT, sign: "a mapped GUTI, or the UE status", settle: "a run on one RAT"},
		effect:    forgets,
		holds: func(l *link) bool {
			// A 5G-GUTI that is mapped from a 4G-GUTI has the same bits.
			m, strange := l.m, !l.held(l.e) || l.System == nas.FiveGS && l.m.Identity.Type == nas.IdentityGUTI && l.GUTI != some(l.m.Identity.GUTI) && l.m.Has(nas.FieldUEStatus)
			// Before Release 10 only the MME group id, which is then a LAC, shows a mapped GUTI (TS 23.003 2.8.2.2).
			likeMapped := l.System == nas.EPS && !m.Has(nas.FieldGUTIType) && m.Identity.GUTI.Node&nativeGroup == 0 && m.KSI == nas.NoKey && l.absent > soonestLocalDetach
			return m.Mapped || strange && (l.System == nas.FiveGS && m.Has(nas.FieldUEStatus) ||
				m.Identity.Type == nas.IdentityGUTI && (m.Has(nas.FieldUEStatus|nas.FieldAdditionalGUTI) || !m.Knows(nas.FieldGUTIType) || likeMapped && l.GUTI.Has != Unknown && !l.givesDeleted(l.e)))
		},
	},
	{
		exception: exception{clause: clauses{"5.5.1.2.7 c, 5.5.3.2.7 c", "5.5.1.2.8 c"}, what: "the UE repeats a request that was accepted, so the accept probably did not arrive", sign: "the repeat", settle: SettleDevice},
		effect:    forgets,
		holds: func(l *link) bool {
			return l.unconfirmed == ProcedureOf(l.m) && l.e.Vantage == event.AtNetwork && (l.Failure != EPSOnly || l.assigning || !l.released) &&
				(l.GUTI != some(l.m.Identity.GUTI) || l.e.Cell.TAI == l.Cell.TAI && l.absent < l.Guard(l.unconfirmed)+2*shortRetry)
		},
	},
	{
		exception: exception{clause: clauses{"5.5.1.2.2", "5.5.1.2.2"}, what: "the UE gives an identity that it was never seen to get, as another SIM would", sign: "a GUTI, S-TMSI or key set", settle: settleOneSIM},
		effect:    mixes,
		holds: func(l *link) bool {
			// A capture at the network tells UEs apart by their connections.
			unproven := l.e.Vantage == event.AtDevice && (!l.vouched || temporaryIdentity(l.e) != 0 && l.FitsKeySet(l.e) == No)
			// An actions file may list a power-off just before the detach that it causes.
			return l.givesStrange(l.e) && (unproven || l.unwatched() || l.restarted && (!l.vouched || !l.m.SwitchOff))
		},
	}, {
		exception: exception{clause: clauses{"5.4.1.5, 5.4.1.6", "5.4.4.5, 5.4.4.6"}, what: "the UE neither acknowledged nor uses its new GUTI, which probably did not arrive", sign: "no complete, and the old identity", settle: SettleDevice},
		effect:    forgets, holds: func(l *link) bool {
			return l.assigning && l.FitsIdentity(l.e) != Yes && (l.surprise || !l.e.Shows(event.ShowsArrival) && l.unconfirmed != Attach)
		},
	},
	{
		exception: exception{clause: both("5.5.2.3.5"), what: "the UE did not acknowledge the network's detach, which it may have had to ignore, or not have received before this request", sign: "no DETACH ACCEPT", settle: SettleDevice},
		holds: func(l *link) bool {
			return l.detaching && (l.mayIgnoreDetach || l.e.Vantage == event.AtNetwork || l.absent < failureNoticed || !l.e.Shows(event.ShowsHeaders)) && (l.State.IsRegistered() == No || l.m.Variant == nas.Combined)
		},
	},
	{
		exception: exception{clause: clauses{"5.5.1.2.6 c, 5.5.3.2.6 c", "5.5.1.2.7 c"}, what: "the UE repeats its request as if it had no answer, so the reject probably did not arrive", sign: "a repeat when the guard and retry timers end, and no release", settle: SettleDevice},
		holds:     (*link).missedReject,
	},
	{
		exception: exception{clause: both("4.4.4.2"), what: "the log does not show whether the reject was protected, and the UE carries on as if it were not", sign: "the same request again", settle: SettleHeaders},
		holds: func(l *link) bool {
			return l.repeats() && l.rare.refusal.unverified && (ProcedureOf(l.m) == Service || l.absent >= shortRetry-l.Tolerance(shortRetry))
		},
	},
	{
		exception:   exception{clause: both("4.4.4.2"), what: "the log does not show whether the reject was protected, and the UE keeps what that would delete", sign: "its next request", settle: SettleHeaders},
		ifSurprised: true, holds: func(l *link) bool { return l.rare != nil && l.rare.refusal.unverified },
	},
	{
		exception: exception{clause: both("4.4.4.2"), what: "the UE seems to have acted on a message that it had to discard", sign: "its next request", settle: SettleBench},
		effect:    forgets, holds: func(l *link) bool {
			return l.sentDiscardable && (l.surprise || l.m.Role == nas.RoleAttach && l.State.IsRegistered() == Yes)
		},
	},
	{
		exception: exception{clause: both("4.4.3.1"), what: "the NAS sequence number skips, so the trace lacks messages", sign: "the security header, in either direction", settle: SettleComplete},
		effect:    hides, anyMessage: true, yieldsToDeleted: true, holds: func(l *link) bool { return l.step == skips },
	},

	{
		exception:       exception{clause: clauses{"5.3.9", "5.3.9"}, what: "the UE may have another USIM since its restart", sign: "a concealed SUCI, or one of another network", settle: "a run with the null scheme, or without a restart"},
		yieldsToDeleted: true,
		holds: func(l *link) bool {
			id := &l.m.Identity
			return id.Type == nas.IdentitySUCI && ((l.restarted || l.unwatched()) && id.IMSI() == "" && l.mayHaveSwapped() || l.home != 0 && id.Home != l.home)
		},
	},
	{
		exception:   exception{clause: clauses{"5.5.2.1, 5.6.2.2.2", "5.5.2.1"}, what: "the UE attaches while it is registered, so something unseen has happened to it", sign: "the attach", settle: "a DIAG log with the modem's EMM state (0xB0EE)"},
		ifSurprised: true,
		holds: func(l *link) bool {
			sentAway := l.State == RegisteredLimited || l.State == RegisteredSearch
			return l.m.Role == nas.RoleAttach && l.State.IsRegistered() == Yes && (!sentAway || !l.e.Shows(event.ShowsPaging))
		},
	},
	{
		exception:   exception{clause: clauses{"5.1.4, 5.6.1.4", "4.8, 5.1.4"}, what: "the UE may have been on another RAT", sign: "CS fallback, a redirection, or its capabilities", settle: "a log from the device, of a run on one RAT"},
		ifSurprised: true, yieldsToDeleted: true,
		holds: func(l *link) bool {
			return l.away || l.otherRATs && !l.vouched && l.absent > soonestLocalDetach && !l.e.Shows(event.ShowsOtherRATs)
		},
	},
	{
		exception:   exception{clause: both("4.4.3.1"), what: "signalling that the trace lacks may have changed what the UE holds", sign: "an earlier break", settle: SettleComplete},
		ifSurprised: true, yieldsToDeleted: true,
		holds: func(l *link) bool { return l.staleIdentities || l.staleRegistration && l.FitsIdentity(l.e) != No },
	},
	{
		exception:       exception{clause: clauses{"5.3.5", "5.3.7"}, what: "the trace has a hole, in which the UE would have updated", sign: "a silence longer than the periodic timer", settle: SettleComplete},
		yieldsToDeleted: true,
		holds: func(l *link) bool {
			return !l.Bench && l.absent > max(time.Duration(l.periodic.Value), defaultPeriodic)*11/10
		},
	},
	{
		exception:       exception{clause: both("4.4.3.1"), what: "the UE may have signalled where this trace could not see it", sign: "a silence longer than 30 s (90 s on NB-IoT), and no sequence number to bridge it", settle: SettleDevice + " with security headers, or " + SettleActions},
		yieldsToDeleted: true,
		holds: func(l *link) bool {
			return l.unwatched() && !l.vouched && (l.surprise || l.e.Vantage == event.AtNetwork)
		},
	},
}

func breakExceptions() []*exception {
	rows := make([]*exception, len(breaks), len(breaks)+1)
	for i := range breaks {
		rows[i] = &breaks[i].exception
	}
	return append(rows, &modemDisagrees)
}

// refusal is the last reject, until the UE's next request.
type refusal struct {
	request Request
	// unverified says that the UE discards it if it was plain, which the trace does not show.
	unverified bool
}

// repeats reports whether a request is like the one that was just rejected.
func (l *link) repeats() bool {
	if l.rare == nil {
		return false
	}
	r := &l.rare.refusal.request
	return r.Procedure == ProcedureOf(l.m) && r.WithIMSI == (l.m.Identity.Type == nas.IdentityIMSI || l.m.Identity.Type == nas.IdentitySUCI)
}

func (l *link) missedReject() bool {
	if !l.repeats() || l.e.Vantage != event.AtNetwork || !l.overlaps() && l.e.Connection != l.Connection {
		return false
	}
	r := &l.rare.refusal.request
	waited, _ := l.e.Time.Since(r.Mark.Time)
	due := l.Guard(r.Procedure)
	if r.Procedure == Service {
		return waited >= due-l.Tolerance(due)
	}
	return (waited - due - shortRetry).Abs() <= l.Tolerance(due+shortRetry)
}
