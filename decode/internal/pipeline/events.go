package pipeline

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const eventsInBatch, eventBatches = 1024, 6

// Events passes events on. Those of a long trace go to another goroutine, so that decoding and judging overlap.
type Events struct {
	emit    func(*event.Event)
	sent    int
	filling *eventBatch
	*queue[eventBatch]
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

// NewEvents returns a stage that calls emit, one call at a time.
func NewEvents(emit func(*event.Event)) *Events { return &Events{emit: emit} }

// Send takes the next event, which the caller may then reuse.
func (p *Events) Send(e *event.Event) {
	b := p.filling
	if b == nil {
		p.emit(e)
		if p.sent++; p.sent == Long && HasCoresToSpare() {
			p.start()
		}
		return
	}
	kept := &b.events[b.size]
	if *kept = *e; e.Message != nil {
		kept.Message = &b.messages[b.sent]
		b.bytes = e.Message.CopyTo(kept.Message, b.bytes)
		b.sent++
	}
	if b.size++; b.size == eventsInBatch {
		p.full <- b
		p.filling = <-p.free
	}
}

func (p *Events) start() {
	p.queue, p.done = newQueue(eventBatches, newEventBatch), make(chan struct{})
	p.filling = <-p.free
	go func() {
		defer close(p.done)
		for b := <-p.full; b != nil; b = <-p.full {
			b.drain(p.emit)
			p.free <- b
		}
	}()
}

func (b *eventBatch) drain(emit func(*event.Event)) {
	for i := range b.size {
		emit(&b.events[i])
	}
	b.size, b.sent, b.bytes = 0, 0, b.bytes[:0]
}

// Close returns once every event has been passed on.
func (p *Events) Close() {
	if p.filling != nil {
		p.full <- p.filling
		p.full <- nil
		<-p.done
	}
}
