package triage

import (
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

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
	// Outage is the seconds from each loss of service to the next accept, switch-off, hole or the trace's end.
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
	p.Unknown += other.Unknown
	p.MaxLatency = max(p.MaxLatency, other.MaxLatency)
}

func milliseconds(d time.Duration) float64 {
	return float64(d.Round(100*time.Microsecond)) / float64(time.Millisecond)
}

func (s *Service) isEmpty() bool { return s.Attach.Attempts+s.Update.Attempts+s.Request.Attempts == 0 }

// count adds an attempt.
func (s *Service) count(p ue.Procedure, system nas.System) {
	s.noteSystem(system == nas.FiveGS, false)
	s.of(p).Attempts++
}

func (s *Service) noteSystem(fiveGS, mixed bool) {
	s.Mixed = s.Mixed || mixed || !s.isEmpty() && s.FiveGS != fiveGS
	s.FiveGS = fiveGS && !s.Mixed
}

// Service completes the service figures, once the trace has ended.
func (t *UE) Service() *Service {
	if t.trouble != nil {
		t.service.Outage = t.trouble.outage.Round(time.Millisecond).Seconds()
	}
	for procedure := ue.Attach; procedure <= ue.Service; procedure++ {
		p := t.service.of(procedure)
		p.MeanLatency = milliseconds(p.total / time.Duration(max(p.timed, 1)))
	}
	return &t.service
}
