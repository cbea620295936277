// Package decode knows a trace by its content and streams its events: each NAS
// message once, opened as far as it can be, and labelled with its UE.
package decode

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/track"
)

// Options change how a trace is read.
type Options struct {
	// SingleUE says that all signalling is one device's.
	SingleUE bool
	// Keys, if set, open ciphered messages and check MACs.
	Keys *Keys
	// Crowded, if set, is called once if the trace proves to hold a thousand UEs, whose state will take memory.
	Crowded func()
}

// Summary says what a trace held.
type Summary struct {
	// Format names the container and the carriers, as in "pcapng, S1AP".
	Format string
	// Unit is what Records counts and an event's Frame numbers: frame, record or line.
	Unit    string
	Records int
	// End is the time that the trace runs to.
	End event.Time
	// Messages counts NAS messages, Unreadable those among them that could not be
	// read, and Ciphered those of the unreadable that need a key.
	Messages, Unreadable, Ciphered int
	// Skipped counts what was passed over, by kind.
	Skipped  map[string]int
	Warnings []string
}

// ErrUnknownFormat is the error for content that is no kind of trace.
var ErrUnknownFormat = errors.New("not a trace that nascheck can read")

// source is one file, read a record at a time.
type source interface {
	// Next reads a record and returns its number and time, or io.EOF.
	Next() (uint32, event.Time, error)
	// Handle passes the record's contents on. An error is damage to that record.
	Handle() error
}

// trace is what the files of one trace share.
type trace struct {
	*track.Tracker
	modems   *modem.Modems
	captures *captures
	formats  []string
	// incomplete says that one of its files could not be read.
	incomplete bool
	// running counts the files that have begun and not ended, and overlapped says that it has been above one.
	running    int
	overlapped bool
	crowded    func()
}

// Read streams the events of one trace. A trace that is cut off or damaged is read as
// far as it goes, with a warning. If ctx ends, so does the trace, and its error is returned.
// Calls of emit come one at a time, but not all on the caller's goroutine.
func Read(ctx context.Context, in io.Reader, options Options, emit func(*event.Event)) (Summary, error) {
	pieces := []Piece{{Reader: in}}
	summary, err := Join(ctx, pieces, options, emit)
	return summary, cmp.Or(pieces[0].Err, err)
}

// Join is Read for several files that make one trace, which it takes in time order. A file that
// cannot be read gets its Err set, and the others are then read as a trace that has gaps.
func Join(ctx context.Context, pieces []Piece, options Options, emit func(*event.Event)) (Summary, error) {
	if len(pieces) > maxPieces {
		return Summary{}, fmt.Errorf("%d files are more than the limit of %d for one trace", len(pieces), maxPieces)
	}
	relay := &relay{emit: emit}
	defer relay.close()
	t := &trace{Tracker: track.New(relay.send, options.SingleUE), crowded: options.Crowded}
	if t.modems = modem.New(t.Tracker); options.Keys != nil {
		t.Keys = &options.Keys.ring
	}
	files := t.openAll(pieces)
	if len(files) == 0 {
		return t.summary(), nil
	}
	defer files.close()
	err := t.run(ctx, slices.Clone(files))
	t.captures.close()
	t.modems.Close()
	t.Close()
	return t.summary(), err
}

// found notes a container or carrier for the summary.
func (t *trace) found(format string) {
	if !slices.Contains(t.formats, format) {
		t.formats = append(t.formats, format)
	}
}

func (t *trace) summary() Summary {
	return Summary{
		Format: strings.Join(t.formats, ", "), Unit: t.Unit, Records: t.Records, End: t.At.Time, Messages: t.Messages, Unreadable: t.Unreadable, Ciphered: t.Ciphered,
		Skipped: t.Skipped, Warnings: t.Warnings,
	}
}
