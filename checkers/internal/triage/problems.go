package triage

import (
	"cmp"
	"fmt"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func (a advice) diagnosis(kind Kind, summary string) *Diagnosis {
	return &Diagnosis{Kind: kind, Side: a.side, Summary: summary, Meaning: a.meaning, Check: a.check}
}

func (t *UE) reject(u *ue.UE, e *event.Event) *Diagnosis {
	m, mark, request := e.Message, ue.MarkOf(e), t.attempt
	name := mark.String()
	d := adviceOn(m).diagnosis(Reject, name)
	fallback := request.variant == nas.OriginatingCSFB || request.variant == nas.TerminatingCSFB
	switch {
	case m.Has(nas.FieldSessionCause):
		// The EMM cause says only that the session failed, or misleads.
		d = sessionAdvice(m).diagnosis(Reject, fmt.Sprintf("%s, inside %v", sessionProblem(u, m), mark))
	case fallback:
		d = fallbackAdvice.diagnosis(Reject, "A voice call failed: CS fallback got "+name)
	}
	d.Problem = name
	d.loops = request.procedure != ue.Service || u.Applies(e) == ue.Yes && m.Cause != 9 && m.Cause != 10
	d = t.add(d, e.Cell.TAI, &request.Mark, &mark)
	if t.refused != d && t.refused != nil {
		t.refused.run = 0
	}
	d.run++
	d.longestRun, t.refused, t.refusedAt, t.attempt = max(d.longestRun, d.run), d, e.Time, attempt{}
	if heeds, _ := u.Heeds(e); heeds == ue.No {
		d.Next = "Nothing: it must discard this message, which lacks the protection that it needs."
		return nil
	}
	return d
}

func sessionProblem(u *ue.UE, m *nas.Message) string {
	name, apn := "APN", u.APN()
	if m.Type.System() == nas.FiveGS {
		name = "DNN"
	}
	subject := "The default " + name
	if apn != "" {
		subject = name + ` "` + apn + `"`
	}
	if !m.Has(nas.FieldSessionCause) {
		return fmt.Sprintf("%s refused: %v %s", subject, m.Type, m.Cause.Describe(nas.FiveGS))
	}
	return fmt.Sprintf("%s refused: %v %s", subject, m.Session, m.SessionCause.Describe(m.Type.System()))
}

func (t *UE) sessionReject(u *ue.UE, e *event.Event) {
	m, mark := e.Message, ue.MarkOf(e)
	d := sessionAdvice(m).diagnosis(Reject, sessionProblem(u, m))
	if d.Next = "It stays registered, and may ask again."; m.Backoff != 0 {
		d.Next = fmt.Sprintf("It stays registered, and must not ask again during the back-off (%v).", m.Backoff)
	}
	t.add(d, e.Cell.TAI, &mark)
}

func (t *UE) refusedByUE(e *event.Event) {
	m, mark := e.Message, ue.MarkOf(e)
	d := refusedByUEAdvice.diagnosis(Reject, fmt.Sprintf("The UE sent %v %s", m.Session, m.SessionCause.Describe(m.Type.System())))
	d.Next = "It goes on without that bearer or change."
	t.add(d, e.Cell.TAI, &mark)
}

func (t *UE) detach(e *event.Event) *Diagnosis {
	m, mark := e.Message, ue.MarkOf(e)
	a := detachAdvice
	switch {
	case m.Variant == nas.Reattach:
		a = reattachAdvice
	case m.Variant == nas.IMSIDetach:
		a = imsiDetachAdvice
	case m.Has(nas.FieldCause):
		a = adviceOn(m)
	}
	if t.attempt = (attempt{}); m.Variant != nas.IMSIDetach {
		t.lose(e.Time)
	}
	return t.add(a.diagnosis(NetworkDetach, "The network dropped the UE: "+mark.String()), e.Cell.TAI, &mark)
}

// abandon ends an attempt that got neither accept nor reject.
func (t *UE) abandon(u *ue.UE, e *event.Event, when string) {
	if t.attempt.procedure == ue.NoProcedure {
		return
	}
	request := t.attempt
	t.attempt = attempt{}
	// Without radio or S1 signalling, nothing shows a service request's success.
	unseen := request.procedure == ue.Service && u.System == nas.EPS && (u.Connection == 0 || request.What.String() != nas.ServiceRequest.String())
	if t.explained || unseen {
		return
	}
	a, summary := silentNetworkAdvice, fmt.Sprintf("The network did not answer %s %s", request.What, when)
	switch waited, _ := e.Time.Since(request.Time); {
	case request.unsent:
		a, summary = noRadioAdvice, request.What.String()+" found no radio connection"
	case t.step.What != ue.Nothing && t.stepFrom == nas.Downlink:
		a, summary = silentUEAdvice, fmt.Sprintf("%s stalled: the UE did not answer %s", request.What, t.step.What)
	case t.step.What != ue.Nothing:
		summary = fmt.Sprintf("The network did not finish %s; the last step completed was %s", request.What, t.step.What)
	case e.Kind == event.Message && e.Vantage != event.AtNetwork && waited < u.Guard(request.procedure)-time.Second:
		a, summary = earlyRetryAdvice, fmt.Sprintf("The UE gave up %s after %s and tried again", request.What, evidence.Span(waited))
	}
	d := a.diagnosis(Unanswered, summary)
	d.Problem, d.Next = request.What.String()+" unanswered", "It tries again after its guard and retry timers, and after five failures waits much longer."
	if request.procedure == ue.Service {
		d.Next = "It tries again when it next has data."
	} else {
		t.lose(request.Time)
	}
	if t.step.What == ue.Nothing {
		t.add(d, request.area, &request.Mark)
	} else {
		t.add(d, request.area, &request.Mark, &t.step)
	}
}

func (t *UE) acceptLost(e *event.Event) {
	mark := ue.MarkOf(e)
	d := lostAcceptAdvice.diagnosis(RetryLoop, fmt.Sprintf("The UE repeats %s after each accept, which is probably not arriving", mark.What))
	d.Next = "It repeats the request until an accept arrives, and after five failures waits much longer."
	t.add(d, e.Cell.TAI, &t.accepted.Mark, &t.accept, &mark)
}

func (t *UE) epsOnly(u *ue.UE, e *event.Event, request *attempt) {
	m := e.Message
	if !request.variant.IsCombined() || !m.Has(nas.FieldVariant) || m.Variant == nas.Combined {
		return
	}
	noVoice := u.VoiceCentric() && !m.VoiceOverPS && m.Knows(nas.FieldFeatures)
	// With IMS voice, the CS domain is not missed.
	if m.Cause == 0 && !noVoice || m.Cause == 18 && m.VoiceOverPS {
		return
	}
	mark := ue.MarkOf(e)
	a := cmp.Or(epsAdvice[m.Cause], epsAdvice[18])
	d := a.diagnosis(EPSOnly, "Accepted for EPS only: "+mark.String())
	if d.Next = "It has data, but no CS fallback and no SMS over SGs."; noVoice {
		d.Next = "It is voice-centric and has neither CS fallback nor IMS voice, so it must leave LTE (TS 24.301 4.3.2.4)."
	}
	t.add(d, e.Cell.TAI, &request.Mark, &mark)
}

// After completes a diagnosis with what the model now has the UE do.
func (t *UE) After(u *ue.UE, e *event.Event, d *Diagnosis) {
	if e.Message.Role == nas.RoleReject && u.State != ue.Registered && u.State != ue.RegisteredNormal {
		t.lose(e.Time)
	}
	if d.Next == "" {
		d.Next = nextStep(u, e)
	}
}

func nextStep(u *ue.UE, e *event.Event) string {
	for _, b := range u.Bars() {
		if b.Since.Order != e.Order {
			continue
		}
		if b.Kind.IsTimer() {
			return fmt.Sprintf("It must wait for %s (up to %s) before it asks again.", b.Kind.Name(u.System), evidence.Span(b.Length))
		}
		if text := barAdvice[b.Kind]; e.Message.Protection == nas.Plain && b.Kind == ue.USIMInvalid {
			return text + " The reject was plain, so from Release 13 it may try another TA, and come back after 30 to 60 min (T3247)."
		} else if text != "" {
			return text
		}
	}
	switch u.State.IsRegistered() {
	case ue.No:
		return "It must attach or register again."
	case ue.Yes:
		return "It stays registered, and may ask again."
	default:
		return "That depends on what the trace does not show."
	}
}
