package judge

import (
	"fmt"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
)

// Tick lets time pass for a UE: timers wake the checks that wait for them, and silence becomes a failure.
func (j *Judge) Tick(w *UE, e *event.Event) {
	now := e.Time
	w.now, w.order = now, e.Order
	failing := false
	for _, in := range w.instances {
		for i := range in.checks {
			p, k := &in.checks[i], &in.rule.Checks[i]
			if p.phase == dormant && k.AfterTimer != ue.NoBar {
				j.wake(w, in, i, now)
			}
			if p.phase == open && p.firm && k.Shape == lang.Follow {
				j.silence(w, in, i, now)
				failing = failing || p.grade == failed
			}
		}
	}
	if failing {
		j.sweep(w)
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
		grade: failed, from: in.Mark, assumed: ue.AssumeWholeLog, summary: fmt.Sprintf("no %s after %v", k.Watched, in.Mark),
		observed: fmt.Sprintf("silence for %s from %v, while the actions file has the UE on, with a cell that it should use", evidence.Span(silent), p.since),
	}
	if doubt := j.doubtOfSilence(w, in, k, now); doubt.Why != "" {
		p.doubt(doubt)
	}
}

// doubtOfSilence returns why a UE that is on, with a cell to use, may yet lawfully be silent.
func (j *Judge) doubtOfSilence(w *UE, in *instance, k *lang.Check, now event.Time) ue.Doubt {
	switch {
	case in.doubt.Why != "":
		return in.doubt
	case w.anonymous:
		return doubtAnonymous
	case j.newcomers.stranger > in.Mark.Order || j.newcomers.latest > in.Mark.Order && w.IMSI == "":
		return doubtNewcomer
	}
	return w.MayStaySilent(in.duty(w, k), now)
}
