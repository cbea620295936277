// Package triage finds why a UE lacked service, and on whose side. It knows no rule.
package triage

import (
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// UE is the triage of one UE. The zero value is ready for use.
type UE struct {
	// attempt is the request that awaits its answer, and step the last message since.
	attempt  attempt
	step     ue.Mark
	stepFrom nas.Direction
	// explained says that a diagnosis already accounts for how the attempt ends.
	explained bool
	// lost says that the UE has had no service since lostAt.
	lost   bool
	lostAt event.Time
	// accepted is the last request whose accept the UE has not acknowledged.
	accepted attempt
	accept   ue.Mark
	// refused is the diagnosis of the last reject, at refusedAt, while the UE has had no service since.
	refused   *Diagnosis
	refusedAt event.Time

	standing  Standing
	security  securityTriage
	service   Service
	outage    time.Duration
	diagnoses []*Diagnosis
}

// attempt is what triage keeps of a request.
type attempt struct {
	ue.Mark
	area      nas.TAI
	procedure ue.Procedure
	variant   nas.Variant
	unsent    bool
}

// Before sees an event with the UE as it was, and returns a diagnosis that awaits what the UE must do next.
func (t *UE) Before(u *ue.UE, e *event.Event) *Diagnosis {
	switch m := e.Message; {
	case e.Kind == event.Message && !m.Type.Readable(), e.Kind == event.Gap, e.Kind == event.OtherRAT, e.Kind == event.ClockStep:
		t.attempt, t.accepted = attempt{}, attempt{}
		t.restore(e)
	case e.Kind == event.Message && m.Direction == nas.Uplink:
		t.uplink(u, e)
	case e.Kind == event.Message:
		return t.downlink(u, e)
	case e.Kind == event.RadioOff:
		t.SwitchOff(e)
	case (e.Kind == event.Bearers || e.Kind == event.Resumed) && t.attempt.procedure == ue.Service:
		t.succeed(e)
	case e.Kind == event.Handover:
		t.explained = true
	case e.Kind == event.Released && e.Connection == u.Connection:
		if t.attempt.procedure == ue.Service && t.attempt.What.String() != nas.ServiceRequest.String() && e.Release != event.ReleaseRadioLost {
			t.succeed(e) // an orderly release answers a fallback, or a lone data packet
		}
		t.abandon(u, e, "before the connection was released")
	case e.Kind == event.End:
		if waited, _ := e.Time.Since(t.attempt.Time); t.attempt.procedure != ue.NoProcedure && waited > u.Guard(t.attempt.procedure) {
			t.abandon(u, e, "before the trace ends")
		}
		t.restore(e)
	}
	return nil
}

func (t *UE) uplink(u *ue.UE, e *event.Event) {
	m := e.Message
	switch p := ue.ProcedureOf(m); {
	case p == ue.Detach:
		t.SwitchOff(e)
	case p != ue.NoProcedure:
		t.request(u, e, p)
	case m.Role == nas.RoleComplete:
		// A log may lack the accept.
		if t.accepted = (attempt{}); t.attempt.procedure != ue.NoProcedure {
			t.succeed(e)
		}
	case m.Session.Role() == nas.RoleSessionReject:
		t.refusedByUE(e)
	case t.attempt.procedure != ue.NoProcedure:
		t.step.Set(e)
		t.stepFrom = nas.Uplink
	}
	if t.security.uplink(t, e) {
		t.explained = true
		t.lose(e.Time)
	}
}

func (t *UE) request(u *ue.UE, e *event.Event, p ue.Procedure) {
	if waited, _ := e.Time.Since(t.attempt.Time); waited > time.Second && t.attempt.area == e.Cell.TAI {
		t.abandon(u, e, "before the UE tried again")
	}
	t.countRetry(u, e)
	if again, _ := e.Time.Since(t.accept.Time); t.accepted.procedure == p && p != ue.Service && again < u.Window() &&
		e.Vantage == event.AtNetwork && t.accepted.area == e.Cell.TAI && t.accepted.variant == e.Message.Variant {
		t.acceptLost(e)
	}
	t.attempt.Set(e)
	t.attempt.area, t.attempt.procedure, t.attempt.variant, t.attempt.unsent = e.Cell.TAI, p, e.Message.Variant, e.Unsent
	t.step, t.explained, t.accepted = ue.Mark{}, false, attempt{}
	t.service.of(p).Attempts++
}

// countRetry follows how quickly a UE comes back after a reject.
func (t *UE) countRetry(u *ue.UE, e *event.Event) {
	const least, slack = 9 * time.Second, time.Minute
	d := t.refused
	if d == nil {
		return
	}
	waited, timed := e.Time.Since(t.refusedAt)
	barred := u.Forbidden(e.Cell) == ue.Yes || u.Bar(ue.USIMInvalid, e.Cell) != nil || u.Bar(ue.Congestion, e.Cell) != nil
	switch {
	case !timed || waited > slack:
		d.run = 0
	case waited < least || barred:
		d.hasty++
	}
}

func (t *UE) downlink(u *ue.UE, e *event.Event) *Diagnosis {
	m := e.Message
	t.security.downlink(m)
	switch {
	case m.Role == nas.RoleAccept || m.Role == nas.RoleServiceAccept:
		t.accepted = t.attempt
		t.accept.Set(e)
		t.succeed(e)
		t.epsOnly(u, e, &t.accepted)
		// A cause in the accept is a reason to ask again (5.5.3.3.4.3).
		if m.Cause != 0 {
			t.accepted = attempt{}
		}
	case m.Role == nas.RoleReject:
		return t.reject(u, e)
	case m.Role == nas.RoleDetach:
		return t.detach(e)
	case m.Role == nas.RoleChallengeReject:
		d := t.security.reject(t, e)
		t.attempt = attempt{}
		t.lose(e.Time)
		return d
	case m.Session.Role() == nas.RoleSessionReject || m.Role == nas.NoRole && m.Has(nas.FieldCause) && m.Session != nas.NoType:
		t.sessionReject(u, e)
	case t.attempt.procedure == ue.Service && m.Role == nas.NoRole:
		t.succeed(e)
	case t.attempt.procedure != ue.NoProcedure:
		t.step.Set(e)
		t.stepFrom = nas.Downlink
	}
	return nil
}

func (t *UE) succeed(e *event.Event) {
	if p := t.attempt.procedure; p != ue.NoProcedure {
		t.service.of(p).succeed(e.Time.Since(t.attempt.Time))
	}
	t.standing = InService
	for _, d := range t.diagnoses {
		if d.Recovery == Lasted {
			mark := ue.MarkOf(e)
			at := evidence.At(&mark)
			d.Recovery, d.RecoveredAt = Recovered, &at
		}
	}
	t.attempt = attempt{}
	t.restore(e)
}

// Service completes the service figures, once the trace has ended.
func (t *UE) Service() *Service {
	t.service.Outage = t.outage.Round(time.Millisecond).Seconds()
	for procedure := ue.Attach; procedure <= ue.Service; procedure++ {
		p := t.service.of(procedure)
		p.MeanLatency = milliseconds(p.total / time.Duration(max(p.timed, 1)))
	}
	return &t.service
}

// SwitchOff notes that the UE no longer wants service.
func (t *UE) SwitchOff(e *event.Event) {
	t.attempt = attempt{}
	t.restore(e)
}

// lose starts a time without service, and restore ends one.
func (t *UE) lose(at event.Time) {
	if t.standing = NoService; !t.lost {
		t.lost, t.lostAt = true, at
	}
}

func (t *UE) restore(e *event.Event) {
	if lost, _ := e.Time.Since(t.lostAt); t.lost && lost > 0 && e.Kind != event.ClockStep {
		if t.outage += lost; t.refused != nil {
			t.refused.lost += lost
		}
	}
	if t.refused != nil {
		t.refused.run = 0
	}
	t.lost, t.refused = false, nil
}
