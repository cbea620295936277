// Package triage finds why a UE lacked service, and on whose side. It knows no rule.
package triage

import (
	"strings"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// UE is the triage of one UE. The zero value is ready for use.
type UE struct {
	// attempt is the request that awaits its answer, and step the last message since.
	attempt attempt
	step    ue.Mark
	// accepted is the last request whose accept the UE has not acknowledged.
	accepted attempt
	accept   ue.Mark
	// since is where the UE got service, lost it or left.
	since ue.Mark
	// heard is when the network last dealt with the UE, and periodic the update timer that it gave.
	heard    ue.Held[event.Time]
	periodic nas.Timer
	// latest is the last message of each direction.
	latest   [3]nas.Type
	stepFrom nas.Direction
	standing standing
	// unconfirmed says that accepted is yet to be counted: a network capture may still show that the accept was lost.
	unconfirmed bool
	// calm says that the UE has attached, and that nothing since gave it a reason to do so again.
	calm bool
	// dropped says that its modem has since reported itself deregistered, and rebooted that it has read its USIM.
	dropped, rebooted bool
	// holed says that the trace has had a hole since the UE's last message.
	holed   bool
	leaving leaving

	security securityTriage
	sessions sessionTriage
	service  Service
	// slices is the requested NSSAI of the last registration, as sent.
	slices  string
	trouble *trouble
}

// Concerns reports whether only triage has a use for a kind of event.
func Concerns(k event.Kind) bool {
	return k == event.ContextOrdered || k == event.ContextFailed || k == event.BearerFailed
}

// Before sees an event with the UE as it was, and returns a diagnosis that awaits what the UE must do next.
func (t *UE) Before(u *ue.UE, e *event.Event) *Diagnosis {
	if t.unconfirmed {
		t.confirm(u, e)
	}
	if t.trouble != nil && !t.unconfirmed {
		t.trouble.countOutage(e)
	}
	if e.Kind != event.Message {
		t.other(u, e)
		return nil
	}
	m := e.Message
	if t.holed {
		t.crossHole()
	}
	if !m.Type.Readable() {
		t.attempt.hidden = true
		if m.Type == nas.Ciphered {
			t.loseSight(ciphered)
		} else {
			t.loseSight(damaged)
		}
		return nil
	}
	var d *Diagnosis
	if t.checkIdentity(e); m.Direction == nas.Uplink {
		t.uplink(u, e)
	} else {
		d = t.downlink(u, e)
		t.heard = ue.Held[event.Time]{Has: ue.Is(e.Time != event.NoTime), Value: e.Time}
	}
	t.latest[m.Direction] = m.Type
	if m.Session != nas.NoType {
		t.latest[m.Direction] = m.Session
	}
	return d
}

// other takes what is no message.
func (t *UE) other(u *ue.UE, e *event.Event) {
	a := &t.attempt
	switch e.Kind {
	case event.Gap:
		t.takeHole()
	case event.OtherRAT:
		if a.isFallback() {
			t.succeed(e)
		}
		t.close(unknown)
		t.loseSight(otherRAT)
	case event.ClockStep:
		a.untimed, t.accepted, t.heard = true, attempt{}, ue.Held[event.Time]{}
		t.sessions.asked, t.sessions.openedAt, t.leaving = nil, event.NoTime, leaving{}
	case event.RadioOff:
		t.SwitchOff(e)
	case event.Bearers, event.Resumed:
		if t.heard = (ue.Held[event.Time]{Has: ue.Is(e.Time != event.NoTime), Value: e.Time}); a.procedure == ue.Service {
			t.succeed(e)
		}
	case event.Handover:
		// A message may be lost in it.
		a.hidden, t.sessions.asked = true, nil
	case event.Reported:
		t.dropped = t.dropped || strings.Contains(e.Modem.State, "DEREGISTERED")
	case event.CardRead:
		t.rebooted = true
	case event.Paged:
		t.calm = t.calm && !e.Paging.ByIMSI
	case event.ContextOrdered:
		a.ordered = true
	case event.ContextFailed, event.BearerFailed:
		t.setupFailed(u, e)
	case event.Released:
		if e.Connection == u.Connection {
			t.released(u, e)
		}
	case event.End:
		t.end(u, e)
	default:
	}
}

func (t *UE) end(u *ue.UE, e *event.Event) {
	if t.attempt.procedure != ue.NoProcedure {
		if !t.attempt.hidden && t.isOverdue(u, e) {
			t.abandon(u, e, "before the trace ends")
		} else if t.close(unknown); t.standing == unseen {
			t.standing = cutOff
		} else if t.standing == denied && t.trouble.blamed.passing && t.trouble.blamed.Count == 1 {
			t.loseSight(cutOff)
		}
	}
	t.endSessions(u, e)
}

func (t *UE) uplink(u *ue.UE, e *event.Event) {
	m := e.Message
	switch p := ue.ProcedureOf(m); {
	case p == ue.Detach:
		t.leave(u, e)
	case p != ue.NoProcedure:
		t.request(u, e, p)
	case m.Role == nas.RoleComplete:
		// A log may lack the accept.
		if t.accepted = (attempt{}); t.attempt.procedure != ue.NoProcedure {
			t.attempt.untimed = true
			t.succeed(e)
		}
		mark := ue.MarkOf(e)
		t.recover(ofAccept, "", &mark)
	case isStatus(m):
		t.statusFromUE(e)
	case t.attempt.procedure != ue.NoProcedure:
		t.step.Set(e)
		t.stepFrom = nas.Uplink
	default:
		// It takes part in what the network began.
		t.leaving.unwanted = false
	}
	if m.Session != nas.NoType {
		t.sessionUplink(u, e)
	}
	if m.Type.System() == nas.FiveGS && (m.Role == nas.RoleAttach || m.Role == nas.RoleUpdate || m.Role == nas.RoleSecured && m.Whole) {
		requested, _, _ := m.Find("Requested NSSAI")
		t.slices = string(requested.Value)
	}
	if d := t.security.uplink(t, e); d != nil {
		mark := ue.MarkOf(e)
		t.attempt.explained = true
		t.lose(d, &mark)
	}
}

func (t *UE) downlink(u *ue.UE, e *event.Event) *Diagnosis {
	m, a := e.Message, &t.attempt
	t.security.downlink(m)
	if t.leaving != (leaving{}) && t.afterLeaving(e) {
		return nil
	}
	if a.procedure != ue.NoProcedure && !t.answers(u, e) {
		t.close(unknown)
	}
	switch {
	case m.Role == nas.RoleAccept || m.Role == nas.RoleServiceAccept:
		t.takeAccept(u, e)
	case m.Role == nas.RoleReject:
		return t.reject(u, e)
	case m.Role == nas.RoleDetach:
		return t.detach(u, e)
	case m.Role == nas.RoleChallengeReject:
		d, mark := t.security.reject(t, e), ue.MarkOf(e)
		t.close(failed)
		t.lose(d, &mark)
		return d
	case isStatus(m):
		t.statusFromNetwork(u, e)
		return nil
	case a.procedure == ue.Service && m.Role == nas.NoRole:
		t.succeed(e)
	case a.procedure != ue.NoProcedure:
		t.step.Set(e)
		t.stepFrom, a.challenged = nas.Downlink, a.challenged || m.Role == nas.RoleChallenge
	case t.standing != served && t.standing <= denied && !t.unconfirmed && needsRegistration(m):
		mark := ue.MarkOf(e)
		t.serve(&mark)
	}
	if m.Session != nas.NoType {
		t.sessionDownlink(u, e)
	}
	return nil
}

// needsRegistration reports whether only a registered UE gets a downlink.
func needsRegistration(m *nas.Message) bool {
	return m.Role == nas.RoleReallocate || m.Session.Role() == nas.RoleSessionAccept ||
		m.Session == nas.ESMData || m.Session == nas.ActivateDedicated || m.Session == nas.ModifyBearer
}

// After completes a diagnosis with what the model now has the UE do.
func (t *UE) After(u *ue.UE, e *event.Event, d *Diagnosis) {
	if mark := ue.MarkOf(e); e.Message.Role == nas.RoleReject && u.State != ue.RegisteredNormal {
		if u.State != ue.Registered {
			t.lose(d, &mark)
		} else if d.scope != ofVoice {
			t.blame(d, &mark)
		}
	}
	if d.Next == "" {
		d.Next = nextStep(u, e)
	}
}

// longestAnswer is well above the time for which any network repeats the commands of one procedure.
const longestAnswer = 5 * time.Minute

// answers reports whether a downlink can belong to the open attempt. If not, the trace has a hole between them.
func (t *UE) answers(u *ue.UE, e *event.Event) bool {
	m, a := e.Message, &t.attempt
	if waited, _ := e.Time.Since(a.Time); waited > longestAnswer+2*u.Guard(a.procedure) {
		return false
	}
	switch m.Role {
	case nas.RoleAccept:
		return a.procedure != ue.Service && m.Type.System() == a.What.System() &&
			(m.Type.System() == nas.FiveGS || (m.Type == nas.AttachAccept) == (a.procedure == ue.Attach))
	case nas.RoleServiceAccept:
		return a.procedure == ue.Service
	default:
		return true
	}
}
