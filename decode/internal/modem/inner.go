package modem

import (
	"bytes"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// A modem logs the messages inside a container too, though they never go on the air alone.

// atOnce is how soon a carrier is logged after what it holds, where no bytes prove that it does.
const atOnce = 100 * time.Millisecond

// The 5GMM messages that carry session messages (TS 24.501 9.7).
const uplinkTransport, downlinkTransport nas.Type = 0x267, 0x268

// repeatsContainer reports whether a record is the session message of a downlink before it.
func (m *Modem) repeatsContainer(pdu []byte) bool {
	kind := nas.TypeOf(pdu)
	if !kind.IsSession() {
		return false
	}
	holds := func(carrier []byte) bool {
		t := nas.TypeOf(carrier)
		return !t.IsSession() && t.Direction() == nas.Downlink && bytes.Contains(carrier, pdu)
	}
	if holds(m.previous) {
		m.previous = m.previous[:0]
		return true
	}
	// One RRCReconfiguration may bring several carriers, and a carrier's plain record may be missing.
	return slices.ContainsFunc(m.queue, func(r *record) bool {
		return r.Kind == event.Message && r.age(m.tracker.At) <= together && holds(r.text())
	})
}

// text is a record's message without security header. It may be ciphered.
func (r *record) text() []byte { return nas.Unwrap(r.bytes).Body }

// enclose reports whether the head of the queue is inside a later record, and if so makes it part of that.
func (m *Modem) enclose(head *record) bool {
	kind := nas.TypeOf(head.text())
	d := max(head.Direction, kind.Direction())
	if head.form == carried || head.headerOnly || !kind.Readable() || d == nas.Downlink && !kind.IsSession() {
		return false
	}
	for _, r := range m.reach(0, false) {
		if r.Kind != event.Message || r.form == request {
			continue
		}
		if way := max(r.Direction, nas.TypeOf(r.text()).Direction()); way != d && way != nas.EitherWay && d != nas.EitherWay {
			return false
		}
		if m.holds(r, head) {
			m.dropTwin(head, r)
			return true
		}
		if r.form == carried {
			return false
		}
	}
	return false
}

// holds reports whether a record is the carrier of an earlier one.
func (m *Modem) holds(outer, inner *record) bool {
	text, carrier := inner.text(), outer.text()
	kind, outerKind := nas.TypeOf(text), nas.TypeOf(carrier)
	switch {
	case !outerKind.Readable() || outerKind.IsSession():
		return false
	case outerKind == kind:
		// The container of a request holds that request whole, and ciphered (TS 24.501 4.4.6).
		whole := inner.form == plain && kind.System() == nas.FiveGS && !hasContainer(inner) && !nearlyEqual(inner, outer) &&
			(hasContainer(outer) || outer.Decoded != nil && kind.Role().IsRequest() && inner.age(outer.Position) <= atOnce)
		if whole {
			outer.whole = &record{bytes: bytes.Clone(text)}
			outer.whole.Decoded = inner.Decoded
		}
		return whole
	case inner.Decoded != nil || outer.Decoded != nil:
		return inner.age(outer.Position) <= atOnce && inner.Direction == nas.Uplink && mayHold(outerKind, kind)
	}
	return bytes.Contains(carrier, bytes.TrimSuffix(text, []byte(padding)))
}

func hasContainer(r *record) bool {
	if r.Decoded != nil {
		return r.Decoded.Has(nas.FieldReplay)
	}
	return r.container() != nil
}

// container is the value of an uplink's NAS message container, or nil.
func (r *record) container() []byte {
	var m nas.Message
	_ = m.Decode(r.text(), nas.Uplink) // what came before a fault still counts
	return m.Value(nas.FieldReplay)
}

// mayHold reports whether an uplink has a container for another, for an export that has lost the bytes.
func mayHold(outer, inner nas.Type) bool {
	switch {
	case outer.System() != nas.FiveGS:
		return false
	case inner.System() == nas.EPS:
		return inner.Role().IsRequest() && outer.Role().IsRequest()
	case inner.IsSession():
		return outer == uplinkTransport
	}
	return inner.Role().IsRequest() && outer.Role() == nas.RoleSecured
}

// dropTwin drops the protected form of an EPS request inside a 5GS one (TS 24.501 5.5.1.3.2).
func (m *Modem) dropTwin(inner, outer *record) {
	for _, r := range m.queue[1:slices.Index(m.queue, outer)] {
		if r.Kind == event.Message && r.form == protected && r.system == inner.system && !r.taken && compare(inner, r) != different {
			r.taken = true
			m.tracker.Skip(aCopy)
			return
		}
	}
}
