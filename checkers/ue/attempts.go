package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func (u *UE) resetAttempts() {
	// A T3346 that the trace does not show would run on.
	u.keptOut = u.keptOut || u.Bench && u.State.IsRegistered() == No && u.Pending.Procedure == NoProcedure && u.mayHideWait(u.hasSent(deviceProperties))
	u.Attempts, u.attemptsLeft, u.Failure, u.FailureCause = 0, maxAttempts, NoFailure, 0
	u.endKinds("the attempts began anew", ShortRetry, LongRetry)
}

// mayResetAttempts is resetAttempts where the UE may keep its count, so that the fifth failure is no further off.
func (u *UE) mayResetAttempts() {
	left := u.attemptsLeft
	// It may then sit out T3402 too.
	waits := left == 0 && u.Failure != NoFailure || u.State == DeregisteredAttempting && u.Failure == NoFailure
	u.leaving = u.leaving || waits && u.Pending.Procedure == NoProcedure
	u.resetAttempts()
	u.attemptsLeft = left
}

// fail counts an abnormal end of the pending attach or update, wait after since,
// and starts the retry timer (5.5.1.2.6, 5.5.3.2.6).
func (u *UE) fail(how Failure, since Mark, wait time.Duration) *Bar {
	request := u.Pending
	u.Pending = Request{}
	u.Failure = how
	if u.attemptsLeft = max(u.attemptsLeft, 1) - 1; !request.Emergency && !request.Unsent {
		u.Attempts++
	}
	if how == Rejected && u.mayEndAttempts(u.FailureCause) {
		u.attemptsLeft = 0
	}
	exhausted := u.Attempts >= maxAttempts
	switch {
	case how == EPSOnly:
		u.State = RegisteredAttemptingMM
	case request.Procedure == Attach:
		u.State = DeregisteredAttempting
	case !exhausted && u.Status != NotUpdated && u.Listed(request.Cell) == Yes:
		u.State = RegisteredNormal
	case !exhausted && u.Listed(request.Cell) == Unknown:
		u.State = Registered
	default:
		u.State, u.Status = RegisteredAttempting, NotUpdated
	}
	var b *Bar
	if exhausted {
		b = u.exhaust(request.Procedure, since, wait)
	} else {
		b = u.startTimer(ShortRetry, since, wait+shortRetry)
		u.mayExhaust(request.Procedure, b, wait)
	}
	if b.Cell = request.Cell; !b.Cell.Known() && how == Rejected {
		b.Cell = u.Cell
	}
	// The answer to a command may have failed to go out (5.4.2.7 g).
	b.unsent, b.unanswered, b.served = (request.Unsent || u.commands != [3]uint8{}) && how != Rejected && how != EPSOnly, how == NoAnswer, u.State == RegisteredNormal
	if b.dropped = b.unsent && request.dropped; request.Emergency {
		b.Doubt = Doubt{"the request before was for an emergency, which starts no timer", SettleBench}
	}
	if b.most = u.longestRetry(b, &request, wait); u.ChallengeFailures == 0 {
		u.rarely().failure = b
	}
	if u.attemptsLeft == 0 && (request.Variant.IsCombined() || u.Combined != No) && how != EPSOnly {
		if u.circuit = (circuit{}); exhausted && request.Variant.IsCombined() {
			u.circuit = noCircuit // 5.5.1.3.6, 5.5.3.3.6
		}
	}
	return b
}

// protocolErrors are the causes at which a UE should set its attempt counter to 5 (5.5.1.2.6 d, 5.5.3.2.6 d).
var protocolErrors = causes{95, 96, 97, 99, 111}

// mayEndAttempts reports whether a UE may set its attempt counter to 5 at a cause (5.5.1.2.6 d).
func (u *UE) mayEndAttempts(c nas.Cause) bool {
	return slices.Contains(protocolErrors, c) || c == causeESMFailure && u.System == nas.EPS || !c.IsAssigned(u.System)
}

// mayExhaust allows for a failure that may be the fifth, since the counter is known only as a range.
func (u *UE) mayExhaust(p Procedure, b *Bar, wait time.Duration) {
	if u.attemptsLeft > 0 {
		return
	}
	if _, least := u.longRetry(); least < shortRetry {
		u.shorten(b, wait+least, lastAttempt)
	}
	if u.Failure != EPSOnly {
		u.Equivalent, u.disappointed = Held[[]nas.PLMN]{}, true
		u.mayHaveDeleted = u.mayHaveDeleted || p == Attach
	}
}

func (u *UE) exhaust(p Procedure, since Mark, wait time.Duration) *Bar {
	if u.disappointed = true; u.Failure != EPSOnly {
		u.Status, u.Equivalent = NotUpdated, none[[]nas.PLMN]()
		if p == Attach {
			u.eraseIdentities(since)
		}
	}
	return u.startLongRetry(since, wait)
}

// expire ends a pending procedure that has had no answer by the time of an event.
func (u *UE) expire(e *event.Event, superseded bool) {
	request := u.Pending
	guard := u.Guard(request.Procedure)
	waited, _ := e.Time.Since(request.Mark.Time)
	if waited < guard && !superseded {
		return
	}
	if request.Procedure == Service {
		u.State, u.Pending = Registered, Request{}
		return
	}
	// A procedure that is begun anew in another tracking area, or after a transmission failure, has not failed (5.5.1.2.6 e and h).
	if waited < guard && (sameArea(request.Cell, e.Cell) != Yes || waited < shortRetry-u.Tolerance(shortRetry)) {
		u.Attempts = 0
	}
	// Where a request may not have been sent, only the wait after it shows that it was the fifth to fail.
	if length, _ := u.longRetry(); !e.Shows(event.ShowsSending) && (waited-guard-length).Abs() > u.Tolerance(guard+length) {
		u.Attempts = min(u.Attempts, maxAttempts-2)
	}
	b := u.fail(NoAnswer, request.Mark, guard)
	// The connection held if the retry is on it. A base station reports one that fails, and on a bench it is in the capture.
	held := e.Kind == event.Message && !e.Unsent && e.Connection != 0 && e.Connection == u.Connection ||
		u.Bench && e.Shows(event.ShowsLinkFailure) && e.Release != event.ReleaseRadioLost
	if !held || u.ChallengeFailures > 0 {
		u.shorten(b, b.Length-guard, earlyFailure)
	}
}

