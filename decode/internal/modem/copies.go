package modem

import (
	"bytes"
	"fmt"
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
	taken bool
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
		if head.Lacks = ^m.shows(); head.Cell.RAT == event.NR {
			head.Lacks |= event.ShowsRadio &^ event.ShowsHeaders
		}
		switch {
		case head.Kind == event.Paged:
			m.tracker.PageOwn(m.conn, &head.Item, head.paged.STMSI, head.paged.IMSI)
		case head.Kind != event.Message:
			m.tracker.Send(m.conn, &head.Item)
		case head.taken || head.form == request:
		case !all && len(m.queue) < maxQueue && m.expectsMore(head):
			return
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

func compare(a, b *record) likeness {
	if a.Direction != b.Direction && a.Direction != nas.EitherWay && b.Direction != nas.EitherWay {
		return different
	}
	if b.form == plain {
		a, b = b, a
	}
	if a.Decoded != nil || a.headerOnly || b.headerOnly {
		return compareExported(a, b)
	}
	if bytes.Equal(a.bytes, b.bytes) {
		return identical
	}
	if a.form != plain {
		return different
	}
	const padding = "\x00\x00\x00\x00\x00\x00"
	e, text := nas.Unwrap(b.bytes), a.bytes
	if len(text) == len(e.Body)+len(padding) {
		text = bytes.TrimSuffix(text, []byte(padding))
	}
	switch kind := nas.TypeOf(text); {
	case len(text) != len(e.Body):
		return different
	case bytes.Equal(text, e.Body), kind == nas.TypeOf(e.Body) && (kind == nas.ServiceRequest || e.PartlyCiphered):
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

// join sends the head of the queue and its copies as one message.
func (m *Modem) join(head *record) {
	var copies [request]*record
	copies[head.form] = head
	// Copies as sent are compared with each other, which is exact.
	known := head
	for _, f := range [...]form{carried, protected, plain} {
		if copies[f] != nil {
			continue
		}
		if r := m.copyOf(0, known, f); r != nil {
			copies[f], r.taken = r, true
			head.Direction = max(head.Direction, r.Direction)
			m.tracker.Skip("copy of a NAS message")
			if known.form == plain || known.headerOnly && r.form == carried {
				known = r
			}
		}
	}
	if m.isStrayCopy(head, &copies) {
		m.tracker.Skip("copy of a NAS message")
		m.tracker.LoseSince(m.joined.time, fmt.Errorf("the copies of the %v at %s differ", m.joined.kind, m.tracker.Place(head.Position)))
		return
	}
	item := &head.Item
	m.place(item, copies[carried])
	if known.form != plain {
		item.Wire = known.bytes
	}
	if text := copies[plain]; text != nil {
		item.Frame, item.Time, item.Plain, item.Decoded = text.Frame, text.Time, text.bytes, text.Decoded
		m.mend(item)
	}
	if known.headerOnly {
		item.Wire, item.Protection = nil, nas.Protected
		if item.Plain == nil {
			item.Wire, item.Altered = known.bytes, true
		}
	}
	m.tracker.Send(m.conn, item)
}

// joined is the last message that was passed on, and the forms that it was found in.
type joined struct {
	kind  nas.Type
	time  event.Time
	forms uint8
}

// isStrayCopy reports whether a request is the one before it in another form, which damage has kept from matching.
func (m *Modem) isStrayCopy(head *record, copies *[request]*record) bool {
	now := joined{kind: nas.TypeOf(nas.Unwrap(head.bytes).Body), time: head.Time}
	for f, r := range copies {
		if r != nil {
			now.forms |= 1 << f
		}
	}
	age, timed := now.time.Since(m.joined.time)
	if timed && age.Abs() < together && now.kind == m.joined.kind && now.kind.Role().IsRequest() && now.forms&m.joined.forms == 0 {
		return true
	}
	m.joined = now
	return false
}

// place puts a message on the connection that carried it, or that it asked for.
func (m *Modem) place(item *track.Item, carrier *record) {
	overtaken := false
	if carrier == nil && item.Direction != nas.Downlink && item.Cell.RAT != event.NR {
		var refused bool
		carrier, refused, overtaken = m.attempt()
		item.Unsent = m.hasCarried || refused
	}
	if carrier != nil {
		item.Cell, item.Connection, item.Establishment, item.STMSI = carrier.Cell, carrier.Connection, carrier.Establishment, carrier.STMSI
	}
	item.Cell.Guessed = item.Cell.Guessed || item.Unsent && (overtaken || carrier == nil && item.Connection == 0)
}

// attempt returns the RRC request that the head of the queue caused, if any, and whether
// the network refused it or the UE made another request before anything could carry this one.
func (m *Modem) attempt() (last *record, refused, overtaken bool) {
	for _, r := range m.reach(0, true) {
		switch {
		case r.Kind == event.Released && r.Release == event.ReleaseRefused:
			refused = true
		case r.Kind != event.Message || r.taken:
		case r.form == request:
			last, refused = r, false
		case nas.TypeOf(nas.Unwrap(r.bytes).Body).Role().IsRequest():
			return last, refused, !refused
		}
	}
	return last, refused, false
}

// mend makes up for what a plain record gets wrong or leaves out.
func (m *Modem) mend(item *track.Item) {
	text := item.Plain
	kind := nas.TypeOf(text)
	switch {
	case item.Wire != nil && (kind == nas.ServiceRequest || item.Decoded != nil && !nas.Unwrap(item.Wire).Ciphered):
		item.Plain, item.Decoded = nil, nil
	case kind == nas.ServiceRequest && len(text) == 4 && text[1] <= byte(nas.NoKey) && text[3] == 0:
		// Older modems log key set and sequence number in an octet each, and no MAC.
		item.Unknown = nas.FieldKSI
	case item.Wire == nil && m.hasProtected && kind.MayBePlain():
		// Where the message needs protection, a lost twin is likelier than none.
		item.Protection = nas.Plain
	}
}
