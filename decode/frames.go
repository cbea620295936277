package decode

import (
	"bufio"
	"sync/atomic"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/internal/memory"
)

const partsInBatch, partBatches, bytesInBatch, usualFrame = 512, 12, 48 << 10, 1500

// frames is the source for one pcap or pcapng file.
type frames struct {
	*captures
	reader capture.Reader
	frame  capture.Frame
	number uint32
	// parts are those of batch that have not been taken.
	batch *sifted
	parts []part
	// ahead is set once another goroutine has the reader and the sieve.
	ahead *conveyor[sifted]
}

func (t *trace) newFrames(in *bufio.Reader, format string) (source, error) {
	if t.captures == nil {
		t.captures = newCaptures(t)
	}
	reader, err := capture.NewReader(in, format)
	return &frames{captures: t.captures, reader: reader, batch: &sifted{}}, err
}

func (s *frames) Next() (uint32, event.Time, error) {
	if s.number++; s.ahead == nil {
		err := s.reader.Next(&s.frame)
		return s.number, s.frame.Time, err
	}
	for len(s.parts) == 0 {
		if s.batch.end != nil {
			return s.number, event.NoTime, s.batch.end
		}
		s.ahead.free <- s.batch
		s.batch = await(s.ahead.full)
		s.parts = s.batch.parts
	}
	return s.number, s.parts[0].time, nil
}

func (s *frames) Handle() error {
	if s.ahead == nil {
		s.batch.reset()
		s.sieve.sift(&s.frame, s.batch)
		s.parts = s.batch.parts
	}
	for last := false; !last; s.parts = s.parts[1:] {
		if len(s.parts) > foresight {
			memory.Prefetch(&s.parts[foresight])
			if data := s.parts[foresight/2].data; len(data) > 0 {
				memory.Prefetch(&data[len(data)-1])
			}
		}
		if err := s.take(&s.parts[0]); err != nil {
			s.Damage(err)
		}
		last = s.parts[0].last
	}
	return nil
}

// runAhead has another goroutine read and sift the rest of the file, until stop is called.
// No other file may need the sieve any more.
func (s *frames) runAhead(m *meter) (stop func()) {
	s.ahead = newConveyor(partBatches, func() *sifted {
		return &sifted{parts: make([]part, 0, partsInBatch), bytes: make([]byte, 0, bytesInBatch)}
	})
	var stopped atomic.Bool
	done, belt, reader, sieve := make(chan struct{}), s.ahead, s.reader, s.sieve
	go func() {
		defer close(done)
		frame := new(capture.Frame)
		for ended := false; !ended; {
			b := await(belt.free)
			if b == nil {
				return
			}
			for b.reset(); b.end == nil && len(b.parts) < partsInBatch && len(b.bytes) < bytesInBatch-usualFrame && !stopped.Load(); {
				m.stretch = 0
				b.end = b.read(reader, sieve, frame)
			}
			ended = b.end != nil || stopped.Load()
			belt.full <- b
		}
	}()
	return func() {
		stopped.Store(true)
		close(belt.free)
		<-done
	}
}

// read adds the parts of the next frame, with copies of their data.
func (s *sifted) read(reader capture.Reader, sieve *sieve, frame *capture.Frame) error {
	if err := reader.Next(frame); err != nil {
		return err
	}
	before := len(s.parts)
	sieve.sift(frame, s)
	for i := before; i < len(s.parts); i++ {
		start := len(s.bytes)
		s.bytes = append(s.bytes, s.parts[i].data...)
		s.parts[i].data = s.bytes[start:]
	}
	return nil
}
