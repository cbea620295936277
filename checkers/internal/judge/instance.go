package judge

import (
	"cmp"
	"fmt"
	"math/bits"
	"time"

	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// instance is one firing of a rule, and what it still expects of the UE.
type instance struct {
	subject
	lang.Trigger
	checks []progress
	// doubt keeps it from failing. With missed, a wait does not pass it either,
	// with unseen nor does silence, and with maybe nothing does, since the trigger may not be the rule's.
	doubt                 ue.Doubt
	missed, unseen, maybe bool
}

type phase uint8

const (
	open phase = iota
	dormant
	done
)

// progress is how far one check has come.
type progress struct {
	phase phase
	bar   *ue.Bar
	tally *tally
	// arose says that the UE was in the check's situation, and longest for how long at most.
	arose   bool
	longest time.Duration
	// since is when the present stretch of it began, or NoTime. It is firm if the
	// actions file shows it, and fixed if the trace does, which cannot show its end.
	since       event.Time
	firm, fixed bool
	// excepted says that a message came to which a lawful exception applied.
	excepted bool
	outcome
}

func (in *instance) weaken(b *ue.Break, window time.Duration) {
	if in.doubt.Why == "" {
		in.doubt = b.Doubt
	}
	if age, hides := b.Since.Since(in.Mark.Time); hides {
		in.missed, in.unseen = true, in.unseen || age < window
	}
}

// look points the scope at an event of a UE.
func (j *Judge) look(w *UE, t *lang.Trigger, e *event.Event) *lang.Scope {
	s := &j.scope
	s.UE, s.Event, s.Trigger, s.Air, s.Cell, s.Best, s.Signal = &w.UE, e, t, w.Air, &e.Cell, true, 0
	if s.Message, s.OnTriggerCell = nil, false; e.Kind == event.Message {
		s.Message = e.Message
		s.OnTriggerCell = !e.Cell.Known() && !t.Cell.Known() && e.Connection != 0 && e.Connection == t.Connection
	}
	return s
}

// fire runs the rules that an event triggers.
func (j *Judge) fire(w *UE, by lang.Signal, e *event.Event) {
	rules := j.rules.compiled.Candidates(by, w.System, e)
	if len(rules) == 0 || e.Kind == event.Released && e.Connection != w.Connection {
		return
	}
	acts, doubt := w.Heeds(e)
	s := j.atTrigger(w, by, e)
	for r, sure := range rules.Triggered(s, acts == ue.No) {
		named := subject{r, w.namesOf(r, s)}
		if named.names == 0 || awaitsAPN(r, by, e) || r.AwaitsWhole(by, e) {
			continue
		}
		if r.Immediate {
			j.judgeNow(w, named, s)
			continue
		}
		if j.now.Subject = 0; r.Per != 0 && s.Message != nil {
			j.now.Subject = r.Per.SubjectOf(&w.UE, s.Message)
		}
		switch in := j.newInstance(w, named, e); {
		case !sure:
			in.doubt, in.maybe = r.If.Explain(s, false), true
		case r.Per != 0 && in.Subject == 0:
			in.doubt, in.maybe = r.Per.Doubt(), true
		case acts == ue.Unknown:
			in.doubt, in.missed, in.unseen = doubt, true, true
		}
		if r.Counts {
			j.countTrigger(w, r, s, sure)
		}
	}
}

// awaitsAPN reports whether a rule must wait for the APN of a request before it can take that.
func awaitsAPN(r *lang.Rule, s lang.Signal, e *event.Event) bool {
	return r.UsesAPN && s == lang.Signal(nas.PDNRequest) && ue.DefersAPN(e.Message)
}

// atTrigger points the scope at an event as a trigger.
func (j *Judge) atTrigger(w *UE, by lang.Signal, e *event.Event) *lang.Scope {
	remember(&j.now, w, e)
	s := j.look(w, &j.now, e)
	if s.OnTriggerCell, s.Signal = true, by; by.IsSession() {
		j.now.Mark.NameSession(e.Message)
	}
	return s
}

// remember keeps what later checks need of a trigger.
func remember(t *lang.Trigger, w *UE, e *event.Event) {
	*t = lang.Trigger{}
	t.Mark.Set(e)
	t.Cell = e.Cell
	if t.Connection = e.Connection; e.Kind != event.Message {
		return
	}
	m := e.Message
	t.RejectsCombined = m.Role == nas.RoleReject && w.Pending.Variant.IsCombined()
	t.Interrupts = w.Pending.Procedure == ue.Attach || w.Pending.Procedure == ue.Update
	t.Unverified = m.Direction == nas.Downlink && m.Protection == nas.ProtectionUnknown && (!m.MayComePlain() || w.Secure == ue.Yes)
	t.Asks, t.AsksAny = m.Asked, m.Has(nas.FieldAsked|nas.FieldIMEISVRequest)
	switch {
	case t.Unverified:
		t.Assumed = ue.AssumeProtected
	case e.Vantage != event.AtNetwork:
	case m.Direction != nas.Uplink:
		t.Assumed = ue.AssumeDelivered
	case !w.Bench:
		t.Assumed = ue.AssumeDelivered | ue.AssumeWholeView
	}
}

// newInstance opens an instance, in place of the same rule's earlier one for that subject and tracking area.
func (j *Judge) newInstance(w *UE, named subject, e *event.Event) *instance {
	const maxOfOneRule = 256
	var counting uint
	var oldest *instance
	others := 0
	for _, old := range w.instances {
		if old.rule != named.rule {
			continue
		}
		if others, oldest = others+1, cmp.Or(oldest, old); old.Subject != j.now.Subject {
			continue
		}
		if j.supersede(w, old, e); old.rule.Counts {
			counting |= j.resumeCount(w, old, e)
		}
	}
	if others >= maxOfOneRule {
		oldest.abandon()
	}
	in := j.reuse()
	in.Trigger = j.now
	if in.subject = named; in.checks == nil {
		in.checks = j.progress.Take(1)[:0]
	}
	in.checks = append(in.checks, make([]progress, len(named.rule.Checks))...)
	for ; counting != 0; counting &= counting - 1 {
		in.checks[bits.TrailingZeros(counting)].phase = done
	}
	w.instances = append(w.instances, in)
	return in
}

// abandon gives up an instance, and says so.
func (in *instance) abandon() {
	for i := range in.checks {
		if p := &in.checks[i]; p.phase != done {
			p.phase, p.outcome = done, outcome{grade: unresolved, from: in.Mark, settle: "a shorter trace", summary: fmt.Sprintf(
				"what follows %v was not watched to its end, since the rule is open too many times for this UE", in.Mark)}
		}
	}
}

func (j *Judge) supersede(w *UE, in *instance, e *event.Event) {
	for i := range in.checks {
		switch p, k := &in.checks[i], &in.rule.Checks[i]; {
		case p.phase == done, k.Shape == lang.AtMost:
		case in.Cell.TAI != e.Cell.TAI && (k.Shape == lang.Never || k.After != nil) && (k.Where != nil || k.Bar != ue.NoBar) && in.Mark.What.Role() != nas.RoleAccept:
		case k.Shape == lang.Never:
			j.close(w, in, i, e, closing{"the network repeats itself", byProcedure})
		default:
			p.phase = done
		}
	}
}

// dropUpdates ends, among the first known instances, those that await an update from a UE that the network has since deregistered.
func (w *UE) dropUpdates(known int) {
	for _, in := range w.instances[:known] {
		for i := range in.checks {
			if k := &in.rule.Checks[i]; k.Shape == lang.Follow && nas.Type(k.Watched[0]).Role() == nas.RoleUpdate {
				in.checks[i].phase = done
			}
		}
	}
}

// begin ties a new instance to the bars that its trigger raised.
func (j *Judge) begin(w *UE, in *instance, e *event.Event) {
	for i := range in.checks {
		p, k := &in.checks[i], &in.rule.Checks[i]
		if p.since = event.NoTime; k.Shape == lang.AtMost && p.phase != done {
			j.tallyOf(in, i)
		}
		if kind := max(k.Bar, k.AfterTimer); kind != ue.NoBar {
			if p.bar = w.BarFrom(kind, e.Position); p.bar == nil {
				if p.phase = done; in.maybe || w.State == ue.StateUnknown && e.Kind == event.Message && e.Message.Role == nas.RoleReject {
					p.outcome = outcome{grade: cutShort, from: in.Mark, summary: "what " + in.Mark.String() + " does here is not known", settle: ue.SettleCell}
				}
				continue
			}
		}
		// The actions file may have the power-off before the detach that it causes.
		restarting := k.After.Has(lang.SignalRestart) && w.Off && e.Kind == event.Message && e.Message.SwitchOff
		if k.After != nil && !restarting || k.AfterTimer != ue.NoBar {
			p.phase = dormant
			continue
		}
		s := j.look(w, &in.Trigger, e)
		s.OnTriggerCell = true
		if k.Where == nil && k.Due == nil || k.Shape == lang.Never && k.Where.Holds(s) == ue.Yes {
			p.arose = true
			if k.Shape != lang.Follow {
				p.since, p.fixed = e.Time, true
			}
		}
	}
}

// review follows the time for which each check's situation has held.
func (j *Judge) review(w *UE, in *instance, e *event.Event) {
	for i := range in.checks {
		p, k := &in.checks[i], &in.rule.Checks[i]
		switch {
		case p.phase == done:
		case p.bar != nil && p.bar.Ended != "":
			j.close(w, in, i, e, closing{p.bar.Ended, byProcedure})
		case p.phase == open && !p.fixed && (k.Shape == lang.Never || k.Shape == lang.Follow):
			j.situate(w, in, i, e)
		}
	}
}

// applies reports whether a check's situation holds on the scope's cell.
func (w *UE) applies(k *lang.Check, s *lang.Scope) bool {
	return k.Where.Holds(s) == ue.Yes && k.Due.Holds(s) == ue.Yes && (k.Shape == lang.Never || k.Answers || w.ShouldUse(*s.Cell) && !w.MayPassBy(*s.Cell, w.Air))
}

// cellOnAir returns the best of the actions file's cells on which a check's situation holds, or nil.
func (j *Judge) cellOnAir(w *UE, in *instance, k *lang.Check, e *event.Event) *event.Cell {
	s := j.look(w, &in.Trigger, e)
	s.OnTriggerCell = false
	for n := 0; n < len(w.Air) && !w.Off; n++ {
		if s.Cell, s.Best = &w.Air[n], n == 0; w.applies(k, s) {
			return s.Cell
		}
	}
	return nil
}

func (j *Judge) situate(w *UE, in *instance, i int, e *event.Event) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	firm, seen := w.Air != nil && j.cellOnAir(w, in, k, e) != nil, false
	// An actions file that does not name its cells leaves it to the trace which of a tracking area the UE is on.
	if e.Cell.Known() && (w.Air == nil || !firm && k.Shape == lang.Never && e.Kind == event.CellSeen && w.Air.Leaves(e.Cell)) {
		s := j.look(w, &in.Trigger, e)
		s.OnTriggerCell = false
		seen = w.applies(k, s)
	}
	switch {
	case firm && !p.firm, seen && p.since == event.NoTime:
		p.arose, p.since, p.firm = true, e.Time, firm
		p.fixed = seen && k.Shape == lang.Never
	case !firm && p.firm:
		p.longest, p.since, p.firm = p.watchedFor(e.Time), event.NoTime, false
	}
}

func (p *progress) watchedFor(now event.Time) time.Duration {
	stretch, _ := now.Since(p.since)
	return max(p.longest, stretch)
}

// sweep records and drops the instances that have failed or have nothing left to watch.
func (j *Judge) sweep(w *UE) {
	if len(w.instances) == 0 {
		return
	}
	kept := w.instances[:0]
	for _, in := range w.instances {
		best, finished := &in.checks[0].outcome, true
		for i := range in.checks {
			if p := &in.checks[i]; p.grade > best.grade {
				best = &p.outcome
			}
			finished = finished && in.checks[i].phase == done
		}
		if !finished && best.grade != failed {
			kept = append(kept, in)
			continue
		}
		if best.grade == passed && in.maybe {
			best.summary = "the UE behaved as after " + in.Mark.String()
			best.doubt(in.doubt)
		}
		best.assumed |= in.Assumed
		j.conclude(w, in.subject, best)
		j.spare = append(j.spare, in)
	}
	w.instances = kept
}
