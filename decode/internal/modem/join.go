package modem

import (
	"cmp"
	"fmt"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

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
			m.takeCopy(head, r, &copies)
			if known.form == plain || known.headerOnly && r.form == carried {
				known = r
			}
		}
	}
	if m.takeDamaged(head, &copies); known.form == plain {
		known = cmp.Or(copies[carried], copies[protected], known)
	}
	if m.isStrayCopy(head, &copies) {
		m.tracker.Skip(aCopy)
		m.tracker.LoseSince(m.joined.time, fmt.Errorf("the copies of the %v at %s differ", m.joined.kind, m.tracker.Place(head.Position)))
		return
	}
	m.dialogue.settle(head, &copies)
	if !m.place(head, copies[carried]) {
		m.tracker.Skip("request that a resumption replaced")
		return
	}
	disputed := inDispute(&copies)
	if disputed {
		outvote(&copies)
	}
	if m.send(head, known, &copies); disputed {
		m.tracker.Doubt(m.conn, &head.Item, "the log's copies of a NAS message differ")
	}
}

func (m *Modem) takeCopy(head, r *record, copies *[request]*record) {
	copies[r.form], r.taken = r, true
	head.Direction = max(head.Direction, r.Direction)
	m.tracker.Skip(aCopy)
}

// send takes from each copy what it shows best. Known is the one nearest to what was sent.
func (m *Modem) send(head, known *record, copies *[request]*record) {
	item, r := &head.Item, m.radioOf(head.system)
	r.twinned = r.twinned || copies[protected] != nil && item.Direction == nas.Downlink
	if known.form != plain {
		item.Wire = known.bytes
	}
	if text := copies[plain]; text != nil {
		item.Frame, item.Time, item.Plain, item.Decoded = text.Frame, text.Time, text.bytes, text.Decoded
		if r.mend(item); text.exported {
			m.mendExported(item, text)
		}
	}
	for _, c := range copies {
		if c != nil && c.whole != nil {
			item.Plain, item.Decoded = c.whole.bytes, c.whole.Decoded
		}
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

// place puts the head of the queue on the connection that carried it, or that it asked for.
// It reports false for a service request that was dropped since the connection was resumed (TS 24.301 5.3.1.3).
func (m *Modem) place(head, carrier *record) bool {
	var a attempt
	if carrier == nil && head.Direction != nas.Downlink {
		if a = m.attempt(head); a.resumed && nas.TypeOf(head.text()).Role() == nas.RoleService {
			return false
		}
		carrier, head.Unsent = a.request, m.radioOf(head.system).showsRadio() || a.refused
	} else if carrier != nil {
		m.resumeFirst(head, carrier)
	}
	if carrier != nil {
		head.Cell, head.Connection, head.STMSI = carrier.Cell, carrier.Connection, carrier.STMSI
		head.Establishment, head.CEModeB, head.MME = carrier.Establishment, carrier.CEModeB, carrier.MME
	}
	head.Cell.Guessed = head.Cell.Guessed || head.Unsent && (a.overtaken || carrier == nil && head.Connection == 0)
	return true
}

// resumeFirst passes on the resumption that a message waited for, ahead of that message.
func (m *Modem) resumeFirst(head, carrier *record) {
	for _, r := range m.queue {
		if r == carrier {
			return
		}
		if r.Kind == event.Resumed && !r.taken && r.Connection == carrier.Connection {
			r.taken, r.Position, r.Lacks = true, head.Position, head.Lacks
			m.tracker.Send(m.conn, &r.Item)
		}
	}
}

// attempt is what became of an uplink that no radio message carried.
type attempt struct {
	// request is the last RRC request that it caused, if any.
	request *record
	// overtaken says that the UE made another request before anything could carry this one.
	refused, overtaken, resumed bool
}

func (m *Modem) attempt(head *record) (a attempt) {
	for _, r := range m.reach(0, true) {
		switch {
		case r.Kind == event.Resumed && a.request != nil && !a.refused:
			a.resumed = true
			return a
		case r.Kind == event.Released && r.Release == event.ReleaseRefused && r.system == head.system:
			a.refused = true
		case r.Kind != event.Message || r.taken:
		case r.form == request:
			if r.system == head.system {
				a.request, a.refused = r, false
			}
		case nas.TypeOf(r.text()).Role().IsRequest():
			a.overtaken = !a.refused
			return a
		}
	}
	return a
}

// mend makes up for what a plain record gets wrong or leaves out.
func (r *radio) mend(item *track.Item) {
	text := item.Plain
	kind := nas.TypeOf(text)
	switch {
	case item.Wire != nil && (kind == nas.ServiceRequest || item.Decoded != nil && !nas.Unwrap(item.Wire).Ciphered):
		item.Plain, item.Decoded = nil, nil
	case kind == nas.ServiceRequest && len(text) == 4 && text[1] <= byte(nas.NoKey) && text[3] == 0:
		// Older modems log key set and sequence number in an octet each, and no MAC.
		item.Unknown = nas.FieldKSI
	case item.Wire == nil && r.hasProtected && (r.system == nas.EPS || r.twinned) && kind.MayBePlain():
		// Where the message needs protection, a lost twin is likelier than none. Some 5G modems log twins only of uplinks.
		item.Protection = nas.Plain
	}
}
