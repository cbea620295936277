package judge

import (
	"slices"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// failure is one that is not recorded yet, since what explains it often shows only later.
type failure struct {
	subject
	outcome
	// raised and order are when it was found, which for a silence is long after its evidence.
	raised   event.Time
	order    uint32
	reviewed bool
}

// conclude records an outcome, or holds it back if it is a failure.
func (j *Judge) conclude(w *UE, r subject, o *outcome) {
	const maxPending = 256
	if o.grade != failed {
		j.record(w, r, o)
		return
	}
	if w.Bench {
		o.assumed |= ue.AssumeActions
	}
	if w.pending = append(w.pending, failure{r, *o, w.now, w.order, false}); len(w.pending) > maxPending {
		j.commit(w, maxPending/2)
	}
}

// commit records the n oldest pending failures.
func (j *Judge) commit(w *UE, n int) {
	for i := range n {
		switch f := &w.pending[i]; {
		case j.newcomers.interrupt(f):
			f.doubt(doubtAnonymous)
		case f.grade == failed && f.isSilence() && j.newcomers.mayInclude(w, f.from.Time, f.raised):
			f.doubt(doubtNewcomer)
		}
		j.record(w, w.pending[i].subject, &w.pending[i].outcome)
	}
	w.pending = slices.Delete(w.pending, 0, n)
}

func (f *failure) isSilence() bool { return f.at.What == ue.Nothing }

// withdraw takes back the failures that a break in the chain may explain.
func (w *UE) withdraw(b *ue.Break, e *event.Event) {
	// A base station reports a lost radio link within this time.
	const reportTime = time.Minute
	for i := range w.pending {
		f := &w.pending[i]
		age, timed := e.Time.Since(f.raised)
		firm := f.claim != nil && f.claim.Firm && e.Kind != event.Gap && (!b.Mixed || age > w.Window())
		undelivered := e.Kind == event.Undelivered && age < reportTime && (f.at.Order > e.Lost || f.isSilence())
		reached := b.Reach != 0 && f.order >= b.Reach || b.Late > 0 && timed && age <= b.Late
		if f.grade == failed && (undelivered || reached && !firm || f.isSilence() && f.order == w.order) {
			f.doubt(b.Doubt)
		}
	}
}

// review holds a later event against the recent failures.
func (w *UE) review(e *event.Event) {
	for i := range slices.Backward(w.pending) {
		f := &w.pending[i]
		// The first event after a long silence counts too: it shows that the request came to nothing.
		if f.reviewed {
			return
		}
		age, _ := e.Time.Since(f.raised)
		f.reviewed = age > ue.ReviewTime && e.Kind == event.Message
		if f.grade != failed || f.claim == nil {
			continue
		}
		switch lawful, doubt := w.Explains(f.claim, e); lawful {
		case ue.Yes:
			f.grade = unexercised
		case ue.Unknown:
			f.doubt(doubt)
		case ue.No:
		}
	}
}
