// Package paste reads what people copy into a ticket: NAS bytes amid other text, and the
// causes in AT transcripts and QXDM's list view. docs/traces.md has the forms.
package paste

import (
	"io"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/lines"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// Survey is what the start of a text holds.
type Survey struct {
	// Messages counts the messages with bytes, and Causes the causes and rejects that are only reported.
	Messages, Causes int
	// Dumped says that a message runs over several rows with offsets.
	Dumped bool
}

// Look surveys the start of a text.
func Look(head string) (v Survey) {
	s := newScanner(func(string) {})
	for text := range strings.Lines(head) {
		s.take(0, text)
	}
	s.flush()
	for _, f := range s.found {
		if f.pdu != nil {
			v.Messages++
		} else if f.hasCause || isReject(&f) {
			v.Causes++
		}
		v.Dumped = v.Dumped || f.dumped
	}
	return v
}

// Reader reads a text as the signalling of one UE.
type Reader struct {
	tracker *track.Tracker
	conn    *track.Conn
	lines   *lines.Reader
	scanner *scanner
	current found
	end     error
	// advice is the way to a whole trace. It is given once.
	advice                    string
	warnedBytes, warnedReport bool
}

// NewReader reads UTF-8 text. The advice, if any, says how to capture a whole trace where the text came from.
func NewReader(t *track.Tracker, conn *track.Conn, in io.Reader, advice string) *Reader {
	return &Reader{tracker: t, conn: conn, lines: lines.NewReader(in), scanner: newScanner(t.Skip), advice: advice}
}

// Next reads up to the next message.
func (r *Reader) Next() (uint32, event.Time, error) {
	s := r.scanner
	for len(s.found) == 0 && r.end == nil {
		var text []byte
		if text, r.end = r.lines.Next(); r.end == nil {
			s.take(r.lines.Number, string(text))
		} else {
			s.flush()
		}
	}
	if len(s.found) == 0 {
		return r.lines.Number, event.NoTime, r.end
	}
	r.current, s.found = s.found[0], s.found[1:]
	return r.current.line, r.current.time, nil
}

// Handle passes the message on and then a gap, since anything may have been left out.
func (r *Reader) Handle() error {
	f := &r.current
	r.tracker.Signalling()
	if r.warn(f); f.carrier != "" {
		r.tracker.Found(f.carrier)
	}
	item := track.Item{Event: event.Event{Kind: event.Message, Position: r.tracker.At, Vantage: event.AtDevice, Cell: f.cell, Lacks: ^event.ShowsCell}}
	switch item.Direction = f.direction; {
	case f.pdu == nil:
		item.Decoded = f.report
	case nas.Unwrap(f.pdu).Wrapped:
		item.Wire, item.Lacks = f.pdu, item.Lacks&^event.ShowsHeaders
	default:
		// Logs print a message before it is protected or after it is opened, so a missing header says nothing.
		item.Plain = f.pdu
	}
	gap := track.Item{Event: event.Event{
		Kind: event.Gap, Position: item.Position, Vantage: item.Vantage, Lacks: item.Lacks, Reason: "pasted text may leave messages out",
	}}
	r.tracker.Send(r.conn, &item)
	r.tracker.Send(r.conn, &gap)
	return nil
}

func (r *Reader) warn(f *found) {
	switch {
	case f.pdu != nil && !r.warnedBytes:
		r.warnedBytes = true
		r.tracker.Warn("messages picked out of text are taken as one UE's, and as having gaps between them")
	case f.pdu == nil && !r.warnedReport:
		r.warnedReport = true
		r.tracker.Warn("%s", f.caveat)
	}
	if r.advice != "" {
		r.tracker.Warn("%s", r.advice)
		r.advice = ""
	}
}
