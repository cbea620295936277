package judge

import (
	"cmp"
	"fmt"
	"slices"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// observe shows an event to one instance.
func (j *Judge) observe(w *UE, in *instance, e *event.Event, shown *lang.Shown) {
	switch {
	case e.Kind == event.CellSeen:
		in.SawOtherPLMN = in.SawOtherPLMN || e.Cell.TAI.PLMN != in.Cell.TAI.PLMN
	case e.Kind == event.Resumed:
		in.resume(e)
	case e.Kind == event.Message && e.Message.Direction == nas.Uplink:
		for i := range in.checks {
			if k := &in.rule.Checks[i]; in.checks[i].phase != done {
				if s := cmp.Or(k.Watched.Match(shown), k.Instead.Match(shown)); s != 0 && !awaitsAPN(in.rule, s, e) {
					j.judge(w, in, i, s, e)
				}
			}
		}
	}
	j.pass(w, in, e, shown)
}

// concerns reports whether a signal is about the instance's subject. One that is no session message is about all.
func (in *instance) concerns(w *UE, s lang.Signal, e *event.Event) ue.Truth {
	if in.rule.Per == 0 || !s.IsSession() || in.Subject == 0 {
		return ue.Yes
	}
	if subject := in.rule.Per.SubjectOf(&w.UE, e.Message); subject != 0 {
		return ue.Is(subject == in.Subject)
	}
	return ue.Unknown
}

// resume lets a resumed connection stand for the SERVICE REQUEST that a check awaits (TS 24.301 5.3.1.3).
func (in *instance) resume(e *event.Event) {
	for i := range in.checks {
		p, k := &in.checks[i], &in.rule.Checks[i]
		if p.phase == open && k.Shape == lang.Follow && k.Watched.Has(lang.Signal(nas.ServiceRequest)) {
			if p.phase = done; len(k.Having) == 0 && !in.maybe {
				p.outcome = outcome{grade: passed, from: in.Mark, at: ue.MarkOf(e)}
			}
		}
	}
}

// pass handles the signals that wake a check or end it.
func (j *Judge) pass(w *UE, in *instance, e *event.Event, shown *lang.Shown) {
	for i := range in.checks {
		p, k := &in.checks[i], &in.rule.Checks[i]
		if p.phase == done {
			continue
		}
		switch s, until := shown[0], k.Until.Match(shown); {
		case p.phase == dormant && k.After.Match(shown) != 0:
			p.phase = open
		case s == lang.SignalRelease && e.Connection != w.Connection, until != 0 && in.concerns(w, until, e) == ue.No:
		case until != 0 && k.Shape == lang.Follow && until.String() == in.Mark.What.String():
			p.phase = done // the network asks again
		case until != 0:
			j.close(w, in, i, e, closing{until.String() + " comes", byProcedure})
		case s == lang.SignalRestart && k.Shape != lang.Next && k.Shape != lang.AtMost && (k.Bar == ue.NoBar || p.bar != nil && p.bar.Ended != "") &&
			!k.After.Has(s) && !k.After.Has(lang.SignalSelection):
			j.close(w, in, i, e, closing{"the UE restarts", byRestart})
		}
	}
}

// judge applies a check to an uplink that it watches.
func (j *Judge) judge(w *UE, in *instance, i int, by lang.Signal, e *event.Event) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	concerns := in.concerns(w, by, e)
	if concerns == ue.No {
		return
	}
	if p.phase == dormant {
		// Before its timer ends, the awaited message is another check's business.
		if k.AfterTimer != ue.NoBar {
			p.phase = done
		}
		return
	}
	s := j.look(w, &in.Trigger, e)
	s.Signal = by
	only, where := k.If.Holds(s), k.Where.Holds(s)
	emergency := ue.IsEmergency(e) && k.Shape != lang.Next
	if emergency || only == ue.No || where == ue.No || where == ue.Unknown && !p.arose && k.Shape == lang.Never {
		if k.Shape == lang.Next && k.Where == nil || k.Shape == lang.Follow && (emergency || only != ue.No) && e.Message.Role.IsRequest() {
			p.decline(k)
		}
		p.excepted = p.excepted || emergency
		return
	}
	o := outcome{from: in.Mark, at: s.Mark()}
	switch k.Shape {
	case lang.AtMost:
		j.count(w, in, i, s, in.countDoubt(k, s, only, where, concerns))
		return
	case lang.Never:
		j.never(w, p, k, e, &o)
	case lang.NotBefore:
		j.notBefore(w, p.bar, k, e, &o)
		p.excepted = p.excepted || o.grade == unexercised
	case lang.Follow:
		j.follow(w, in, k, s, &o)
	default:
		having(k, s, &o)
	}
	// A request that was not sent proves nothing, and the watch goes on.
	unsent := e.Unsent && ue.ProcedureOf(e.Message) != ue.NoProcedure && o.grade != passed
	if o.grade == unexercised && isSealed(e.Message) {
		p.phase = done
	}
	if o.grade == unexercised || unsent && k.Shape != lang.Never && k.Shape != lang.NotBefore {
		return
	}
	if in.qualify(w, k, s, &o, only, where); concerns == ue.Unknown && o.grade != unresolved {
		o.summary = o.headline()
		o.doubt(in.rule.Per.Doubt())
	}
	if !unsent {
		p.phase = done
	}
	if o.grade > p.grade {
		p.outcome = o
	}
}

