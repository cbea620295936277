package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// waits are back-offs that may keep a UE silent although the model holds no prohibition for them.
type waits struct {
	// sessionUntil is when the last session back-off has surely ended, and untilRestart says that one has no end, or that a gap may hide one.
	sessionUntil event.Time
	untilRestart bool
	// congestedUntil is the same for T3346, and unheld says that it may run on without its prohibition.
	congestedUntil event.Time
	unheld         bool
}

// Without a back-off timer value, these causes start SM_RetryWaitTime, and #66 bars the APN (6.5.1.4.3).
var waitingCauses = []nas.SessionCause{8, 27, 32, 33}

const (
	unsupportedAPN      nas.SessionCause = 66
	defaultSessionRetry                  = 12 * time.Minute
)

// noteSessionWait takes an EPS downlink that may forbid the PDN CONNECTIVITY REQUEST which an attach needs (6.5.1.4.2, 6.5.1.4.3).
func (u *UE) noteSessionWait(e *event.Event) {
	m := e.Message
	refuses := m.Session == nas.PDNReject || m.Role == nas.RoleReject && m.Cause == causeESMFailure
	var wait time.Duration
	switch given := m.Session != nas.NoType && m.Has(nas.FieldBackoff); {
	case refuses && !m.Knows(nas.FieldBackoff):
		wait = Forever / 2
	case given && m.Backoff == nas.Deactivated, refuses && !given && m.SessionCause == unsupportedAPN:
		u.rarely().untilRestart = true
	case given:
		wait = time.Duration(m.Backoff)
	case m.Role != nas.RoleReject && refuses && slices.Contains(waitingCauses, m.SessionCause):
		wait = defaultSessionRetry
	default:
		return
	}
	// A value that came unprotected is replaced by a random one.
	if m.Role == nas.RoleReject && m.Protection != nas.Protected {
		wait = max(wait, mostDefaultT3346)
	}
	r := u.rarely()
	r.sessionUntil = max(r.sessionUntil, e.Time.Add(wait+u.Tolerance(wait)))
}

var sessionWait = exception{
	clause: clauses{"6.5.1.4.2, 6.5.1.4.3"}, what: "a back-off forbade the PDN connection that an attach must ask for",
	sign: "a session reject or release with a back-off timer", settle: "a run without session back-off",
	stands: request(func(s *situation) bool {
		return s.rare != nil && s.State.IsRegistered() != Yes && (s.rare.untilRestart || s.rare.sessionUntil > 0 && s.e.Time < s.rare.sessionUntil.Add(s.window))
	}),
}

// noteRequest follows T3346 past a request that it does not forbid, whose accept does not stop it (table 10.2.1).
func (w *waits) noteRequest(e *event.Event) {
	if e.Message.Role == nas.RoleDetach {
		return
	}
	if w.unheld = IsEmergency(e) || e.Establishment == event.ForHighPriority; !w.unheld {
		w.congestedUntil = 0
	}
}

// MayWaitOn reports whether the UE may sit out a timer on a worse cell, because that is in the PLMN which it has selected (TS 23.122 4.4.3.1).
func (u *UE) MayWaitOn(worse, due event.Cell) bool {
	p := worse.TAI.PLMN
	return p != due.TAI.PLMN && u.operated().manual != due.TAI.PLMN && u.Forbidden(worse) != Yes && (p == u.Cell.TAI.PLMN || u.IsEquivalent(p) == Yes)
}

// MissAttempts says that the UE was on for some time before the trace began, in which attempts may have failed.
func (u *UE) MissAttempts(unseen time.Duration) {
	// The first comes at once.
	if pace := shortRetry - u.Tolerance(shortRetry); unseen >= pace {
		u.attemptsLeft -= uint8(min(unseen/pace+1, time.Duration(u.attemptsLeft)))
	}
}

// beginsMidway allows for a failed attempt that a trace lacks if it starts within a connection.
func (u *UE) beginsMidway() {
	if !u.begun && u.attemptsLeft > 0 {
		u.attemptsLeft--
	}
}
