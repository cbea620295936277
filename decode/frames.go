package decode

import (
	"bufio"
	"sync"
	"sync/atomic"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/ran"
	"nascheck/internal/memory"
)

const partsInBatch, partBatches, bytesInBatch = 1024, 6, 96 << 10

// frames is the source for one pcap or pcapng file.
type frames struct {
	*captures
	reader capture.Reader
	frame  capture.Frame
	number uint32
	batch  *parts
	// taken counts its parts that have been passed on.
	taken int
	// ahead is set once another goroutine has the reader and the sieve.
	ahead *conveyor[parts]
}

func (t *trace) newFrames(in *bufio.Reader, format string) (source, error) {
	if t.captures == nil {
		t.captures = newCaptures(t)
	}
	reader, err := capture.NewReader(in, format)
	return &frames{captures: t.captures, reader: reader, batch: &parts{}}, err
}

func (s *frames) Next() (uint32, event.Time, error) {
	if s.number++; s.ahead == nil {
		err := s.reader.Next(&s.frame)
		return s.number, s.frame.Time, err
	}
	for s.taken == len(s.batch.list) {
		if s.batch.end != nil {
			return s.number, event.NoTime, s.batch.end
		}
		s.ahead.free <- s.batch
		s.batch, s.taken = await(s.ahead.full), 0
	}
	return s.number, s.batch.list[s.taken].time, nil
}

func (s *frames) Handle() error {
	if s.ahead == nil {
		s.batch.reset()
		s.sieve.sift(&s.frame, s.batch)
		s.taken = 0
	}
	for last := false; !last; s.taken++ {
		p := &s.batch.list[s.taken]
		if s.taken+2*memory.Ahead < len(s.batch.list) {
			s.foresee()
		}
		if err := s.take(p); err != nil {
			s.Damage(err)
		}
		last = p.last
	}
	return nil
}

// foresee fetches what the next parts need. In a trace of signalling, the messages keep pace with the parts.
func (s *frames) foresee() {
	b := s.batch
	memory.PrefetchAhead(b.list, s.taken+memory.Ahead)
	memory.PrefetchAhead(b.messages, s.taken)
	if p := &b.list[s.taken+memory.Ahead]; p.message != nil && s.networks[p.kind] != nil {
		s.networks[p.kind].Foresee(p.route, p.message)
	}
}

func newParts() *parts {
	return &parts{list: make([]part, 0, partsInBatch), messages: make([]ran.Message, 0, partsInBatch), bytes: make([]byte, 0, bytesInBatch)}
}

// runAhead has another goroutine read and sift the rest of the file, until stop is called.
// No other file may need the sieve any more.
func (s *frames) runAhead(m *meter) (stop func()) {
	s.ahead, s.batch, s.taken = newConveyor(partBatches, newParts), newParts(), 0
	r := &forerunner{reader: s.reader, sieve: s.sieve, meter: m}
	var running sync.WaitGroup
	running.Go(func() { r.run(s.ahead) })
	return func() {
		r.stopped.Store(true)
		close(s.ahead.free)
		running.Wait()
	}
}

// forerunner fills batches of parts.
type forerunner struct {
	reader  capture.Reader
	sieve   *sieve
	meter   *meter
	frame   capture.Frame
	stopped atomic.Bool
}

func (r *forerunner) run(belt *conveyor[parts]) {
	const usualFrame = 1500
	for b := await(belt.free); b != nil; b = await(belt.free) {
		for b.reset(); len(b.list) < partsInBatch && len(b.bytes) < bytesInBatch-usualFrame; r.sieve.sift(&r.frame, b) {
			if r.stopped.Load() {
				return
			}
			r.meter.stretch = 0
			if b.end = r.reader.Next(&r.frame); b.end != nil {
				belt.full <- b
				return
			}
		}
		belt.full <- b
	}
}
