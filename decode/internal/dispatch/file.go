package dispatch

import (
	"bufio"
	"sync/atomic"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/demux"
	"nascheck/decode/internal/pipeline"
)

// File is one pcap or pcapng file. It is a files.Source.
type File struct {
	*Carriers
	reader     capture.Reader
	frame      capture.Frame
	number     uint32
	spareCores bool
	batch      *demux.Batch
	// taken counts its payloads that have been passed on.
	taken int
	// ahead is set once another goroutine has the reader and the demultiplexer.
	ahead *pipeline.Ahead[demux.Batch]
}

// Open starts to read a capture of a format that capture.Format has named.
func (c *Carriers) Open(in *bufio.Reader, format string) (*File, error) {
	reader, err := capture.NewReader(in, format)
	return &File{Carriers: c, reader: reader, batch: &demux.Batch{}, spareCores: pipeline.HasCoresToSpare()}, err
}

// Next reads a frame.
func (f *File) Next() (uint32, event.Time, error) {
	if f.number++; f.ahead == nil {
		err := f.reader.Next(&f.frame)
		return f.number, f.frame.Time, err
	}
	for f.taken == len(f.batch.List) {
		if f.batch.End != nil {
			return f.number, event.NoTime, f.batch.End
		}
		f.batch, f.taken = f.ahead.Exchange(f.batch), 0
	}
	return f.number, f.batch.List[f.taken].Time, nil
}

// Handle passes the frame's payloads on.
func (f *File) Handle() error {
	if f.ahead == nil {
		f.batch.Reset()
		split(f.demux, &f.frame, f.batch)
		f.taken = 0
	}
	for last := false; !last; f.taken++ {
		p := &f.batch.List[f.taken]
		if err := f.take(p); err != nil {
			f.Damage(err)
		}
		last = p.Last
	}
	return nil
}

func split(d *demux.Demux, frame *capture.Frame, out *demux.Batch) {
	if !d.Mislabelled(frame, out) {
		d.Frame(frame, out)
	}
}

// IsLong reports whether the trace has proved worth another core.
func (f *File) IsLong() bool { return f.spareCores && f.messages >= pipeline.Long }

// RunAhead has another goroutine read the rest of the file, and call newFrame before each.
// No other file may need the demultiplexer any more.
func (f *File) RunAhead(newFrame func()) (stop func()) {
	reader, splitter, frame := f.reader, f.demux, &capture.Frame{}
	f.batch, f.taken = demux.NewBatch(), 0
	f.ahead = pipeline.RunAhead(demux.NewBatch, func(b *demux.Batch, stopped *atomic.Bool) bool {
		for b.Reset(); !b.Full(); split(splitter, frame, b) {
			if newFrame(); stopped.Load() {
				return false
			}
			if b.End = reader.Next(frame); b.End != nil {
				return false
			}
		}
		return true
	})
	return f.ahead.Stop
}
