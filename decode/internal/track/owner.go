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

// access is a set of the ways in which a UE reaches the core.
type access uint8

const (
	threeGPP access = 1 << iota
	nonThreeGPP
)

// Accesses keeps what a UE does on one access from being judged by what it did on the other, since each has its
// own registration, timers and COUNTs (TS 24.501 4.7.2.1). It puts a gap wherever a UE's events change access.
type Accesses struct {
	tracker *Tracker
	// emit is the tracker's, once a connection over non-3GPP access has made Accesses look at each event first.
	emit        func(*event.Event)
	nonThreeGPP map[event.Connection]bool
	// latest is the access of each UE's last event.
	latest map[event.UE]access
}

// NewAccesses returns accesses that have only seen 3GPP access.
func NewAccesses(t *Tracker) Accesses { return Accesses{tracker: t} }

// NonThreeGPP notes that a connection is over that access.
func (a *Accesses) NonThreeGPP(c *Conn) {
	if t := a.tracker; a.emit == nil {
		a.emit, t.emit, a.nonThreeGPP, a.latest = t.emit, a.watch, map[event.Connection]bool{}, map[event.UE]access{}
		for _, s := range t.subscribers {
			if s.lastNAS != 0 {
				a.latest[s.id] = threeGPP
			}
		}
	}
	a.nonThreeGPP[c.ID] = true
}

func (a *Accesses) watch(e *event.Event) {
	if e.Kind == event.Merged {
		a.latest[e.UE] |= a.latest[e.Other]
	}
	if e.UE == 0 || e.Kind == event.Identified || e.Kind == event.Merged || e.Kind == event.Gap {
		a.emit(e)
		return
	}
	now := threeGPP
	if a.nonThreeGPP[e.Connection] {
		now = nonThreeGPP
	}
	if a.latest[e.UE]&^now != 0 {
		a.gap(e, "the UE uses non-3GPP access too, which has a registration of its own")
	}
	a.latest[e.UE] = now
	if a.emit(e); now == nonThreeGPP && e.Kind == event.Message && dependsOnAccess(e.Message) {
		a.gap(e, "the cause came over non-3GPP access, where it has another meaning")
	}
}

func (a *Accesses) gap(at *event.Event, reason string) {
	a.emit(&event.Event{Kind: event.Gap, Position: at.Position, UE: at.UE, Vantage: at.Vantage, Lacks: at.Lacks, Reason: reason})
}

// dependsOnAccess reports whether a message is a reject with a cause that is not about the USIM (TS 24.501 5.5.1.2.5).
func dependsOnAccess(m *nas.Message) bool {
	const illegalUE, illegalME, servicesNotAllowed = 3, 6, 7
	return m.Role == nas.RoleReject && m.Cause != illegalUE && m.Cause != illegalME && m.Cause != servicesNotAllowed
}
