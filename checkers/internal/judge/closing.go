package judge

import (
	"fmt"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// closing is why a check ends before its message has come.
type closing struct {
	why string
	by  closer
}

type closer uint8

const (
	byTraceEnd closer = iota
	// byProcedure is a message or a lawful end that takes the UE another way.
	byRestart
	byProcedure
)

var traceEnds = closing{"the trace ends", byTraceEnd}

func (j *Judge) closeAll(w *UE, in *instance, e *event.Event, c closing) {
	for i := range in.checks {
		if in.checks[i].phase != done {
			j.close(w, in, i, e, c)
		}
	}
}

// close ends a check whose message never came. It is inconclusive only where a reader can do something about that.
func (j *Judge) close(w *UE, in *instance, i int, e *event.Event, c closing) {
	p, k := &in.checks[i], &in.rule.Checks[i]
	awake := p.phase == open && p.grade == unexercised
	if p.phase = done; awake && k.Shape == lang.AtMost {
		j.closeCount(w, in, i, e, c)
		return
	}
	if !awake || k.Shape == lang.Next || !p.arose && (k.Shape != lang.Follow || len(in.checks) == 1) {
		return
	}
	o := &p.outcome
	*o = outcome{grade: cutShort, from: in.Mark, settle: ue.SettleLonger}
	if k.Shape == lang.Never {
		j.closeNever(w, in, p, k, e, c)
		return
	}
	switch {
	case k.Shape == lang.Follow:
		o.summary = fmt.Sprintf("no %v follows %v before %s", k.Watched, in.Mark, c.why)
		j.closeFollow(w, in, p, k, e, c)
	case c.by != byTraceEnd || p.excepted:
		o.grade = unexercised
	default:
		o.summary = fmt.Sprintf("nothing wrong after %v, but %s before the next %v shows how long the UE waits", in.Mark, c.why, k.Watched)
	}
}

func (j *Judge) closeNever(w *UE, in *instance, p *progress, k *lang.Check, e *event.Event, c closing) {
	o, window := &p.outcome, in.watch(k.Window(&w.UE))
	switch watched := p.watchedFor(e.Time); {
	case watched < window && c.by == byProcedure:
		o.grade = unexercised
	case watched < window:
		o.summary = fmt.Sprintf("nothing wrong after %v, but %s after %s of the %s to watch", in.Mark, c.why, evidence.Span(watched), evidence.Span(window))
		if c.by != byTraceEnd {
			o.settle = "a run in which the UE is left alone for " + evidence.Span(window)
		} else if e.Time == event.NoTime {
			o.settle = doubtNoTime.Settle
		}
	case in.unseen:
		o.summary = "nothing wrong after " + in.Mark.String()
		o.doubt(in.doubt)
	case w.anonymous:
		o.summary = "nothing wrong after " + in.Mark.String()
		o.doubt(doubtAnonymous)
	case !k.Answers && j.newcomers.mayInclude(w, in.Mark.Time, min(e.Time, max(p.since, in.Mark.Time).Add(window))):
		o.summary = "nothing wrong after " + in.Mark.String()
		o.doubt(doubtNewcomer)
	default:
		*o = outcome{grade: passed, from: in.Mark, summary: fmt.Sprintf("no forbidden message in %s after %v", evidence.Span(watched), in.Mark)}
		if _, shown := w.RAT(); !shown && watched < 3*window {
			o.assumed = ue.AssumeLTE
		}
	}
}

func (j *Judge) closeFollow(w *UE, in *instance, p *progress, k *lang.Check, e *event.Event, c closing) {
	o := &p.outcome
	waited, _ := e.Time.Since(in.Mark.Time)
	brief := waited <= k.Window(&w.UE)
	doubt := j.doubtOfSilence(w, in, k, in.Cell, e.Time)
	switch o.grade = unresolved; {
	case in.doubt.Why != "":
		o.doubt(in.doubt)
	case k.Due != nil && !p.arose && w.Air != nil, k.After != nil && w.Air != nil && brief:
		o.grade = unexercised
	case brief && c.by == byTraceEnd:
	case brief && e.Kind == event.Message && e.Message.Role == nas.RoleSecureReject && e.Message.Cause != causeCapabilities:
		o.settle = "the SIM's keys (--keys), which show whether the command's MAC was right"
	case k.Answers && e.Kind == event.Message && e.Message.Role.IsRequest() && !e.Shows(event.ShowsArrival):
		o.doubt(ue.Doubt{Why: "the downlink or its answer may have been lost", Settle: ue.SettleDevice})
	case brief:
		o.grade = unexercised
	case doubt.Why != "":
		o.doubt(doubt)
	case w.Air != nil:
		o.grade = unexercised // the UE had no cell to use
	default:
		o.settle = settleCells
	}
}

// causeCapabilities is "UE security capabilities mismatch".
const causeCapabilities nas.Cause = 23
