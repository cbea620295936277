package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Obligation is a procedure that the UE must start on a cell, once no timer holds it back.
type Obligation struct {
	Procedure Procedure
	// Why is a clause such as "which is outside its TAI list", about the cell's tracking area.
	Why string
}

// Owes returns what the UE must start on a cell (5.2.2.3, 5.2.3.2; TS 24.501 5.2.2.3, 5.2.3.2).
func (u *UE) Owes(c event.Cell) Obligation {
	switch {
	case u.Pending.Procedure != NoProcedure || u.Emergency || !c.Known() || u.withoutUSIM || u.State == DeregisteredNoIMSI || !u.ShouldUse(c) || u.staysAbove(c):
	case u.Barred(c) || slices.ContainsFunc(u.cellsAbove(c), u.Barred), u.mayKeepPLMN(c):
	case u.State.IsRegistered() == No && !u.unwanted:
		return Obligation{Attach, "which nothing forbids"}
	case u.State.IsRegistered() != Yes:
	// A paging may have ended T3346 just now, and what it calls for is judged as its answer.
	case u.Paged, u.mayObeyEAB(c), u.mayNotLook():
	case u.Listed(c) == No && !u.mayStayListed(c):
		return Obligation{Update, "which is outside its TAI list"}
	case u.Failure != NoFailure || u.Status == NotUpdated || u.Status == RoamingNotAllowed:
		return Obligation{Update, "where its last update has not succeeded"}
	case u.missedPeriodic():
		return Obligation{Update, "where it found a cell after its periodic timer had ended"}
	}
	return Obligation{}
}

// mayKeepPLMN reports whether the UE may pass a cell by for the one that it is trying, or one of its registered PLMN or an equivalent (TS 23.122 4.4.3.1).
func (u *UE) mayKeepPLMN(c event.Cell) bool {
	return slices.ContainsFunc(u.cells(), func(other event.Cell) bool {
		if u.Failure != NoFailure && other.TAI == u.Cell.TAI && other.TAI.PLMN != c.TAI.PLMN && u.operated().manual == 0 {
			return u.Forbidden(other) == No
		}
		return u.IsEquivalent(c.TAI.PLMN) == No && u.IsEquivalent(other.TAI.PLMN) == Yes && u.ShouldUse(other)
	})
}

// mayNotLook reports whether an updated UE may not know of other cells: it may sleep after a service request whose end
// the trace does not show (5.3.11), or in 5GS be connected, where only the network changes its cell.
func (u *UE) mayNotLook() bool {
	return u.Failure == NoFailure && (u.State == Registered && u.PowerSave == Yes ||
		u.System == nas.FiveGS && u.State == RegisteredNormal && u.Connected == Yes && !u.handedOver)
}

// mayObeyEAB reports whether extended access barring, which is not read, may keep a low priority UE from updating in a new tracking area (5.5.3.2.6 a).
func (u *UE) mayObeyEAB(c event.Cell) bool {
	return u.System == nas.EPS && u.State == RegisteredNormal && u.Connected != Yes && u.Listed(c) == No && u.hasSent(deviceProperties)
}

// staysAbove reports whether a better cell of the PLMN may keep the UE without service: an area that #12 forbids is still suitable (TS 36.304 4.3).
func (u *UE) staysAbove(c event.Cell) bool {
	return slices.ContainsFunc(u.cellsAbove(c), func(better event.Cell) bool {
		if b := u.Bar(ForbiddenArea, better); b != nil && (b.Since.Cause == causeRoamingArea || b.Since.Cause == causeNoSuitableCells) {
			return false
		}
		return u.rare != nil && slices.Contains(u.rare.refusedAreas, better.TAI) && u.Bar(ForbiddenPLMN, better) == nil
	})
}

// mayStayListed reports whether a cell of its TAI list may serve the UE in place of another.
func (u *UE) mayStayListed(c event.Cell) bool {
	rivals := u.cells()
	// One that registered while these cells were on the air has had a reason to pass the better ones by.
	if o := u.operated(); u.IsEquivalent(c.TAI.PLMN) == Yes && o.manual == 0 && o.cellsSince > u.Since.Time {
		rivals = u.cellsAbove(c)
	}
	return slices.ContainsFunc(rivals, func(other event.Cell) bool { return u.Listed(other) != No && u.Forbidden(other) != Yes })
}

