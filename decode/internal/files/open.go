package files

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
)

const (
	// bufferSize holds the largest record, so that records are read in place.
	bufferSize = capture.MaxFrame + 4096
	// sniffSize is how much of a file its format is told by.
	sniffSize = 256 << 10
	// leastWindow is what each of very many files may take to unpack.
	leastWindow = 128 << 10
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

// share is the memory that the buffers of all files of a trace may take, and their decompressors once more.
const share = 256 << 20

func (f *file) buffer(size int) *bufio.Reader {
	if size < bufferSize {
		return bufio.NewReaderSize(f.limiter, size)
	}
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
	// A frame of 64 KiB fits even the smallest buffer.
	const headers = 4096
	each := share / len(t.Pieces)
	contents, err := Unpack(in, min(maxWindow, max(each, leastWindow)))
	if err != nil {
		return nil, err
	}
	for _, layer := range contents.Layers {
		t.Found(layer)
	}
	f := &file{limiter: contents.limiter, closers: []func(){contents.Close}}
	buffered := f.buffer(each + headers)
	head, err := buffered.Peek(min(sniffSize, buffered.Size()))
	// A small one of many needs neither its buffer nor its decompressor any more.
	if errors.Is(err, io.EOF) && each < bufferSize {
		contents.Close()
		f.closers, f.limiter = nil, &limiter{in: bytes.NewReader(slices.Clone(head))}
		buffered = f.buffer(len(head) + 1)
		head, err = buffered.Peek(len(head) + 1)
	}
	switch {
	case len(head) > 0:
		f.Source, err = t.Recognise(buffered, head)
	case errors.Is(err, io.EOF):
		err = errors.New("byte 0: the file is empty")
	default:
		err = fmt.Errorf("byte 0: %w", describeEnd(err))
	}
	if err != nil {
		f.close()
		return nil, err
	}
	f.concurrent, _ = f.Source.(concurrent)
	return f, nil
}
