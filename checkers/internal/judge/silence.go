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
	w.now, w.order = e.Time, e.Order
	if w.Bench {
		if w.Lapse(e); w.IMSI == "" && w.AvoidsPLMN() {
			j.refused = w
		}
		j.takeFailure(w, e)
	}
	j.tick(w, e.Time)
}

func (j *Judge) tick(w *UE, now event.Time) {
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

// takeFailure starts the rules on an attach or update that the model has found to have failed, and reports whether there was one.
func (j *Judge) takeFailure(w *UE, e *event.Event) bool {
	b := w.TakeFailure()
	if b == nil {
		return false
	}
	at := &event.Event{Kind: event.End, Cell: b.Cell, Vantage: e.Vantage, Lacks: e.Lacks, Connection: w.Connection}
	at.Time, at.Frame, at.Order, at.Piece = b.Since.Time, b.Since.Frame, b.Since.Order, b.Since.Piece
	known := len(w.instances)
	j.fire(w, lang.SignalFailure, at)
	// The failure may come to light only now, and the cells were not always those of now.
	at.Time = max(at.Time, w.acted)
	for _, in := range w.instances[known:] {
		in.Mark = b.Since
		j.begin(w, in, at)
		j.review(w, in, at)
	}
	return true
}

// wake opens a check when its timer may have ended. Silence counts from when it must have.
func (j *Judge) wake(w *UE, in *instance, i int, now event.Time) {
	p := &in.checks[i]
	if ran, timed := now.Since(p.bar.Since.Time); !timed || ran < p.bar.Length-w.Tolerance(p.bar.Length) {
		return
	}
	p.phase, p.arose = open, in.rule.Checks[i].Due == nil
	j.situate(w, in, i, &event.Event{Position: event.Position{Time: max(w.acted, p.bar.Since.Time.Add(p.bar.Length))}})
}

// silentSince returns the cell on which a check's message is due, and from when no timer has held it back.
func (j *Judge) silentSince(w *UE, in *instance, i int) (event.Cell, event.Time) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	since := p.since
	if p.bar != nil && k.AfterTimer != ue.NoBar {
		since = max(since, w.Latest(p.bar))
	}
	cell := j.cellOnAir(w, in, k, &event.Event{Position: event.Position{Time: w.now}})
	if k.Answers || cell == nil {
		return in.Cell, since
	}
	// The UE may camp on any cell that is better, and on some that are worse.
	worse := false
	for n, other := range w.Air {
		if !worse || w.MayWaitOn(other, *cell) {
			since = max(since, w.HeldUntil(other))
		}
		worse = worse || &w.Air[n] == cell
	}
	return *cell, since
}

func (j *Judge) silence(w *UE, in *instance, i int, now event.Time) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	if silent, _ := now.Since(p.since); silent <= k.Window(&w.UE) {
		return
	}
	cell, since := j.silentSince(w, in, i)
	silent, _ := now.Since(since)
	if silent <= k.Window(&w.UE) {
		return
	}
	p.phase = done
	p.outcome = outcome{
		grade: failed, from: in.Mark, assumed: ue.AssumeWholeLog, summary: in.missing(w, i, cell),
		observed: fmt.Sprintf("silence for %s from %v, while the actions file has the UE on, with a cell that it should use", evidence.Span(silent), since),
	}
	if !k.Answers && cell.TAI.PLMN != in.Cell.TAI.PLMN {
		p.assumed |= ue.AssumeUnconfigured
	}
	if p.bar != nil {
		p.assumed |= p.bar.Assumed & ue.AssumeDefaultTimer
	}
	if doubt := j.doubtOfSilence(w, in, k, cell, now); doubt.Why != "" {
		p.doubt(doubt)
	}
}

// missing is "no ATTACH REQUEST when T3411 ended, after ATTACH REJECT #17 (Network failure)".
func (in *instance) missing(w *UE, i int, cell event.Cell) string {
	k := &in.rule.Checks[i]
	switch owed := w.Owes(cell); {
	case k.AfterTimer != ue.NoBar:
		return fmt.Sprintf("no %s when %s ended, after %v", k.Watched, k.AfterTimer.Name(w.System), in.Mark)
	case k.After.Has(lang.SignalRestart):
		return fmt.Sprintf("no %s after %v and a restart", k.Watched, in.Mark)
	case k.After.Has(lang.SignalSelection):
		return fmt.Sprintf("no %s in TA %v, which the user selected after %v", k.Watched, cell.TAI, in.Mark)
	case owed.Why != "" && !k.Answers && cell.TAI != in.Cell.TAI:
		return fmt.Sprintf("no %s in TA %v, %s, after %v", k.Watched, cell.TAI, owed.Why, in.Mark)
	}
	return fmt.Sprintf("no %s after %v", k.Watched, in.Mark)
}

// doubtOfSilence returns why a UE that is on, with a cell to use, may yet lawfully be silent.
func (j *Judge) doubtOfSilence(w *UE, in *instance, k *lang.Check, cell event.Cell, now event.Time) ue.Doubt {
	switch {
	case in.doubt.Why != "":
		return in.doubt
	case w.anonymous:
		return doubtAnonymous
	case j.newcomers.stranger > in.Mark.Order || j.newcomers.latest > in.Mark.Order && w.IMSI == "":
		return doubtNewcomer
	case j.refused != nil && j.refused != w && j.refused.IMSI == "" && !k.Answers && w.IsHome(cell.TAI.PLMN) != ue.Yes:
		return ue.Doubt{Why: "a UE without a known IMSI, which may be this one, was refused a PLMN", Settle: doubtNewcomer.Settle}
	}
	duty := in.duty(w, k)
	duty.Cell = cell
	return w.MayStaySilent(duty, now)
}