// Latest is when a timer is sure to have ended.
func (u *UE) Latest(b *Bar) event.Time {
	longest := max(b.Length, b.most)
	if longest >= Forever {
		return b.Since.Time.Add(Forever / 2)
	}
	return b.Since.Time.Add(longest + u.Tolerance(longest))
}

// HeldUntil returns when the last timer ends that may keep the UE from a request on a cell, or NoTime.
func (u *UE) HeldUntil(c event.Cell) event.Time {
	until := event.NoTime
	for _, b := range u.prohibitions {
		if u.holdsBack(b, c) && b.Kind <= Congestion {
			until = max(until, u.Latest(b))
		}
	}
	if u.rare != nil && u.rare.unheld && u.rare.congestedUntil > 0 {
		until = max(until, u.rare.congestedUntil)
	}
	if u.keptOut && u.rare != nil && u.rare.admitted.Has == Yes {
		until = max(until, u.rare.admitted.Value)
	}
	return until
}

// holdsBack reports whether a timer may still apply on a cell. The retry timers end in a new tracking area, and T3346 in a new PLMN.
func (u *UE) holdsBack(b *Bar, c event.Cell) bool {
	switch b.Kind {
	case ShortRetry, LongRetry:
		return sameArea(b.Cell, c) != No || u.hidesWait(b) || u.Status == Updated && u.Listed(c) != No
	case Congestion:
		from, to := b.Cell.TAI.PLMN, c.TAI.PLMN
		return from == 0 || to == 0 || from == to || u.IsEquivalent(from) != No && u.IsEquivalent(to) != No && u.Equivalent.Has != No && u.PLMN != 0
	case LocationWait:
		return b.covers(c) != No
	default:
		return b.Kind.IsTimer() && b.Kind != DetachRetry && b.Kind < SessionRequestRetry && (b.Kind != DataBackoff || u.Owes(c).Procedure == NoProcedure)
	}
}

// Lapse ends an attach or update whose retry is long overdue, so that the silence can be judged.
func (u *UE) Lapse(e *event.Event) {
	// A refused challenge stops its timer, and a new tracking area calls for a request of its own.
	if !u.Bench || !u.awaitsRegistration() || e.Kind == event.Message || u.ChallengeFailures > 0 || u.handedOver {
		return
	}
	if waited, _ := e.Time.Since(u.Pending.Mark.Time); waited > u.Guard(u.Pending.Procedure)+2*shortRetry {
		u.expire(&event.Event{Kind: event.End, Position: e.Position, Lacks: u.lacks}, false)
		u.Connected = Unknown // the UE has released it locally (5.5.3.2.6 c)
	}
}

// TakeFailure returns the retry timer of an attach or update that has failed since the last call, or nil.
func (u *UE) TakeFailure() (b *Bar) {
	if u.rare != nil {
		b, u.rare.failure = u.rare.failure, nil
	}
	return b
}

// longestRetry is how long the retry timer of a failed request can run.
func (u *UE) longestRetry(b *Bar, request *Request, wait time.Duration) time.Duration {
	switch {
	// The session layer may have a back-off of its own (6.5.1.4.3), and a refused challenge stops the timers (5.4.2.7).
	case u.Failure == Rejected && u.FailureCause == causeESMFailure && u.System == nas.EPS, u.ChallengeFailures > 0, request.Emergency:
		return Forever
	case u.mayHideWait(request.LowPriority):
		return wait + max(mostDefaultT3346, u.longestLongRetry())
	case b.Kind == LongRetry || u.attemptsLeft == 0:
		return wait + u.longestLongRetry()
	}
	return b.Length
}

// mayHideWait reports whether a request may have failed by a release with an extended wait time, which only a device's log with RRC is sure to show.
func (u *UE) mayHideWait(lowPriority bool) bool {
	hidden := u.Failure == ConnectionLost && u.lacks&event.ShowsArrival != 0 || u.Failure == NoAnswer && u.lacks&event.ShowsConnections != 0
	return hidden && (lowPriority || u.hasUnreadSettings() || u.narrowband())
}

// hasUnreadSettings reports whether the source has not shown the IEs that tell of low priority.
func (u *UE) hasUnreadSettings() bool {
	return u.System == nas.EPS && u.Bench && (u.rare == nil || u.rare.settings == nil)
}

// hidesWait reports whether a retry timer stands for such a wait too.
func (u *UE) hidesWait(b *Bar) bool {
	return b.Kind == ShortRetry && b.most >= mostDefaultT3346 && b.most < Forever && (u.Failure == ConnectionLost || u.Failure == NoAnswer)
}
