package triage

import (
	"slices"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
)

// Standing is whether a UE has service.
type Standing string

// The standings.
const (
	InService Standing = "in-service"
	NoService Standing = "no-service"
	// NoData is a UE that is registered, but was left without any PDN connection or PDU session.
	NoData Standing = "no-data"
	// SwitchedOff and Detached are by the UE's own choice. One that had lost service before stays NoService.
	SwitchedOff     Standing = "switched-off"
	Detached        Standing = "detached"
	StandingUnknown Standing = "unknown"
)

// Ending is how a UE's story ended.
type Ending struct {
	State Standing `json:"state"`
	// Since is where the UE lost service or data, or left. It is nil in the other states.
	Since *evidence.Evidence `json:"since,omitempty"`
	// Why is a clause in plain words, without a full stop: why it has no service or data, or why that is unknown.
	Why string `json:"why,omitempty"`
	// Side is set with NoService and NoData.
	Side Side `json:"side,omitempty"`
}

// Recovery is what became of a problem.
type Recovery string

// The recoveries, of a problem's last occurrence.
const (
	// Recovered says that the UE later got what it had been denied, and Lasted that the trace shows it never did.
	Recovered Recovery = "recovered"
	Lasted    Recovery = "lasted"
	// Harmless is a problem that took nothing from the UE.
	Harmless        Recovery = "harmless"
	RecoveryUnknown Recovery = "unknown"
)

// standing is Standing as the story goes. Those below served say why it is unknown.
type standing uint8

const (
	unseen standing = iota
	cutOff
	ciphered
	damaged
	hole
	otherRAT
	unacknowledged
	served
	denied
	detached
	switchedOff
)

var unknownReasons = [served]string{
	unseen:         "the trace shows no outcome of a request",
	cutOff:         "the trace ends before its request is answered",
	ciphered:       "its last messages are ciphered",
	damaged:        "its last messages cannot be read",
	hole:           "the trace has a hole where the outcome would be",
	otherRAT:       "it went to another RAT",
	unacknowledged: "the network's accept may not have reached it",
}

// Ending tells how the story ended, once the trace has.
func (t *UE) Ending() Ending {
	switch t.standing {
	case denied:
		return endingOf(NoService, t.trouble.blamed, evidence.At(&t.since))
	case switchedOff:
		return Ending{State: SwitchedOff, Since: placeOf(&t.since)}
	case detached:
		return Ending{State: Detached, Since: placeOf(&t.since)}
	default:
	}
	// Only a trace that has shown all sessions can tell that none is left. One without any other sign of service is about this one.
	if d := t.lasting(ofSession); d != nil && t.sessions.live == 0 && (t.standing == served && t.sessions.whole || t.standing == unseen && t.service.isEmpty()) {
		return endingOf(NoData, d, d.Evidence[len(d.Evidence)-1])
	}
	switch d := t.lasting(ofAccept); {
	case t.standing != served:
		return Ending{State: StandingUnknown, Why: unknownReasons[t.standing]}
	case d != nil:
		return Ending{State: StandingUnknown, Why: unknownReasons[unacknowledged]}
	}
	return Ending{State: InService}
}

func endingOf(s Standing, d *Diagnosis, since evidence.Evidence) Ending {
	return Ending{s, &since, d.why, d.finalSide()}
}

// placeOf returns nil for an action, which has no place in the trace.
func placeOf(m *ue.Mark) *evidence.Evidence {
	if m.What.Role() == 0 {
		return nil
	}
	return new(evidence.At(m))
}

// lasting returns the last diagnosis of a scope that the UE has not got over.
func (t *UE) lasting(s scope) *Diagnosis {
	if t.trouble != nil {
		for _, d := range slices.Backward(t.trouble.diagnoses) {
			if d.scope == s && d.isOpen() && d.Count >= d.least {
				return d
			}
		}
	}
	return nil
}
