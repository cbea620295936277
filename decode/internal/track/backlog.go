package track

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// backlog is the items that wait on one connection. Nearly every connection needs one, so they are small and reused.
type backlog struct {
	conn  *Conn
	items []held
	// wires are the items' messages, one after another.
	wires []byte
}

// held is an item in a third of the space. One with more to it than these fields is kept whole as well.
type held struct {
	event.Position
	cell          event.Cell
	stmsi         nas.STMSI
	kind          event.Kind
	establishment event.Establishment
	ceModeB       bool
	radioRelease  uint8
	release       event.Release
	lacks         event.View
	direction     nas.Direction
	size          uint16
	whole         *Item
}

func (h *held) fill(e *event.Event, c *Conn) {
	*e = event.Event{}
	e.Position = h.Position
	e.Cell = h.cell
	e.Kind, e.Connection, e.STMSI, e.Release = h.kind, c.ID, h.stmsi, h.release
	e.Establishment, e.CEModeB, e.RadioRelease = h.establishment, h.ceModeB, h.radioRelease
	e.Lacks = h.lacks
}

func (b *backlog) add(item *Item) {
	b.items = slices.Grow(b.items, 1)[:len(b.items)+1]
	h := &b.items[len(b.items)-1]
	h.Position = item.Position
	h.cell = item.Cell
	h.kind, h.stmsi, h.release, h.direction = item.Kind, item.STMSI, item.Release, item.Direction
	h.establishment, h.ceModeB, h.radioRelease = item.Establishment, item.CEModeB, item.RadioRelease
	h.lacks, h.size, h.whole = item.Lacks, uint16(len(item.Wire)), nil

	var kept event.Event
	if h.fill(&kept, b.conn); kept == item.Event && item.isBare() && int(h.size) == len(item.Wire) {
		b.wires = append(b.wires, item.Wire...)
	} else {
		h.whole = new(item.clone())
	}
}

// isBare reports whether a PDU is no more than a message as sent, or nothing at all.
func (p *PDU) isBare() bool {
	return (p.Wire == nil || len(p.Wire) > 0) && p.Plain == nil && p.Decoded == nil && p.Unknown == 0 && p.Protection == nas.ProtectionUnknown && !p.Altered
}

// each calls f with the items in order, unpacking them into one that it is lent.
func (b *backlog) each(lent *Item, f func(*Item)) {
	wires := b.wires
	for i := range b.items {
		h := &b.items[i]
		if h.whole != nil {
			f(h.whole)
			continue
		}
		h.fill(&lent.Event, b.conn)
		if lent.PDU = (PDU{}); h.size > 0 {
			lent.Wire, wires = wires[:h.size:h.size], wires[h.size:]
		}
		lent.Direction = h.direction
		f(lent)
	}
}

// backlogs are all that were made, and spare those not in use.
type backlogs struct {
	all, spare []*backlog
	items      memory.Slab[held]
	wires      memory.Slab[byte]
	fresh      memory.Slab[backlog]
}

func (pool *backlogs) hold(c *Conn, item *Item) {
	if n := len(pool.spare); c.held == nil && n > 0 {
		c.held, pool.spare = pool.spare[n-1], pool.spare[:n-1]
	} else if c.held == nil {
		c.held = pool.fresh.New()
		// Most hold a request and one thing more.
		c.held.items, c.held.wires = pool.items.Take(2)[:0], pool.wires.Take(56)[:0]
		pool.all = append(pool.all, c.held)
	}
	c.held.conn = c
	c.held.add(item)
}

func (pool *backlogs) recycle(b *backlog) {
	if b != nil {
		b.conn, b.items, b.wires = nil, b.items[:0], b.wires[:0]
		pool.spare = append(pool.spare, b)
	}
}
