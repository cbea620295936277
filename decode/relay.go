package decode

import (
	"runtime"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const (
	batchSize, batches = 256, 16
	// relayAfter is how many events show that a trace is worth a second core.
	relayAfter = 4096
)

// relay passes events on. Those of a long trace go to another goroutine, so that decoding and judging overlap.
type relay struct {
	emit       func(*event.Event)
	sent       int
	filling    *batch
	full, free chan *batch
}

// batch holds copies of events, since the decoders reuse theirs.
type batch struct {
	events   []event.Event
	messages [batchSize]nas.Message
	bytes    []byte
}

func (r *relay) send(e *event.Event) {
	b := r.filling
	if b == nil {
		r.emit(e)
		if r.sent++; r.sent == relayAfter && runtime.GOMAXPROCS(0) > 1 {
			r.start()
		}
		return
	}
	i := len(b.events)
	if b.events = append(b.events, *e); e.Message != nil {
		b.events[i].Message, b.bytes = &b.messages[i], e.Message.CopyTo(&b.messages[i], b.bytes)
	}
	if len(b.events) == batchSize {
		r.full <- b
		r.filling = <-r.free
	}
}

func (r *relay) start() {
	r.full, r.free, r.filling = make(chan *batch, batches), make(chan *batch, batches), &batch{}
	for range batches - 1 {
		r.free <- &batch{}
	}
	go func() {
		defer close(r.free)
		for b := range r.full {
			for i := range b.events {
				r.emit(&b.events[i])
			}
			b.events, b.bytes = b.events[:0], b.bytes[:0]
			r.free <- b
		}
	}()
}

// close returns once every event has been passed on.
func (r *relay) close() {
	if r.filling == nil {
		return
	}
	r.full <- r.filling
	close(r.full)
	// The goroutine closes free when it is done.
	for range r.free {
	}
}
