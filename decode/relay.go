package decode

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

const eventsInBatch, eventBatches = 1024, 6

// relay passes events on. Those of a long trace go to another goroutine, so that decoding and judging overlap.
type relay struct {
	emit    func(*event.Event)
	sent    int
	filling *eventBatch
	*conveyor[eventBatch]
	done chan struct{}
}

// eventBatch holds copies of events, since the decoders reuse theirs.
type eventBatch struct {
	events   [eventsInBatch]event.Event
	messages [eventsInBatch]nas.Message
	bytes    []byte
	// size counts the events, and sent the messages among them.
	size, sent int
}

func newEventBatch() *eventBatch {
	const usualBytes = 64
	return &eventBatch{bytes: make([]byte, 0, eventsInBatch*usualBytes)}
}

func (r *relay) send(e *event.Event) {
	b := r.filling
	if b == nil {
		r.emit(e)
		if r.sent++; r.sent == longTrace && hasCoresToSpare() {
			r.start()
		}
		return
	}
	memory.PrefetchAhead(b.events[:], b.size)
	kept := &b.events[b.size]
	if *kept = *e; e.Message != nil {
		memory.PrefetchAhead(b.messages[:], b.sent)
		kept.Message = &b.messages[b.sent]
		b.bytes = e.Message.CopyTo(kept.Message, b.bytes)
		b.sent++
	}
	if b.size++; b.size == eventsInBatch {
		r.full <- b
		r.filling = await(r.free)
	}
}

func (r *relay) start() {
	r.conveyor, r.done = newConveyor(eventBatches, newEventBatch), make(chan struct{})
	r.filling = <-r.free
	go func() {
		defer close(r.done)
		for b := await(r.full); b != nil; b = await(r.full) {
			b.drain(r.emit)
			r.free <- b
		}
	}()
}

func (b *eventBatch) drain(emit func(*event.Event)) {
	events, messages := b.events[:b.size], 0
	for i := range events {
		e := &events[i]
		if memory.PrefetchAhead(events, i); i+memory.Ahead < len(events) {
			e.Soon = events[i+memory.Ahead].UE
		}
		if e.Message != nil {
			memory.PrefetchAhead(b.messages[:b.sent], messages)
			messages++
		}
		emit(e)
	}
	b.size, b.sent, b.bytes = 0, 0, b.bytes[:0]
}

// close returns once every event has been passed on.
func (r *relay) close() {
	if r.filling != nil {
		r.full <- r.filling
		r.full <- nil
		<-r.done
	}
}
