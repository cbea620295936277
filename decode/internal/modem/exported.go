package modem

import (
	"bytes"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// origin is where exported NAS messages were taken. Only their neighbours tell.
type origin uint8

const (
	// Until it is known, an uplink without header says nothing of its protection.
	originUnknown origin = iota
	// A modem logs an uplink before its protection, and a downlink deciphered under its header.
	originModem
	// On the wire, each message comes once and as it was sent.
	originWire
)

// OwnLog says that exported PDUs have included what only a modem logs.
func (m *Modem) OwnLog() { m.origin = originModem }

// Exported takes a NAS message that Wireshark's exported PDUs give by itself.
func (m *Modem) Exported(pdu []byte) {
	e := nas.Unwrap(pdu)
	deciphered := e.Wrapped && m.isDownlink(&e)
	if m.origin == originUnknown && e.Wrapped {
		m.learnOrigin(&e, deciphered)
	}
	switch {
	case m.origin == originWire:
		m.tracker.Signalling()
		m.sendAsSent(m.tracker.At, pdu)
	case e.Wrapped && !deciphered:
		m.NAS(nas.EitherWay, pdu)
	case m.loggedAgain(&e), m.repeatsContainer(pdu):
		m.tracker.Skip(aCopy)
	case deciphered:
		r := m.pushPlain(nas.Downlink, e.Body)
		r.exported, r.header = true, bytes.Clone(pdu[:len(pdu)-len(e.Body)])
	default:
		m.pushPlain(nas.EitherWay, pdu).exported = true
	}
	m.drain(false)
}

// learnOrigin looks at a message with a security header. A modem gives an uplink none, unless in a twin.
func (m *Modem) learnOrigin(e *nas.Envelope, isDownlink bool) {
	switch {
	case isDownlink:
		m.readsCiphered = m.readsCiphered || e.Ciphered
	case m.isTwin(e):
		m.origin = originModem
	// Among readable downlinks, an unreadable one is damaged or of a later release.
	case !m.readsCiphered || e.NewContext || nas.TypeOf(e.Body).Direction() == nas.Uplink || nas.TypeOf(e.Body) == nas.DetachRequest:
		m.origin = originWire
		m.drain(true)
	}
}

// isDownlink reports whether what is under a header reads as a downlink.
func (m *Modem) isDownlink(e *nas.Envelope) bool {
	var msg nas.Message
	err := msg.Decode(e.Body, nas.EitherWay)
	if msg.Direction == nas.EitherWay && m.isTwin(e) {
		return false
	}
	return msg.Type.Readable() && msg.Direction != nas.Uplink && (err == nil || m.origin == originModem)
}

// lastNAS returns the last record of a message if it is a plain one, with no radio message since.
func (m *Modem) lastNAS() *record {
	for _, r := range slices.Backward(m.queue) {
		if r.Kind == event.Message && r.form == plain {
			return r
		}
		if r.Kind == event.Message && r.form != request || r.Kind == event.Released {
			break
		}
	}
	return nil
}

// isTwin reports whether a protected message is the uplink before it.
func (m *Modem) isTwin(e *nas.Envelope) bool {
	r := m.lastNAS()
	return r != nil && r.age(m.tracker.At) <= atOnce && r.header == nil && r.Direction != nas.Downlink &&
		(bytes.Equal(r.bytes, e.Body) || e.Ciphered && len(r.bytes) == len(e.Body) && !nas.TypeOf(e.Body).Readable())
}

// loggedAgain reports whether a plain message is the one before it: a request
// that waited for the radio to wake, or a downlink now without its header.
func (m *Modem) loggedAgain(e *nas.Envelope) bool {
	r := m.lastNAS()
	if r == nil || e.Wrapped || !bytes.Equal(r.bytes, e.Body) {
		return false
	}
	// A SERVICE REQUEST that is tried again has another sequence number.
	kind := nas.TypeOf(e.Body)
	return kind == nas.ServiceRequest || r.age(m.tracker.At) <= together/2 && (r.header != nil || kind.Role().IsRequest())
}

func (m *Modem) sendAsSent(at event.Position, pdu []byte) {
	m.tracker.Send(m.conn, &track.Item{
		Event: event.Event{Kind: event.Message, Position: at, Vantage: event.AtDevice, Lacks: ^event.ShowsHeaders},
		PDU:   track.PDU{Wire: pdu},
	})
}

// mendExported takes from an exported record what it says of a message that RRC did not show.
func (m *Modem) mendExported(item *track.Item, text *record) {
	if m.origin == originUnknown {
		item.Lacks |= event.ShowsArrival | event.ShowsOtherRATs
	}
	switch {
	case item.Wire != nil:
	case text.header != nil:
		item.Wire = slices.Concat(text.header, text.bytes)
		item.Altered = nas.Unwrap(item.Wire).Ciphered
	case nas.TypeOf(text.bytes).MayBePlain():
		item.Protection = nas.Plain
	case item.Direction == nas.EitherWay && nas.TypeOf(text.bytes).IsSession():
		item.Direction = nas.Uplink // a downlink would have its header
	}
}
