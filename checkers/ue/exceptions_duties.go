package ue

import (
	"cmp"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Duty is a message that the UE must send.
type Duty struct {
	// Trigger is what made it due.
	Trigger Mark
	Awaited nas.Type
	// Answer says that it needs no new connection.
	Answer bool
	// Window is the time in which it must come.
	Window time.Duration
	// Unverified says that the trigger needs protection, and the trace does not show its header.
	Unverified bool
	// Deferred says that the UE had no cell when its timer ran out.
	Deferred bool
	// Cell is where it is due.
	Cell event.Cell
}

func (u *UE) situationOf(d *Duty, e *event.Event) *situation {
	s := u.situation(e)
	age, timed := e.Time.Since(d.Trigger.Time)
	if s.duty, s.age, s.window = d, age, d.Window; !timed {
		s.age = Forever
	}
	return s
}

// MayStaySilent returns why a UE that is on, with a cell to use, may yet not have done a duty by a time.
func (u *UE) MayStaySilent(d *Duty, now event.Time) Doubt {
	_, doubt, _ := u.situationOf(d, &event.Event{Position: event.Position{Time: now}, Lacks: u.lacks}).weigh(silenceExceptions)
	return cmp.Or(u.distrusted(d.Trigger.Time), doubt)
}

// MayReplace returns why a UE may have sent a message in place of a duty, or else the assumptions that rule that out.
func (u *UE) MayReplace(d *Duty, e *event.Event) (Doubt, Assumptions) {
	_, doubt, assumed := u.situationOf(d, e).weigh(replacementExceptions)
	return doubt, assumed
}

// MayLeave reports whether the UE may have given up this RAT in its PLMN (4.5).
func (u *UE) MayLeave() bool {
	return u.leaving || u.disappointed && !u.soleRAT || u.voiceCentric && u.voiceless && u.State.IsRegistered() == Yes
}

// request makes a row that holds only where the duty needs a new connection.
func request(open func(*situation) bool) func(*situation) standing {
	return func(s *situation) standing { return openIf(!s.duty.Answer && open(s)) }
}

func (s *situation) pagedFor() bool {
	return s.duty.Trigger.What == nameOf(event.Paged)
}

// silenceExceptions are what an actions file cannot express.
var silenceExceptions = slices.Concat(generalSilence, securitySilence, slicingSilence, featuresSilence)

var generalSilence = []*exception{
	{
		clause: clauses{"5.3.11, 5.3.12", "5.3.6, 5.3.16"}, what: "the UE slept in power saving mode, MICO mode or extended DRX",
		sign: "the last accept granted it", settle: "a run without those modes, in a trace that shows the accept",
		stands: request(func(s *situation) bool {
			periodic := s.duty.Trigger.What == nameOf(event.Released) && !s.duty.Deferred
			// A device's log has only the pagings that it was awake for.
			if s.pagedFor() && (s.e.Shows(event.ShowsArrival) || s.longDRX == No && s.Asleep(s.duty.Trigger.Time) == No) {
				return false
			}
			return (s.State == RegisteredNormal || s.State == RegisteredAttemptingMM) && s.Connected != Yes && !periodic && (s.PowerSave != No || s.longDRX != No)
		}),
	},
	{
		clause: clauses{"5.6.1.1 a", "5.6.1.1 a"}, what: "a UE with several USIMs left the paging unanswered", sign: "its capabilities", settle: "a run with one USIM",
		stands: request(func(s *situation) bool { return s.multiSIM && s.pagedFor() }),
	},
	{
		clause: clauses{"5.6.2.3"}, what: "the UE wants SMS only, or the user did not take the call", sign: "its request", settle: "a run with a UE that takes CS calls",
		stands: request(func(s *situation) bool { return s.duty.Awaited == nas.ExtendedServiceRequest && s.wantsSMSOnly }),
	},
	{
		clause: clauses{"4.5, 4.9, 4.3.2", "4.9.2"}, what: "the UE has disabled this RAT, or wants no service",
		sign: "its own detach, an extended cause, #14, #31, #42, five failures, or a voice-centric UE without voice", settle: "a run in which nothing makes the UE leave",
		stands: request(func(s *situation) bool { return s.MayLeave() }),
	},
	{
		clause: clauses{"5.5.1.2.5 #13 and #15, 5.6.1.4", "5.5.1.2.5 #13 and #15, 4.8"}, what: "the UE is on another RAT, whose cells an actions file cannot list",
		sign: "its capabilities", needs: event.ShowsOtherRATs,
		stands: request(func(s *situation) bool { return s.otherRATs }),
	},
	{
		clause: clauses{"5.6.1.4, 5.5.3.3.5", "4.8"}, what: "the UE left for a call, or was sent away", sign: "CS fallback, or a redirection",
		settle: "a run in which the UE stays on this RAT", stands: request(func(s *situation) bool { return s.away }),
	},
	{
		clause: clauses{"5.2.2.3.1, 5.3.9, 5.3.9A", "5.2.2.3.1, 5.3.9, 5.3.19"}, what: "a timer held the UE back", sign: "the message that started it",
		settle: "a run without back-off timers",
		stands: request(func(s *situation) bool {
			return s.dataBackoff && s.duty.Awaited.Role() == nas.RoleService || slices.ContainsFunc(s.prohibitions, func(b *Bar) bool {
				return s.holdsBack(b, s.duty.Cell) && s.e.Time < s.Latest(b).Add(s.window)
			})
		}),
	},
	{
		clause: clauses{"5.5.1.2.6 a, 5.4.2.7 f", "5.5.1.2.7 b, 5.4.1.3.7 g"}, what: "the cell kept the UE out, or the UE has barred the cell",
		sign: "barring, a request that was not sent, an RRC reject, or refused challenges", settle: "a run on a cell that admits the UE",
		stands: func(s *situation) standing {
			barredByUE := s.ChallengeFailures > 1 && (s.duty.Answer || sameArea(s.Cell, s.duty.Cell) != No)
			return openIf(s.keptOut && !s.admittedAgain(s.e.Time, s.window) || barredByUE || !s.duty.Answer && s.mayBeBarred(s.duty.Cell, s.e.Time))
		},
	},
	{
		clause: clauses{"5.4.1.5, 5.4.2.7, 5.4.4.5, 5.5.1.2.6 i", "5.4.4.5, 5.5.1.2.7 j"}, what: "the connection or the procedure ended before the UE could answer",
		sign: "a release or a reject soon after", settle: "a run in which the network waits for the answer",
		stands: func(s *situation) standing {
			after, _ := s.ended.Since(s.duty.Trigger.Time)
			return openIf(s.duty.Answer && after > 0 && after < s.window/6)
		},
	},
	&plainCommand, &sessionWait,
	{
		clause: clauses{nas.FiveGS: "5.3.7"}, what: "a strictly periodic timer ended during the connection, and started again", sign: "its end before the release",
		settle: "a run with a connection shorter than the timer",
		stands: request(func(s *situation) bool {
			return s.t3412.strict && s.t3412.overdue && s.duty.Trigger.What == nameOf(event.Released)
		}),
	},
	{
		clause: both("5.5.1.1"), what: "the UE has another USIM", sign: "its removal in the actions file", settle: "a run with a power cycle in place of that",
		stands: request(func(s *situation) bool { return s.cardRemoved && !s.e.Shows(event.ShowsArrival) }),
	},
	{
		clause: both("5.5.2.2.1"), what: "the UE put its detach off until another procedure succeeded", sign: "that procedure, or an accept for EPS only",
		settle: "a run in which the update succeeds in full",
		stands: request(func(s *situation) bool {
			return s.duty.Awaited.Role() == nas.RoleDetach && (s.awaitsRegistration() || s.Failure != NoFailure || s.Last.Variant.IsCombined() && s.Combined == Unknown)
		}),
	},
	{
		clause: clauses{"TS 36.331 5.3.5, 5.3.1.2", "TS 38.331 5.3.5"}, what: "the UE was still connected, where only the network changes its cell", sign: "no release",
		settle: "a trace that shows the release",
		stands: request(func(s *situation) bool {
			return s.State == RegisteredNormal && s.Connected == Yes && s.duty.Awaited.Role() == nas.RoleUpdate && !s.handedOver &&
				s.duty.Trigger.What.Role() != nas.RoleDetach
		}),
	},
	{
		clause: clauses{"5.5.2.2.4 b and c", "5.5.2.2.6 c and d"}, what: "the UE stayed in its cell, or gave up its detach and detached locally", sign: "no handover, or five transmissions",
		settle: "a run in which the network hands the UE over during its detach",
		stands: request(func(s *situation) bool {
			// An update is due only after a handover, and a handover leaves the count of transmissions open.
			repeats := s.duty.Awaited.Role() == nas.RoleDetach
			return s.Pending.Procedure == Detach && (s.DetachSends >= maxAttempts || s.MayHaveSentAllDetaches() || s.handedOver == repeats)
		}),
	},
	{
		clause: clauses{"5.5.2.2.4 b", "5.5.2.2.6 a"}, what: "the radio link failed, which ends a detach", sign: "the release", needs: event.ShowsLinkFailure,
		stands: request(func(s *situation) bool {
			return s.Pending.Procedure == Detach && s.duty.Awaited.Role() == nas.RoleDetach
		}),
	},
	{
		clause: clauses{"7.4, 7.5", "7.4, 7.5"}, what: "the UE could not use the message", sign: "a STATUS message", settle: "a run with a message that the UE understands",
		stands: func(s *situation) standing { return openIf(s.complained > s.duty.Trigger.Order) },
	},
}

// A UE that finds no radio for its detach has not given up and attached again within this time (5.5.2.2.1, T3440).
const soonestLocalDetach = 10 * time.Second

var plainCommand = exception{
	clause: both("4.4.4.2"), what: "the command was plain, so that the UE discarded it", sign: "its security header", settle: SettleHeaders,
	stands: func(s *situation) standing { return openIf(s.duty.Unverified && s.duty.Answer) },
}

var replacementExceptions = []*exception{
	&plainCommand,
	{
		clause: both("5.5.2.2.1"), what: "the UE was still shutting down, and left IMS before its detach", sign: "no detach and no power-on since the power-off",
		settle: "an actions file that has the power-off after the detach",
		stands: func(s *situation) standing {
			return openIf(s.Bench && s.Off && s.m.Role == nas.RoleService && s.lastType.Role() != nas.RoleDetach)
		},
	},
	{
		clause: both("5.5.1.1"), what: "the UE was switched off, or the user selected another PLMN", sign: "a switch-off detach, a USIM read or the actions file",
		settle: SettleActions, assumes: AssumeNoRestart, stands: (*situation).unlisted,
	},
	{
		clause: clauses{"5.5.2.1, 5.5.2.2.4 a, 6.4.4.6", "5.5.2.1, 5.5.2.2.6 b"}, what: "the UE detached locally", sign: "the modem's own state; no message",
		needs: event.ShowsModemState, assumes: AssumeNoRestart,
		stands: func(s *situation) standing {
			if s.m.Role != nas.RoleAttach || s.State.IsRegistered() == No {
				return ruledOut
			}
			// Straight after the trigger, where the trace shows that no connection was tried, it is taken as a restart is.
			brief := s.window
			if s.State == RegisteredNormal {
				brief = soonestLocalDetach
			}
			return max(assumedAway, openIf(!s.e.Shows(event.ShowsConnections) || s.age > brief))
		},
	},
}
