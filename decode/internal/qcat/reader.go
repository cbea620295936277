// Package qcat reads the text exports of QCAT and QXDM.
package qcat

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/diag"
	"nascheck/decode/internal/lines"
)

const maxRecord = 4 << 20

var titlePatterns = sync.OnceValue(func() (p struct{ code, date, clock *regexp.Regexp }) {
	p.code = regexp.MustCompile(`(?:^|[\s\[(])0[xX]([0-9A-Fa-f]{4})(?:[\s\])/]|$)`)
	p.date = regexp.MustCompile(`\b(\d{4})\s+([A-Za-z]{3})\s+(\d{1,2})\b|\b(\d{4}[-/]\d\d[-/]\d\d)`)
	p.clock = regexp.MustCompile(`\d{1,2}:\d\d:\d\d(?:[.,]\d+)?`)
	return p
})

// title is the line that starts a record.
type title struct {
	code  diag.Code
	date  time.Time
	ofDay time.Duration
	timed bool
}

func parseTitle(line []byte) (t title, ok bool) {
	if !bytes.Contains(line, []byte("0x")) && !bytes.Contains(line, []byte("0X")) {
		return t, false
	}
	p := titlePatterns()
	at := p.code.FindSubmatchIndex(line)
	if at == nil || bytes.ContainsAny(line[:at[0]], "=|") {
		return t, false
	}
	code, _ := strconv.ParseUint(string(line[at[2]:at[3]]), 16, 16) // four hex digits
	t.code = diag.Code(code)
	t.ofDay, t.timed = lines.TimeOfDay(string(p.clock.Find(line)))
	if m := p.date.FindSubmatch(line); m != nil && m[4] != nil {
		t.date, _ = time.Parse("2006-01-02", strings.ReplaceAll(string(m[4]), "/", "-")) // a bad date is a missing one
	} else if m != nil {
		t.date, _ = time.Parse("2006 Jan 2", string(bytes.Join(m[1:4], []byte(" "))))
	}
	return t, t.timed || line[0] != ' ' && line[0] != '\t' && at[0] <= len("[00]  ") && at[1] < len(line)
}

// Recognise reports whether a text has an export's title lines or hex dumps.
func Recognise(head string) bool {
	for line := range strings.Lines(head) {
		if t, ok := parseTitle([]byte(line)); ok && (t.code>>12 == 0xB || t.timed && !t.date.IsZero()) || strings.HasPrefix(line, "%QCAT") {
			return true
		}
	}
	return strings.Contains(head, "Header:") && strings.Contains(head, "Payload:")
}

// record is the text of one log record.
type record struct {
	title
	line   uint32
	text   []byte
	dump   []byte
	dumped bool
}

// Reader reads an export.
type Reader struct {
	logs    *diag.Logs
	lines   *lines.Reader
	clock   lines.Clock
	current record
	// following is the next record, whose first line has been read.
	following record
	binary    diag.Record
	whole     bool
	// zone is how far the dumps' timestamps are from the title lines' times.
	zone time.Duration
	end  error
}

// NewReader reads UTF-8 text.
func NewReader(logs *diag.Logs, in io.Reader) *Reader {
	return &Reader{logs: logs, lines: lines.NewReader(in)}
}

// Next reads one record.
func (r *Reader) Next() (uint32, event.Time, error) {
	for r.end == nil {
		r.current, r.following = r.following, record{text: r.current.text[:0], dump: r.current.dump[:0]}
		if r.end = r.collect(); r.current.line != 0 {
			return r.current.line, r.time(), nil
		}
	}
	return r.lines.Number, event.NoTime, r.end
}

// collect reads lines into the current record, up to the start of the next.
func (r *Reader) collect() error {
	for inDump := false; ; {
		line, err := r.lines.Next()
		if err != nil {
			return err
		}
		if t, ok := parseTitle(line); ok {
			r.following.title, r.following.line = t, r.lines.Number
			return nil
		}
		c, trimmed := &r.current, bytes.TrimSpace(line)
		switch label, rest, _ := bytes.Cut(trimmed, []byte(":")); {
		case string(label) == "Header" && (c.dumped || c.line == 0):
			// Hand-trimmed files have no title lines.
			r.following.line, r.following.text = r.lines.Number, append(r.following.text, c.subscriptionLine()...)
			r.following.takeHex(rest)
			return nil
		case string(label) == "Header", string(label) == "Payload":
			inDump = c.takeHex(rest)
		case inDump && c.takeHex(trimmed):
		case len(c.text) > maxRecord || len(c.dump) > maxRecord:
			if c.line != 0 {
				return fmt.Errorf("a record is longer than the limit of %d MiB", maxRecord>>20)
			}
			c.text = c.text[:0]
		default:
			inDump, c.text = false, append(append(c.text, line...), '\n')
		}
	}
}

func (c *record) takeHex(text []byte) bool {
	dump, err := hex.AppendDecode(c.dump, bytes.Join(bytes.Fields(text), nil))
	if err != nil || len(dump) > maxRecord {
		return false
	}
	c.dump, c.dumped = dump, true
	return true
}

func (c *record) subscriptionLine() []byte {
	i := bytes.LastIndex(c.text, []byte("Subscription ID"))
	if i < 0 {
		return nil
	}
	line, _, _ := bytes.Cut(c.text[i:], []byte("\n"))
	return append(line[:len(line):len(line)], '\n')
}

func (r *Reader) time() event.Time {
	c := &r.current
	written := event.NoTime
	if !c.date.IsZero() {
		r.clock.SetDate(c.date)
	}
	if c.timed {
		written = r.clock.At(c.ofDay)
	}
	if r.whole = c.dumped && r.binary.Decode(c.dump) == nil; !r.whole {
		return written.Add(r.zone)
	}
	if zone, known := r.binary.Time.Since(written); known {
		r.zone = zone.Round(time.Second)
	}
	return r.binary.Time
}

// Handle passes the record on: its dump if that is whole, and otherwise its decoded fields.
func (r *Reader) Handle() error {
	c := &r.current
	subscription, _ := parseFields(c.subscriptionLine()).number("subscription id")
	slot := diag.SlotOf(uint32(subscription))
	switch {
	case r.whole:
		r.binary.Slot = slot
		return r.logs.Record(&r.binary)
	case c.code == 0:
		return errors.New("a hex dump disagrees with the length in its header")
	}
	return r.decoded(slot, c.code, c.text)
}
