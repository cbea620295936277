package modem

import (
	"bytes"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

const (
	// Copies of one message are logged within this time of each other,
	together = time.Second
	// except that an uplink waits for its radio connection, for minutes on NB-IoT.
	connecting = 5 * time.Minute

	maxQueue = 256

	// padding is what many modems append to an uplink that they will protect.
	padding = "\x00\x00\x00\x00\x00\x00"

	aCopy = "copy of a NAS message"
)

// form is which copy of a message a record is.
type form uint8

const (
	plain     form = iota // deciphered, without security header
	protected             // as sent, from the NAS layer
	carried               // as sent, inside an RRC message
	request               // no copy: the RRC connection request that a message caused
)

type record struct {
	track.Item
	form  form
	bytes []byte
	paged rrc.Record
	// header is the security header that an exported downlink was deciphered under.
	header []byte
	// whole is the request in this one's NAS message container.
	whole           *record
	system          nas.System
	taken, exported bool
	// unanswered says that the modem may yet refuse the command that this event comes from.
	unanswered bool
	// headerOnly says that an export left the message out of a protected record.
	headerOnly bool
}

func (r *record) age(later event.Position) time.Duration {
	d, _ := later.Time.Since(r.Time)
	return d.Abs()
}

// drain passes on the records whose copies must all have come.
func (m *Modem) drain(all bool) {
	for len(m.queue) > 0 {
		head := m.queue[0]
		waits := !all && len(m.queue) < maxQueue
		if head.unanswered && waits && head.age(m.tracker.At) < connecting {
			return
		} else if head.unanswered {
			m.conclude()
		}
		switch head.Lacks = ^m.shows(head.system); {
		case head.taken || head.form == request:
		case head.Kind == event.Paged:
			m.tracker.PageOwn(m.conn, &head.Item, head.paged.STMSI, head.paged.IMSI)
		case head.Kind != event.Message:
			m.tracker.Send(m.conn, &head.Item)
		case head.exported && m.origin == originWire:
			m.sendAsSent(head.Position, slices.Concat(head.header, head.bytes))
		case waits && m.expectsMore(head):
			return
		case m.enclose(head):
			m.tracker.Skip("message inside another")
		default:
			m.join(head)
		}
		m.spare = append(m.spare, head)
		m.queue = m.queue[:copy(m.queue, m.queue[1:])]
	}
}

func (m *Modem) expectsMore(head *record) bool {
	age := head.age(m.tracker.At)
	return age <= 2*together || head.waitsForRadio() && age < connecting &&
		len(m.reach(0, true)) == len(m.queue)-1 && m.copyOf(0, head, carried) == nil
}

func (r *record) waitsForRadio() bool { return r.form != carried && r.Direction != nas.Downlink }

// reach returns the records after the i-th that can belong to it. A wait for the radio
// ends with the next message that shows the UE to have moved on.
func (m *Modem) reach(i int, radio bool) []*record {
	from, rest := m.queue[i], m.queue[i+1:]
	for n, r := range rest {
		age := from.age(r.Position)
		retry := r.Kind == event.Message && r.form == from.form && age > together/2 && bytes.Equal(r.bytes, from.bytes)
		movedOn := r.Kind == event.Message && r.form == plain && (r.Direction == nas.Downlink || !nas.TypeOf(r.bytes).IsSession())
		if retry || age > connecting || age > together && (!radio || movedOn) {
			return rest[:n]
		}
	}
	return rest
}

// copyOf finds a further copy of the i-th record, like known, in the given form.
func (m *Modem) copyOf(i int, known *record, f form) *record {
	from := m.queue[i]
	var likely *record
	// The NAS layer ciphers an uplink before it takes the next downlink.
	answered := false
	for n, r := range m.reach(i, f == carried && from.waitsForRadio()) {
		answered = answered || f == protected && from.Direction == nas.Uplink && r.Kind == event.Message && r.form == plain && r.Direction == nas.Downlink
		if r.Kind != event.Message || r.taken || r.form != f {
			continue
		}
		switch compare(known, r) {
		case identical:
			return r
		case sameLength:
			// An uplink is logged before it is ciphered, a downlink after it is deciphered.
			// A record in the other order is a copy only if it has no partner of its own.
			usual := (max(known.Direction, r.Direction) == nas.Uplink) == (from.form == plain)
			if likely == nil && !answered && (usual || i == 0 && m.copyOf(n+1, r, from.form) == nil) {
				likely = r
			}
		case different:
		}
	}
	return likely
}

type likeness uint8

const (
	different likeness = iota
	sameLength
	identical
)

func mayBeCopies(a, b *record) bool {
	return a.system == b.system && (a.Direction == b.Direction || a.Direction == nas.EitherWay || b.Direction == nas.EitherWay)
}

func compare(a, b *record) likeness {
	if !mayBeCopies(a, b) {
		return different
	}
	if b.form == plain {
		a, b = b, a
	}
	if a.Decoded != nil || a.headerOnly || b.headerOnly {
		return compareExported(a, b)
	}
	if bytes.Equal(a.bytes, b.bytes) || a.header != nil && bytes.HasPrefix(b.bytes, a.header) && len(b.bytes) == len(a.header)+len(a.bytes) {
		return identical
	}
	if a.form != plain || a.header != nil {
		return different
	}
	e, text := nas.Unwrap(b.bytes), a.bytes
	if len(text) == len(e.Body)+len(padding) {
		text = bytes.TrimSuffix(text, []byte(padding))
	}
	switch kind := nas.TypeOf(text); {
	case len(text) != len(e.Body):
		return different
	case bytes.Equal(text, e.Body), kind == nas.TypeOf(e.Body) && (kind == nas.ServiceRequest || e.PartlyCiphered || a.isCipheredIn(e.Body)):
		return identical
	case e.Ciphered:
		return sameLength
	}
	return different
}

// compareExported is compare where a text export has left out the bytes. A plain record comes first.
func compareExported(a, b *record) likeness {
	switch e := nas.Unwrap(b.bytes); {
	case a.form != plain && e.Wrapped && nas.Unwrap(a.bytes).Wrapped:
		return identical
	case a.form == plain && e.Ciphered:
		return sameLength
	case a.form == plain && nas.TypeOf(e.Body) == nas.TypeOf(a.bytes):
		return identical
	}
	return different
}
