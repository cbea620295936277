package judge

import (
	"fmt"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// Tick lets time pass for a UE: timers wake the checks that wait for them, and silence becomes a failure.
func (j *Judge) Tick(w *UE, now event.Time) {
	w.now = now
	for _, in := range w.instances {
		for i := range in.checks {
			p, k := &in.checks[i], &in.rule.Checks[i]
			if p.phase == dormant && k.AfterTimer != ue.NoBar {
				j.wake(w, in, i, now)
			}
			if p.phase == open && p.firm && k.Shape == lang.Follow {
				j.silence(w, in, i, now)
			}
		}
	}
}

// wake opens a check when its timer may have ended. Silence counts from when it must have.
func (j *Judge) wake(w *UE, in *instance, i int, now event.Time) {
	p := &in.checks[i]
	margin := w.Tolerance(p.bar.Length)
	if ran, timed := now.Since(p.bar.Since.Time); !timed || ran < p.bar.Length-margin {
		return
	}
	p.phase, p.arose = open, in.rule.Checks[i].Due == nil
	j.situate(w, in, i, &event.Event{Position: event.Position{Time: p.bar.Since.Time.Add(p.bar.Length + margin)}})
}

func (j *Judge) silence(w *UE, in *instance, i int, now event.Time) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	silent, _ := now.Since(p.since)
	if silent <= k.Window(&w.UE) {
		return
	}
	p.phase = done
	p.outcome = outcome{
		grade: failed, from: in.Mark, summary: fmt.Sprintf("no %s after %v", k.Watched[0].String(), in.Mark),
		observed: fmt.Sprintf("silence for %s from %v, while the actions file has the UE on, with a cell that it should use", evidence.Span(silent), p.since),
	}
	if in.doubt.Why != "" {
		p.doubt(in.doubt)
	} else if j.stranger > in.Mark.Order || j.newcomer > in.Mark.Order && w.IMSI == "" {
		p.doubt(ue.Doubt{Why: "a UE that appears later may be this one", Settle: "--single-ue, if the trace is of one device"})
	}
}

func (j *Judge) closeAll(w *UE, in *instance, e *event.Event, why string) {
	for i := range in.checks {
		if in.checks[i].phase != done {
			j.close(w, in, i, e, why)
		}
	}
}

// close ends a check whose message never came.
func (j *Judge) close(w *UE, in *instance, i int, e *event.Event, why string) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	awake := p.phase == open && p.grade == unexercised
	if p.phase = done; !awake || k.Shape == lang.Next || !p.arose && (k.Shape != lang.Follow || len(in.checks) == 1) {
		return
	}
	o := &p.outcome
	*o = outcome{grade: cutShort, from: in.Mark, settle: ue.SettleLonger}
	window := k.Window(&w.UE)
	switch watched := p.watchedFor(e.Time); {
	case k.Shape == lang.Follow:
		o.grade, o.settle = unresolved, "a longer trace, or "+ue.SettleActions
		o.summary = fmt.Sprintf("no %s follows %v before %s", k.Watched[0].String(), in.Mark, why)
	case k.Shape == lang.NotBefore:
		o.summary = fmt.Sprintf("no %s follows %v before %s", k.Watched[0].String(), in.Mark, why)
	case watched < window:
		o.summary = fmt.Sprintf("nothing wrong after %v, but %s after %s of the %s to watch", in.Mark, why, evidence.Span(watched), evidence.Span(window))
	case in.unseen:
		o.summary = "nothing wrong after " + in.Mark.String()
		o.doubt(in.doubt)
	default:
		*o = outcome{grade: passed, from: in.Mark, summary: fmt.Sprintf("no forbidden message in %s after %v", evidence.Span(watched), in.Mark)}
		if _, shown := w.RAT(); !shown && watched < 3*window {
			o.assumed = ue.AssumeLTE
		}
	}
}