// release ends the connection, and with it any procedure.
func (u *UE) release(e *event.Event) {
	if e.Connection != u.Connection && u.Connection != 0 {
		if e.Release == event.ReleaseRadioLost {
			u.weaken(Doubt{"the radio link of an earlier connection had failed", SettleDevice}).Late = u.Window()
		}
		return
	}
	u.beginsMidway()
	u.ended, u.keptOut = e.Time, u.keptOut || e.Release == event.ReleaseRefused
	u.Pending.Unsent = u.Pending.Unsent || e.Release == event.ReleaseRefused || e.Release == event.ReleaseRadioLost
	u.Pending.dropped = u.Pending.dropped || e.Release == event.ReleaseRefused
	request := u.Pending
	if b := u.Bar(Congestion, e.Cell); b != nil && e.Wait > 0 && b.connection == u.Connection && e.Wait < b.Least {
		u.shorten(b, e.Wait, otherValue)
	}
	switch {
	case request.Procedure == NoProcedure:
	case e.Wait > 0 && request.Procedure != Detach && (request.LowPriority || u.narrowband()):
		u.waitExtended(e)
	case request.Procedure == Service:
		u.State = Registered
	case request.Procedure == Detach:
		u.endDetach()
	default:
		u.loseConnection(e)
	}
	u.Pending = Request{}
	u.Connected, u.Secure, u.released = No, No, e.Release == event.ReleaseNormal || e.Release == event.ReleaseSuspended
	u.Rebalancing = e.Release == event.ReleaseLoadBalancing
	u.prompted = u.prompted || u.Rebalancing || request.Procedure != NoProcedure
	u.away = u.away || e.Release == event.ReleaseToOtherRAT
	if e.Release != event.ReleaseRadioLost {
		u.runPeriodic(e)
	}
}

// waitExtended is 5.5.1.2.6 l, 5.5.3.2.6 k and 5.6.1.6 l.
func (u *UE) waitExtended(e *event.Event) {
	u.resetAttempts()
	b := u.startTimer(Congestion, MarkOf(e), e.Wait)
	b.survivesRestart, u.rarely().congestedUntil = true, u.Latest(b)
	u.State = [...]State{Attach: DeregisteredAttempting, Update: RegisteredAttempting, Service: Registered}[u.Pending.Procedure]
}

func (u *UE) loseConnection(e *event.Event) {
	if e.Release == event.ReleaseRadioLost {
		u.fail(ConnectionLost, u.Pending.Mark, 0)
		return
	}
	if u.hidesExtendedWait(e, u.Pending.LowPriority) {
		u.Attempts = min(u.Attempts, maxAttempts-2)
	}
	b := u.fail(ConnectionLost, MarkOf(e), 0)
	if lag, _ := e.Time.Since(u.lastUplink); e.Vantage == event.AtNetwork {
		u.shorten(b, b.Least-lag, lateRelease)
	}
}

// hidesExtendedWait reports whether a release may have carried a wait that the UE obeys, which S1AP and NGAP do not show.
func (u *UE) hidesExtendedWait(e *event.Event, lowPriority bool) bool {
	return e.Shows(event.ShowsLinkFailure) && (lowPriority || u.narrowband())
}

// reviewAttempts runs before a new attach or update, and widens the range of the counter by what may have happened unseen.
func (u *UE) reviewAttempts(e *event.Event) {
	b := u.Bar(ShortRetry, e.Cell)
	if b == nil {
		return
	}
	waited, timed := e.Time.Since(b.Since.Time)
	_, longest := u.longRetry()
	// Failures to get a connection count too, and a capture at the network lacks them.
	if !timed || waited > b.Length+shortRetry/2 && !e.Shows(event.ShowsArrival) {
		u.attemptsLeft = 0
	}
	mayHaveRestarted := !u.Bench && waited > max(u.Window(), b.Length+shortRetry)
	mayHaveWaited := (u.attemptsLeft == 0 || waited > b.Length+shortRetry) && waited >= longest-u.Tolerance(longest)
	early := waited < b.Least-u.Tolerance(b.Least)
	// A request that the radio refuses does not count, and an extended wait time starts the count again (5.5.1.2.6 a and l).
	mayHaveBackedOff := (b.unanswered && !e.Shows(event.ShowsSending) || u.Failure == ConnectionLost && u.hidesExtendedWait(e, e.Message.LowPriority)) &&
		(waited-b.Length).Abs() > u.Tolerance(b.Length)
	if !timed || mayHaveBackedOff || mayHaveRestarted || mayHaveWaited || early || sameArea(b.Cell, e.Cell) != Yes || b.wandered || b.unsent || b.Doubt.Why != "" || ProcedureOf(e.Message) != u.retried() {
		u.Attempts = 0
	}
}

// retried is the procedure that the attempt counter counts.
func (u *UE) retried() Procedure {
	if u.Failure == EPSOnly {
		return Update
	}
	return u.Last.Procedure
}
