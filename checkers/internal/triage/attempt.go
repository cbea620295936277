package triage

import (
	"fmt"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// attempt is what triage keeps of a request.
type attempt struct {
	ue.Mark
	area      nas.TAI
	procedure ue.Procedure
	variant   nas.Variant
	identity  nas.IdentityType
	// late says that it came long after the periodic update was due.
	late ue.Truth
	// mapped says that its identity is from another system, exposed that it has IEs outside the 5GS container that belong inside.
	unsent, mapped, exposed bool
	// hidden says that its answer may be among what the trace cannot show, explained that a diagnosis accounts for its end.
	hidden, explained bool
	// challenged says that the network began authentication, ordered that it told the base station to go on.
	challenged, ordered bool
	// doubted says that its accept may not have arrived.
	doubted bool
	// untimed says that a hole or a clock step lies behind it.
	untimed bool
}

// age returns the time since the request, where the trace can tell it.
func (a *attempt) age(now event.Time) (time.Duration, bool) {
	if a.untimed {
		return 0, false
	}
	return now.Since(a.Time)
}

// isOverdue reports whether the open attempt has had no message for longer than the UE waits.
func (t *UE) isOverdue(u *ue.UE, e *event.Event) bool {
	_, timed := t.attempt.age(e.Time)
	waited, _ := e.Time.Since(max(t.attempt.Time, t.step.Time))
	return timed && waited > t.patience(u)
}

func (a *attempt) isFallback() bool {
	return a.procedure == ue.Service && (a.variant == nas.OriginatingCSFB || a.variant == nas.TerminatingCSFB)
}

type outcome bool

const (
	failed  outcome = false
	unknown outcome = true
)

func (t *UE) request(u *ue.UE, e *event.Event, p ue.Procedure) {
	m, a := e.Message, &t.attempt
	if waited, _ := a.age(e.Time); a.explained || waited > time.Second && a.area == e.Cell.TAI {
		t.abandon(u, e, "before the UE tried again")
	}
	t.close(unknown)
	t.countRetry(u, e)
	if t.repeatsAccepted(u, e) {
		t.acceptLost(e)
	} else if p == ue.Attach && t.calm && !m.IsEmergency() && t.accept.What.System() == m.Type.System() {
		t.attachedAgain(e)
	}
	a.Set(e)
	a.area, a.procedure, a.variant, a.unsent = e.Cell.TAI, p, m.Variant, e.Unsent
	a.identity, a.mapped, a.late = m.Identity.Type, m.Mapped, t.isLate(e)
	if last := t.latest[nas.Downlink]; last != nas.NoType && last.System() != m.Type.System() && a.identity == nas.IdentityGUTI {
		a.mapped = true
	}
	a.exposed = isExposed(e)
	t.step, t.accepted, t.leaving = ue.Mark{Time: event.NoTime}, attempt{}, leaving{}
	if p == ue.Attach {
		t.calm, t.sessions = false, sessionTriage{whole: true}
	}
	if t.standing != denied && (p == ue.Attach || t.standing != served) {
		t.standing = unseen
	}
	t.service.count(p, m.Type.System())
}

// isExposed reports whether a 5GS request has more than its cleartext IEs in the clear (TS 24.501 4.4.6).
// Without its header it may be a log's copy of the container, so this counts only with a reject before any security.
func isExposed(e *event.Event) bool {
	m := e.Message
	found := m.Initial
	if found == 0 && m.Type.System() == nas.FiveGS && m.KSI == nas.NoKey && m.Protection == nas.ProtectionUnknown && !m.Whole && e.Connection == 0 {
		found, _ = nas.ReadInitial(m.Bytes)
	}
	return found&nas.InitialExposes != 0
}

// isLate reports whether the network may lawfully have given the UE up by now (5.3.5, TS 24.501 5.3.7).
func (t *UE) isLate(e *event.Event) ue.Truth {
	const margin = 4 * time.Minute
	silent, timed := e.Time.Since(t.heard.Value)
	switch {
	case t.heard.Has != ue.Yes || !timed:
		return ue.Unknown
	case t.periodic.Runs():
		return ue.Is(silent > time.Duration(t.periodic)+margin)
	case silent < margin:
		return ue.No
	}
	return ue.Unknown
}

// close ends the open attempt, if there is one, as no success.
func (t *UE) close(o outcome) {
	if a := &t.attempt; a.procedure != ue.NoProcedure && o == unknown && !a.explained {
		t.service.of(a.procedure).Unknown++
	}
	t.attempt = attempt{}
}

// succeed ends the open attempt, if there is one, and shows the UE in service.
func (t *UE) succeed(e *event.Event) {
	mark := ue.MarkOf(e)
	t.count(&t.attempt, &mark)
	t.attempt = attempt{}
}

func (t *UE) count(request *attempt, answer *ue.Mark) {
	if request.procedure != ue.NoProcedure {
		t.service.of(request.procedure).succeed(request.age(answer.Time))
	}
	if request.isFallback() {
		t.recover(ofVoice, "", answer)
	}
	if request.procedure == ue.Service {
		t.recover(ofAccept, "", answer)
	}
	t.serve(answer)
	t.calm = t.calm || request.procedure == ue.Attach && request.variant != nas.Emergency
	t.dropped, t.rebooted = false, false
}

func (t *UE) takeAccept(u *ue.UE, e *event.Event) {
	m := e.Message
	if t.unconfirmed {
		return // it is sent again
	}
	t.accepted, t.attempt = t.attempt, attempt{}
	if t.accept.Set(e); m.Has(nas.FieldPeriodic | nas.FieldPeriodicExtended) {
		t.periodic = m.Periodic
	}
	if t.unconfirmed = e.Vantage == event.AtNetwork; !t.unconfirmed {
		t.count(&t.accepted, &t.accept)
	}
	t.epsOnly(u, e, &t.accepted)
}

// confirm counts an accept of a network capture, once what follows has had its say.
func (t *UE) confirm(u *ue.UE, e *event.Event) {
	var arrived bool
	a := &t.accepted
	// An EPS attach always ends with the UE's ATTACH COMPLETE (5.5.1.2.4).
	incomplete := t.accept.What == ue.Name(nas.AttachAccept) && !a.hidden
	switch e.Kind {
	case event.Message:
		if e.Message.Direction != nas.Uplink {
			return
		}
		arrived = !e.Message.Role.IsRequest() || !a.doubted && !incomplete && !t.repeatsAccepted(u, e)
	case event.Undelivered:
		a.doubted = a.doubted || e.Lost <= t.accept.Order
		return
	case event.Released:
		arrived = !a.doubted && !incomplete
	case event.End, event.Gap, event.ClockStep, event.OtherRAT, event.Handover:
		arrived = !a.doubted
	default:
		return
	}
	if t.unconfirmed = false; arrived {
		t.count(a, &t.accept)
		return
	}
	if a.procedure != ue.NoProcedure {
		t.service.of(a.procedure).Unknown++
	}
	if t.standing != served {
		t.loseSight(unacknowledged)
	}
}

// repeatsAccepted reports whether a request repeats the one that the network has just accepted.
// A cause in the accept is a reason to ask again (5.5.3.3.4.3).
func (t *UE) repeatsAccepted(u *ue.UE, e *event.Event) bool {
	a := &t.accepted
	again, _ := e.Time.Since(t.accept.Time)
	return a.procedure == ue.ProcedureOf(e.Message) && a.procedure != ue.Service && again < u.Window() && t.accept.Cause == 0 &&
		e.Vantage == event.AtNetwork && a.area == e.Cell.TAI && a.variant == e.Message.Variant
}

func (t *UE) acceptLost(e *event.Event) {
	mark := ue.MarkOf(e)
	d := lostAcceptAdvice.diagnosis(RetryLoop, fmt.Sprintf("The UE repeats %s after each accept, which is probably not arriving", mark.What))
	d.Next, d.scope, d.least = "It repeats the request until an accept arrives, and after five failures waits much longer.", ofAccept, 2
	t.add(d, e.Cell.TAI, &t.accepted.Mark, &t.accept, &mark)
}

// patience is how long the UE waits for the answer to the open attempt.
func (t *UE) patience(u *ue.UE) time.Duration {
	const t3417ext = 10 * time.Second
	if t.attempt.isFallback() {
		return t3417ext
	}
	return u.Guard(t.attempt.procedure)
}

// longestPause is the silence after a request beyond which a device log is taken to have a hole.
const longestPause = time.Hour

// abandon ends an attempt that got neither accept nor reject.
func (t *UE) abandon(u *ue.UE, e *event.Event, when string) {
	request := t.attempt
	if request.procedure == ue.NoProcedure {
		return
	}
	waited, timed := request.age(e.Time)
	// Without radio or S1 signalling, nothing shows the success of an EPS service request. And a modem that logs nothing has a hole.
	unseen := request.procedure == ue.Service && u.System == nas.EPS && u.Connection == 0 || e.Vantage == event.AtDevice && waited > longestPause
	if request.explained || request.hidden || unseen || request.ordered && request.What != ue.Name(nas.ServiceRequest) && request.procedure == ue.Service {
		t.close(unknown)
		return
	}
	a, summary := silentNetworkAdvice, fmt.Sprintf("The network did not answer %s %s", request.What, when)
	switch {
	case request.unsent:
		a, summary = noRadioAdvice, request.What.String()+" found no radio connection"
	case e.Kind == event.Released && e.Release == event.ReleaseRefused:
		a, summary = refusedConnectionAdvice, "The cell refused the connection for "+request.What.String()
	case e.Kind == event.Released && e.Wait > 0:
		a, summary = refusedConnectionAdvice, fmt.Sprintf("The cell turned %s away, with a wait of %s", request.What, evidence.Span(e.Wait))
	case t.step.What != ue.Nothing && t.stepFrom == nas.Downlink:
		a, summary = silentUEAdvice, fmt.Sprintf("%s stalled: the UE did not answer %s", request.What, t.step.What)
	case request.ordered && request.procedure == ue.Service:
		a, summary = silentStationAdvice, fmt.Sprintf("%s stalled: the base station did not complete the context set-up", request.What)
	case e.Kind == event.Message && e.Vantage != event.AtNetwork && timed && waited < t.patience(u)-time.Second:
		a, summary = earlyRetryAdvice, fmt.Sprintf("The UE gave up %s early and tried again", request.What)
	case t.step.What != ue.Nothing:
		summary = fmt.Sprintf("The network did not finish %s; the last step completed was %s", request.What, t.step.What)
		a = stalledAdvice(t.step.What)
	case request.isFallback():
		a, summary = silentFallbackAdvice, fmt.Sprintf("A voice call failed: the network did not answer CS fallback (%s) %s", request.What, when)
	}
	d := a.diagnosis(Unanswered, summary)
	d.Problem = request.What.String() + " unanswered"
	t.fail(d, u, nil)
}

// fail ends the open attempt with a diagnosis that no message of the network gave. An event may show the failure.
func (t *UE) fail(d *Diagnosis, u *ue.UE, shown *ue.Mark) {
	request := t.attempt
	t.close(failed)
	t.sessions.asked = nil
	switch d.Next = retryStep(u.System); {
	case request.isFallback():
		d.Next, d.scope = "It looks for a 2G or 3G cell by itself, or gives the call up.", ofVoice
	case request.procedure == ue.Service:
		d.Next = "It tries again when it next has data."
	}
	if shown == nil {
		shown = &t.step
	}
	switch d = t.add(d, request.area, &request.Mark, shown); {
	case request.procedure != ue.Service:
		t.lose(d, &request.Mark)
	case !request.isFallback():
		t.blame(d, &request.Mark)
	}
}
