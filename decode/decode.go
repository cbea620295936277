// Package decode knows a trace by its content and streams its events: each NAS
// message once, opened as far as it can be, and labelled with its UE.
package decode

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/files"
	"nascheck/decode/internal/lines"
	"nascheck/decode/internal/pipeline"
	"nascheck/decode/internal/track"
)

// Options change how a trace is read.
type Options struct {
	// SingleUE says that all signalling is one device's.
	SingleUE bool
	// Keys, if set, open ciphered messages and check MACs.
	Keys *Keys
	// NullCipher says that ciphering is null, where the trace does not show the SECURITY MODE COMMAND.
	NullCipher bool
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
	// Legible counts those of the ciphered that Options.NullCipher would open. Some ciphertext is among them by chance.
	Legible int
	// Skipped counts what was passed over, by kind.
	Skipped  map[string]int
	Warnings []string
	// Unfinished is where and why reading stopped, if that was before the end of a file.
	Unfinished string
}

// Piece is one file of a trace.
type Piece = files.Piece

// ErrUnknownFormat is the error for content that is no kind of trace.
var ErrUnknownFormat = files.ErrUnknownFormat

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
	if len(pieces) > files.MaxPieces {
		return Summary{}, fmt.Errorf("%d files are more than the limit of %d for one trace", len(pieces), files.MaxPieces)
	}
	events := pipeline.NewEvents(emit)
	defer events.Close()
	t := track.New(events.Send, options.SingleUE)
	t.NullCipher = options.NullCipher
	if options.Keys != nil {
		t.Keys = &options.Keys.ring
	}
	r := newReaders(t, pieces)
	trace := files.Trace{Tracker: t, Recognise: r.recognise, Crowded: options.Crowded}
	begun, err := trace.Read(ctx, pieces)
	if begun {
		r.close()
	}
	return Summary{
		Format: strings.Join(t.Formats, ", "), Unit: t.Unit, Records: t.Records, End: t.At.Time,
		Messages: t.Messages, Unreadable: t.Unreadable, Ciphered: t.Ciphered, Legible: t.Legible,
		Skipped: t.Skipped, Warnings: t.Warnings, Unfinished: trace.Unfinished,
	}, err
}

// Text reads text as people save it and yields UTF-8 with plain line feeds. It takes
// UTF-8, UTF-16 and UTF-32 with or without a byte-order mark. Other bytes are read as Windows-1252.
func Text(in io.Reader) io.Reader { return lines.Text(in) }
