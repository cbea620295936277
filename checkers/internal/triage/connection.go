package triage

import (
	"cmp"
	"fmt"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// released takes the end of the UE's connection.
func (t *UE) released(u *ue.UE, e *event.Event) {
	a := &t.attempt
	if e.Reason != "" || e.Release == event.ReleaseRadioLost {
		// A session request that was not overdue yet may have been lost with it.
		t.endSessions(u, e)
		t.sessions.asked = nil
		t.releasedAbnormally(u, e)
		return
	}
	t.heard = ue.Held[event.Time]{Has: ue.Is(e.Time != event.NoTime), Value: e.Time}
	waited, _ := a.age(e.Time)
	switch orderly := e.Release != event.ReleaseRefused && e.Wait == 0 && !a.unsent; {
	case a.procedure == ue.NoProcedure:
	case a.procedure == ue.Service && a.What != ue.Name(nas.ServiceRequest) && orderly && !a.explained &&
		(e.Release == event.ReleaseToOtherRAT || a.ordered || waited <= t.patience(u) && (a.isFallback() || a.isControlPlane())):
		// That answers a fallback, or a lone data packet (5.6.1.4).
		t.succeed(e)
	case e.Release == event.ReleaseToOtherRAT || e.Release == event.ReleaseLoadBalancing:
		t.close(unknown)
	default:
		t.abandon(u, e, "before the connection was released")
	}
}

func (a *attempt) isControlPlane() bool {
	return a.What == ue.Name(nas.ControlPlaneServiceRequest) || a.What == ue.Name(nas.FiveGControlPlaneRequest)
}

func (t *UE) releasedAbnormally(u *ue.UE, e *event.Event) {
	a, mark := &t.attempt, ue.MarkOf(e)
	advice, how := ranAdviceOn(e.Reason), "was released with "+ranCause(u, e)
	if e.Reason == "" && e.Vantage == event.AtNetwork {
		advice, how = lostStationAdvice, "ended without a release"
	} else if e.Reason == "" {
		advice, how = radioLostAdvice, "was lost"
	}
	switch {
	case a.explained || a.hidden && e.Reason == "":
		t.close(unknown)
	case a.procedure != ue.NoProcedure && !a.hidden:
		// A network that had been silent for longer than the UE waits is the first to blame.
		if a.unsent || t.isOverdue(u, e) {
			t.abandon(u, e, "before the connection was released")
			return
		}
		t.fail(advice.diagnosis(AbnormalRelease, fmt.Sprintf("%s was cut short: the connection %s", a.What, how)), u, &mark)
	case t.standing >= denied || e.Reason == "" && e.Vantage == event.AtNetwork:
		// A UE that has left stops listening, and many captures end with their base station.
	default:
		t.close(unknown)
		d := advice.diagnosis(AbnormalRelease, "The connection "+how)
		d.Next, d.scope = "It stays registered if it was, and connects again when it has to.", ofConnection
		t.add(d, e.Cell.TAI, &mark)
	}
}

func ranCause(u *ue.UE, e *event.Event) string {
	return [...]string{nas.EPS: "S1AP", nas.FiveGS: "NGAP"}[u.System] + " cause " + cmp.Or(e.Reason, "unknown")
}

// setupFailed takes the base station's word that it could not do as the core said.
func (t *UE) setupFailed(u *ue.UE, e *event.Event) {
	mark, advice := ue.MarkOf(e), ranAdviceOn(e.Reason)
	if e.Kind == event.BearerFailed {
		what := [...]string{nas.EPS: "a bearer", nas.FiveGS: "a PDU session"}[u.System]
		d := advice.diagnosis(SetupFailure, fmt.Sprintf("The base station could not set up or modify %s: %s", what, ranCause(u, e)))
		d.Next, d.scope, d.why = "It goes on without it, and may ask again.", ofChange, "the base station could not set up "+what
		if t.sessions.setupFailed(e) {
			d.scope = ofSession
		}
		t.add(d, e.Cell.TAI, &mark)
		return
	}
	summary := "The base station could not set up the UE's context: " + ranCause(u, e)
	if t.unconfirmed {
		t.attempt, t.accepted, t.unconfirmed = t.accepted, attempt{}, false
		summary += fmt.Sprintf("; %s probably never reached the UE", t.accept.What)
	}
	d := advice.diagnosis(SetupFailure, summary)
	if d.why = "the base station could not set up its context"; t.attempt.procedure != ue.NoProcedure {
		t.fail(d, u, &mark)
		return
	}
	d.Next = "It loses the connection, and asks again."
	t.blame(t.add(d, e.Cell.TAI, &mark), &mark)
}

var (
	radioLostAdvice   = advice{SideUnknown, "The radio link failed. Coverage, interference or a device that stopped can each do that.", "The signal at this place, and a log from the device."}
	lostStationAdvice = advice{SideNetwork, "The base station lost the connection, as in a reset or when its link to the core fails.", "The base station's log, and its SCTP association."}
	radioStepAdvice   = advice{SideUnknown, "An RRC procedure failed: the UE refused it, or did not answer.", "The radio link; and that the UE supports the algorithms, bands and bearer settings in the RRC messages."}
	ranLoadAdvice     = advice{SideNetwork, "The radio network lacks the resources.", "The cell's load and its admission control."}
	ranQoSAdvice      = advice{SideNetwork, "The base station does not support the QoS that the core asks for.", "The QCI or 5QI and the bit rates in the subscription against the base station's settings."}
	ranSecurityAdvice = advice{SideNetwork, "The base station cannot give the protection that is asked for.", "The algorithms and user plane security in the base station against those of the UE and the core."}
	ranSliceAdvice    = advice{SideNetwork, "The base station does not serve this slice.", "SST and SD in the base station against those in the core."}
	ranIDAdvice       = advice{SideNetwork, "Base station and core disagree on the connection.", "Restarts of either, and their logs at this time."}
	ranProtocolAdvice = advice{SideNetwork, "One node could not understand the other's message.", "The criticality diagnostics in this frame, and the releases of base station and core."}
	ranHandoverAdvice = advice{SideNetwork, "A handover failed.", "The neighbour relations, and the target cell."}
	ranAccessAdvice   = advice{SideSubscription, "This subscriber may not use the cell.", "The CSG, CAG and area restrictions in the subscription."}
	ranDeviceAdvice   = advice{SideUE, "The UE lacks a capability that the cell needs.", "The UE's radio capabilities against the cell's settings."}
)

// ranAdviceOn explains a cause of TS 36.413 9.2.1.3 or TS 38.413 9.3.1.2.
func ranAdviceOn(cause string) advice {
	switch cause {
	case "radio-connection-with-ue-lost", "ue-in-rrc-inactive-state-not-reachable":
		return radioLostAdvice
	case "failure-in-radio-interface-procedure":
		return radioStepAdvice
	case "radio-resources-not-available", "resources-not-available-for-the-slice", "release-due-to-pre-emption", "cell-not-available",
		"control-processing-overload", "not-enough-user-plane-processing-resources", "no-radio-resources-available-in-target-cell":
		return ranLoadAdvice
	case "invalid-qos-combination", "not-supported-QCI-value", "not-supported-5QI-value":
		return ranQoSAdvice
	case "encryption-and-or-integrity-protection-algorithms-not-supported", "up-integrity-protection-not-possible", "up-confidentiality-protection-not-possible":
		return ranSecurityAdvice
	case "slice-not-supported":
		return ranSliceAdvice
	case "unknown-mme-ue-s1ap-id", "unknown-enb-ue-s1ap-id", "unknown-pair-ue-s1ap-id", "unknown-local-UE-NGAP-ID", "inconsistent-remote-UE-NGAP-ID",
		"unknown-E-RAB-ID", "multiple-E-RAB-ID-instances", "unknown-PDU-session-ID", "multiple-PDU-session-ID-instances":
		return ranIDAdvice
	case "transfer-syntax-error", "abstract-syntax-error-reject", "abstract-syntax-error-ignore-and-notify", "semantic-error",
		"abstract-syntax-error-falsely-constructed-message", "message-not-compatible-with-receiver-state":
		return ranProtocolAdvice
	case "tx2relocoverall-expiry", "tS1relocoverall-expiry", "txnrelocoverall-expiry", "tngrelocoverall-expiry", "ho-target-not-allowed",
		"ho-failure-in-target-EPC-eNB-or-target-system", "ho-failure-in-target-5GC-ngran-node-or-target-system":
		return ranHandoverAdvice
	case "invalid-CSG-Id", "csg-subscription-expiry", "npn-access-denied", "cag-only-access-denied", "uE-not-in-PLMN-serving-area":
		return ranAccessAdvice
	case "insufficient-ue-capabilities":
		return ranDeviceAdvice
	case "transport-resource-unavailable":
		return advice{SideNetwork, "The user plane between base station and core is not available.", "The GTP-U address that the core gives, and the route to it."}
	case "om-intervention", "hardware-failure":
		return advice{SideNetwork, "A node was taken out of service.", "The alarms and maintenance of base station and core."}
	}
	return advice{SideUnknown, "The cause says no more than its name.", "The logs of base station and core at this time."}
}
