package mac

import (
	"errors"
	"maps"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

const lostMessage = "an RRC message is lost"

// key names a radio connection: the place of capture, the writer's number for the UE, and the RNTI.
type key uint64

// connection is the radio connection of one RNTI.
type connection struct {
	conn     *track.Conn
	template event.Event
	bearers  [2][channelSRB1bis + 1]bearer
	// sealed says that RRC is ciphered, and commanded that it will be once the UE has answered.
	sealed, commanded bool
	narrowband        rrc.Channel
}

// Cell follows the radio connections in a capture.
type Cell struct {
	tracker     *track.Tracker
	connections map[key]*connection
	sib1        event.Cell
	// gaps is the trace's count at sib1. Any gap since may have held another cell's.
	gaps     int
	plmns    []nas.PLMN
	elements []element
	message  rrc.Message
}

// NewCell returns a cell without connections.
func NewCell(t *track.Tracker) *Cell { return &Cell{tracker: t, connections: map[key]*connection{}} }

// Frame reads one frame, after any Magic.
func (c *Cell) Frame(data []byte) error {
	r := octets.NewReader(data)
	ctx, err := readContext(&r)
	var narrowband rrc.Channel
	if ctx.narrowband {
		narrowband = rrc.Narrowband
	}
	switch {
	case err != nil:
		return err
	case ctx.failed || r.Len() == 0:
		c.tracker.Skip("MAC PDU that was not received")
	case ctx.kind == systemRNTI:
		c.common(rrc.Broadcast|narrowband, r.Rest())
	case ctx.kind == pagingRNTI:
		c.common(rrc.Paging|narrowband, r.Rest())
	case ctx.kind == cellRNTI:
		return c.dedicated(ctx, narrowband, &r)
	default:
		c.tracker.Skip("other MAC")
	}
	return nil
}

func (c *Cell) common(channel rrc.Channel, pdu []byte) {
	m := &c.message
	switch err := m.Decode(channel, pdu); {
	case err == nil && m.Kind == rrc.SIB1:
		c.sib1, c.plmns, c.gaps = m.Cell, slices.Clone(m.PLMNs), c.tracker.Gaps()
	case err != nil && channel&^rrc.Narrowband == rrc.Broadcast:
		c.sib1.Guessed = true
		c.tracker.Skip("damaged")
	case err == nil && m.Kind == rrc.Page:
		for _, record := range m.Records {
			item := track.Item{Event: event.Event{Position: c.tracker.At, Paging: event.Paging{ForCS: record.ForCS}}}
			c.tracker.Page(&item, record.STMSI, record.IMSI)
		}
	default:
		c.tracker.Skip("other RRC")
	}
}

func (c *Cell) dedicated(ctx context, narrowband rrc.Channel, r *octets.Reader) (err error) {
	if c.elements, err = split(c.elements[:0], r, ctx.uplink); err != nil {
		return err
	}
	base := key(c.tracker.Tap)<<32 | key(ctx.ue)<<16
	k, signals := base|key(ctx.rnti), false
	for _, e := range c.elements {
		switch {
		case e.channel == channelCRNTI && ctx.uplink:
			// The UE is back under a temporary RNTI, and names its own.
			k = base | key(e.data[0])<<8 | key(e.data[1])
		case e.channel == channelCommon:
			signals = true
			c.commonControl(k, ctx.uplink, narrowband, e.data)
		case e.channel < channelSRB1bis || e.channel == channelSRB1bis && ctx.narrowband:
			signals = true
			err = errors.Join(err, c.signalling(c.find(k, narrowband), ctx.uplink, e))
		}
	}
	if !signals {
		c.tracker.Skip("other MAC")
	}
	return err
}

func (c *Cell) find(k key, narrowband rrc.Channel) *connection {
	if c.connections[k] == nil {
		conn := &track.Conn{}
		c.tracker.Connect(conn)
		c.connections[k] = &connection{conn: conn, narrowband: narrowband, template: event.Event{Connection: conn.ID, Lacks: ^event.ShowsRadio}}
	}
	return c.connections[k]
}

func (c *Cell) commonControl(k key, uplink bool, narrowband rrc.Channel, pdu []byte) {
	channel := rrc.DownlinkCommon
	if uplink {
		channel = rrc.UplinkCommon
	}
	m := &c.message
	if m.Decode(channel|narrowband, pdu) != nil || m.Kind != rrc.Request && m.Kind != rrc.Resume {
		return
	}
	// An RNTI is used again once its connection has ended.
	establishment, stmsi := m.Establishment, m.STMSI
	if old := c.connections[k]; old != nil {
		c.end(k, old)
	}
	t := &c.find(k, narrowband).template
	t.Establishment, t.STMSI = establishment, stmsi
}

func (c *Cell) signalling(n *connection, uplink bool, e element) error {
	way := 0
	if uplink {
		way = 1
	}
	return n.bearers[way][e.channel].receive(e.data, c.receiver(n, uplink, e.channel))
}

// receiver takes the SDUs that a bearer gives up at once. Those that waited behind
// a lost one come late and out of turn, so a gap follows each.
func (c *Cell) receiver(n *connection, uplink bool, bearerID uint8) func(sdu []byte) {
	late := false
	return func(sdu []byte) {
		if c.sdu(n, uplink, bearerID, sdu); late && sdu != nil {
			c.send(n, event.Gap, func(item *track.Item) { item.Reason = lostMessage })
		}
		late = late || sdu == nil
	}
}

// sdu takes an RLC SDU, or nil for a lost one.
func (c *Cell) sdu(n *connection, uplink bool, bearerID uint8, sdu []byte) {
	const pdcpHeader, pdcpMAC = 1, 4
	c.tracker.Signalling()
	if r := octets.NewReader(sdu); bearerID != channelSRB1bis {
		r.Skip(pdcpHeader)
		sdu = r.Bytes(r.Len() - pdcpMAC)
	}
	channel := rrc.DownlinkDedicated
	if uplink {
		channel = rrc.UplinkDedicated
	}
	switch m := &c.message; {
	case n.sealed || n.commanded && !uplink:
		c.tracker.Skip("ciphered RRC")
		c.send(n, event.Gap, func(item *track.Item) { item.Reason = "the radio connection is ciphered" })
	case sdu == nil || m.Decode(channel|n.narrowband, sdu) != nil:
		c.tracker.Warn("an RRC message on a signalling bearer is lost or damaged")
		c.send(n, event.Gap, func(item *track.Item) { item.Reason = lostMessage })
	default:
		c.apply(n, m)
	}
}

func (c *Cell) apply(n *connection, m *rrc.Message) {
	n.template.Cell.RAT = m.Cell.RAT
	n.template.RadioRelease = max(n.template.RadioRelease, m.RadioRelease)
	switch m.Kind {
	case rrc.SetupComplete:
		if m.Selected < len(c.plmns) {
			n.template.Cell = c.sib1
			n.template.Cell.TAI.PLMN = c.plmns[m.Selected]
			n.template.Cell.Guessed = c.sib1.Guessed || c.gaps != c.tracker.Gaps()
		}
	case rrc.Secure:
		n.commanded = m.Ciphered
	case rrc.Secured:
		n.sealed = n.commanded
		c.send(n, event.Bearers, func(*track.Item) {})
	case rrc.Handover, rrc.LeaveRAT:
		n.template.Cell = event.Cell{RAT: m.Cell.RAT}
		c.send(n, event.Handover, func(*track.Item) {})
	case rrc.Release:
		c.send(n, event.Released, func(item *track.Item) { item.Release, item.Wait = m.Release, m.Wait })
		c.tracker.Settle(n.conn)
	default:
	}
	for _, pdu := range m.NAS {
		c.send(n, event.Message, func(item *track.Item) { item.Direction, item.Wire = m.Direction, pdu })
	}
}

func (c *Cell) send(n *connection, kind event.Kind, fill func(*track.Item)) {
	item := track.Item{Event: n.template}
	item.Kind, item.Position = kind, c.tracker.At
	c.tracker.At.Order++
	fill(&item)
	c.tracker.Send(n.conn, &item)
}

// end delivers what waited behind a lost PDU.
func (c *Cell) end(k key, n *connection) {
	for way := range n.bearers {
		for id := range n.bearers[way] {
			n.bearers[way][id].drain(0, c.receiver(n, way == 1, uint8(id)))
		}
	}
	c.tracker.Settle(n.conn)
	delete(c.connections, k)
}

// Close ends every connection.
func (c *Cell) Close() {
	for _, k := range slices.Sorted(maps.Keys(c.connections)) {
		c.end(k, c.connections[k])
	}
}