// decline ends a check whose UE has lawfully gone another way. One that a restart wakes waits for the next.
func (p *progress) decline(k *lang.Check) {
	*p = progress{phase: done, since: event.NoTime}
	if k.After.Has(lang.SignalRestart) {
		p.phase = dormant
	}
}

// headline is "ATTACH REQUEST 10.1 s after ATTACH REJECT #3 (Illegal UE)".
func (o *outcome) headline() string {
	if o.from.What == ue.Nothing || o.from.Order == o.at.Order {
		return o.at.String()
	}
	if gap, known := o.at.Time.Since(o.from.Time); known && gap >= 0 {
		return fmt.Sprintf("%v %s after %v", o.at, evidence.Span(gap), o.from)
	}
	return fmt.Sprintf("%v after %v", o.at, o.from)
}

func (o *outcome) fail(observed string) {
	o.grade, o.summary, o.observed = failed, o.headline(), observed
}

func (o *outcome) sentOn(e *event.Event) string {
	if e.Cell.Known() {
		return o.at.What.String() + " in TA " + e.Cell.String()
	}
	return o.at.What.String()
}

// never judges a message that the UE must not send.
func (j *Judge) never(w *UE, p *progress, k *lang.Check, e *event.Event, o *outcome) {
	bar, window := p.bar, k.Window(&w.UE)
	binds, doubt := ue.Yes, ue.Doubt{}
	if bar != nil {
		if covering := w.Bar(k.Bar, e.Cell); covering != nil {
			bar, o.from = covering, covering.Since
		}
		if binds, doubt = w.BindsWithin(bar, e, window); binds == ue.No {
			// The test case forbids what later releases allow, so this is no pass; the watch goes on.
			if bar.Kind == ue.USIMInvalid && p.grade < unresolved && !w.Emergency {
				p.outcome = *o
				p.summary = o.headline()
				p.doubt(ue.Doubt{Why: "from Release 13 a plain reject leaves other tracking areas open (5.3.7b)", Settle: "a run with a protected reject"})
			}
			return
		}
		o.assumed = bar.Assumed
	} else if !w.Bench {
		o.assumed = ue.AssumeNoRestart
	}
	age, timed := e.Time.Since(o.from.Time)
	switch o.fail(o.sentOn(e)); {
	case binds == ue.Unknown:
		o.doubt(doubt)
	case !timed:
		o.doubt(doubtNoTime)
	case bar == nil && age > window && !w.Bench:
		o.doubt(doubtRestart)
	}
}

