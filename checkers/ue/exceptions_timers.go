package ue

import (
	"slices"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

var (
	retryExceptions = []*exception{
		&emergency, &highPriority, &exceptionData, &paged, &voiceCall, &newArea, &triedAgain, &attachAgain, &restart, &manualPLMN,
		&notSent, &wandered, &otherAPN, &newReason, &powerSaving,
		&shortenings[earlyFailure], &shortenings[lateRelease], &shortenings[otherValue], &shortenings[lastAttempt], &shortenings[circuitCall],
	}
	congestionExceptions = []*exception{
		&emergency, &highPriority, &exceptionData, &paged, &normalPriority, &newPLMN, &stillConnected, &multiSIM, &attachAgain, &networkSpeaks, &otherUSIM,
		&shortenings[randomValue], &shortenings[hiddenHeader], &shortenings[otherValue],
	}
	periodicExceptions = []*exception{&overdue, &shortenings[lateRelease]}
	detachExceptions   = []*exception{&emergency, &newArea, &changedCell, &otherDetach, &triedAgain, &restart, &notSent, &shortenings[otherValue]}
)

var (
	highPriority = exception{
		clause: clauses{"5.5.1.2.6 m, 5.2.2.3.3", "5.5.1.2.7 a"}, what: "the UE has access class 11 to 15", sign: "the establishment cause or the service type",
		needs: event.ShowsConnections, assumes: AssumeUnconfigured,
		stands: func(s *situation) standing {
			switch {
			case s.e.Establishment == event.ForHighPriority || s.m.Variant == nas.HighPriority:
				return shown
			case s.e.Establishment != event.EstablishmentUnknown:
				return ruledOut
			}
			return max(openIf(s.privileged), assumedAway)
		},
	}
	exceptionData = exception{
		clause: clauses{"5.2.2.3.3, 5.2.3.2.2", "5.2.2.3.3 f"}, what: "an NB-IoT UE reports an exceptional event", sign: "the establishment cause",
		stands: func(s *situation) standing { return shownIf(s.e.Establishment == event.ForExceptionData) },
	}
	paged = exception{
		clause: clauses{"5.6.2.2, 5.2.3.2.2", "5.6.2.2.1, 5.2.3.2.3 g"}, what: "the UE was paged", needs: event.ShowsPaging,
		sign: "the paging, or a request that answers one",
		ends: func(s *situation) bool {
			return (s.e.Kind == event.Paged || answersPaging(s.e, s.m)) && (s.b.Kind == Congestion || s.State.IsRegistered() != No)
		},
		stands: func(s *situation) standing {
			return max(shownIf(answersPaging(s.e, s.m)), openIf(hidesItsReason(s.m)))
		},
	}
	voiceCall = exception{
		clause: clauses{"5.2.3.2.2", "5.2.3.2.3 h"}, what: "a call or an IMS registration started the update", settle: SettleBench,
		sign: "the establishment cause, or the active flag",
		stands: func(s *situation) standing {
			forIMS := s.m.Active || s.System == nas.FiveGS && s.e.Establishment == event.ForData
			return max(shownIf(s.e.Establishment == event.ForVoice && (s.m.Role != nas.RoleAttach || s.m.Variant.IsCombined())), openIf(s.m.Role == nas.RoleUpdate && forIMS && !s.narrowband()))
		},
	}
	newArea = exception{
		clause: clauses{"5.2.2.3.3, 5.2.3.2.2, 5.5.2.2.4 f", "5.2.2.3.3 d, 5.2.3.2.3 d, 5.5.2.2.6 f"}, what: "the UE entered another tracking area",
		sign: "the cell", settle: SettleCell,
		stands: func(s *situation) standing {
			return [...]standing{Unknown: open, No: shown, Yes: ruledOut}[sameArea(s.b.Cell, s.e.Cell)]
		},
	}
	wandered = exception{
		clause: clauses{"5.2.2.3.3, 5.2.3.2.2", "5.2.2.3.3 d, 5.2.3.2.3 d"}, what: "the UE left the tracking area and came back",
		sign: "system information of another, the actions file, or another cell after no answer", settle: "a run in one tracking area",
		stands: func(s *situation) standing {
			return openIf(s.b.wandered || s.b.unanswered && !s.Bench && s.e.Vantage == event.AtNetwork && s.e.Cell.ID != s.b.Cell.ID)
		},
	}
	triedAgain = exception{
		clause: both("10.2"), what: "the UE tried again", sign: "an attach or update request",
		ends: func(s *situation) bool { return s.m.Role == nas.RoleAttach || s.m.Role == nas.RoleUpdate },
	}
	attachAgain = exception{
		clause: both("5.5.2.3.2"), what: "the network asked for a new attach", sign: "its detach request",
		ends: func(s *situation) bool {
			return s.m.Direction == nas.Downlink && (s.m.Variant == nas.Reattach || s.m.Variant == nas.NonThreeGPP)
		},
	}
	notSent = exception{
		clause: clauses{"5.5.1.2.6 a and h, 5.5.3.2.6 a and h, 5.5.2.2.4 h, 5.4.2.7 g", "5.5.1.2.7 b and k, 5.5.1.3.7 b and i, 5.5.2.2.6 h"},
		what:   "the radio refused or failed to send the UE's last message, which is then repeated without a timer",
		sign:   "no RRC message carries it, an RRC reject, a lost radio link, or a new connection at once",
		settle: "a trace with the radio connection, of a run in which it holds",
		stands: func(s *situation) standing {
			if s.b.dropped && s.age < s.b.Length-s.Tolerance(s.b.Length) {
				return shown
			}
			quiet, _ := s.e.Time.Since(s.lastUplink)
			return openIf(s.b.unsent || s.b.unanswered && (!s.e.Shows(event.ShowsSending) || quiet < failureNoticed && s.e.Connection != s.b.connection))
		},
	}
	changedCell = exception{
		clause: clauses{"5.5.2.2.4 g and h", "5.5.2.2.6 g and h"}, what: "the connection changed cell", sign: "a handover or re-establishment",
		ends: func(s *situation) bool { return s.e.Kind == event.Handover },
	}
	otherDetach = exception{
		clause: both("5.5.2.2.1"), what: "this is a detach of another type", sign: "the detach type",
		stands: func(s *situation) standing { return shownIf(s.m.Variant != s.Pending.Variant) },
	}
	otherAPN = exception{
		clause: clauses{"5.5.1.2.6 d"}, what: "after #19 the UE tries another APN", sign: "the APN",
		settle: "a run in which the ATTACH REQUEST itself names the APN",
		stands: func(s *situation) standing {
			return openIf(s.Failure == Rejected && s.FailureCause == causeESMFailure && (!s.m.Has(nas.FieldAPN) || !strings.EqualFold(s.m.APN(), s.session.apn)))
		},
	}
	newReason = exception{
		clause: clauses{"5.5.3.2.2, 5.5.3.2.6", "5.5.1.3.2, 5.5.1.3.7"}, what: "the UE had a new reason for its request",
		sign: "the request differs from the last, or the UE still had normal service", settle: SettleBench,
		stands: func(s *situation) standing {
			if s.Failure == NoFailure {
				return ruledOut
			}
			if s.Failure == EPSOnly {
				return openIf(!s.Bench || s.m.Has(nas.FieldCapability) && s.Capability != some([2]byte(s.m.Value(nas.FieldCapability))))
			}
			served := s.b.Kind == ShortRetry && s.b.served && s.m.Variant != nas.Periodic
			// Five failures leave a UE not updated, which changes its update type.
			retyped := s.b.Kind == LongRetry && (s.Last.Variant == nas.Periodic || s.Last.Variant == nas.Combined && s.m.Variant == nas.CombinedIMSIAttach)
			changed := s.m.Role == nas.RoleUpdate && (served || checksum(s.m) != s.contents && (s.changesSettings(s.m) != No || s.reportsLoss()))
			return openIf(s.m.Variant != s.Last.Variant && !retyped || changed)
		},
	}
	powerSaving = exception{
		clause: clauses{"5.3.11", "5.3.6"}, what: "power saving or MICO mode stopped the timer", sign: "the last accept granted it", settle: "a run without that mode",
		stands: func(s *situation) standing { return openIf(s.PowerSave == Yes && s.m.Role == nas.RoleUpdate) },
	}

	normalPriority = exception{
		clause: clauses{"5.5.3.2.6 l, 6.5.5"}, what: "the refused request had low priority, and this one has not", sign: "the device properties",
		stands: func(s *situation) standing {
			return shownIf(s.b.lowPriority && !s.m.LowPriority && s.m.Knows(nas.FieldPriority))
		},
	}
	newPLMN = exception{
		clause: both("5.3.9"), what: "the UE entered a PLMN that is not equivalent", sign: "the cell", settle: SettleCell,
		ends:   func(s *situation) bool { return s.m.Role.IsRequest() && s.leftPLMN() == shown },
		stands: (*situation).leftPLMN,
	}
	stillConnected = exception{
		clause: clauses{"5.5.3.2.6 l", "5.5.1.3.7 a"}, what: "the UE updates while it is connected", sign: "the connection, or a ciphered request",
		settle: SettleHeaders,
		stands: func(s *situation) standing {
			if s.m.Role != nas.RoleUpdate {
				return ruledOut
			}
			return max(shownIf(s.m.WasCiphered || s.e.Connection != 0 && s.Connected == Yes), openIf(s.e.Connection == 0 && s.m.Protection == nas.ProtectionUnknown))
		},
	}
	multiSIM = exception{
		clause: clauses{"5.5.3.2.6 l, 5.6.1.6 m", "5.5.1.3.7 a, 5.6.1.7 c"}, what: "a UE with several USIMs asks to leave or to be paged at other times, or a UE reports that it will be unavailable",
		sign: "an IE of the request, or in 5GS nothing", assumes: AssumeUnconfigured,
		stands: func(s *situation) standing {
			if s.System == nas.FiveGS && s.m.Variant == nas.Mobility && !s.m.Has(nas.FieldMultiSIM) {
				return assumedAway
			}
			return shownIf(s.m.Has(nas.FieldMultiSIM | nas.FieldUnavailability))
		},
	}
	networkSpeaks = exception{
		clause: clauses{"5.6.5.3", "5.4.4.3, 5.4.5.3.3, 5.4.7.2, 5.6.3.2"}, what: "the network stopped the timer with a message of its own",
		sign: "EMM TRANSPORT; in 5GS a configuration update, DL NAS TRANSPORT, a slice authentication or a notification",
		ends: func(s *situation) bool {
			return s.m.Direction == nas.Downlink && (slices.Contains(stopsCongestion, s.m.Type) || s.System == nas.FiveGS && s.m.Role == nas.RoleReallocate)
		},
	}

	overdue = exception{
		clause: clauses{"5.3.5", "5.3.7"}, what: "the timer ran out without service, and another procedure went first",
		sign: "a silence as long as the timer", settle: SettleBench,
		stands: func(s *situation) standing { return openIf(s.t3412.overdue) },
	}
)

var stopsCongestion = []nas.Type{nas.EMMTransport, nas.Notification, nas.FiveGDownlinkTransport, nas.SliceAuthenticationCommand}

// shortening is why a timer may have ended before its time.
type shortening uint8

const (
	notShortened shortening = iota
	earlyFailure
	lateRelease
	otherValue
	lastAttempt
	circuitCall
	randomValue
	hiddenHeader

	shorteningLimit
)

// shortenings are the rows for them. Each is open once the shortest time that the timer can have run is over.
var shortenings = func() [shorteningLimit]exception {
	rows := [shorteningLimit]exception{
		earlyFailure: {
			clause: clauses{"5.5.1.2.6 b, 5.5.3.2.6 b", "5.5.1.2.7 e, 5.5.1.3.7 e"}, what: "the connection failed or was released unseen, which starts the retry timer sooner",
			sign: "a release, or a retry on a new connection", settle: "a capture at the network, with an actions file",
		},
		lateRelease: {
			clause: clauses{"5.3.1.2", "5.3.1.3"}, what: "the UE lost or left the connection before the network released it",
			sign: "nothing, at the network", settle: SettleDevice,
		},
		otherValue: {
			clause: clauses{"5.3.6, 10.2", "5.3.8, 10.2"}, what: "the timer has a shorter value",
			sign: "a value from before the trace or a restart, a later one, or a change of mode", settle: "a trace that starts with an accept, and has no restart",
		},
		lastAttempt: {
			clause: clauses{"5.5.1.2.6, 5.5.3.2.6", "5.5.1.2.7, 5.5.1.3.7"}, what: "this was the fifth failure, and the network has set a very short wait after that",
			sign: "the value in an accept", settle: "a trace that shows every attempt",
		},
		circuitCall: {
			clause: clauses{"5.2.2.3.3, 5.2.3.2.2"}, what: "a CS call started the combined request",
			sign: "a request for CS fallback, if it succeeds", settle: SettleBench,
		},
		randomValue: {
			clause: clauses{"5.5.1.2.5 #22", "5.5.1.2.5 #22"}, what: "the UE picked a shorter value at random, as it does after a plain reject",
			sign: "the security header", settle: settleProtected,
		},
		hiddenHeader: {
			clause: clauses{"5.5.1.2.5 #22", "5.5.1.2.5 #22"}, what: "the reject was plain, so that the UE picked the value at random",
			sign: "the security header", settle: SettleHeaders,
		},
	}
	for reason := range shorteningLimit {
		rows[reason].stands = func(s *situation) standing {
			return openIf(s.b.shortened == reason && s.age >= s.b.Least-s.Tolerance(s.b.Least))
		}
	}
	return rows
}()

func answersPaging(e *event.Event, m *nas.Message) bool {
	return m.Role.IsRequest() && (e.Establishment == event.ForTerminating || m.Variant == nas.Terminating || m.Variant == nas.TerminatingCSFB)
}

// hidesItsReason reports whether a request has no type that says what it is for, such as a paging or an emergency.
func hidesItsReason(m *nas.Message) bool {
	return m.Role == nas.RoleUpdate || m.Type == nas.ServiceRequest || m.Type == nas.ExtendedServiceRequest && m.Variant == nas.Normal
}

func (s *situation) leftPLMN() standing {
	from, to := s.b.Cell.TAI.PLMN, s.e.Cell.TAI.PLMN
	if !s.e.Cell.Known() || !s.b.Cell.Known() || s.e.Cell.Guessed {
		return open
	}
	return shownIf(to != from && (s.IsEquivalent(to) != Yes || s.IsEquivalent(from) != Yes))
}
