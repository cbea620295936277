package track

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Owner returns the UE of a connection, or the one that it claims to be, or zero.
func (t *Tracker) Owner(c *Conn) event.UE {
	if s := c.owner.current(); s != nil {
		return s.id
	}
	return t.holderID(c.claim)
}

// Holder returns the UE that has an S-TMSI, or zero.
func (t *Tracker) Holder(short nas.STMSI) event.UE {
	if t.single && len(t.subscribers) > 0 {
		return t.subscribers[0].id
	}
	return t.holderID(t.shorts.Get(short))
}

func (t *Tracker) holderID(a *alias) event.UE {
	if a == nil || t.holder(a) == nil {
		return 0
	}
	return t.holder(a).id
}

// Superseded reports whether the UE of a connection has had a message after the one of an order.
func (c *Conn) Superseded(order uint32) bool {
	return c.owner != nil && c.owner.current().lastNAS > order
}

// MayRekey notes that the network may have changed the keys of a connection's UE without a NAS message.
func (c *Conn) MayRekey() {
	if s := c.owner.current(); s != nil && s.keys != nil {
		s.keys.lose()
	}
}
