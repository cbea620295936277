package checkers

import (
	"fmt"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// tick lets time pass for a UE: timers wake the checks that wait for them, and silence becomes a failure.
func (c *Checker) tick(w *watched, now event.Time) {
	w.now = now
	for _, d := range w.duties {
		for i := range d.parts {
			p, k := &d.parts[i], &d.rule.checks[i]
			if p.phase == dormant && k.afterTimer != ue.NoBar {
				c.wake(w, d, i, now)
			}
			if p.phase == open && p.firm && k.shape == shapeFollow {
				c.silence(w, d, i, now)
			}
		}
	}
}

// wake opens a check when its timer may have ended. Silence counts from when it must have.
func (c *Checker) wake(w *watched, d *duty, i int, now event.Time) {
	p := &d.parts[i]
	margin := w.Tolerance(p.bar.Length)
	if ran, timed := now.Since(p.bar.Since.Time); !timed || ran < p.bar.Length-margin {
		return
	}
	p.phase, p.arose = open, d.rule.checks[i].due == nil
	c.situate(w, d, i, &event.Event{Position: event.Position{Time: p.bar.Since.Time.Add(p.bar.Length + margin)}})
}

func (c *Checker) silence(w *watched, d *duty, i int, now event.Time) {
	p, k := &d.parts[i], &d.rule.checks[i]
	silent, _ := now.Since(p.since)
	if silent <= k.window(&w.UE) {
		return
	}
	p.phase = done
	p.outcome = outcome{
		grade: failed, from: d.mark, summary: fmt.Sprintf("no %s after %v", signalName(k.watched[0]), d.mark),
		observed: fmt.Sprintf("silence for %s from %v, while the actions file has the UE on, with a cell that it should use", Span(silent), p.since),
	}
	if d.doubt.Why != "" {
		p.doubt(d.doubt)
	} else if c.stranger > d.mark.Order || c.newcomer > d.mark.Order && w.IMSI == "" {
		p.doubt(ue.Doubt{Why: "a UE that appears later may be this one", Settle: "--single-ue, if the trace is of one device"})
	}
}

func (c *Checker) closeAll(w *watched, d *duty, e *event.Event, why string) {
	for i := range d.parts {
		if d.parts[i].phase != done {
			c.close(w, d, i, e, why)
		}
	}
}

// close ends a check whose message never came.
func (c *Checker) close(w *watched, d *duty, i int, e *event.Event, why string) {
	p, k := &d.parts[i], &d.rule.checks[i]
	awake := p.phase == open && p.grade == unexercised
	if p.phase = done; !awake || k.shape == shapeNext || !p.arose && (k.shape != shapeFollow || len(d.parts) == 1) {
		return
	}
	o := &p.outcome
	*o = outcome{grade: cutShort, from: d.mark, settle: ue.SettleLonger}
	window := k.window(&w.UE)
	switch watched := p.watchedFor(e.Time); {
	case k.shape == shapeFollow:
		o.grade, o.settle = unresolved, "a longer trace, or "+ue.SettleActions
		o.summary = fmt.Sprintf("no %s follows %v before %s", signalName(k.watched[0]), d.mark, why)
	case k.shape == shapeNotBefore:
		o.summary = fmt.Sprintf("no %s follows %v before %s", signalName(k.watched[0]), d.mark, why)
	case watched < window:
		o.summary = fmt.Sprintf("nothing wrong after %v, but %s after %s of the %s to watch", d.mark, why, Span(watched), Span(window))
	case d.blind:
		o.summary = "nothing wrong after " + d.mark.String()
		o.doubt(d.doubt)
	default:
		*o = outcome{grade: passed, from: d.mark, summary: fmt.Sprintf("no forbidden message in %s after %v", Span(watched), d.mark)}
		if _, shown := w.RAT(); !shown && watched < 3*window {
			o.assumed = ue.AssumeLTE
		}
	}
}
