// Package files opens and unpacks the files of one trace, holds them to the limits, and takes their records in time order.
package files

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"nascheck/decode/internal/track"
)

const (
	// MaxPieces is how many files one trace can have. All are open at once.
	MaxPieces = 4096
	// maxUEs keeps the state of a trace within a few gigabytes.
	maxUEs = 1_000_000
	crowd  = 1000
)

// Piece is one file of a trace.
type Piece struct {
	// Name stands in warnings.
	Name string
	io.Reader
	// Optional says that the trace is whole without it if it is no trace at all.
	Optional bool
	// Err says why it was not read. A piece that has one from the start is not tried.
	Err error
}

// ErrUnknownFormat is the error for content that is no kind of trace.
var ErrUnknownFormat = errors.New("not a trace that nascheck can read")

// Trace is the files of one trace.
type Trace struct {
	*track.Tracker
	// Recognise picks the reader for a file by its first bytes.
	Recognise func(in *bufio.Reader, head []byte) (Source, error)
	// Crowded, if set, is called once if the trace proves to hold many UEs.
	Crowded func()

	// Unfinished is where and why the first file ended that could not be read to its end.
	Unfinished string

	// incomplete says that one of its files could not be read.
	incomplete bool
	// running counts the files that have begun and not ended, and overlapped says that it has been above one.
	running    int
	overlapped bool
}

// Read handles every record, and reports whether any file had one.
func (t *Trace) Read(ctx context.Context, pieces []Piece) (bool, error) {
	files := t.openAll(pieces)
	defer files.close()
	return len(files) > 0, t.run(ctx, slices.Clone(files))
}

// queue is the files that have a record waiting, the earliest first.
type queue []*file

func byTime(a, b *file) int {
	return cmp.Or(cmp.Compare(a.time, b.time), cmp.Compare(a.piece, b.piece))
}

// requeue moves the first file to where its next record belongs.
func (q queue) requeue() {
	for i := 1; i < len(q) && byTime(q[i], q[i-1]) < 0; i++ {
		q[i-1], q[i] = q[i], q[i-1]
	}
}

func (q queue) close() {
	for _, f := range q {
		f.close()
	}
}

// openAll opens the pieces and reads the first record of each.
func (t *Trace) openAll(pieces []Piece) queue {
	var files queue
	for i := range pieces {
		t.Pieces = append(t.Pieces, pieces[i].Name)
	}
	for i := range pieces {
		p := &pieces[i]
		if p.Err == nil {
			t.At.Piece = uint16(i)
			files, p.Err = t.add(files, p)
		}
		t.incomplete = t.incomplete || p.Err != nil && (!p.Optional || !errors.Is(p.Err, ErrUnknownFormat))
	}
	return files
}

func (t *Trace) add(files queue, p *Piece) (queue, error) {
	unit := t.Unit
	t.Unit = "frame"
	f, err := t.open(p.Reader)
	if err == nil {
		f.piece = t.At.Piece
		f.frame, f.time, err = f.Next()
		switch {
		case len(files) > 0 && t.Unit != unit:
			err = fmt.Errorf("byte 0: a file of %ss cannot be joined to one of %ss", t.Unit, unit)
		case err == nil:
			return append(files, f), nil
		case errors.Is(err, io.EOF):
			err = nil
		default:
			err = fmt.Errorf("%s %d: %w", t.Unit, f.frame, describeEnd(err))
		}
		f.close()
	}
	if len(files) > 0 {
		t.Unit = unit
	}
	return files, err
}

func describeEnd(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return errors.New("the file is cut off here")
	}
	return err
}

// run handles the records of all files in time order. Those without a time go with their file's last.
func (t *Trace) run(ctx context.Context, files queue) error {
	// What was read ahead before an interruption is still judged.
	const betweenChecks = 1 << 14
	slices.SortFunc(files, byTime)
	for len(files) > 0 {
		f := files[0]
		t.handle(f)
		if t.UEs()+t.Unnamed() >= crowd {
			if err := t.limitCrowd(); err != nil {
				return err
			}
		}
		if !f.ahead && len(files) == 1 && f.concurrent != nil && f.concurrent.IsLong() {
			f.ahead, f.closers = true, append(f.closers, f.concurrent.RunAhead(f.limiter.newRecord))
		}
		var err error
		if f.frame, f.time, err = f.Next(); (err != nil || t.Records%betweenChecks == 0) && ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			files = files[1:]
			t.stop(f, err, len(files) > 0)
		}
		if len(files) > 1 {
			files.requeue()
		}
	}
	return nil
}

func (t *Trace) limitCrowd() error {
	if t.Crowded != nil {
		t.Crowded()
		t.Crowded = nil
	}
	if t.UEs() > maxUEs {
		return fmt.Errorf("%s: the trace holds more than the limit of %d UEs; split it by time or by base station", t.Place(t.At), maxUEs)
	}
	return nil
}

func (t *Trace) handle(f *file) {
	t.At.Piece = f.piece
	t.Record(f.frame, f.time)
	if !f.begun {
		t.begin(f)
	}
	if t.Tap = f.tap; !f.ahead {
		f.limiter.newRecord()
	}
	if err := f.Handle(); err != nil {
		t.Damage(err)
	}
}

// begin takes files that follow one another as rotated pieces, and any others as captured in different places.
func (t *Trace) begin(f *file) {
	f.begun = true
	t.running++
	if t.overlapped = t.overlapped || t.running > 1; t.overlapped {
		f.tap = f.piece + 1
	}
	if t.incomplete {
		t.Lose(errors.New("a file that was not read may belong before this one"))
	}
}

// stop handles the end of a file.
func (t *Trace) stop(f *file, err error, more bool) {
	if t.running--; errors.Is(err, io.EOF) {
		return
	}
	t.At.Frame = f.frame
	if t.Unfinished = cmp.Or(t.Unfinished, fmt.Sprintf("%s: %v", t.Place(t.At), describeEnd(err))); more {
		t.Lose(describeEnd(err))
	} else {
		t.Warn("%v; the trace is judged up to this point", describeEnd(err))
	}
}
