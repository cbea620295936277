package mac

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
)

const (
	// A request that comes again within repeatTime is a HARQ retransmission.
	repeatTime = time.Second
	// A release or a handover is over after lingerTime, even on NB-IoT (TS 36.331 5.3.8.3).
	lingerTime = 10 * time.Second
	// RLC has retransmitted a lost PDU within these times, unless the capture lacks it.
	stallTime, narrowbandStallTime = 2 * time.Second, 30 * time.Second

	maxStalled = 256
)

// key names a radio connection: the place of capture, the writer's number for the UE, and the RNTI.
type key uint64

func (k key) with(rnti uint16) key { return k&^0xFFFF | key(rnti) }

// Cell follows the radio connections in a capture.
type Cell struct {
	tracker     *track.Tracker
	radio       *radio
	connections map[key]*connection
	// expected has the connections that were told to move, under their new RNTIs.
	expected map[key]*connection
	// suspended has each suspended connection under each of its resume identities.
	suspended  map[rrc.Context]*connection
	broadcasts map[uint16]broadcast
	// stalled are the connections with PDUs that wait behind a hole.
	stalled []*connection
	// selectsNull and selectsCipher say what the SecurityModeCommands have done so far.
	selectsNull, selectsCipher bool
	history                    track.History
	elements                   []element
	message                    nrrrc.Message
}

// NewCell returns an LTE or NB-IoT cell without connections.
func NewCell(t *track.Tracker) *Cell { return newCell(t, &lte) }

// NewNRCell returns an NR cell without connections.
func NewNRCell(t *track.Tracker) *Cell { return newCell(t, &nr) }

func newCell(t *track.Tracker, r *radio) *Cell {
	return &Cell{
		tracker: t, radio: r,
		connections: map[key]*connection{}, expected: map[key]*connection{},
		suspended: map[rrc.Context]*connection{}, broadcasts: map[uint16]broadcast{},
	}
}

// Frame reads one frame, after any magic.
func (c *Cell) Frame(data []byte) error {
	c.giveUpHoles()
	r := octets.NewReader(data)
	ctx, err := c.radio.readContext(&r)
	switch {
	case err != nil:
		return err
	case ctx.failed || r.Len() == 0:
		c.tracker.Skip("MAC PDU that was not received")
	case (ctx.kind == systemRNTI || ctx.kind == pagingRNTI) && c.repeats(data):
	case ctx.kind == systemRNTI:
		c.common(ctx.form(rrc.Broadcast), r.Rest())
	case ctx.kind == pagingRNTI:
		c.common(ctx.form(rrc.Paging), r.Rest())
	case ctx.kind == cellRNTI:
		return c.dedicated(ctx, &r, data)
	default:
		c.tracker.Skip("other MAC")
	}
	return nil
}

// repeats reports whether the capture has had this frame, at this time.
func (c *Cell) repeats(frame []byte) bool {
	return c.tracker.Repeats(&c.history, c.tracker.At.Time, uint32(c.tracker.Tap), frame)
}

// form returns the NB-IoT form of a channel where that applies.
func (ctx context) form(channel rrc.Channel) rrc.Channel {
	if ctx.narrowband {
		return channel | rrc.Narrowband
	}
	return channel
}

// decode reads an RRC message into c.message.
func (c *Cell) decode(channel rrc.Channel, pdu []byte) error {
	m := &c.message
	if c.radio == &nr {
		return m.Decode(channel, pdu)
	}
	err := m.Message.Decode(channel, pdu)
	if m.Context = (rrc.Context{}); m.Kind == rrc.Resume || m.Kind == rrc.Handover || m.Release == event.ReleaseSuspended {
		m.Context = rrc.ReadContext(channel, pdu)
	}
	return err
}

func (c *Cell) dedicated(ctx context, r *octets.Reader, frame []byte) error {
	c.elements = c.radio.split(c.elements[:0], r, ctx)
	err := r.Err("MAC SDU")
	// In NR each element stands alone, so those before the damage are good.
	if err != nil && c.radio != &nr {
		return err
	}
	// User data is not remembered, so that it does not crowd out the signalling.
	signals := slices.ContainsFunc(c.elements, func(e element) bool { return e.channel != otherChannel && e.channel != ownRNTI })
	if signals && c.repeats(frame) {
		return nil
	}
	k := key(c.tracker.Tap)<<32 | key(ctx.ue)<<16 | key(ctx.rnti)
	for _, e := range c.elements {
		// The UE is back under a temporary RNTI, and names its own: in NR after the SDUs.
		if e.channel == ownRNTI {
			k = k.with(uint16(e.data[0])<<8 | uint16(e.data[1]))
		}
	}
	for _, e := range c.elements {
		switch e.channel {
		case otherChannel, ownRNTI:
		case ccch, ccch1:
			c.commonControl(k, ctx, e)
		case srb1, srb2, srb1bis:
			err = errors.Join(err, c.signalling(k, ctx, e))
		}
	}
	if !signals && err == nil {
		c.tracker.Skip("other MAC")
	}
	return err
}

