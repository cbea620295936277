package triage

import (
	"slices"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// Kind is a kind of field problem.
type Kind string

// The kinds.
const (
	Reject                Kind = "reject"
	Unanswered            Kind = "unanswered"
	RetryLoop             Kind = "retry-loop"
	AuthenticationFailure Kind = "authentication-failure"
	SecurityModeReject    Kind = "security-mode-reject"
	EPSOnly               Kind = "eps-only"
	NetworkDetach         Kind = "network-detach"
)

// Side is where a problem most likely lies.
type Side string

// The sides.
const (
	SideUE           Side = "ue"
	SideNetwork      Side = "network"
	SideSubscription Side = "subscription"
	SideUnknown      Side = "unknown"
)

// Diagnosis is a reason why a UE lacked service. It is no verdict on conformance.
type Diagnosis struct {
	Kind    Kind   `json:"kind"`
	Side    Side   `json:"side"`
	Count   int    `json:"count"`
	Summary string `json:"summary"`
	// Meaning is what happened in plain words, Next what the UE must do, and Check what to look at.
	Meaning string `json:"meaning"`
	Next    string `json:"next"`
	Check   string `json:"check"`
	// Problem names the message and cause, and Area the tracking area, for grouping.
	Problem  string              `json:"problem"`
	Area     string              `json:"tracking_area"`
	Evidence []evidence.Evidence `json:"evidence"`
	Last     *evidence.Evidence  `json:"last,omitempty"`
	// Recovery is what became of it, and RecoveredAt where the UE got over it.
	Recovery    Recovery           `json:"recovery"`
	RecoveredAt *evidence.Evidence `json:"recovered_at,omitempty"`

	// run counts the occurrences in quick succession, hasty those among them that the UE did not wait after.
	run, longestRun, hasty int
	lost                   time.Duration
	// loops says that quick repeats make it a retry loop.
	loops bool
}

// Procedure is how one kind of procedure fared.
type Procedure struct {
	Attempts  int `json:"attempts"`
	Successes int `json:"successes"`
	// Unknown counts the attempts whose outcome the trace does not show. The rest have failed.
	Unknown int `json:"unknown,omitempty"`
	// MeanLatency and MaxLatency are in milliseconds, from request to accept.
	MeanLatency float64 `json:"mean_latency_ms"`
	MaxLatency  float64 `json:"max_latency_ms"`

	timed int
	total time.Duration
}

// Service is how well a UE was served. In 5GS, Attach is initial registration and Update any other.
type Service struct {
	// Outage is the seconds from each loss of service to the next accept, switch-off or the trace's end.
	Outage  float64   `json:"without_service_s"`
	Attach  Procedure `json:"attach"`
	Update  Procedure `json:"tau"`
	Request Procedure `json:"service_request"`
	// FiveGS says that all attempts were in 5GS, and Mixed that they were in both systems.
	FiveGS bool `json:"5gs,omitempty"`
	Mixed  bool `json:"both_systems,omitempty"`
}

func (s *Service) of(p ue.Procedure) *Procedure {
	return [...]*Procedure{ue.Attach: &s.Attach, ue.Update: &s.Update, ue.Service: &s.Request}[p]
}

// Timed returns how many of the successes have a latency.
func (p *Procedure) Timed() int { return p.timed }

func (p *Procedure) succeed(latency time.Duration, timed bool) {
	if p.Successes++; timed && latency >= 0 {
		p.timed++
		p.total += latency
		p.MaxLatency = max(p.MaxLatency, milliseconds(latency))
	}
}

func (p *Procedure) add(other *Procedure) {
	p.Attempts, p.Successes, p.timed, p.total = p.Attempts+other.Attempts, p.Successes+other.Successes, p.timed+other.timed, p.total+other.total
	p.MaxLatency = max(p.MaxLatency, other.MaxLatency)
}

func milliseconds(d time.Duration) float64 {
	return float64(d.Round(100*time.Microsecond)) / float64(time.Millisecond)
}

// add counts an occurrence, with any like it.
func (t *UE) add(d *Diagnosis, area nas.TAI, marks ...*ue.Mark) *Diagnosis {
	const most = 100
	if d.Count, d.Recovery = 1, Lasted; area.PLMN != 0 {
		d.Area = area.String()
	}
	if d.Problem == "" {
		d.Problem = d.Summary
	}
	latest := evidence.At(marks[len(marks)-1])
	i := slices.IndexFunc(t.diagnoses, func(old *Diagnosis) bool {
		return old.Kind == d.Kind && (old.Summary == d.Summary && old.Area == d.Area || len(t.diagnoses) >= most)
	})
	if i >= 0 {
		d = t.diagnoses[i]
		d.Count++
		d.Last, d.Recovery, d.RecoveredAt = &latest, Lasted, nil
		return d
	}
	for _, m := range marks {
		if m.What != ue.Nothing && !slices.Contains(d.Evidence, evidence.At(m)) {
			d.Evidence = append(d.Evidence, evidence.At(m))
		}
	}
	t.diagnoses = append(t.diagnoses, d)
	return d
}

// Diagnoses words what only the whole trace shows.
func (t *UE) Diagnoses() []Diagnosis {
	const loop = 3
	list := make([]Diagnosis, 0, len(t.diagnoses))
	for _, original := range t.diagnoses {
		d := *original
		switch {
		case d.Kind == RetryLoop && d.Count < loop-1:
			continue
		case d.loops && d.longestRun >= loop && 2*d.hasty >= d.Count-1:
			d.Kind, d.Side = RetryLoop, SideUE
			d.Summary += ", and the UE tries again without waiting"
			d.Check = "The modem's handling of this cause, and any application that restarts it. Then: " + d.Check
		case d.loops && d.longestRun >= loop:
			d.Kind = RetryLoop
			d.Summary += ", again and again; the pace is that of the retry timer, and lawful up to five attempts"
		case d.Count > 1 && d.lost > 0:
			d.Summary += "; " + evidence.Span(d.lost) + " without service over all cycles"
		}
		list = append(list, d)
	}
	return list
}

// Absorb adds the triage of an earlier UE that turned out to be the same.
func (t *UE) Absorb(earlier *UE) {
	t.diagnoses = append(earlier.diagnoses, t.diagnoses...)
	t.outage += earlier.outage
	for p := ue.Attach; p <= ue.Service; p++ {
		t.service.of(p).add(earlier.service.of(p))
	}
}
