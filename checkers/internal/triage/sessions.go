package triage

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// sessionTriage follows PDN connections and PDU sessions.
type sessionTriage struct {
	// asked are the requests that await an answer.
	asked []sessionRequest
	// opened is the last session that the network accepted, at openedAt.
	openedAt event.Time
	opened   nas.SessionID
	// live are those that it has accepted and not released, and fresh says that its last session message was that accept.
	live  nas.SessionIDs
	fresh bool
	// whole says that the trace has shown all sessions since an attach, and tried that the UE has asked for one.
	whole, tried bool
}

type sessionRequest struct {
	ue.Mark
	target
	area        nas.TAI
	transaction uint8
	// logged says that it is from a device.
	logged bool
}

// target is the APN or DNN and the slice of a session, each empty if none was named.
type target struct {
	apn, slice string
	// unseen says that the trace lacks the request, which may have named one.
	unseen bool
}

func (g target) name(s nas.System) string {
	name := [...]string{nas.EPS: "APN", nas.FiveGS: "DNN"}[s]
	switch {
	case g.apn != "":
		name += ` "` + g.apn + `"`
	case g.unseen:
		name = "The " + name
	default:
		name = "The default " + name
	}
	if g.slice != "" {
		name += " in slice " + g.slice
	}
	return name
}

func targetOf(u *ue.UE, m *nas.Message) (g target) {
	about := u.About(m)
	if g.apn, g.unseen = about.APN.Value, about.APN.Has == ue.Unknown; strings.EqualFold(g.apn, u.APN()) {
		g.apn = u.APN() // as it was spelt
	}
	if m.Direction == nas.Uplink && m.Has(nas.FieldAPN) {
		g.apn = m.APN()
	}
	if about.Slice.Has == ue.Yes {
		g.slice = about.Slice.Value.String()
	}
	return g
}

func opens(t nas.Type) bool { return t == nas.PDNRequest || t == nas.EstablishmentRequest }

// sessionPatience is T3482 and T3580, with which the other session timers are roughly alike (4.7, 10.3).
func sessionPatience(u *ue.UE) time.Duration {
	if u.System == nas.FiveGS {
		return 16 * time.Second
	} else if rat, _ := u.RAT(); rat == event.NBIoT {
		return 188 * time.Second
	}
	return 8 * time.Second
}

const regularDeactivation nas.SessionCause = 36

func (t *UE) sessionUplink(u *ue.UE, e *event.Event) {
	m, s := e.Message, &t.sessions
	switch m.Session {
	case nas.PDNRequest, nas.EstablishmentRequest, nas.DisconnectRequest, nas.ReleaseRequest,
		nas.AllocationRequest, nas.BearerModificationRequest, nas.ModificationRequest:
	default:
		if m.Session.Role() == nas.RoleSessionReject {
			t.refusedByUE(e)
		}
		return
	}
	if m.Has(nas.FieldSessionCause) && m.SessionCause != regularDeactivation {
		t.refusedByUE(e)
	}
	if s.tried = true; t.attempt.procedure == ue.Attach || e.Unsent {
		return
	}
	request := sessionRequest{ue.SessionMarkOf(e), targetOf(u, m), e.Cell.TAI, m.Transaction, e.Vantage == event.AtDevice}
	i := slices.IndexFunc(s.asked, func(r sessionRequest) bool {
		return r.What == request.What && (r.transaction == m.Transaction || opens(m.Session) && r.target == request.target)
	})
	const most = 16
	if i >= 0 {
		if waited, _ := e.Time.Since(s.asked[i].Time); waited > sessionPatience(u)*3/4 && waited < longestAnswer {
			t.sessionUnanswered(&s.asked[i])
		}
		s.asked[i] = request
	} else if len(s.asked) < most {
		s.asked = append(s.asked, request)
	}
}

func (t *UE) sessionUnanswered(r *sessionRequest) {
	summary := "The network did not answer " + r.What.String()
	if r.apn != "" || opens(nas.Type(r.What)) {
		summary += " for " + lower(r.name(r.What.System()))
	}
	d := silentSessionAdvice.diagnosis(Unanswered, summary)
	d.Problem, d.Next, d.why = r.What.String()+" unanswered", "It repeats the request four times, and then gives up.", lower(summary)
	if d.scope, d.apn = ofSession, r.apn; !opens(nas.Type(r.What)) {
		d.scope = ofChange
	}
	t.add(d, r.area, &r.Mark)
}

func (t *UE) endSessions(u *ue.UE, e *event.Event) {
	for i := range t.sessions.asked {
		r := &t.sessions.asked[i]
		if waited, _ := e.Time.Since(r.Time); waited > sessionPatience(u) && (waited < longestPause || !r.logged) {
			t.sessionUnanswered(r)
		}
	}
}

// take removes the request that a downlink answers.
func (s *sessionTriage) take(m *nas.Message) (r sessionRequest) {
	if i := slices.IndexFunc(s.asked, func(r sessionRequest) bool { return r.transaction == m.Transaction }); i >= 0 {
		r = s.asked[i]
		s.asked = slices.Delete(s.asked, i, i+1)
	}
	return r
}

// setupFailed takes the failure to be that of a session which was accepted a moment ago, and reports whether one was.
func (s *sessionTriage) setupFailed(e *event.Event) bool {
	age, timed := e.Time.Since(s.openedAt)
	if !s.fresh || !timed || age > atOnce {
		return false
	}
	s.live &^= s.opened.Set()
	return true
}

// atOnce is how young a session is whose end calls for an explanation.
const atOnce = 10 * time.Second

