package track

import (
	"bytes"
	"cmp"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// maxHeld bounds how many events wait for an identity or a security context.
const maxHeld = 64

// PDU is one NAS message in the forms that a trace holds.
type PDU struct {
	// Wire is the message as sent, and Plain as the modem logged it. One may be nil.
	Wire, Plain []byte
	// Decoded stands in for the bytes of a text export.
	Decoded *nas.Message
	// Unknown are the fields that Plain gets wrong.
	Unknown   nas.Field
	Direction nas.Direction
	// Protection counts where there is no Wire to show it.
	Protection nas.Protection
	// Altered says that Wire is not exactly what was sent, so that its MAC proves nothing.
	Altered bool
}

// Item is an event on its way to its UE. A Message event has its PDU, still unopened.
type Item struct {
	event.Event
	PDU
}

func (i *Item) clone() Item {
	c := *i
	c.Wire, c.Plain = bytes.Clone(i.Wire), bytes.Clone(i.Plain)
	return c
}

// Conn is signalling known to be one UE's: a NAS signalling connection, or a whole
// subscription in a device log. Its events wait until it is clear which UE that is,
// because a temporary identity can mislead until the network has checked it.
type Conn struct {
	ID event.Connection
	// lastNAS is the order of the last held message, or zero.
	lastNAS uint32
	owner   *subscriber
	held    *backlog
	// claim is the temporary identity that it presented at claimedAt; a whole GUTI if it registers.
	claim     *alias
	claimedAt event.Time
	registers bool
}

// Connect starts a connection of a UE that is not known yet, in a Conn that is new or settled.
func (t *Tracker) Connect(c *Conn) {
	*c = Conn{ID: t.NewConnection()}
	if t.single {
		if len(t.subscribers) == 0 {
			t.newSubscriber()
		}
		c.owner = t.subscribers[0]
	}
}

// Subscription starts the signalling of one SIM in a device log.
func (t *Tracker) Subscription() *Conn {
	c := &Conn{}
	if t.Connect(c); c.owner == nil {
		c.owner = t.newSubscriber()
	}
	return c
}

// NewConnection returns a connection number that was not used before.
func (t *Tracker) NewConnection() event.Connection {
	t.connections++
	return t.connections
}

// Send passes on an event of the connection's UE.
func (t *Tracker) Send(c *Conn, item *Item) {
	if c.owner == nil && !t.identify(c, item) {
		if t.backlogs.hold(c, item); len(c.held.items) >= maxHeld {
			t.Settle(c)
		}
		return
	}
	t.deliver(c, item)
}

// identify learns what an item says of its sender, and reports whether that settles it.
func (t *Tracker) identify(c *Conn, item *Item) bool {
	// The network sets up bearers and ciphers only for a UE that it has verified.
	if c.claim != nil && t.holder(c.claim) != nil && (item.Kind == event.Bearers || item.Direction == nas.Downlink && nas.Unwrap(item.Wire).Ciphered) {
		t.assign(c, t.claimant(c, item), item.Order)
		return true
	}
	if item.Kind != event.Message {
		return false
	}
	if t.Keys != nil && c.lastNAS == 0 {
		if s := t.predecessor(item); s != nil {
			t.assign(c, s, item.Order)
			return true
		}
	}
	m := t.peek(&item.PDU)
	if c.claim == nil {
		t.noteClaim(c, m, item.STMSI)
	}
	c.lastNAS = item.Order
	if imsi := m.Identity.IMSI(); imsi != "" {
		t.assign(c, t.byIMSI(imsi, c.claim), item.Order)
		return true
	}
	// A SUCI says more than a temporary identity that no one is known by.
	if a := t.findSUCI(m); a != nil && a != c.claim && t.holder(a) != nil && (c.claim == nil || t.holder(c.claim) == nil) {
		t.assign(c, t.holder(a), item.Order)
		return true
	}
	// The network has gone on without asking who this is, so the claim stands.
	if c.claim != nil && (m.Role == nas.RoleSecure || m.Role == nas.RoleAccept || m.Role == nas.RoleReject) {
		t.assign(c, t.claimant(c, item), item.Order)
		return true
	}
	return false
}

// Settle gives a connection's events to the UE that they point to so far, or to a new one.
func (t *Tracker) Settle(c *Conn) {
	if c.owner != nil {
		return
	}
	if c.lastNAS == 0 {
		t.backlogs.recycle(c.held)
		c.held = nil
		return
	}
	t.assign(c, t.claimant(c, nil), c.lastNAS)
}

func (t *Tracker) assign(c *Conn, s *subscriber, now uint32) {
	b := c.held
	if c.owner, c.held = s, nil; b != nil {
		now = b.items[0].Order
	}
	if c.claim != nil {
		if i := slices.Index(c.claim.waiting, c); i >= 0 {
			c.claim.waiting = slices.Delete(c.claim.waiting, i, i+1)
		}
		t.adopt(s, c.claim)
	}
	if t.settleEarlier(s, now); b == nil {
		return
	}
	overlaps := s.lastNAS > now
	b.each(&t.unpacked, func(item *Item) {
		if overlaps {
			t.tell(s, &item.Event, 0, "two connections of this UE overlap")
		}
		overlaps = false
		t.deliver(c, item)
	})
	t.backlogs.recycle(b)
}

// settleEarlier settles the connections that used an identity of s and fell silent before now.
func (t *Tracker) settleEarlier(s *subscriber, now uint32) {
	for i := 0; i < len(s.aliases); i++ {
		a := s.aliases[i]
		for len(a.waiting) > 0 && a.waiting[0].lastNAS < now && t.holder(a) == s && !a.waiting[0].awaitsIdentity(t.At.Time) {
			t.Settle(a.waiting[0])
		}
	}
}

// awaitsIdentity reports whether the connection is so fresh that its IMSI may yet come.
func (c *Conn) awaitsIdentity(now event.Time) bool {
	age, known := now.Since(c.held.items[len(c.held.items)-1].Time)
	return known && age < jitter && len(c.claim.waiting) > 1
}

func (t *Tracker) settleAll() {
	var waiting []*Conn
	for _, b := range t.backlogs.all {
		if b.conn != nil {
			waiting = append(waiting, b.conn)
		}
	}
	slices.SortFunc(waiting, func(a, b *Conn) int { return cmp.Compare(a.ID, b.ID) })
	for _, c := range waiting {
		t.Settle(c)
	}
}

// Page passes on a paging, if it is for a known UE. It is by IMSI where one is given.
func (t *Tracker) Page(item *Item, short nas.STMSI, imsi nas.IMSI) {
	s := t.imsis[imsi]
	if a := t.shorts.Get(short); imsi == "" && a != nil && !a.replaced {
		s = t.holder(a)
	}
	if s == nil {
		return
	}
	item.Kind, item.Paging.ByIMSI = event.Paged, imsi != ""
	t.settleEarlier(s, item.Order)
	t.deliver(&Conn{owner: s}, item)
}

// PageOwn passes on a paging that a device overheard, if it is for the device's own UE.
func (t *Tracker) PageOwn(c *Conn, item *Item, short nas.STMSI, imsi nas.IMSI) {
	s := c.owner.current()
	if a := t.shorts.Get(short); imsi != "" && imsi == s.imsi || a != nil && !a.replaced && a.owner.current() == s {
		item.Paging.ByIMSI = imsi != ""
		t.deliver(c, item)
	}
}