func (c *Cell) commonControl(k key, ctx context, e element) {
	channel := rrc.DownlinkCommon
	if e.channel == ccch1 {
		channel = nrrrc.UplinkCommon1
	} else if ctx.uplink {
		channel = rrc.UplinkCommon
	}
	n, m := c.connections[k], &c.message
	switch err := c.decode(ctx.form(channel), e.data); {
	case err != nil:
		c.tracker.Skip("damaged")
	case m.Kind == rrc.Request || m.Kind == rrc.Resume:
		if n == nil || n.released || !bytes.Equal(n.request, e.data) || c.since(n.changed) >= repeatTime {
			c.request(k, ctx, channel, e.data)
		}
	case m.Kind == rrc.Setup:
		if n == nil || n.released {
			n = c.start(k, ctx)
		}
		// The network has no context for a UE that asked to go on, and starts anew.
		if !n.busy {
			n.former, n.ciphering = nil, notStarted
		}
	case n != nil && !n.busy && !n.released:
		c.apply(n)
	}
}

// request starts the connection that the message just decoded asks for.
func (c *Cell) request(k key, ctx context, channel rrc.Channel, pdu []byte) {
	m := &c.message
	former := c.suspended[m.Context]
	if old := c.connections[k.with(m.Context.RNTI)]; m.Context.RNTI != 0 && old != nil && !old.released {
		former = old
	}
	n := c.start(k, ctx)
	// What waited on the RNTI's last connection has been decoded since.
	if c.decode(ctx.form(channel), pdu) != nil {
		return
	}
	n.request, n.part, n.former = bytes.Clone(pdu), m.Part, former
	if n.template.Establishment = m.Establishment; m.Kind == rrc.Resume {
		n.ciphering = unknown
	}
	c.locateIn(n, 0)
	c.apply(n)
}

// start begins a connection whose first PDUs are yet to come.
func (c *Cell) start(k key, ctx context) *connection {
	n := c.replace(k, ctx)
	n.ciphering = notStarted
	n.resetBearers(c.radio, true)
	return n
}

// replace begins a connection, and ends any before it: an RNTI is used again once it is free.
func (c *Cell) replace(k key, ctx context) *connection {
	if old := c.connections[k]; old != nil {
		c.end(old)
	}
	delete(c.expected, k)
	conn := &track.Conn{}
	c.tracker.Connect(conn)
	n := &connection{
		key: k, conn: conn, narrowband: ctx.form(0), changed: c.tracker.At.Time,
		template: event.Event{Connection: conn.ID, Lacks: ^event.ShowsRadio},
	}
	n.resetBearers(c.radio, false)
	c.connections[k] = n
	return n
}

func (c *Cell) signalling(k key, ctx context, e element) error {
	h, err := c.radio.rlc(e.data)
	if err != nil {
		return err
	}
	n := c.connections[k]
	switch {
	case h.kind == dataPDU:
		n = c.sender(k, ctx, e.channel, &h)
		n.busy = true
		b := n.bearer(ctx.uplink, e.channel)
		b.receive(&h, c.receiver(n, ctx.uplink, e.channel))
		if n.lastPDU = c.tracker.At.Time; len(b.waiting) > 0 && !n.stalled {
			n.stalled, c.stalled = true, append(c.stalled, n)
		}
	case h.kind == acknowledgement && n != nil && !n.released:
		n.bearer(!ctx.uplink, e.channel).acknowledged(h.sequence, c.receiver(n, !ctx.uplink, e.channel))
	}
	return nil
}

// sender returns the connection of a data PDU, which may be a new one whose request was not captured.
func (c *Cell) sender(k key, ctx context, channel logicalChannel, h *header) *connection {
	if n := c.arrive(k, ctx, channel, h); n != nil {
		return n
	}
	n := c.connections[k]
	if n == nil || n.released && c.since(n.changed) > lingerTime {
		return c.replace(k, ctx)
	}
	switch b := n.bearer(ctx.uplink, channel); {
	case !b.restarts(h):
	case n.moved && c.since(n.changed) < lingerTime || channel == srb2:
		// A handover re-establishes RLC, and may leave the UE its RNTI.
		b.drain(0, 0, c.receiver(n, ctx.uplink, channel))
		*b = bearer{space: b.space, started: true}
	default:
		return c.replace(k, ctx)
	}
	return n
}

// since is the time that has passed, or zero without a clock.
func (c *Cell) since(t event.Time) time.Duration {
	age, _ := c.tracker.At.Time.Since(t)
	return age
}

// giveUpHoles keeps a hole from holding a connection's messages back past the UE's next ones.
func (c *Cell) giveUpHoles() {
	c.stalled = slices.DeleteFunc(c.stalled, func(n *connection) bool {
		patience := stallTime
		if n.narrowband != 0 || n.template.CEModeB {
			patience = narrowbandStallTime
		}
		if n.stalled = n.waits() && !n.released && c.since(n.lastPDU) < patience && len(c.stalled) < maxStalled; !n.stalled {
			c.flush(n)
		}
		return !n.stalled
	})
}

// flush delivers what waited behind a lost PDU.
func (c *Cell) flush(n *connection) {
	for _, uplink := range [...]bool{false, true} {
		for channel := srb1; channel <= srb1bis; channel++ {
			n.bearer(uplink, channel).drain(0, 0, c.receiver(n, uplink, channel))
		}
	}
}

func (c *Cell) end(n *connection) {
	c.flush(n)
	if c.tracker.Settle(n.conn); c.connections[n.key] == n {
		delete(c.connections, n.key)
	}
}

// Close ends every connection.
func (c *Cell) Close() {
	for _, k := range slices.Sorted(maps.Keys(c.connections)) {
		if n := c.connections[k]; n != nil {
			c.end(n)
		}
	}
}
