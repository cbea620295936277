package checkers

import (
	"fmt"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

var (
	doubtNoTime  = ue.Doubt{Why: "the trace has no times", Settle: "a trace with times"}
	doubtDamaged = ue.Doubt{Why: "the request is damaged, and may be for an emergency", Settle: "a trace with the whole message"}
	doubtGuessed = ue.Doubt{Why: "the UE may have used another cell than the last whose system information the trace shows", Settle: ue.SettleCell}
)

// observe shows an event to one duty.
func (c *Checker) observe(w *watched, d *duty, e *event.Event, s signal) {
	switch {
	case e.Kind == event.ClockStep:
		if d.rule.measuresTime() {
			d.distrust(ue.Doubt{Why: e.Reason, Settle: ue.SettleClock}, e, ue.Forever)
		}
	case e.Kind == event.CellSeen:
		d.sawOtherPLMN = d.sawOtherPLMN || e.Cell.TAI.PLMN != d.cell.TAI.PLMN
	case e.Kind == event.Message && e.Message.Direction == nas.Uplink:
		for i := range d.parts {
			if k := &d.rule.checks[i]; d.parts[i].phase != done && (k.watched.has(s) || k.instead.has(s)) {
				c.judge(w, d, i, e)
			}
		}
	}
	c.pass(w, d, e, s)
}

func (r *rule) measuresTime() bool {
	for i := range r.checks {
		if r.checks[i].shape != shapeNext {
			return true
		}
	}
	return false
}

// pass handles the signals that wake a check or end it.
func (c *Checker) pass(w *watched, d *duty, e *event.Event, s signal) {
	for i := range d.parts {
		switch p, k := &d.parts[i], &d.rule.checks[i]; {
		case p.phase == done:
		case p.phase == dormant && k.after.has(s):
			p.phase = open
		case s == signalRelease && e.Connection != w.Connection:
		case k.until.has(s) && k.shape == shapeFollow && signalName(s) == d.mark.What.String():
			p.phase = done // the network asks again
		case k.until.has(s):
			c.close(w, d, i, e, signalName(s)+" comes")
		case s == signalRestart && k.shape != shapeNext && k.bar == ue.NoBar && !k.after.has(s):
			c.close(w, d, i, e, "the UE restarts")
		}
	}
}

func signalName(s signal) string {
	for word, named := range eventWords {
		if named == s {
			return word
		}
	}
	return nas.Type(s).String()
}

// judge applies a check to an uplink that it watches.
func (c *Checker) judge(w *watched, d *duty, i int, e *event.Event) {
	p, k := &d.parts[i], &d.rule.checks[i]
	if p.phase == dormant {
		// Before its timer ends, the awaited message is another check's business.
		if k.afterTimer != ue.NoBar {
			p.phase = done
		}
		return
	}
	s := c.look(w, &d.trigger, e)
	only, where := k.only.holds(s), k.where.holds(s)
	emergency := ue.IsEmergency(e) && k.shape != shapeNext
	if emergency || only == ue.No || where == ue.No || where == ue.Unknown && !p.arose && k.shape == shapeNever {
		if k.shape == shapeNext && k.where == nil || k.shape == shapeFollow && (emergency || only != ue.No) && e.Message.Role.IsRequest() {
			p.decline(k)
		}
		return
	}
	var o outcome
	o.from = d.mark
	o.at.Set(e)
	switch k.shape {
	case shapeNever:
		c.never(w, p, k, e, &o)
	case shapeNotBefore:
		c.notBefore(w, p.bar, k, e, &o)
	case shapeFollow:
		c.follow(w, k, s, &o)
	default:
		having(k, s, &o)
	}
	if o.grade == unexercised {
		return
	}
	d.qualify(k, s, &o, only, where)
	if p.phase = done; o.grade > p.grade {
		p.outcome = o
	}
}

// decline ends a check whose UE has lawfully gone another way. One that a restart wakes waits for the next.
func (p *part) decline(k *check) {
	*p = part{phase: done, since: event.NoTime}
	if k.after.has(signalRestart) {
		p.phase = dormant
	}
}

// qualify weighs an outcome against all that is uncertain about it.
func (d *duty) qualify(k *check, s *scope, o *outcome, only, where ue.Truth) {
	var doubt ue.Doubt
	switch {
	case where == ue.Unknown:
		doubt = k.where.explain(s, false)
	case only == ue.Unknown:
		doubt = k.only.explain(s, false)
	case o.grade == passed:
		return
	case d.doubt.Why != "":
		doubt = d.doubt
	case o.grade == failed && hidesItsType(s.msg):
		doubt = doubtDamaged
	case o.grade == failed && d.rule.usesCell && (s.cell.Guessed || d.cell.Guessed):
		doubt = doubtGuessed
	default:
		return
	}
	if o.grade != unresolved || d.doubt == doubt {
		o.summary = o.headline()
		o.doubt(doubt)
	}
}

// hidesItsType reports whether a request is damaged before its attach, update or service type.
func hidesItsType(m *nas.Message) bool {
	return m != nil && m.Role.IsRequest() && m.Bytes != nil && !m.Knows(nas.FieldVariant) && m.Possible()&nas.FieldVariant != 0
}

// headline is "ATTACH REQUEST 10.1 s after ATTACH REJECT #3 (Illegal UE)".
func (o *outcome) headline() string {
	if o.from.What == ue.Nothing || o.from.Order == o.at.Order {
		return o.at.String()
	}
	if gap, known := o.at.Time.Since(o.from.Time); known && gap >= 0 {
		return fmt.Sprintf("%v %s after %v", o.at, Span(gap), o.from)
	}
	return fmt.Sprintf("%v after %v", o.at, o.from)
}

func (o *outcome) fail(observed string) {
	o.grade, o.summary, o.observed = failed, o.headline(), observed
}

func sentOn(e *event.Event) string {
	if e.Cell.Known() {
		return e.Message.Type.String() + " in TA " + e.Cell.String()
	}
	return e.Message.Type.String()
}

func (k *check) window(u *ue.UE) time.Duration {
	if k.within > 0 {
		return k.within
	}
	return u.Window()
}

// never judges a message that the UE must not send.
func (c *Checker) never(w *watched, p *part, k *check, e *event.Event, o *outcome) {
	bar := p.bar
	if bar != nil {
		if covering := w.Bar(k.bar, e.Cell); covering != nil {
			bar, o.from = covering, covering.Since
		}
	}
	binds, doubt := ue.Yes, ue.Doubt{}
	if bar != nil {
		if binds, doubt = w.Binds(bar, e); binds == ue.No {
			// The test case forbids what later releases allow, so this is no pass; the watch goes on.
			if bar.Kind == ue.USIMInvalid && p.grade < unresolved {
				p.outcome = *o
				p.summary = o.headline()
				p.doubt(ue.Doubt{Why: "from Release 13 a plain reject leaves other tracking areas open (5.3.7b)", Settle: "a run with a protected reject"})
			}
			return
		}
		o.assumed = bar.Assumed
	}
	age, timed := e.Time.Since(o.from.Time)
	o.fail(sentOn(e))
	if !w.Bench && k.bar != ue.RemovedCSG {
		o.assumed |= ue.AssumeNoRestart
	}
	switch {
	case binds == ue.Unknown:
		o.doubt(doubt)
	case !timed:
		o.doubt(doubtNoTime)
	case bar != nil && age >= bar.Length:
		o.doubt(bar.Slack)
	case age > k.window(&w.UE) && !w.Bench && k.bar == ue.RemovedCSG:
		o.doubt(ue.Doubt{Why: "the user may have selected the CSG by hand", Settle: ue.SettleActions})
	case age > k.window(&w.UE) && !w.Bench:
		o.doubt(ue.Doubt{Why: "an unseen restart or manual selection would explain it", Settle: ue.SettleActions})
	}
	if w.Bench {
		o.assumed &^= ue.AssumeNoSelection
	}
}

// notBefore judges a message that must wait for a timer, or for the check's own time.
func (c *Checker) notBefore(w *watched, bar *ue.Bar, k *check, e *event.Event, o *outcome) {
	name, binds, doubt := "the wait", ue.Yes, ue.Doubt{}
	if bar == nil {
		bar = &ue.Bar{Since: o.from, Length: k.wait, Least: k.wait}
	} else if binds, doubt = w.Binds(bar, e); binds == ue.No {
		return
	} else {
		name = bar.Kind.Name(w.System)
	}
	o.from, o.assumed = bar.Since, o.assumed|bar.Assumed
	waited, timed := e.Time.Since(bar.Since.Time)
	if timed && waited >= bar.Length-w.Tolerance(bar.Length) && bar.Doubt.Settle != ue.SettleClock {
		o.grade = passed
		return
	}
	o.fail(fmt.Sprintf("%s, while %s had %s to run", sentOn(e), name, Span(max(bar.Length-waited, 0))))
	if !w.Bench && bar.Kind != ue.Congestion && e.Message.Role == nas.RoleAttach {
		o.assumed |= ue.AssumeNoRestart
	}
	switch {
	case !timed:
		o.observed = sentOn(e)
		o.doubt(doubtNoTime)
	case binds == ue.Unknown:
		o.doubt(doubt)
	case waited >= bar.Least-w.Tolerance(bar.Least):
		o.doubt(bar.Slack)
	}
}

// follow judges the message that a check awaits, or one that came in its place.
func (c *Checker) follow(w *watched, k *check, s *scope, o *outcome) {
	age, timed := o.at.Time.Since(o.from.Time)
	late := !timed || age > k.window(&w.UE)
	if k.watched.has(signal(s.msg.Type)) {
		if having(k, s, o); o.grade == passed && late && k.within != 0 {
			o.summary = o.headline()
			o.doubt(ue.Doubt{Why: "that is late, and the UE may have had no cell meanwhile", Settle: ue.SettleActions})
		}
		return
	}
	o.fail(sentOn(s.event) + " in place of " + signalName(k.watched[0]))
	if late && !w.Bench {
		o.doubt(ue.Doubt{Why: "by then something unseen may have changed the UE's state", Settle: ue.SettleActions})
	}
}

// having judges a message's contents.
func having(k *check, s *scope, o *outcome) {
	var unknown *condition
	for _, c := range k.having {
		switch c.holds(s) {
		case ue.No:
			o.fail(c.explain(s, true).Why)
			o.summary += ": " + o.observed
			return
		case ue.Unknown:
			unknown = c
		case ue.Yes:
		}
	}
	if o.grade = passed; unknown != nil {
		o.summary = o.headline()
		o.doubt(unknown.explain(s, false))
	}
}

// judgeNow runs a rule whose checks are about its trigger.
func (c *Checker) judgeNow(w *watched, r *rule, s *scope) {
	var best outcome
	for i := range r.checks {
		k := &r.checks[i]
		if k.only.holds(s) != ue.Yes || k.where.holds(s) != ue.Yes {
			continue
		}
		o := outcome{at: s.trigger.mark, assumed: s.trigger.assumed}
		if k.shape == shapeHaving {
			if k.usesIdentities {
				o.from = w.Since
			}
			having(k, s, &o)
		} else if bar := w.Bar(k.bar, *s.cell); bar != nil {
			c.notBefore(w, bar, k, s.event, &o)
		}
		if o.grade == failed && s.cell.Guessed && r.usesCell {
			o.doubt(doubtGuessed)
		} else if o.grade == failed && hidesItsType(s.msg) {
			o.doubt(doubtDamaged)
		}
		if o.grade > best.grade {
			best = o
		}
	}
	c.conclude(w, r, &best)
}