// notBefore judges a message that must wait for a timer, or for the check's own time.
func (j *Judge) notBefore(w *UE, bar *ue.Bar, k *lang.Check, e *event.Event, o *outcome) {
	name, length, binds, doubt := "the wait", k.Wait, ue.Yes, ue.Doubt{}
	if bar != nil {
		o.from, name, length = bar.Since, bar.Kind.Name(w.System), bar.Length
		o.assumed |= bar.Assumed
		if binds, doubt = w.Binds(bar, e); binds == ue.No {
			return
		}
	}
	waited, timed := e.Time.Since(o.from.Time)
	if timed && (waited >= length || !k.Exact && waited >= length-w.Tolerance(length)) && doubt.Settle != ue.SettleClock {
		o.grade = passed
		return
	}
	o.assumed |= ue.AssumeSteadyClock
	state := "had " + evidence.Span(max(length-waited, 0)) + " to run"
	if length == ue.Forever {
		state = "was deactivated"
	}
	if o.fail(o.sentOn(e) + ", while " + name + " " + state); bar != nil {
		o.assumed |= bar.Assumed
	} else if !w.Bench && e.Message.Role == nas.RoleAttach {
		o.assumed |= ue.AssumeNoRestart
	}
	switch {
	case !timed:
		o.observed = o.sentOn(e)
		o.doubt(doubtNoTime)
	case binds == ue.Unknown:
		o.doubt(doubt)
	}
}

// follow judges the message that a check awaits, or one that came in its place.
func (j *Judge) follow(w *UE, in *instance, k *lang.Check, s *lang.Scope, o *outcome) {
	if k.Watched.Has(s.Signal) {
		age, timed := o.at.Time.Since(o.from.Time)
		if having(k, s, o); o.grade == passed && k.Within != 0 && (!timed || age > k.Window(&w.UE)) {
			o.summary = o.headline()
			o.doubt(ue.Doubt{Why: "that is late, and the UE may have had no cell meanwhile", Settle: settleCells})
		}
		return
	}
	o.fail(o.sentOn(s.Event) + " in place of " + k.Watched.String())
	doubt, assumed := w.MayReplace(in.duty(w, k), s.Event)
	if o.assumed |= assumed; doubt.Why != "" {
		o.doubt(doubt)
	}
}

func (in *instance) duty(w *UE, k *lang.Check) *ue.Duty {
	deferred := slices.ContainsFunc(in.checks, func(p progress) bool {
		return p.bar != nil && p.bar.Length != ue.Forever && p.since > w.Latest(p.bar)
	})
	return &ue.Duty{Trigger: in.Mark, Deferred: deferred, Unverified: in.Unverified, Awaited: nas.Type(k.Watched[0]), Answer: k.Answers, Window: k.Window(&w.UE)}
}

// having judges a message's contents.
func having(k *lang.Check, s *lang.Scope, o *outcome) {
	var unknown *lang.Condition
	for _, c := range k.Having {
		switch c.Holds(s) {
		case ue.No:
			o.fail(c.Explain(s, true).Why)
			o.summary += ": " + o.observed
			return
		case ue.Unknown:
			unknown = c
		case ue.Yes:
		}
	}
	if o.grade = passed; unknown != nil && isSealed(s.Message) {
		o.grade = unexercised // the report counts what stayed ciphered
	} else if unknown != nil {
		o.summary = o.headline()
		o.doubt(unknown.Explain(s, false))
	}
}

// isSealed reports whether only its header names a message.
func isSealed(m *nas.Message) bool { return m != nil && m.WasCiphered && m.Unknown == ^nas.Field(0) }

// judgeNow runs a rule whose checks are about its trigger.
func (j *Judge) judgeNow(w *UE, named subject, s *lang.Scope) {
	var best outcome
	r := named.rule
	for i := range r.Checks {
		k := &r.Checks[i]
		if k.If.Holds(s) != ue.Yes || k.Where.Holds(s) != ue.Yes {
			continue
		}
		o := outcome{at: s.Trigger.Mark, assumed: s.Trigger.Assumed}
		if k.Shape == lang.Having {
			if k.UsesIdentities {
				o.from = w.Since
			}
			having(k, s, &o)
		} else if bar := w.Bar(k.Bar, *s.Cell); bar != nil {
			j.notBefore(w, bar, k, s.Event, &o)
		}
		if o.grade > passed && s.Event.Unsent && ue.ProcedureOf(s.Message) != ue.NoProcedure {
			continue
		}
		if o.grade == failed {
			accuse(w, r, k, s, &o)
		}
		if o.grade > best.grade {
			best = o
		}
	}
	j.conclude(w, named, &best)
}