func (t *UE) sessionDownlink(u *ue.UE, e *event.Event) {
	m, s := e.Message, &t.sessions
	request := s.take(m)
	switch s.fresh = m.Session.Role() == nas.RoleSessionAccept; {
	case s.fresh:
		parts, _ := m.SessionParts()
		s.opened, s.openedAt, s.tried, s.live = parts.ID, e.Time, true, s.live|parts.ID.Set()
		// An export may lack the identity.
		s.whole = s.whole && parts.ID != 0
		if t.trouble != nil {
			mark := ue.SessionMarkOf(e)
			t.recover(ofSession, m.APN(), &mark)
			t.recover(ofSession, request.apn, &mark)
		}
	case m.Session.Role() == nas.RoleSessionReject || m.Role == nas.NoRole && m.Has(nas.FieldCause) && !m.CarriesSession():
		t.sessionRefused(u, e, &request)
	case m.Session == nas.DeactivateBearer || m.Session == nas.ReleaseCommand:
		// It overrides what the UE asked of that session (6.5.2.5, TS 24.501 6.4.3.5).
		s.asked = slices.DeleteFunc(s.asked, func(r sessionRequest) bool { return !opens(nas.Type(r.What)) })
		if m.Transaction == 0 || opens(nas.Type(request.What)) {
			t.sessionReleased(u, e)
		}
		parts, _ := m.SessionParts()
		s.live &^= parts.ID.Set()
	case m.Session == nas.SessionAuthenticationCommand || m.Session == nas.ModificationCommand:
		s.asked = nil
	}
}

// sessionDiagnosis words a session cause, or a 5GMM cause that is about a session.
func sessionDiagnosis(kind Kind, e *event.Event, g target, verb string) *Diagnosis {
	m := e.Message
	mark, a := ue.MarkOf(e), causeAdvice(nas.FiveGS, m.Cause)
	if m.Has(nas.FieldSessionCause) {
		mark.What, mark.Cause, mark.HasCause, a = ue.Name(m.Session), nas.Cause(m.SessionCause), true, sessionAdvice(m)
	}
	name := g.name(m.Type.System())
	d := a.diagnosis(kind, fmt.Sprintf("%s %s: %v", name, verb, mark))
	d.cite(&mark)
	d.why = fmt.Sprintf("%s was %s, as %s", lower(name), verb, d.why)
	return d
}

func (t *UE) sessionRefused(u *ue.UE, e *event.Event, request *sessionRequest) {
	m, mark, g := e.Message, ue.MarkOf(e), request.target
	if request.What == ue.Nothing {
		if g = targetOf(u, m); g.apn == "" && !t.sessions.tried || t.attempt.procedure == ue.Attach {
			g.apn = u.APN()
		}
	}
	scope, verb := ofSession, "refused"
	if m.Session != nas.PDNReject && m.Session != nas.EstablishmentReject && !opens(m.Session) {
		scope, verb = ofChange, "not changed"
	}
	d := sessionDiagnosis(Reject, e, g, verb)
	d.Next, d.scope, d.apn = sessionStep(m), scope, g.apn
	t.add(d, e.Cell.TAI, &request.Mark, &mark)
}

// sessionStatus takes a STATUS message as the refusal of the session request that it follows, if it follows one.
func (t *UE) sessionStatus(e *event.Event) bool {
	s := &t.sessions
	n := len(s.asked) - 1
	if n < 0 || s.asked[n].What != ue.Name(t.latest[nas.Uplink]) {
		return false
	}
	request, mark := s.asked[n], ue.SessionMarkOf(e)
	s.asked = s.asked[:n]
	d := sessionDiagnosis(Status, e, request.target, "refused")
	d.Next = "It may take that for no answer, and repeat the request."
	if d.scope, d.apn = ofSession, request.apn; !opens(nas.Type(request.What)) {
		d.scope = ofChange
	}
	t.add(d, e.Cell.TAI, &request.Mark, &mark)
	return true
}

// sessionReleased diagnoses the network's end of a session, unless that is an everyday one.
func (t *UE) sessionReleased(u *ue.UE, e *event.Event) {
	const reactivation = 39
	m, s, about := e.Message, &t.sessions, u.About(e.Message)
	age, timed := e.Time.Since(s.openedAt)
	young := about.Known && about.ID == s.opened && s.opened != 0 && timed && age < atOnce
	if s.live&about.ID.Set() == 0 && m.Session != nas.ReleaseCommand {
		return
	}
	last := s.whole && s.live != 0 && s.live == about.ID.Set()
	if t.calm = t.calm && !last; !young && (m.SessionCause == reactivation || m.SessionCause == regularDeactivation && !last) {
		return
	}
	verb, g, mark := "released", targetOf(u, m), ue.SessionMarkOf(e)
	if young {
		verb = "released at once"
	}
	d := sessionDiagnosis(SessionRelease, e, g, verb)
	if d.Next, d.scope, d.apn = sessionStep(m), ofSession, g.apn; young {
		d.Meaning += fmt.Sprintf(" It had been accepted %s before.", evidence.Span(age))
	}
	t.add(d, e.Cell.TAI, &mark)
}

func (t *UE) refusedByUE(e *event.Event) {
	m, mark := e.Message, ue.MarkOf(e)
	d := refusedByUEAdvice(m.SessionCause).diagnosis(Reject, fmt.Sprintf("The UE sent %v %s", m.Session, m.SessionCause.Describe(m.Type.System())))
	if d.Next, d.scope = "It goes on without that bearer or change.", ofChange; m.Session == nas.ActivateDefaultReject || m.Session == nas.ReleaseRequest {
		d.Next, d.scope = "It goes on without that connection.", ofSession
		parts, _ := m.SessionParts()
		t.sessions.live &^= parts.ID.Set()
	}
	t.add(d, e.Cell.TAI, &mark)
}
