package amarisoft

import (
	"errors"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// bareNAS takes the dump of a NAS record, in a log where nothing carries it.
func (r *Reader) bareNAS(rec *record) error {
	id, hasID := rec.ue()
	if rec.dump.mayBeCut() {
		return errors.New("the hex dump may be cut short (is nas.max_size too small?)")
	} else if !hasID {
		return errors.New("a NAS record lacks its UE")
	}
	r.Signalling()
	pdu := rec.dump.bytes
	e := nas.Unwrap(pdu)
	key := ueKey{r.Tap, id}
	conn := r.dumped[key]
	switch begins := !e.Ciphered && nas.TypeOf(e.Body).Role().IsRequest(); {
	case r.device && conn == nil:
		conn = r.Subscription()
	case !r.device && (conn == nil || begins):
		if conn != nil {
			r.Settle(conn)
		}
		conn = &track.Conn{}
		r.Connect(conn)
	}
	r.dumped[key] = conn
	item := track.Item{Event: r.stamp(event.Event{}, event.Message)}
	item.Lacks |= event.ShowsRadio
	if item.Direction, r.headers = rec.direction, r.headers || e.Wrapped; r.headers {
		item.Wire, item.Lacks = pdu, item.Lacks&^event.ShowsHeaders
	} else {
		item.Plain = pdu
	}
	// The NAS layer may log a message deciphered under its header.
	var m nas.Message
	if e.Ciphered && m.Decode(e.Body, rec.direction) == nil && !m.Odd && rec.titled(strings.ToLower(m.Type.String())) {
		item.Plain, item.Altered = e.Body, true
	}
	r.Send(conn, &item)
	return nil
}
