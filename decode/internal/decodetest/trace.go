package decodetest

import (
	"errors"
	"io"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// Trace runs a tracker and keeps its events.
type Trace struct {
	*track.Tracker
	Modems *modem.Modems
	// Events are those that Story has a word for.
	Events []event.Event
}

var kinds = map[event.Kind]string{
	event.Message: "", event.CellSeen: "seen", event.Handover: "handover", event.Bearers: "bearers", event.Released: "released",
	event.Undelivered: "undelivered", event.Paged: "paged", event.OtherRAT: "other RAT", event.Gap: "gap",
	event.Reported: "reported", event.CardRead: "card read",
	event.Resumed: "resumed", event.RadioOff: "radio off", event.RadioOn: "radio on",
	event.ContextOrdered: "context ordered", event.ContextFailed: "context failed", event.BearerFailed: "bearer failed",
}

// NewTrace returns a trace without records.
func NewTrace() *Trace {
	t := &Trace{}
	t.Tracker = track.New(t.keep, false)
	t.Modems = modem.New(t.Tracker)
	return t
}

func (t *Trace) keep(e *event.Event) {
	if _, listed := kinds[e.Kind]; !listed {
		return
	}
	kept := *e
	if e.Message != nil {
		kept.Message = &nas.Message{}
		e.Message.CopyTo(kept.Message, nil)
	}
	t.Events = append(t.Events, kept)
}

// Tick starts the next record, 10 ms after the last.
func (t *Trace) Tick() { t.After(10 * time.Millisecond) }

// After starts the next record, some time after the last.
func (t *Trace) After(d time.Duration) { t.Record(t.At.Frame+1, t.At.Time.Add(d)) }

// Source is a file of records.
type Source interface {
	Next() (uint32, event.Time, error)
	Handle() error
}

// Read handles every record, and returns all errors but the regular end.
func (t *Trace) Read(s Source) (all error) {
	for {
		number, at, err := s.Next()
		if errors.Is(err, io.EOF) {
			return all
		} else if err != nil {
			return errors.Join(all, err)
		}
		t.Record(number, at)
		all = errors.Join(all, s.Handle())
	}
}

// Story ends the trace and lists its events, with semicolons between. The first UE goes unnamed.
func (t *Trace) Story() string {
	t.Modems.Close()
	t.Close()
	var lines []string
	for i := range t.Events {
		lines = append(lines, line(&t.Events[i]))
	}
	return strings.Join(lines, "; ")
}

func line(e *event.Event) string {
	what := kinds[e.Kind]
	switch m := e.Message; e.Kind {
	case event.Message:
		what = Words(m.Direction.String(), m.Type.String(), Set("#%d", int(m.Cause)), If(m.Protection == nas.Protected, "protected"))
	case event.Released:
		what = Words(what, Release(e.Release), Set("wait=%v", e.Wait), e.Reason)
	case event.ContextFailed, event.BearerFailed:
		what = Words(what, e.Reason)
	case event.Paged:
		what = Words(what, If(e.Paging.ByIMSI, "by IMSI"), If(e.Paging.ForCS, "for CS"))
	case event.Reported:
		what = Words(what, e.Modem.State, Set("%v", e.Modem.GUTI))
	case event.CardRead:
		what = Words(what, string(e.IMSI))
	default:
	}
	located := e.Kind == event.Message || e.Kind == event.CellSeen || e.Kind == event.Handover
	return Words(If(e.UE > 1, Set("UE %d", e.UE)), what, If(located, Set("in %s", e.Cell.String())))
}
