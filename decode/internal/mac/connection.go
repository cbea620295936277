package mac

import (
	"cmp"

	"nascheck/decode/event"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
)

// connection is the radio connection of one RNTI.
type connection struct {
	key        key
	conn       *track.Conn
	template   event.Event
	bearers    [2][srb1bis]bearer
	ciphering  ciphering
	narrowband rrc.Channel
	request    []byte
	part       nrrrc.Part
	// former is the connection that the UE has asked to go on with, until the network agrees.
	former *connection
	// handedOver says that former was sent here, and target is where this one was sent.
	handedOver bool
	target     key
	// resumeID is set while it is suspended.
	resumeID rrc.Context
	// segments is the start of a long downlink message.
	segments [][]byte
	// busy says that a bearer has been used, and moved that a handover was commanded.
	busy, moved, released bool
	// changed is when it began, moved or was released.
	changed event.Time
	// stalled says that it is among the cell's, and lastPDU is when it last had data.
	stalled bool
	lastPDU event.Time
}

func (n *connection) waits() bool {
	for way := range n.bearers {
		for i := range n.bearers[way] {
			if len(n.bearers[way][i].waiting) > 0 {
				return true
			}
		}
	}
	return false
}

func (n *connection) bearer(uplink bool, channel logicalChannel) *bearer {
	if uplink {
		return &n.bearers[1][channel-srb1]
	}
	return &n.bearers[0][channel-srb1]
}

// resetBearers makes each start at zero, or else at the first PDU that comes.
func (n *connection) resetBearers(r *radio, fromZero bool) {
	for way := range n.bearers {
		for i := range n.bearers[way] {
			n.bearers[way][i] = bearer{space: r.sequenceSpace, started: fromZero}
		}
	}
}

// apply passes on what the message just decoded tells.
func (c *Cell) apply(n *connection) {
	m, t := &c.message, &n.template
	t.Cell.RAT, t.RadioRelease = m.Cell.RAT, max(t.RadioRelease, m.RadioRelease)
	t.STMSI, t.CEModeB = cmp.Or(m.Join(n.part), t.STMSI), t.CEModeB || m.CEModeB
	if m.Kind == rrc.SetupComplete || m.Kind == rrc.ResumeComplete && m.Selected != rrc.Unchanged {
		c.locate(n, m.Selected)
	}
	for _, pdu := range m.NAS {
		c.send(n, event.Message, func(item *track.Item) { item.Direction, item.Wire, item.MME = m.Direction, pdu, m.MME })
	}
	switch m.Kind {
	case rrc.Secured:
		c.send(n, event.Bearers, func(*track.Item) {})
	case rrc.Handover, rrc.LeaveRAT:
		c.handOver(n)
	case rrc.Reject:
		c.release(n, event.ReleaseRefused)
	case rrc.Release:
		c.release(n, m.Release)
	default:
	}
}

func (c *Cell) release(n *connection, cause event.Release) {
	m := &c.message
	// In RRC_INACTIVE, NAS stays connected (TS 24.501 5.3.1.4).
	if c.radio != &nr || cause != event.ReleaseSuspended {
		c.send(n, event.Released, func(item *track.Item) {
			item.Release, item.Wait, item.RetryAfter, item.DataWait = cause, m.Wait, m.RetryAfter, m.DataWait
		})
	}
	c.tracker.Settle(n.conn)
	n.released, n.moved, n.changed = true, false, c.tracker.At.Time
	if m.Context.FullID != 0 || m.Context.ShortID != 0 {
		n.resumeID = m.Context
		for _, id := range n.resumeIDs() {
			c.suspended[id] = n
		}
	}
}

// resumeIDs are the names by which a request may ask for a suspended connection.
func (n *connection) resumeIDs() (ids []rrc.Context) {
	for _, id := range [...]rrc.Context{{FullID: n.resumeID.FullID}, {ShortID: n.resumeID.ShortID}} {
		if id != (rrc.Context{}) {
			ids = append(ids, id)
		}
	}
	return ids
}

// resume makes a connection the sequel of its former one. The network has checked the UE's claim to that.
func (c *Cell) resume(n *connection) {
	if n.handedOver {
		c.takeOver(n)
		return
	}
	former, establishment := n.former, n.template.Establishment
	n.former = nil
	c.end(former)
	for _, id := range former.resumeIDs() {
		if c.suspended[id] == former {
			delete(c.suspended, id)
		}
	}
	c.tracker.Settle(n.conn)
	n.conn, n.template, n.ciphering = former.conn, former.template, former.ciphering
	switch c.locateIn(n, former.template.Cell.TAI.PLMN); {
	case !former.released || c.radio == &nr && n.template.Cell != former.template.Cell:
		c.send(n, event.Handover, func(*track.Item) {})
	case c.radio != &nr:
		n.template.Establishment = establishment
		c.send(n, event.Resumed, func(*track.Item) {})
	}
}

func (c *Cell) send(n *connection, kind event.Kind, fill func(*track.Item)) {
	item := track.Item{Event: n.template}
	item.Kind, item.Position = kind, c.tracker.At
	c.tracker.At.Order++
	fill(&item)
	c.tracker.Send(n.conn, &item)
}

func (c *Cell) gap(n *connection, reason string) {
	c.send(n, event.Gap, func(item *track.Item) { item.Reason = reason })
}
