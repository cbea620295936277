package triage

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

const discards = "Nothing: it must discard this message, which it may not trust or does not await."

func (t *UE) reject(u *ue.UE, e *event.Event) *Diagnosis {
	m, mark, request := e.Message, ue.MarkOf(e), t.attempt
	name, a := mark.String(), t.adviceOn(u, e, &request)
	d := a.diagnosis(Reject, name)
	switch d.cite(&mark); {
	case m.Has(nas.FieldSessionCause):
		// The EMM cause says only that the session failed, or misleads.
		d = sessionDiagnosis(Reject, e, target{apn: u.APN(), unseen: request.procedure == ue.NoProcedure || request.hidden}, "refused")
		d.Summary += ", inside " + name
	case request.isFallback():
		// Only the causes that are about the CS domain say more than that it failed.
		if !slices.Contains([]nas.Cause{16, 18, 22, 39}, m.Cause) {
			a = advice{a.side, fallbackAdvice.meaning + " " + a.meaning, fallbackAdvice.check + " " + a.check}
		}
		d = a.diagnosis(Reject, "A voice call failed: CS fallback got "+name)
		d.scope = ofVoice
		d.cite(&mark)
	case m.Cause == noSlices && t.slices != "" && m.Type.System() == nas.FiveGS:
		d.Summary += ", for slice " + t.requestedSlices()
	}
	d.Problem, d.system = name, m.Type.System()
	d.passing = request.procedure != ue.Attach && (m.Cause == noIdentity || m.Cause == implicit || m.Cause == noBearer)
	d.loops = request.procedure != ue.Service || u.Applies(e) == ue.Yes && m.Cause != noIdentity && m.Cause != implicit
	d = t.add(d, e.Cell.TAI, &request.Mark, &mark)
	r := t.trouble
	if r.refused != d && r.refused != nil {
		r.refused.run = 0
	}
	d.run++
	d.longestRun, r.refused, r.refusedAt, t.sessions.asked = max(d.longestRun, d.run), d, e.Time, nil
	if heeds, _ := u.Heeds(e); heeds == ue.No {
		d.Next = discards
	}
	t.close(failed)
	return d
}

// countRetry follows how quickly a UE comes back after a reject.
func (t *UE) countRetry(u *ue.UE, e *event.Event) {
	const least, slack = 9 * time.Second, time.Minute
	if t.trouble == nil || t.trouble.refused == nil {
		return
	}
	d := t.trouble.refused
	waited, timed := e.Time.Since(t.trouble.refusedAt)
	barred := u.Forbidden(e.Cell) == ue.Yes || u.Bar(ue.USIMInvalid, e.Cell) != nil || u.Bar(ue.Congestion, e.Cell) != nil
	switch {
	case !timed || waited > slack || waited < 0:
		d.run = 0
	case waited < least || barred:
		d.hasty++
	}
}

const (
	noIdentity nas.Cause = 9
	implicit   nas.Cause = 10
	noBearer   nas.Cause = 40
	noSlices   nas.Cause = 62
	noSuchType nas.Cause = 97
)

// adviceOn explains a mobility cause by the request that got it.
func (t *UE) adviceOn(u *ue.UE, e *event.Event, request *attempt) advice {
	m := e.Message
	system, c := m.Type.System(), m.Cause
	a := causeAdvice(system, c)
	permanent := request.identity == nas.IdentitySUCI || request.identity == nas.IdentityIMSI
	switch {
	case c >= firstProtocolError && request.exposed && !request.challenged:
		return exposedAdvice
	case (c == noIdentity || c == implicit) && permanent && request.challenged:
		return advice{SideNetwork, "The network lost the UE in mid-procedure, after it had found the subscriber.", checkCore}
	case c == noIdentity && request.identity == nas.IdentitySUCI:
		return advice{SideSubscription, "The network cannot resolve the SUCI: the subscriber is unknown, or the key that conceals it is not the network's.", checkSUCI}
	case c == noIdentity && permanent:
		return advice{SideSubscription, "The network cannot find the subscriber: the request gave the IMSI, so no context was lost.", checkSubscriber}
	case c == noSuchType && request.identity == nas.IdentitySUCI && !request.challenged:
		return advice{SideUnknown, "The network probably cannot resolve the SUCI. Every core knows this message type, and the refusal came before authentication.", checkSUCI}
	case (c == noIdentity || c == implicit) && request.mapped:
		return advice{SideNetwork, "The network could not fetch the UE's context from the system that it came from.", "The link between the two cores (N26, S3 or Gn). Without one, this is the usual way over."}
	case c == implicit && request.late == ue.No:
		return advice{SideNetwork, "The network had dropped the UE, although the UE was in touch in good time.", "Restarts of the core; an implicit detach timer below the periodic update timer; and the same SIM in another device."}
	case c == implicit && request.late == ue.Yes:
		return advice{SideUnknown, "The network had dropped the UE after a long silence: its periodic update was overdue.", "Whether the device was out of coverage or asleep, and the periodic update timer that it was given."}
	case c == noSlices && system == nas.FiveGS:
		a.meaning += t.sliceEvidence(m)
	case slices.Contains([]nas.Cause{11, 13, 14, 73}, c) && u.IsHome(e.Cell.TAI.PLMN) == ue.Yes && c.IsAssigned(system):
		if a = homeAdvice; request.challenged {
			a = barredAtHomeAdvice
		}
	case slices.Contains([]nas.Cause{3, 7, 8}, c) && request.challenged:
		a.meaning, a.check = firstSentence(a.meaning)+" It had sent a challenge, so it knows the IMSI.", "The subscription's status, barring and services; then K and OP or OPc."
	case c >= firstProtocolError && c.IsAssigned(system) && request.challenged:
		a = advice{SideNetwork, "The network failed in mid-procedure, after it had read the request and found the subscriber.", checkCore}
	}
	return a
}

