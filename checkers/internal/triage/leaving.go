package triage

import (
	"fmt"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// leaving is a detach by the UE, until it next asks for something.
type leaving struct {
	// unanswered says that an accept is due, and unwanted that nothing else from the network is.
	unanswered, unwanted bool
}

// SwitchOff notes that the UE no longer wants service.
func (t *UE) SwitchOff(e *event.Event) { t.quit(e, switchedOff) }

func (t *UE) quit(e *event.Event, s standing) {
	if t.unconfirmed {
		t.unconfirmed = false
		t.count(&t.accepted, &t.accept)
	}
	t.close(unknown)
	t.calm, t.accepted, t.sessions.asked = false, attempt{}, nil
	if t.trouble != nil {
		t.trouble.countOutage(e)
		t.trouble.endOutage()
	}
	// One that gives up has still been denied.
	if t.standing < denied {
		t.since.Set(e)
	}
	if t.standing != denied && t.standing != switchedOff {
		t.standing = s
	}
}

func (t *UE) leave(u *ue.UE, e *event.Event) {
	m, earlier := e.Message, t.step
	if m.Variant == nas.IMSIDetach && !m.SwitchOff || m.Variant == nas.NonThreeGPP {
		return
	}
	if waited, _ := e.Time.Since(earlier.Time); t.leaving.unanswered && !m.SwitchOff && !e.Unsent && waited > u.Guard(ue.Detach)*9/10 {
		mark := ue.MarkOf(e)
		d := silentNetworkAdvice.diagnosis(Unanswered, fmt.Sprintf("The network did not answer %s", mark.What))
		d.Next, d.scope = "It repeats the request four times, and then leaves without an answer.", ofNothing
		t.add(d, e.Cell.TAI, &earlier, &mark)
	}
	// The network may still authenticate a registered UE that awaits its accept (5.5.2.2.2).
	t.leaving = leaving{unanswered: !m.SwitchOff && !e.Unsent, unwanted: m.SwitchOff || t.attempt.procedure == ue.Attach}
	if t.step.Set(e); m.SwitchOff {
		t.quit(e, switchedOff)
	} else {
		t.quit(e, detached)
	}
}

// afterLeaving takes a downlink that follows the UE's detach, and reports whether it is of no concern to the UE.
func (t *UE) afterLeaving(e *event.Event) bool {
	// A message that crosses the request on its way is no fault.
	const crossing = 2 * time.Second
	m := e.Message
	t.leaving.unanswered = false
	switch m.Role {
	case nas.RoleDetachAccept:
		t.leaving.unwanted = true
		return true
	case nas.RoleChallenge, nas.RoleIdentify, nas.RoleSecure, nas.RoleAccept, nas.RoleReallocate:
	default:
		// A network may answer by releasing the sessions.
		return m.Session != nas.NoType && !isStatus(m)
	}
	// A modem that gets the message is on a connection whose request the log lacks.
	if e.Vantage == event.AtDevice && e.Connection != 0 || !t.leaving.unwanted {
		return false
	}
	if waited, _ := e.Time.Since(t.step.Time); waited > crossing && waited < longestAnswer {
		mark := ue.MarkOf(e)
		d := carriesOnAdvice.diagnosis(IgnoredDetach, fmt.Sprintf("The network carries on with %s after the UE's %s", mark.What, t.step.What))
		d.Next, d.scope = "Nothing: it has left.", ofNothing
		t.add(d, e.Cell.TAI, &t.step, &mark)
	} else if waited >= longestAnswer {
		t.leaving = leaving{}
		return false
	}
	return true
}

func (t *UE) attachedAgain(e *event.Event) {
	mark := ue.MarkOf(e)
	verbs := [...]string{nas.EPS: "attaches again without a detach", nas.FiveGS: "registers anew without a de-registration"}
	d := restartAdvice.diagnosis(RepeatedAttach, "The UE "+verbs[mark.What.System()]+": it is probably restarting")
	if t.dropped && !t.rebooted {
		d = droppedAdvice.diagnosis(RepeatedAttach, "The UE "+verbs[mark.What.System()]+": its modem had given the registration up")
	}
	d.Next, d.scope, d.least = "It starts afresh each time, and its connections are lost.", ofHabit, 2
	t.add(d, e.Cell.TAI, &t.accept, &mark)
}

// detach takes the network's.
func (t *UE) detach(u *ue.UE, e *event.Event) *Diagnosis {
	m, mark := e.Message, ue.MarkOf(e)
	const imsiUnknown = 2
	a, onlyCS := detachAdvice, false
	switch {
	case m.Variant == nas.Reattach:
		a = reattachAdvice
	case m.Variant == nas.IMSIDetach:
		a, onlyCS = imsiDetachAdvice, true
	case m.Has(nas.FieldCause):
		a, onlyCS = t.adviceOn(u, e, &attempt{}), m.Cause == imsiUnknown && m.Type.System() == nas.EPS
	}
	d := a.diagnosis(NetworkDetach, "The network dropped the UE: "+mark.String())
	if d.cite(&mark); onlyCS {
		d.Next, d.scope = "It keeps its data service, but has no CS fallback and no SMS over SGs until a combined update succeeds.", ofVoice
		return t.add(d, e.Cell.TAI, &mark)
	}
	d.passing = m.Variant == nas.Reattach
	if heeds, _ := u.Heeds(e); heeds == ue.No {
		d.Next = discards
	}
	t.close(failed)
	t.sessions.asked = nil
	d = t.add(d, e.Cell.TAI, &mark)
	t.lose(d, &mark)
	return d
}
