package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// step is how a NAS sequence number follows the one before it (4.4.3.1).
type step uint8

const (
	// untold says that the numbers tell nothing: one is missing, or they are the same.
	untold step = iota
	follows
	skips
	goesBack
)

// sequence follows the NAS COUNT of one direction.
type sequence struct {
	// time, order and kind are those of the message that had last.
	time  event.Time
	order uint32
	last  uint8
	kind  nas.Type
	// bits is how many of last's are known: none, the five of a SERVICE REQUEST, or all.
	bits uint8
	// hidden counts the later messages whose header the trace does not show.
	hidden uint8
	// mayRestart says that a new security context may start again at zero.
	mayRestart bool
}

const shortBits, fullBits = 5, 8

func sequenceBits(m *nas.Message) uint8 {
	if m.Type == nas.ServiceRequest {
		return shortBits
	}
	return fullBits
}

func (q *sequence) step(m *nas.Message) step {
	bits := min(q.bits, sequenceBits(m))
	if !m.HasSequence || bits == 0 || m.Role == nas.RoleSecure || q.mayRestart && m.Sequence == 0 {
		return untold
	}
	ahead := (m.Sequence - q.last) << (fullBits - bits) >> (fullBits - bits)
	switch {
	case ahead == 1 && q.hidden == 0:
		return follows
	case int(ahead) <= 1+int(q.hidden):
		return untold
	case ahead >= 1<<(bits-1) && m.MAC != nas.Valid:
		return goesBack
	}
	return skips
}

// repeats reports whether a message is of the same type and number as the last.
func (q *sequence) repeats(m *nas.Message) bool {
	return m.HasSequence && q.bits == fullBits && m.Sequence == q.last && m.Type == q.kind && m.Role != nas.RoleSecure
}

func (q *sequence) take(e *event.Event) {
	const mostHidden = 1 << 7
	m := e.Message
	switch {
	case m.HasSequence && sequenceBits(m) < q.bits && q.step(m) < skips:
		q.last += (m.Sequence - q.last) % (1 << shortBits)
	case m.HasSequence:
		q.last, q.bits = m.Sequence, sequenceBits(m)
	case m.Protection == nas.Plain:
		return
	case m.Role == nas.RoleSecure || m.Role == nas.RoleSecured:
		q.bits = 0
		return
	default:
		q.hidden = min(q.hidden+1, mostHidden)
		return
	}
	q.time, q.order, q.kind, q.hidden, q.mayRestart = e.Time, e.Order, m.Type, 0, false
}

func (u *UE) sequenceOf(m *nas.Message) *sequence {
	if m.Direction == nas.Uplink {
		return &u.uplinks
	}
	return &u.downlinks
}

// count takes a message's sequence number.
func (u *UE) count(e *event.Event) {
	m := e.Message
	if m.Direction == nas.EitherWay {
		u.uplinks.bits, u.downlinks.bits = 0, 0
		return
	}
	if u.sequenceOf(m).take(e); m.Role == nas.RoleSecure {
		u.uplinks.mayRestart = true
	} else if m.Role == nas.RoleSecureReject {
		u.downlinks.bits = 0
	}
}
