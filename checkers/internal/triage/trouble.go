package triage

import (
	"slices"
	"strings"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// trouble is what only a UE with a diagnosis needs.
type trouble struct {
	diagnoses []*Diagnosis
	// blamed is why the UE is denied service.
	blamed *Diagnosis
	// refused is the diagnosis of the last reject, at refusedAt, while the UE has had no service since.
	refused   *Diagnosis
	refusedAt event.Time
	// outage is the time without service up to counted. It runs while lost is set.
	outage  time.Duration
	counted event.Time
	lost    bool
}

// scope is what a problem takes from the UE, and so what shows that it is over.
type scope uint8

const (
	ofService    scope = iota
	ofAccept           // the UE shows that it has an accept
	ofConnection       // one connection, of which the trace may show no successor
	ofSession
	ofChange // to a session, which goes on without it
	ofVoice  // one call
	ofDomain // the CS domain
	ofHabit  // no trace shows its end
	ofNothing
)

// recovery is that of a problem until the UE gets over it.
func (s scope) recovery() Recovery {
	switch s {
	case ofNothing:
		return Harmless
	case ofAccept, ofConnection, ofChange, ofHabit:
		return RecoveryUnknown
	default:
		return Lasted
	}
}

func (d *Diagnosis) isOpen() bool { return d.Recovery == Lasted || d.Recovery == RecoveryUnknown }

// recover ends the problems of a scope, and of sessions those of one APN or of none in particular.
func (t *UE) recover(s scope, apn string, at *ue.Mark) {
	if t.trouble == nil {
		return
	}
	for _, d := range t.trouble.diagnoses {
		if d.scope == s && d.isOpen() && (d.apn == "" || strings.EqualFold(ue.NetworkName(d.apn), ue.NetworkName(apn))) {
			d.Recovery, d.RecoveredAt = Recovered, new(evidence.At(at))
		}
	}
}

// blame has a diagnosis deny the UE service.
func (t *UE) blame(d *Diagnosis, at *ue.Mark) {
	// A cause that the network gave says more than a later silence.
	if t.standing != denied || d.Kind != Unanswered || t.trouble.blamed.Kind == Unanswered {
		t.trouble.blamed = d
	}
	if t.standing != denied {
		t.standing, t.since = denied, *at
	}
	t.calm = false
}

// lose is blame for a UE that is not even registered, whose time without service runs.
func (t *UE) lose(d *Diagnosis, at *ue.Mark) {
	if t.blame(d, at); !t.trouble.lost {
		t.trouble.lost, t.trouble.counted = true, at.Time
	}
}

// serve shows the UE in service.
func (t *UE) serve(at *ue.Mark) {
	if t.standing != served {
		t.since = *at
	}
	if t.standing = served; t.trouble != nil {
		t.trouble.countUntil(at.Time)
		t.trouble.endOutage()
		t.recover(ofService, "", at)
		t.recover(ofConnection, "", at)
	}
}

// loseSight forgets all that the trace no longer vouches for.
func (t *UE) loseSight(why standing) {
	// A UE that has left or was refused is not served by the ciphered rest of that connection.
	settled := t.standing >= denied && t.attempt.procedure == ue.NoProcedure && why == ciphered
	t.calm, t.heard, t.leaving, t.sessions = false, ue.Held[event.Time]{}, leaving{}, sessionTriage{}
	if t.unconfirmed {
		t.accepted.hidden = true
	} else if why != unacknowledged {
		t.accepted = attempt{}
	}
	if settled {
		return
	}
	if t.standing = why; t.trouble == nil {
		return
	}
	t.trouble.endOutage()
	for _, d := range t.trouble.diagnoses {
		if d.Recovery == Lasted {
			d.Recovery = RecoveryUnknown
		}
	}
}

// takeHole leaves the story as the trace last showed it, unless a request was open.
func (t *UE) takeHole() {
	if t.attempt.procedure != ue.NoProcedure && t.standing == unseen {
		t.standing = hole
	}
	t.attempt.hidden, t.attempt.untimed = true, true
	t.holed, t.calm, t.accepted, t.sessions.asked, t.leaving = true, false, attempt{}, nil, leaving{}
	if t.trouble != nil {
		t.trouble.endOutage()
	}
}

// crossHole allows for what a hole may have hidden, once the UE turns out to have gone on.
func (t *UE) crossHole() {
	t.holed = false
	if t.standing == served {
		t.heard, t.sessions = ue.Held[event.Time]{}, sessionTriage{}
	} else {
		t.loseSight(hole)
	}
}

// countOutage brings the time without service up to an event. It leaves out what lies across a hole or a clock step.
func (r *trouble) countOutage(e *event.Event) {
	switch e.Kind {
	case event.ClockStep:
		r.counted, r.refusedAt = event.NoTime, event.NoTime
	case event.Gap:
		r.countUntil(e.Time.Add(-e.Wait))
	default:
		r.countUntil(e.Time)
	}
}

func (r *trouble) countUntil(now event.Time) {
	passed, timed := now.Since(r.counted)
	if r.lost && passed > 0 {
		if r.outage += passed; r.refused != nil {
			r.refused.lost += passed
		}
	}
	if !timed || passed > 0 {
		r.counted = now
	}
}

func (r *trouble) endOutage() {
	if r.refused != nil {
		r.refused.run = 0
	}
	r.lost, r.refused = false, nil
}

// Absorb adds the triage of an earlier UE that turned out to be the same.
func (t *UE) Absorb(earlier *UE) {
	if earlier.unconfirmed {
		earlier.count(&earlier.accepted, &earlier.accept)
	}
	if earlier.close(unknown); !earlier.service.isEmpty() {
		t.service.noteSystem(earlier.service.FiveGS, earlier.service.Mixed)
	}
	for p := ue.Attach; p <= ue.Service; p++ {
		t.service.of(p).add(earlier.service.of(p))
	}
	if t.standing == served {
		earlier.serve(&t.since)
	}
	r, own := earlier.trouble, t.trouble
	if r == nil {
		return
	}
	if own == nil {
		if t.trouble = r; t.standing == unseen && earlier.standing == denied {
			t.standing, t.since = denied, earlier.since
		} else {
			r.endOutage()
		}
		return
	}
	if t.standing == denied && earlier.standing == denied {
		t.since = earlier.since
	}
	// The later diagnoses stay where they are, since own refers to them.
	var first []*Diagnosis
	for _, d := range r.diagnoses {
		if i := slices.IndexFunc(own.diagnoses, d.isLike); i >= 0 {
			d.repeat(own.diagnoses[i])
			*own.diagnoses[i] = *d
		} else {
			first = append(first, d)
		}
	}
	own.diagnoses, own.outage = append(first, own.diagnoses...), own.outage+r.outage
}
