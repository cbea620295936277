package modem

import (
	"bytes"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// dialogue tells which way a message went, where its record does not and its type goes both ways.
type dialogue struct {
	// detach is the way of the last DETACH REQUEST.
	detach nas.Direction
	// last and lastAt are those of the last message that was passed on.
	last   nas.Direction
	lastAt event.Time
}

func opposite(d nas.Direction) nas.Direction {
	return [...]nas.Direction{nas.Uplink: nas.Downlink, nas.Downlink: nas.Uplink}[d]
}

// direction is that of a plain record, whose header says logged.
func (g *dialogue) direction(logged nas.Direction, pdu []byte) nas.Direction {
	kind, d := nas.TypeOf(pdu), logged
	if d == nas.EitherWay {
		d = kind.Direction()
	}
	switch {
	case kind == nas.DetachRequest:
		var m nas.Message
		_ = m.Decode(pdu, d) // its first octets tell the way
		d, g.detach = m.Direction, m.Direction
	case d == nas.EitherWay && kind.Role() == nas.RoleDetachAccept:
		d = opposite(g.detach)
	}
	return d
}

// settle gives a direction to a message that none of its copies gave one, where the log hints at it.
func (g *dialogue) settle(head *record, copies *[request]*record) {
	const answers = 2 * time.Second
	text, twin := copies[plain], copies[protected]
	switch age, _ := head.Time.Since(g.lastAt); {
	case head.Direction != nas.EitherWay || text == nil:
	case twin != nil && text.Order < twin.Order:
		head.Direction = nas.Uplink
	case twin != nil:
		head.Direction = nas.Downlink
	case isStatus(text.bytes) && age <= answers:
		head.Direction = opposite(g.last)
	case isPadded(text.bytes):
		head.Direction = nas.Uplink
	}
	g.last, g.lastAt = head.Direction, head.Time
}

// isStatus reports whether a message is a STATUS, which answers a faulty one (TS 24.301 5.7, 6.7).
func isStatus(text []byte) bool {
	const emmStatus, esmStatus, fiveGMMStatus, fiveGSMStatus = 0x060, 0x1E8, 0x264, 0x3D6
	kind := nas.TypeOf(text)
	return kind == emmStatus || kind == esmStatus || kind == fiveGMMStatus || kind == fiveGSMStatus
}

// isPadded reports whether zeros stand for the security header that an uplink is about to get.
func isPadded(text []byte) bool {
	var m nas.Message
	return bytes.HasSuffix(text, []byte(padding)) && m.Decode(text, nas.EitherWay) == nil && m.Padded
}
