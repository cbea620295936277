package judge

import (
	"fmt"
	"slices"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// tally is the latest messages that an "at_most" check has counted.
type tally struct {
	marks []ue.Mark
	// since is when the watch began. With holed, the trace may lack some of the messages.
	since event.Time
	holed ue.Doubt
}

// resumeCount lets a rule's open counts go on through a further trigger, and reports which of its checks they are.
func (j *Judge) resumeCount(w *UE, old *instance, e *event.Event) (going uint) {
	for i := range old.checks {
		switch p, k := &old.checks[i], &old.rule.Checks[i]; {
		case k.Shape != lang.AtMost || p.phase == done:
		case old.doubt.Why != "" && k.Until != nil:
			// What ends the count may have gone unseen.
			j.close(w, old, i, e, closing{"the trace has a gap", byProcedure})
		default:
			going |= 1 << i
		}
	}
	if going != 0 && !slices.ContainsFunc(old.rule.Checks, func(k lang.Check) bool { return k.Shape == lang.Never }) {
		old.Trigger = j.now
	}
	return going
}

// countTrigger counts an event for the checks that count their rule's own trigger.
func (j *Judge) countTrigger(w *UE, r *lang.Rule, s *lang.Scope) {
	for _, in := range w.instances {
		for i := 0; in.rule == r && in.Subject == j.now.Subject && i < len(in.checks); i++ {
			if k := &r.Checks[i]; k.Shape == lang.AtMost && k.Watched == nil && in.checks[i].phase != done &&
				k.If.Holds(s) == ue.Yes && k.Where.Holds(s) == ue.Yes && (s.Message == nil || !ue.IsEmergency(s.Event)) {
				j.count(w, in, i, s)
			}
		}
	}
}

func (j *Judge) tallyOf(in *instance, i int) *tally {
	p := &in.checks[i]
	if p.tally == nil {
		if p.tally = (&tally{since: in.Mark.Time}); in.rule.Checks[i].Watched == nil {
			p.tally.since = min(j.start, in.Mark.Time)
		}
	}
	return p.tally
}

// count adds a message, and fails the check if that makes too many.
func (j *Judge) count(w *UE, in *instance, i int, s *lang.Scope) {
	p, k, t, e := &in.checks[i], &in.rule.Checks[i], j.tallyOf(in, i), s.Event
	if n := len(t.marks); e.Unsent || n > 0 && t.marks[n-1].Order == e.Order {
		return
	} else if n > 0 && e.Time < t.marks[n-1].Time {
		t.marks = nil
	}
	if t.marks = append(t.marks, s.Mark()); len(t.marks) <= k.Most {
		return
	}
	o := outcome{from: t.marks[0], at: t.marks[k.Most], assumed: ue.AssumeSteadyClock}
	t.marks = t.marks[1:]
	span, timed := o.at.Time.Since(o.from.Time)
	if timed && span >= k.Window(&w.UE) {
		return
	}
	o.grade, o.observed = failed, fmt.Sprintf("%d in %s", k.Most+1, evidence.Span(span))
	o.summary = fmt.Sprintf("%v %d times in %s, where %d in %s is the limit", s.Signal, k.Most+1, evidence.Span(span), k.Most, evidence.Span(k.Window(&w.UE)))
	switch doubt := w.Doubts(e); {
	case !timed:
		o.summary, o.observed = fmt.Sprintf("%v %d times", s.Signal, k.Most+1), ""
		o.doubt(doubtNoTime)
	case in.doubt.Why != "" && (in.maybe || k.Until != nil):
		o.doubt(in.doubt)
	case doubt.Why != "":
		o.doubt(doubt)
	}
	if o.grade > p.grade {
		p.outcome = o
	}
}

// breakCounts lets a break reach an instance's counts. Lost messages leave too many too many, but another UE's do not.
func (j *Judge) breakCounts(in *instance, b *ue.Break) {
	for i := range in.checks {
		if in.rule.Checks[i].Shape != lang.AtMost {
			continue
		}
		t := j.tallyOf(in, i)
		if b.Since != event.NoTime {
			t.holed = b.Doubt
		}
		if b.Mixed || b.Settle == ue.SettleClock {
			t.marks = nil
		}
	}
}

// closeCount passes a count that has been watched for a whole window.
func (j *Judge) closeCount(w *UE, in *instance, i int, e *event.Event, c closing) {
	o, k, t := &in.checks[i].outcome, &in.rule.Checks[i], j.tallyOf(in, i)
	window := k.Window(&w.UE)
	watched, timed := e.Time.Since(t.since)
	*o = outcome{grade: cutShort, from: in.Mark, settle: ue.SettleLonger}
	switch o.summary = fmt.Sprintf("no more than %d in %s", k.Most, evidence.Span(window)); {
	case watched < window && c.by == byProcedure, slices.ContainsFunc(w.pending, func(f failure) bool { return f.rule == in.rule }):
		o.grade = unexercised
	case !timed:
		o.doubt(doubtNoTime)
	case watched < window:
		o.summary = fmt.Sprintf("no more than %d so far, but %s after %s of the %s to watch", k.Most, c.why, evidence.Span(watched), evidence.Span(window))
	case t.holed.Why != "":
		o.doubt(t.holed)
	default:
		o.grade, o.settle = passed, ""
	}
}
