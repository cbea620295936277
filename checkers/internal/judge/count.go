package judge

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// tally is the latest messages that an "at_most" check has counted.
type tally struct {
	// sure are those that count, and all has those too that may, for which unsure is the reason.
	sure, all series
	unsure    ue.Doubt
	// since is when the watch began. With holed, the trace may lack some of the messages.
	since event.Time
	holed ue.Doubt
	// broken says that it may also lack what ends the count.
	broken bool
}

// series is the latest of some messages.
type series []ue.Mark

// add appends a message, and returns the first of a run of more than a check allows, if that message ends one.
func (s *series) add(m ue.Mark, most int, window time.Duration) (first ue.Mark, tooMany bool) {
	if n := len(*s); n > 0 && (*s)[n-1].Order == m.Order {
		return first, false
	} else if n > 0 && m.Time < (*s)[n-1].Time {
		*s = nil
	}
	if *s = append(*s, m); len(*s) <= most {
		return first, false
	}
	first, *s = (*s)[0], (*s)[1:]
	span, timed := m.Time.Since(first.Time)
	return first, !timed || span < window
}

// resumeCount lets a rule's open counts go on through a further trigger, and reports which of its checks they are.
func (j *Judge) resumeCount(w *UE, old *instance, e *event.Event) (going uint) {
	for i := range old.checks {
		switch p, k := &old.checks[i], &old.rule.Checks[i]; {
		case k.Shape != lang.AtMost || p.phase == done:
		case old.mayNotCount(i) && (old.rule.Per == 0 || old.Subject != 0):
			j.close(w, old, i, e, closing{"the trace has a gap", byProcedure})
		default:
			going |= 1 << i
		}
	}
	if going != 0 && !slices.ContainsFunc(old.rule.Checks, func(k lang.Check) bool { return k.Shape == lang.Never }) {
		const remembered = 256
		earlier := cmp.Or(old.Earlier, new([]event.Time))
		*earlier = append((*earlier)[max(len(*earlier)-remembered, 0):], old.Mark.Time)
		old.Trigger = j.now
		old.Earlier = earlier
	}
	return going
}

// mayNotCount reports whether a count may never have begun, or what ends it may have gone unseen.
func (in *instance) mayNotCount(i int) bool {
	k, t := &in.rule.Checks[i], in.checks[i].tally
	broken := t != nil && t.broken
	return in.doubt.Why != "" && (k.Watched != nil && (in.maybe || !broken) || k.Until != nil && broken)
}

// countTrigger counts an event for the checks that count their rule's own trigger. It is sure if the trigger's "if" is known to hold.
func (j *Judge) countTrigger(w *UE, r *lang.Rule, s *lang.Scope, sure bool) {
	if s.Message != nil && ue.IsEmergency(s.Event) {
		return
	}
	for _, in := range w.instances {
		for i := 0; in.rule == r && in.Subject == j.now.Subject && i < len(in.checks); i++ {
			k := &r.Checks[i]
			if k.Shape != lang.AtMost || k.Watched != nil || in.checks[i].phase == done {
				continue
			}
			if only, where := k.If.Holds(s), k.Where.Holds(s); only != ue.No && where != ue.No {
				doubt := in.countDoubt(k, s, only, where, ue.Yes)
				if !sure {
					doubt = r.If.Explain(s, false)
				}
				j.count(w, in, i, s, doubt)
			}
		}
	}
}

// countDoubt says why a message may not be one of those to count, if it may not.
func (in *instance) countDoubt(k *lang.Check, s *lang.Scope, only, where, concerns ue.Truth) ue.Doubt {
	switch {
	case concerns == ue.Unknown, in.rule.Per != 0 && in.Subject == 0:
		return in.rule.Per.Doubt()
	case only == ue.Unknown:
		return k.If.Explain(s, false)
	case where == ue.Unknown:
		return k.Where.Explain(s, false)
	}
	return ue.Doubt{}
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

// count adds a message, and fails the check if that makes too many. One that may not count can only keep it from passing.
func (j *Judge) count(w *UE, in *instance, i int, s *lang.Scope, unsure ue.Doubt) {
	p, k, t, e := &in.checks[i], &in.rule.Checks[i], j.tallyOf(in, i), s.Event
	if e.Unsent {
		return
	}
	o, window := outcome{at: s.Mark(), assumed: ue.AssumeSteadyClock}, k.Window(&w.UE)
	first, tooMany := t.all.add(o.at, k.Most, window)
	proven := false
	if t.unsure = cmp.Or(unsure, t.unsure); unsure.Why == "" {
		o.from, proven = t.sure.add(o.at, k.Most, window)
	}
	if !tooMany {
		return
	} else if !proven {
		o.from = first
	}
	span, timed := o.at.Time.Since(o.from.Time)
	o.grade, o.observed = failed, fmt.Sprintf("%d in %s", k.Most+1, evidence.Span(span))
	o.summary = fmt.Sprintf("%v %d times in %s, where %d in %s is the limit", s.Signal, k.Most+1, evidence.Span(span), k.Most, evidence.Span(window))
	if k.Most == 0 {
		o.summary, o.observed = fmt.Sprintf("%v, where none is allowed", o.at), o.at.String()
	}
	switch doubt := w.Doubts(e); {
	case !timed && k.Most > 0:
		o.summary, o.observed = fmt.Sprintf("%v %d times", s.Signal, k.Most+1), ""
		o.doubt(doubtNoTime)
	case !proven:
		o.doubt(t.unsure)
	case in.mayNotCount(i):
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
		if t.broken = true; b.Since != event.NoTime {
			t.holed = b.Doubt
		}
		if b.Mixed || b.Settle == ue.SettleClock {
			t.sure, t.all = nil, nil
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
