package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func (u *UE) resetAttempts() {
	u.Attempts, u.Failure, u.FailureCause = 0, NoFailure, 0
	u.endKinds("the attempts began anew", ShortRetry, LongRetry)
}

// fail counts an abnormal end of the pending attach or update, wait after since,
// and starts the retry timer (5.5.1.2.6, 5.5.3.2.6).
func (u *UE) fail(how Failure, since Mark, wait time.Duration) *Bar {
	request := u.Pending
	u.Pending = Request{}
	u.Failure = how
	if !request.Emergency {
		u.Attempts++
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
	}
	if b.Cell = request.Cell; !b.Cell.Known() && how == Rejected {
		b.Cell = u.Cell
	}
	if request.Unsent || request.Emergency {
		b.Doubt = Doubt{"the request before did not reach the network, or was an emergency", SettleBench}
	}
	return b
}

func (u *UE) exhaust(p Procedure, since Mark, wait time.Duration) *Bar {
	if u.Failure != EPSOnly {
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
	if waited, _ := e.Time.Since(request.Mark.Time); waited < guard && !superseded {
		return
	}
	if request.Procedure == Service {
		u.State, u.Pending = Registered, Request{}
		return
	}
	b := u.fail(NoAnswer, request.Mark, guard)
	if e.Kind != event.Message || e.Unsent || e.Connection == 0 || e.Connection != u.Connection {
		u.shorten(b, b.Length-guard, Doubt{"the connection may have failed unseen, which starts the retry timer sooner", SettleActions})
	}
}

// release ends the connection, and with it any procedure.
func (u *UE) release(e *event.Event) {
	if e.Connection != u.Connection && u.Connection != 0 {
		return
	}
	request := u.Pending
	if b := u.Bar(Congestion, e.Cell); b != nil && e.Wait > 0 && b.connection == u.Connection && e.Wait < b.Least {
		b.Least, b.Slack = e.Wait, Doubt{"the release brought a shorter extended wait time", SettleBench}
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
	u.Connected, u.Secure = No, No
	u.away = u.away || e.Release == event.ReleaseToOtherRAT
	if e.Release != event.ReleaseRadioLost {
		u.runPeriodic(e)
	}
}

// waitExtended is 5.5.1.2.6 l, 5.5.3.2.6 k and 5.6.1.6 l.
func (u *UE) waitExtended(e *event.Event) {
	u.resetAttempts()
	u.startTimer(Congestion, MarkOf(e), e.Wait).survivesRestart = true
	u.State = [...]State{Attach: DeregisteredAttempting, Update: RegisteredAttempting, Service: Registered}[u.Pending.Procedure]
}

func (u *UE) loseConnection(e *event.Event) {
	if e.Release == event.ReleaseRadioLost {
		b := u.fail(ConnectionLost, u.Pending.Mark, 0)
		b.Doubt = Doubt{"the radio link failed, and a request that could not be sent is repeated at once", SettleBench}
		return
	}
	b := u.fail(ConnectionLost, MarkOf(e), 0)
	if lag, _ := e.Time.Since(u.lastUplink); e.Vantage == event.AtNetwork {
		u.shorten(b, b.Least-lag, Doubt{"the UE may have lost the connection before the network released it", SettleDevice})
	}
}

// reviewAttempts runs before a new attach or update. The count is a lower bound
// only while the retries keep the pace of T3411 in one tracking area.
func (u *UE) reviewAttempts(e *event.Event) {
	b := u.Bar(ShortRetry, e.Cell)
	if b == nil {
		return
	}
	waited, timed := e.Time.Since(b.Since.Time)
	same, _ := sameArea(b.Cell, e.Cell)
	late := !timed || waited > b.Length+shortRetry || u.retry.Has == Yes && time.Duration(u.retry.Value) <= 2*shortRetry
	// A late retry may have waited out T3402, before which an attach loses its identities.
	if u.Last.Procedure == Attach && u.GUTI.Has == Yes && (late || slices.Contains(mayEndAttempts, u.FailureCause)) {
		u.Identities = Identities{}
	}
	if late || same != Yes || b.Doubt.Why != "" || waited < b.Least-u.Tolerance(b.Least) || ProcedureOf(e.Message) != u.retried() {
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
