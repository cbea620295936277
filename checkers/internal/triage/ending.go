package triage

import "nascheck/checkers/internal/evidence"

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

// Ending tells how the story ended, once the trace has.
func (t *UE) Ending() Ending {
	for i := len(t.diagnoses) - 1; i >= 0 && t.standing == NoService; i-- {
		if d := t.diagnoses[i]; d.Recovery == Lasted && len(d.Evidence) > 0 {
			return Ending{NoService, &d.Evidence[len(d.Evidence)-1], d.Problem, d.Side}
		}
	}
	if t.standing == "" || t.standing == NoService {
		return Ending{State: StandingUnknown, Why: "the trace shows no answer to a request"}
	}
	return Ending{State: t.standing}
}
