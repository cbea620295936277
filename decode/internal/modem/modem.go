// Package modem makes one story of a device log: the up to three copies of a NAS
// message become one, on the cell and the connection that carried it.
package modem

import (
	"bytes"
	"maps"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// Slot numbers the SIMs of a device from 1.
type Slot uint8

// Modems are the subscriptions in one log.
type Modems struct {
	tracker *track.Tracker
	slots   map[Slot]*Modem
}

// New returns a device without subscriptions.
func New(t *track.Tracker) *Modems { return &Modems{t, map[Slot]*Modem{}} }

// Slot returns one subscription.
func (d *Modems) Slot(slot Slot) *Modem {
	if d.slots[slot] == nil {
		d.slots[slot] = &Modem{tracker: d.tracker, conn: d.tracker.Subscription()}
	}
	return d.slots[slot]
}

// Close passes on the records that were waiting for further copies.
func (d *Modems) Close() {
	for _, slot := range slices.Sorted(maps.Keys(d.slots)) {
		d.slots[slot].drain(true)
	}
}

// Modem is one subscription.
type Modem struct {
	tracker *track.Tracker
	conn    *track.Conn
	radio
	queue []*record
	spare []*record
	// previous is the last plain record.
	previous []byte
	joined   joined
	reported event.ModemState
	// What the log has shown itself to hold.
	hasProtected, hasCarried bool
}

// shows is what the log has proved able to show. Its tools log other RATs unless told not to.
func (m *Modem) shows() event.View {
	v := event.ShowsArrival | event.ShowsOtherRATs
	if m.hasCarried {
		v |= event.ShowsRadio
	}
	if m.hasProtected {
		v |= event.ShowsHeaders
	}
	if m.reported.State != "" {
		v |= event.ShowsModemState
	}
	return v
}

// Conn is the subscription's signalling, for a source whose messages come once each.
func (m *Modem) Conn() *track.Conn { return m.conn }

// NAS takes a NAS record, with or without security header. Direction may be EitherWay.
func (m *Modem) NAS(d nas.Direction, pdu []byte) {
	e := nas.Unwrap(pdu)
	switch {
	case len(bytes.Trim(e.Body, "\x00")) == 0:
		m.tracker.Skip("empty NAS record")
	case e.Wrapped:
		m.hasProtected = true
		m.pushCopy(protected, d, pdu)
	case m.repeatsContainer(pdu):
		m.tracker.Skip("copy of a NAS message")
	default:
		m.previous = append(m.previous[:0], pdu...)
		if d == nas.EitherWay {
			d = nas.TypeOf(pdu).Direction()
		}
		m.pushCopy(plain, d, pdu)
	}
	m.drain(false)
}

// repeatsContainer reports whether a record is the session message of the downlink before it.
func (m *Modem) repeatsContainer(pdu []byte) bool {
	carrier := nas.TypeOf(m.previous)
	repeats := nas.TypeOf(pdu).IsSession() && !carrier.IsSession() && carrier.Direction() == nas.Downlink && bytes.Contains(m.previous, pdu)
	if repeats {
		m.previous = m.previous[:0]
	}
	return repeats
}

// OtherRAT notes dedicated signalling on a RAT that is not read.
func (m *Modem) OtherRAT() {
	m.push(event.OtherRAT)
	m.drain(false)
}

// push queues an event of the current record, on the current connection.
func (m *Modem) push(kind event.Kind) *record {
	m.tracker.Signalling()
	var r *record
	if n := len(m.spare); n > 0 {
		r, m.spare = m.spare[n-1], m.spare[:n-1]
		*r = record{bytes: r.bytes[:0]}
	} else {
		r = &record{}
	}
	r.Event = m.link
	r.Kind, r.Position, r.Vantage = kind, m.tracker.At, event.AtDevice
	m.tracker.At.Order++
	m.queue = append(m.queue, r)
	return r
}

func (m *Modem) pushCopy(f form, d nas.Direction, pdu []byte) *record {
	r := m.push(event.Message)
	r.form, r.Direction, r.bytes = f, d, append(r.bytes, pdu...)
	if nas.Unwrap(pdu).System == nas.FiveGS {
		// NR RRC is not read, and the LTE connection is not this message's.
		r.Event = event.Event{Kind: r.Kind, Position: r.Position, Vantage: r.Vantage, Cell: event.Cell{RAT: event.NR}}
	} else if m.link.Connection == 0 {
		r.Cell = m.lastCell()
	}
	return r
}
