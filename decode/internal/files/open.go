package files

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
)

const (
	// bufferSize holds the largest record, so that records are read in place.
	bufferSize = capture.MaxFrame + 4096
	// sniffSize is how much of a file its format is told by.
	sniffSize = 256 << 10

	maxLayers     = 3
	maxZstdWindow = 128 << 20
)

// Source is one file, read a record at a time.
type Source interface {
	// Next reads a record and returns its number and time, or io.EOF.
	Next() (uint32, event.Time, error)
	// Handle passes the record's contents on. An error is damage to that record.
	Handle() error
}

// concurrent is a Source that another goroutine can read ahead.
type concurrent interface {
	IsLong() bool
	RunAhead(newRecord func()) (stop func())
}

// file is an opened source and what must be closed after it.
type file struct {
	Source
	// concurrent is the same source, if it is one.
	concurrent concurrent
	closers    []func()
	limiter    *limiter
	// piece is its number in the trace, tap that of the place where it was captured, and frame and time are those of the record that Next read last.
	piece, tap uint16
	frame      uint32
	time       event.Time
	// begun says that a record of it has been handled, and ahead that another goroutine reads it.
	begun, ahead bool
}

func (f *file) close() {
	for _, c := range slices.Backward(f.closers) {
		c()
	}
}

// buffers are reused, since clearing one takes longer than judging a small trace.
var buffers sync.Pool

func (f *file) buffer() *bufio.Reader {
	b, reused := buffers.Get().(*bufio.Reader)
	if !reused {
		b = bufio.NewReaderSize(nil, bufferSize)
	}
	b.Reset(f.limiter)
	f.closers = append(f.closers, func() { buffers.Put(b) })
	return b
}

// open unpacks a file and picks its reader.
func (t *Trace) open(in io.Reader) (*file, error) {
	f := &file{}
	for range maxLayers + 1 {
		f.limiter = &limiter{in: in, packed: f.limiter}
		buffered := f.buffer()
		head, err := buffered.Peek(sniffSize)
		if len(head) == 0 {
			if errors.Is(err, io.EOF) {
				err = errors.New("the file is empty")
			}
			f.close()
			return nil, fmt.Errorf("byte 0: %w", err)
		}
		if in, err = t.unpack(f, buffered, head); err == nil && in == nil {
			f.Source, err = t.Recognise(buffered, head)
		}
		if err != nil {
			f.close()
			return nil, err
		}
		if f.Source != nil {
			f.concurrent, _ = f.Source.(concurrent)
			return f, nil
		}
	}
	f.close()
	return nil, fmt.Errorf("byte 0: compressed more than the limit of %d times over", maxLayers)
}

// unpack returns the contents of a compressed file, or nil for any other.
func (t *Trace) unpack(f *file, in io.Reader, head []byte) (io.Reader, error) {
	switch {
	case bytes.HasPrefix(head, []byte("\x1F\x8B\x08")):
		t.Found("gzip")
		r, err := gzip.NewReader(in)
		if err != nil {
			return nil, fmt.Errorf("byte 0: damaged gzip header: %w", err)
		}
		return r, nil
	case bytes.HasPrefix(head, []byte("\x28\xB5\x2F\xFD")), bytes.HasPrefix(head, []byte("\x50\x2A\x4D\x18")):
		t.Found("zstd")
		r, err := zstd.NewReader(in, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxZstdWindow))
		if err != nil {
			return nil, fmt.Errorf("byte 0: damaged zstd header: %w", err)
		}
		f.closers = append(f.closers, r.Close)
		return r, nil
	}
	return nil, nil //nolint:nilnil // not compressed
}
