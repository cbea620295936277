// Package hexlines reads NAS messages written as hex, one to a line. docs/traces.md has the format.
package hexlines

import (
	"encoding/hex"
	"errors"
	"io"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/lines"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
	"nascheck/internal/cellname"
)

// line is one parsed line. It may have nothing but a time.
type line struct {
	time      event.Time
	direction nas.Direction
	cell      event.Cell
	pdu       []byte
}

var (
	directions  = map[string]nas.Direction{"ul": nas.Uplink, "uplink": nas.Uplink, "dl": nas.Downlink, "downlink": nas.Downlink}
	dateLayouts = []string{"2006-1-2", "2006/1/2", "2.1.2006"}
	errSyntax   = errors.New("expected an optional time, ul or dl, an optional TAI such as 00101-7, and whole bytes in hex")
)

func words(text string) []string {
	// Forums add quote marks and code fences.
	if text = strings.TrimLeft(text, "> \t"); strings.HasPrefix(text, "```") && strings.Count(text, "```") == 1 {
		return nil
	}
	text, _, _ = strings.Cut(strings.Trim(text, "`"), "#")
	text, _, _ = strings.Cut(text, "//")
	var all []string
	for _, word := range strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(" \t;\"", r) }) {
		// A single comma between digits, in the first word or after a time of day, is a decimal comma.
		if _, fraction, _ := strings.Cut(word, ","); len(all) < 2 && isDigits(strings.TrimSuffix(fraction, "z")) && (len(all) == 0 || strings.Contains(word, ":")) {
			word = strings.Replace(word, ",", ".", 1)
		}
		all = append(all, strings.FieldsFunc(word, func(r rune) bool { return r == ',' })...)
	}
	return all
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func parse(w []string, clock *lines.Clock) (line, error) {
	l := line{time: event.NoTime}
	w = l.takeTime(w, clock)
	for len(w) > 0 && l.takeLabel(strings.TrimSuffix(w[0], ":")) {
		w = w[1:]
	}
	var ok bool
	if l.pdu, ok = octetsOf(w); !ok {
		return l, errSyntax
	}
	return l, nil
}

func (l *line) takeTime(w []string, clock *lines.Clock) []string {
	if t, err := time.Parse(time.RFC3339Nano, strings.ToUpper(w[0])); err == nil {
		l.time = event.Time(t.UnixNano())
		return w[1:]
	}
	day, rest, joined := strings.Cut(w[0], "t")
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, day); err == nil && (joined || len(w) > 1) {
			if clock.SetDate(date); joined {
				w[0] = rest
			} else {
				w = w[1:]
			}
			break
		}
	}
	if ofDay, ok := lines.TimeOfDay(strings.TrimSuffix(w[0], "z")); ok && !startsWithBytes(w) {
		l.time = clock.At(ofDay)
		return w[1:]
	}
	if seconds, err := time.ParseDuration(strings.TrimSuffix(w[0], "s") + "s"); err == nil && !startsWithBytes(w) {
		l.time = event.Time(seconds)
		return w[1:]
	}
	return w
}

// startsWithBytes reports whether a first word that could be a time is rather the start of the message.
func startsWithBytes(w []string) bool {
	whole, ok := octetsOf(w)
	rest, _ := octetsOf(w[1:])
	var m nas.Message
	reads := func(pdu []byte) bool { return m.Decode(nas.Unwrap(pdu).Body, nas.EitherWay) == nil }
	return ok && (reads(whole) || len(whole) > 3 && !reads(rest) && (isNAS(whole) || !isNAS(rest)) && len(w[0]) != len("1700000000"))
}

func isNAS(pdu []byte) bool {
	e := nas.Unwrap(pdu)
	return e.Ciphered && len(e.Body) > 1 || nas.TypeOf(e.Body).Readable()
}

func (l *line) takeLabel(word string) bool {
	if d, ok := directions[word]; ok {
		l.direction = d
		return true
	}
	cell, err := cellname.Parse(strings.TrimPrefix(word, "tai="))
	if err == nil {
		l.cell = cell
	}
	return err == nil
}

func octetsOf(w []string) ([]byte, bool) {
	var digits strings.Builder
	for _, word := range w {
		digits.WriteString(strings.ReplaceAll(strings.TrimPrefix(word, "0x"), ":", ""))
	}
	pdu, err := hex.DecodeString(digits.String())
	return pdu, err == nil
}

// Reader reads one UE's messages.
type Reader struct {
	tracker *track.Tracker
	conn    *track.Conn
	lines   *lines.Reader
	clock   lines.Clock
	survey
	current line
	cell    event.Cell
	err     error
}

// NewReader reads the text whose start is head, as the signalling of conn.
func NewReader(t *track.Tracker, conn *track.Conn, in io.Reader, head string) *Reader {
	return &Reader{tracker: t, conn: conn, lines: lines.NewReader(in), survey: surveyOf(head)}
}

// Next reads up to the next line that is not blank.
func (r *Reader) Next() (uint32, event.Time, error) {
	for {
		text, err := r.lines.Next()
		if err != nil {
			return r.lines.Number, event.NoTime, err
		}
		if w := words(string(text)); len(w) > 0 {
			r.current, r.err = parse(w, &r.clock)
			return r.lines.Number, r.current.time, nil
		}
	}
}

// Handle passes the line on.
func (r *Reader) Handle() error {
	l := &r.current
	if r.err != nil || len(l.pdu) == 0 {
		return r.err
	}
	e := nas.Unwrap(l.pdu)
	// A request may be on any cell; other messages continue its connection.
	kind := nas.TypeOf(e.Body)
	if l.cell.Known() || kind.Role().IsRequest() && !e.Ciphered || kind == nas.DetachRequest && l.direction == nas.Uplink {
		r.cell = l.cell
	}
	r.tracker.Signalling()
	item := track.Item{Event: event.Event{Kind: event.Message, Position: r.tracker.At, Vantage: event.AtDevice, Cell: r.cell}}
	if item.Direction, r.headers = l.direction, r.headers || e.Wrapped; r.headers || r.faulted[string(l.pdu)] {
		item.Wire, item.Lacks = l.pdu, ^(event.ShowsCell | event.ShowsHeaders)
	} else {
		item.Plain, item.Lacks = l.pdu, ^event.ShowsCell
	}
	r.tracker.Send(r.conn, &item)
	return nil
}
