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
	history track.History
	warned  map[string]bool
}

// New returns a device without subscriptions.
func New(t *track.Tracker) *Modems {
	return &Modems{tracker: t, slots: map[Slot]*Modem{}, warned: map[string]bool{}}
}

// Slot returns one subscription.
func (d *Modems) Slot(slot Slot) *Modem {
	m := d.slots[slot]
	if m == nil {
		m = &Modem{tracker: d.tracker, conn: d.tracker.Subscription()}
		m.lte, m.nr = radio{modem: m, system: nas.EPS}, radio{modem: m, system: nas.FiveGS}
		m.nr.link.Cell.RAT = event.NR
		d.slots[slot] = m
	}
	return m
}

// Repeats reports whether the log has had a record with this time, label and body, and counts it if so.
func (d *Modems) Repeats(at event.Time, label uint32, body []byte) bool {
	return d.tracker.Repeats(&d.history, at, label, body)
}

// WarnOnce warns of something that is true of many records, at the first.
func (d *Modems) WarnOnce(warning string) {
	const most = 8
	if !d.warned[warning] && len(d.warned) < most {
		d.warned[warning] = true
		d.tracker.Warn("%s", warning)
	}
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
	lte, nr radio
	// active is the radio of the last NAS record, or nil.
	active *radio
	queue  []*record
	spare  []*record
	// previous is the last plain record.
	previous []byte
	joined   joined
	reported event.ModemState
	dialogue dialogue
	origin   origin
	// readsCiphered says that an exported downlink was readable under a ciphered header.
	readsCiphered bool
	terminal      terminal
}

func (m *Modem) radioOf(s nas.System) *radio {
	if s == nas.FiveGS {
		return &m.nr
	}
	return &m.lte
}

// shows is what the log has proved able to show of one system. Its tools log other RATs unless told not to.
func (m *Modem) shows(s nas.System) event.View {
	v, r := event.ShowsArrival|event.ShowsOtherRATs, m.radioOf(s)
	if r.showsRadio() {
		v |= event.ShowsRadio
	}
	if r.hasProtected {
		v |= event.ShowsHeaders
	}
	if m.reported.State != "" && s == nas.EPS {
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
		m.radioOf(e.System).hasProtected = true
		m.pushCopy(protected, d, pdu)
	case m.repeatsContainer(pdu):
		m.tracker.Skip(aCopy)
	default:
		m.pushPlain(d, pdu)
	}
	m.drain(false)
}

// OtherRAT notes dedicated signalling on a RAT that is not read.
func (m *Modem) OtherRAT() {
	m.push(event.OtherRAT)
	m.drain(false)
}

// push queues an event that is of no one radio.
func (m *Modem) push(kind event.Kind) *record {
	if m.active == nil {
		return m.lte.push(kind)
	}
	return m.active.push(kind)
}

// push queues an event of the current record, on the current connection.
func (r *radio) push(kind event.Kind) *record {
	m := r.modem
	m.tracker.Signalling()
	var rec *record
	if n := len(m.spare); n > 0 {
		rec, m.spare = m.spare[n-1], m.spare[:n-1]
		*rec = record{bytes: rec.bytes[:0]}
	} else {
		rec = &record{}
	}
	rec.Event, rec.system = r.link, r.system
	rec.Kind, rec.Position, rec.Vantage = kind, m.tracker.At, event.AtDevice
	m.tracker.At.Order++
	m.queue = append(m.queue, rec)
	return rec
}

func (m *Modem) pushPlain(d nas.Direction, pdu []byte) *record {
	m.previous = append(m.previous[:0], pdu...)
	return m.pushCopy(plain, m.dialogue.direction(d, pdu), pdu)
}

func (m *Modem) pushCopy(f form, d nas.Direction, pdu []byte) *record {
	r := m.radioOf(nas.Unwrap(pdu).System)
	m.active = r
	rec := r.push(event.Message)
	rec.form, rec.Direction, rec.bytes = f, d, append(rec.bytes, pdu...)
	if r.link.Connection == 0 {
		rec.Cell = r.lastCell()
	}
	return rec
}