func (t *UE) requestedSlices() string {
	if list, ok := nssai.ReadList([]byte(t.slices)); ok {
		return list.String()
	}
	return "(malformed)"
}

func (t *UE) sliceEvidence(m *nas.Message) (text string) {
	if text = " The trace shows no requested slice, so the subscription's default ones count."; t.slices != "" {
		text = " It asked for " + t.requestedSlices() + " (SST, and SD if any)."
	}
	// TS 24.501 9.11.3.46
	reasons := map[nssai.Cause]string{0: "in this PLMN", 1: "in this registration area", 2: "since its authorisation failed", 3: "since it is full"}
	plain, _, _ := m.Find("Rejected NSSAI")
	extended, _, _ := m.Find("Extended rejected NSSAI")
	first, _ := nssai.ReadRejected(plain.Value)
	second, _ := nssai.ReadExtendedRejected(extended.Value)
	for _, r := range append(first, second...) {
		text += fmt.Sprintf(" %v is not available %s.", r.Entry, cmp.Or(reasons[r.Cause], "for an unknown reason"))
	}
	return text
}

func (t *UE) epsOnly(u *ue.UE, e *event.Event, request *attempt) {
	const noCSDomain = 18
	m := e.Message
	if !request.variant.IsCombined() || !m.Has(nas.FieldVariant) {
		return
	}
	mark := ue.MarkOf(e)
	if m.Variant == nas.Combined {
		t.recover(ofDomain, "", &mark)
		return
	}
	noVoice := u.VoiceCentric() && !m.VoiceOverPS && m.Knows(nas.FieldFeatures)
	// With IMS voice, the CS domain is not missed.
	if m.Cause == 0 && !noVoice || m.Cause == noCSDomain && m.VoiceOverPS {
		return
	}
	a := cmp.Or(mobilityAdvice[m.Cause], mobilityAdvice[noCSDomain])
	d := a.diagnosis(EPSOnly, "Accepted for EPS only: "+mark.String())
	if d.Next, d.scope = "It has data, but no CS fallback and no SMS over SGs.", ofDomain; noVoice {
		d.Next = "It is voice-centric and has neither CS fallback nor IMS voice, so it must leave LTE (TS 24.301 4.3.2.4)."
	}
	t.add(d, e.Cell.TAI, &request.Mark, &mark)
}

func retryStep(s nas.System) string {
	return fmt.Sprintf("It tries again after %s (10 s), and after five failures waits for %s (12 min by default).", ue.ShortRetry.Name(s), ue.LongRetry.Name(s))
}

// nextStep says what a reject or detach, once applied, has the UE do.
func nextStep(u *ue.UE, e *event.Event) string {
	m := e.Message
	if text := causeSteps[u.System][m.Cause]; text != "" && m.Variant != nas.Reattach {
		return text
	}
	for _, b := range u.Bars() {
		switch text := barAdvice[b.Kind]; {
		case b.Since.Order != e.Order || b.Kind == ue.PeriodicUpdate || b.Kind.OfSessions():
		case b.Kind == ue.ShortRetry && (slices.Contains([]nas.Cause{95, 96, 97, 99, 111}, m.Cause) || !m.Cause.IsAssigned(u.System)):
			// 5.5.1.2.6 d, TS 24.501 5.5.1.2.7 d
			return fmt.Sprintf("It should count this as its fifth failure, and wait for %s (12 min by default).", ue.LongRetry.Name(u.System))
		case b.Kind == ue.ShortRetry && m.Has(nas.FieldSessionCause):
			return "It tries again after T3411 (10 s) or with another APN, or waits for T3402 (12 min by default)."
		case b.Kind == ue.ShortRetry:
			return retryStep(u.System)
		case b.Kind == ue.LocationWait:
			return "It must keep out of this satellite PLMN until it has moved or a timer ends."
		case b.Kind.IsTimer():
			return fmt.Sprintf("It must wait for %s (up to %s) before it asks again.", b.Kind.Name(u.System), evidence.Span(b.Length))
		case m.Protection == nas.Plain && b.Kind == ue.USIMInvalid:
			return text + " The reject was plain, so from Release 13 it may try another TA, and come back after 30 to 60 min (T3247)."
		case text != "":
			return text
		}
	}
	// The model may not know what was refused, or where.
	if text := barAdvice[usualBars[m.Cause]]; text != "" && u.State.IsRegistered() == ue.Unknown {
		return text
	}
	switch u.State.IsRegistered() {
	case ue.No:
		return [...]string{nas.EPS: "It must attach again.", nas.FiveGS: "It must register anew."}[u.System]
	case ue.Yes:
		return "It stays registered, and may ask again."
	default:
		return "That depends on what the trace does not show."
	}
}
