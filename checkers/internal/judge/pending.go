package judge

import (
	"slices"
	"time"

	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// failure is one that is not recorded yet.
type failure struct {
	rule *lang.Rule
	outcome
	// raised is when it was found, which for a silence is long after its evidence.
	raised event.Time
}

// conclude records an outcome. A failure waits, since a loss often shows only later.
func (j *Judge) conclude(w *UE, r *lang.Rule, o *outcome) {
	const maxPending = 256
	if o.grade != failed {
		j.record(w, r, o)
		return
	}
	if w.Bench {
		o.assumed |= ue.AssumeActions
	}
	if w.pending = append(w.pending, failure{r, *o, w.now}); len(w.pending) > maxPending {
		j.commit(w, maxPending/2)
	}
}

// commit records the n oldest pending failures.
func (j *Judge) commit(w *UE, n int) {
	for i := range n {
		j.record(w, w.pending[i].rule, &w.pending[i].outcome)
	}
	w.pending = slices.Delete(w.pending, 0, n)
}

// withdraw withdraws the failures that an undelivered downlink or a gap may explain.
func (w *UE) withdraw(e *event.Event) {
	// A base station reports a lost radio link within this time.
	const reportTime = time.Minute
	for i := range w.pending {
		a := &w.pending[i]
		age, timed := e.Time.Since(a.raised)
		switch {
		case a.grade != failed:
		case e.Kind == event.Gap && timed && age <= e.Wait:
			a.doubt(ue.Doubt{Why: e.Reason, Settle: ue.SettleComplete})
		case e.Kind == event.Undelivered && age < reportTime && (a.at.Order > e.Lost || a.at.What == ue.Nothing):
			a.doubt(ue.Doubt{Why: e.Reason, Settle: ue.SettleDevice})
		}
	}
}
