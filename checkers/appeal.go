package checkers

import (
	"slices"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// accusation is a failure that is not recorded yet.
type accusation struct {
	rule *rule
	outcome
	// raised is when it was found, which for a silence is long after its evidence.
	raised event.Time
}

// conclude records an outcome. A failure waits, since a loss often shows only later.
func (c *Checker) conclude(w *watched, r *rule, o *outcome) {
	const maxAccused = 256
	if o.grade != failed {
		c.record(w, r, o)
		return
	}
	if w.Bench {
		o.assumed |= ue.AssumeActions
	}
	if w.accused = append(w.accused, accusation{r, *o, w.now}); len(w.accused) > maxAccused {
		c.convict(w, maxAccused/2)
	}
}

// convict records the n oldest accusations.
func (c *Checker) convict(w *watched, n int) {
	for i := range n {
		c.record(w, w.accused[i].rule, &w.accused[i].outcome)
	}
	w.accused = slices.Delete(w.accused, 0, n)
}

// appeal withdraws the failures that an undelivered downlink or a gap may explain.
func (w *watched) appeal(e *event.Event) {
	// A base station reports a lost radio link within this time.
	const reportTime = time.Minute
	for i := range w.accused {
		a := &w.accused[i]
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
