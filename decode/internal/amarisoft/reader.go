// Package amarisoft reads the text logs of Amarisoft's base station, core and UE simulator,
// from the NAS bytes in their RRC, S1AP and NGAP records.
package amarisoft

import (
	"errors"
	"io"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/lines"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/track"
)

// ErrNoBytes is the error for a log that only names its messages.
var ErrNoBytes = errors.New("this Amarisoft log lacks the bytes of its NAS messages; add " +
	"rrc.level=debug,rrc.max_size=1 to log_options, or for a core s1ap.level=debug,s1ap.max_size=1 and the same for ngap")

var errNotShown = errors.New("this record may hold NAS, but the log does not show its bytes (see level and max_size in log_options)")

const (
	// The layers log one message within lookahead of each other.
	lookahead = 5 * time.Second
	// The records that are read ahead take no more than this.
	maxAhead, maxAheadBytes = 1 << 16, 32 << 20
)

// Logs is what the files of one trace share, so that a connection outlasts the rotation of a log.
type Logs struct {
	*track.Tracker
	networks map[layer]*ran.Network
	radio
	pairs
	// dumped are the connections of a log that has nothing but NAS records, and headers says that those show security headers.
	dumped  map[ueKey]*track.Conn
	headers bool
}

// NewLogs returns the logs of one trace.
func NewLogs(t *track.Tracker) *Logs {
	return &Logs{Tracker: t, networks: map[layer]*ran.Network{}, radio: newRadio(), dumped: map[ueKey]*track.Conn{}}
}

// Reader reads one file. It is a files.Source.
type Reader struct {
	*Logs
	scanner scanner
	history track.History
	// device says that the log is the UE simulator's.
	device bool
	// ahead are the records from the current one on, and aheadBytes their size.
	ahead      []*record
	aheadBytes int
	end        error
	// carried has each layer's records with NAS, from the last that was handled on.
	carried map[layer][]carrier
	// What the file has shown so far: carried NAS, dumped NAS, any message's contents, and NAS by its name alone.
	hasCarried, hasDumped, hasContents, hasNamed bool
}

// carrier is the place of a record that carries NAS.
type carrier struct {
	line uint32
	time event.Time
}

// Open starts to read the text whose start is head.
func (l *Logs) Open(in io.Reader, head string) *Reader {
	return &Reader{
		Logs: l, scanner: scanner{lines: lines.NewReader(in)}, history: track.History{FineClock: true},
		device: isDevice(head), carried: map[layer][]carrier{},
	}
}

// Next moves on to the next record.
func (r *Reader) Next() (uint32, event.Time, error) {
	first := len(r.ahead) == 0
	if !first {
		r.drop()
	}
	for r.end == nil && r.needsMore() {
		var next *record
		if next, r.end = r.scanner.next(); next != nil && !r.repeats(next) {
			r.add(next)
		}
	}
	ended := errors.Is(r.end, io.EOF) || errors.Is(r.end, io.ErrUnexpectedEOF)
	switch {
	case ended && !r.hasCarried && !r.hasDumped && (r.hasNamed || !r.hasContents) && (first || len(r.ahead) == 0):
		return 1, event.NoTime, ErrNoBytes
	case len(r.ahead) == 0:
		return r.scanner.lines.Number, event.NoTime, r.end
	}
	return r.ahead[0].line, r.ahead[0].time, nil
}

// needsMore reports whether a record that is not read yet may bear on the current one.
func (r *Reader) needsMore() bool {
	n := len(r.ahead)
	if n == 0 || n >= maxAhead || r.aheadBytes >= maxAheadBytes {
		return n == 0
	}
	return !r.hasCarried && !r.hasDumped || time.Duration(r.ahead[n-1].time-r.ahead[0].time).Abs() <= lookahead
}

// repeats reports whether the run has had this record before. It must be known before the record is paired.
func (r *Reader) repeats(next *record) bool {
	if next.layer == layerStart {
		r.history = track.History{FineClock: true}
		return false
	}
	title := append([]byte(next.layer), byte(next.direction))
	if next.sent {
		title = append(title, '>')
	}
	if !r.Repeats(&r.history, next.time, next.digest, append(title, next.rest...)) {
		return false
	}
	r.Records++
	return true
}

func (r *Reader) add(next *record) {
	r.ahead, r.aheadBytes = append(r.ahead, next), r.aheadBytes+next.size
	hasContents := next.radio != nil || next.core != nil || next.err != nil
	r.hasContents, r.hasNamed = r.hasContents || hasContents, r.hasNamed || !hasContents && next.namesNAS()
	if r.hasDumped = r.hasDumped || next.dump != nil; len(next.carried()) > 0 {
		r.hasCarried = true
		r.carried[next.layer] = append(r.carried[next.layer], carrier{next.line, next.time})
		r.pair(next)
	}
}

func (r *Reader) drop() {
	done := r.ahead[0]
	r.ahead[0] = nil
	r.ahead, r.aheadBytes = r.ahead[1:], r.aheadBytes-done.size
	if list := r.carried[done.layer]; len(list) > 1 && list[1].line == done.line {
		r.carried[done.layer] = list[1:]
	}
}

// Handle passes the record on.
func (r *Reader) Handle() error {
	switch current := r.ahead[0]; {
	case current.err != nil:
		return current.err
	case current.layer == layerStart:
		r.restart()
	case current.radio != nil:
		r.rrc(current)
	case current.core != nil:
		r.network(current)
	case current.dump != nil && !r.hasCarried:
		return r.bareNAS(current)
	case !current.namesNAS():
		r.note(current)
	case r.isCarriedNearby(current) || r.hasDumped && !r.hasCarried && current.layer != layerNAS:
		r.Skip("copy of a NAS message")
	case r.device && r.hasCarried && current.layer == layerNAS:
		r.unsent(current)
	case len(r.ahead) == 1 && errors.Is(r.end, io.EOF) && r.hasCarried:
		r.end = io.ErrUnexpectedEOF
	case !r.hasCarried && !r.hasDumped:
		r.Skip("message without its bytes")
	default:
		return errNotShown
	}
	return nil
}

// isCarriedNearby reports whether another layer is being logged with its NAS around a record.
func (r *Reader) isCarriedNearby(current *record) bool {
	for l, list := range r.carried {
		for _, c := range list[:min(2, len(list))] {
			if l != current.layer && time.Duration(current.time-c.time).Abs() <= lookahead {
				return true
			}
		}
	}
	return false
}

// restart takes the start of another run in the same file, whose ids mean other UEs.
func (r *Reader) restart() {
	r.Lose(errors.New("the program was started again here"))
	r.radio = newRadio()
	clear(r.networks)
	clear(r.dumped)
}
