package checkers

import (
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// trigger is what a duty remembers of the event that began it.
type trigger struct {
	mark                                   ue.Mark
	cell                                   event.Cell
	connection                             event.Connection
	assumed                                ue.Assumptions
	asks                                   nas.IdentityType
	asksAny, sawOtherPLMN, rejectsCombined bool
}

// duty is what one firing of a rule expects of a UE.
type duty struct {
	rule *rule
	trigger
	parts []part
	// doubt keeps the duty from failing. With blind, silence does not pass it either,
	// and with unsure nothing does, since the trigger may not be the rule's.
	doubt         ue.Doubt
	blind, unsure bool
	// first holds the parts of a rule with one check, as most are.
	first [1]part
}

type phase uint8

const (
	open phase = iota
	dormant
	done
)

// part is the progress of one check.
type part struct {
	phase phase
	bar   *ue.Bar
	// arose says that the UE was in the check's situation, and longest for how long at most.
	arose   bool
	longest time.Duration
	// since is when the present stretch of it began, or NoTime. It is firm if the
	// actions file shows it, and fixed if the trace does, which cannot show its end.
	since       event.Time
	firm, fixed bool
	outcome
}

func (d *duty) distrust(doubt ue.Doubt, e *event.Event, window time.Duration) {
	if d.doubt.Why == "" {
		d.doubt = doubt
	}
	// A request that opens a connection is never ciphered, so only a gap can hide one.
	if age, _ := e.Time.Since(d.mark.Time); e.Kind != event.Message && e.Kind != event.OtherRAT && (age < window || e.Kind == event.Undelivered) {
		d.blind = true
	}
}

// look points the scope at an event of a UE.
func (c *Checker) look(w *watched, t *trigger, e *event.Event) *scope {
	s := &c.scope
	s.ue, s.event, s.trigger, s.bench, s.cell, s.best = &w.UE, e, t, &w.bench, &e.Cell, true
	if s.msg, s.onTriggerCell = nil, false; e.Kind == event.Message {
		s.msg = e.Message
		s.onTriggerCell = !e.Cell.Known() && !t.cell.Known() && e.Connection != 0 && e.Connection == t.connection
	}
	return s
}

// fire runs the rules that an event triggers.
func (c *Checker) fire(w *watched, by signal, e *event.Event) {
	rules := c.rules.triggered(by, w.System, e)
	if len(rules) == 0 || e.Kind == event.Released && e.Connection != w.Connection {
		return
	}
	heeds, unheard := w.Heeds(e)
	c.now.set(w, e)
	s := c.look(w, &c.now, e)
	s.onTriggerCell = true
	for i := range rules {
		at := rules[i].open(heeds == ue.No)
		for r, sure := rules[i].next(&at, s); r != nil; r, sure = rules[i].next(&at, s) {
			if r.immediate {
				c.judgeNow(w, r, s)
			} else if d := c.newDuty(w, r, e); !sure {
				d.doubt, d.unsure = r.only.explain(s, false), true
			} else if heeds == ue.Unknown {
				d.doubt, d.blind = unheard, true
			}
		}
	}
}

func (t *trigger) set(w *watched, e *event.Event) {
	*t = trigger{}
	t.mark.Set(e)
	t.cell = e.Cell
	if t.connection = e.Connection; e.Kind != event.Message {
		return
	}
	m := e.Message
	t.rejectsCombined = m.Role == nas.RoleReject && w.Pending.Variant.IsCombined()
	t.asks, t.asksAny = m.Asked, m.Has(nas.FieldAsked|nas.FieldIMEISVRequest)
	switch {
	case m.Direction == nas.Uplink:
		if e.Vantage == event.AtNetwork && !w.Bench {
			t.assumed = ue.AssumeDelivered | ue.AssumeWholeView
		}
	case e.Vantage == event.AtNetwork:
		t.assumed = ue.AssumeDelivered
	case m.Protection == nas.ProtectionUnknown && (!m.MayComePlain() || w.Secure == ue.Yes):
		t.assumed = ue.AssumeProtected
	}
}

// newDuty opens a duty, in place of the same rule's earlier one for that tracking area.
func (c *Checker) newDuty(w *watched, r *rule, e *event.Event) *duty {
	const maxDuties = 256
	for i, old := range w.duties {
		if old.rule == r {
			c.supersede(w, old, e)
		} else if i == 0 && len(w.duties) >= maxDuties {
			c.closeAll(w, old, e, "too much else is expected of the UE")
		}
	}
	d := c.storage.newDuty()
	d.trigger = c.now
	if d.rule, d.parts = r, d.first[:]; len(r.checks) > 1 {
		d.parts = make([]part, len(r.checks))
	}
	w.duties = append(w.duties, d)
	return d
}

func (c *Checker) supersede(w *watched, d *duty, e *event.Event) {
	for i := range d.parts {
		switch p, k := &d.parts[i], &d.rule.checks[i]; {
		case p.phase == done:
		case d.cell.TAI != e.Cell.TAI && (k.shape == shapeNever || k.after != nil):
		case k.shape == shapeNever:
			c.close(w, d, i, e, "the network repeats itself")
		default:
			p.phase = done
		}
	}
}

// dropUpdates ends, among the first known duties, those that await an update from a UE that the network has since deregistered.
func (w *watched) dropUpdates(known int) {
	for _, d := range w.duties[:known] {
		for i := range d.parts {
			if k := &d.rule.checks[i]; k.shape == shapeFollow && nas.Type(k.watched[0]).Role() == nas.RoleUpdate {
				d.parts[i].phase = done
			}
		}
	}
}

// begin ties a new duty to the bars that its trigger raised.
func (c *Checker) begin(w *watched, d *duty, e *event.Event) {
	for i := range d.parts {
		p, k := &d.parts[i], &d.rule.checks[i]
		p.since = event.NoTime
		if kind := max(k.bar, k.afterTimer); kind != ue.NoBar {
			if p.bar = w.BarFrom(kind, e.Position); p.bar == nil {
				if p.phase = done; d.unsure || w.State == ue.StateUnknown && e.Kind == event.Message && e.Message.Role == nas.RoleReject {
					p.outcome = outcome{grade: cutShort, from: d.mark, summary: "what " + d.mark.String() + " does here is not known", settle: ue.SettleCell}
				}
				continue
			}
		}
		if k.after != nil || k.afterTimer != ue.NoBar {
			p.phase = dormant
			continue
		}
		s := c.look(w, &d.trigger, e)
		s.onTriggerCell = true
		if k.where == nil && k.due == nil || k.shape == shapeNever && k.where.holds(s) == ue.Yes {
			p.arose = true
			if k.shape != shapeFollow {
				p.since, p.fixed = e.Time, true
			}
		}
	}
}

// review follows the time for which each check's situation has held.
func (c *Checker) review(w *watched, d *duty, e *event.Event) {
	for i := range d.parts {
		p, k := &d.parts[i], &d.rule.checks[i]
		switch {
		case p.phase == done:
		case p.bar != nil && p.bar.Ended != "":
			c.close(w, d, i, e, p.bar.Ended)
		case p.phase == open && !p.fixed && (k.shape == shapeNever || k.shape == shapeFollow):
			c.situate(w, d, i, e)
		}
	}
}

func (c *Checker) situate(w *watched, d *duty, i int, e *event.Event) {
	p, k := &d.parts[i], &d.rule.checks[i]
	s := c.look(w, &d.trigger, e)
	s.onTriggerCell = false
	fits := func() bool {
		return k.where.holds(s) == ue.Yes && k.due.holds(s) == ue.Yes && (k.shape == shapeNever || k.answers || w.ShouldUse(*s.cell))
	}
	firm := false
	for n := range w.cells {
		s.cell, s.best = &w.cells[n], n == 0
		firm = firm || !w.Off && fits()
	}
	s.cell, s.best = &e.Cell, true
	seen := e.Cell.Known() && w.cells == nil && fits()
	switch {
	case firm && !p.firm, seen && p.since == event.NoTime:
		p.arose, p.since, p.firm = true, e.Time, firm
		p.fixed = seen && k.shape == shapeNever
	case !firm && p.firm:
		p.longest, p.since, p.firm = p.watchedFor(e.Time), event.NoTime, false
	}
}

func (p *part) watchedFor(now event.Time) time.Duration {
	stretch, _ := now.Since(p.since)
	return max(p.longest, stretch)
}

// sweep records and drops the duties that have failed or have nothing left to watch.
func (c *Checker) sweep(w *watched) {
	if len(w.duties) == 0 {
		return
	}
	kept := w.duties[:0]
	for _, d := range w.duties {
		best, finished := &d.parts[0].outcome, true
		for i := range d.parts {
			if p := &d.parts[i]; p.grade > best.grade {
				best = &p.outcome
			}
			finished = finished && d.parts[i].phase == done
		}
		if !finished && best.grade != failed {
			kept = append(kept, d)
			continue
		}
		if best.grade == passed && d.unsure {
			best.summary = "the UE behaved as after " + d.mark.String()
			best.doubt(d.doubt)
		}
		best.assumed |= d.assumed
		c.conclude(w, d.rule, best)
		c.storage.spare = append(c.storage.spare, d)
	}
	w.duties = kept
}
