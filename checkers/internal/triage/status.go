package triage

import (
	"fmt"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func isStatus(m *nas.Message) bool {
	return m.Type == nas.EMMStatus || m.Type == nas.FiveGMMStatus || m.Session == nas.ESMStatus || m.Session == nas.FiveGSMStatus
}

// statusMark is the mark of a STATUS message, and its summary.
func (t *UE) statusMark(e *event.Event, sender string, about nas.Direction) (ue.Mark, string) {
	mark := ue.SessionMarkOf(e)
	summary := fmt.Sprintf("%s sent %v", sender, mark)
	if t.latest[about] != nas.NoType {
		summary += " after " + t.latest[about].String()
	}
	return mark, summary
}

func (t *UE) statusFromNetwork(u *ue.UE, e *event.Event) {
	m := e.Message
	mark, summary := t.statusMark(e, "The network", nas.Uplink)
	if t.attempt.procedure == ue.NoProcedure && t.sessionStatus(e) {
		return
	}
	a := sessionAdvice(m)
	if m.Session == nas.NoType {
		a = t.adviceOn(u, e, &t.attempt)
	}
	d := a.diagnosis(Status, summary)
	if d.cite(&mark); t.attempt.procedure == ue.NoProcedure {
		d.Next, d.scope = "Nothing: a STATUS message changes no state.", ofNothing
		t.add(d, e.Cell.TAI, &mark)
		return
	}
	d.Next = "A STATUS message changes no state, so it waits for its guard timer and then tries again."
	t.explain(t.add(d, e.Cell.TAI, &t.attempt.Mark, &mark), &mark)
}

func (t *UE) statusFromUE(e *event.Event) {
	mark, summary := t.statusMark(e, "The UE", nas.Downlink)
	a := advice{SideUnknown, "The UE found the network's message invalid. Either may be wrong.", "That message's IEs against the specification."}
	switch mark.Cause {
	case 97, 99:
		a = advice{SideUnknown, "The UE does not implement that message or one of its IEs.", "The UE's release, and whether the network need send it."}
	case 98, 101, 43, 47, 81:
		a = advice{SideUnknown, "The UE did not expect that message: it and the network disagree on the state.", "What each side took the state to be, and messages that were lost or repeated before."}
	}
	d := a.diagnosis(Status, summary)
	if d.Next = "It ignores that message."; t.attempt.procedure == ue.NoProcedure {
		d.scope = ofNothing
		t.add(d, e.Cell.TAI, &mark)
		return
	}
	t.explain(t.add(d, e.Cell.TAI, &t.step, &mark), &mark)
}

// explain has a diagnosis account for the open attempt, unless that still succeeds.
func (t *UE) explain(d *Diagnosis, at *ue.Mark) {
	if t.attempt.explained = true; t.attempt.procedure == ue.Service {
		t.blame(d, at)
	} else {
		t.lose(d, at)
	}
}

// checkIdentity notes an identity that cannot be right. No summary has the digits of a permanent one.
func (t *UE) checkIdentity(e *event.Event) {
	m := e.Message
	if (m.Present|m.Unknown)&(nas.FieldIdentity|nas.FieldGUTI) == 0 {
		return
	}
	id, fault, a := &m.Identity, "", malformedAdvice
	tmsi := [...]string{nas.EPS: "M-TMSI", nas.FiveGS: "5G-TMSI"}[m.Type.System()]
	switch digits := len(id.Digits); {
	case m.Direction == nas.Downlink:
		if m.Has(nas.FieldGUTI) && m.GUTI.TMSI == 0 {
			fault, a, t.security.zeroAssigned = "assigns a GUTI whose "+tmsi+" is zero", zeroAssignedAdvice, true
		}
	case !m.Has(nas.FieldIdentity):
		if !m.Knows(nas.FieldIdentity) && m.Bytes != nil && hasIdentity(m) {
			fault = "has a malformed identity"
		}
	case id.Type == nas.IdentityGUTI && id.GUTI.TMSI == 0 && !t.security.zeroAssigned:
		fault, a = "gives a GUTI whose "+tmsi+" is zero", zeroGivenAdvice
	case digits == 0 && (id.Type == nas.IdentityIMEI || id.Type == nas.IdentityIMEISV):
		fault = fmt.Sprintf("has a malformed identity: an %v that is not all digits", id.Type)
	case id.Type == nas.IdentityIMSI && digits > 15, id.Type == nas.IdentityIMEI && digits != 15, id.Type == nas.IdentityIMEISV && digits != 16:
		// TS 23.003 2.2 and 6.2
		fault = fmt.Sprintf("has a malformed identity: an %v of %d digits", id.Type, digits)
	}
	if fault != "" {
		mark := ue.MarkOf(e)
		d := a.diagnosis(OddIdentity, mark.What.String()+" "+fault)
		d.Next, d.scope = "It goes on. The network may ask for another identity, or refuse.", ofNothing
		t.add(d, e.Cell.TAI, &mark)
	}
}

// hasIdentity reports whether the last IE that could be read is an identity, and is all there.
func hasIdentity(m *nas.Message) bool {
	var last string
	m.EachIE(func(e nas.IE) { last = e.Name })
	return strings.HasSuffix(last, "obile identity")
}
