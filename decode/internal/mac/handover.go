package mac

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/track"
)

// expect notes the C-RNTI that the handover just decoded gives to the UE (TS 36.331 5.3.5.4, TS 38.331 5.3.5.5.2).
func (c *Cell) expect(n *connection) {
	if c.expected[n.target] == n {
		delete(c.expected, n.target)
	}
	if rnti := c.message.Context.RNTI; rnti != 0 && n.key.with(rnti) != n.key {
		n.target = n.key.with(rnti)
		c.expected[n.target] = n
	}
}

// arrive returns a new connection if a data PDU may be the first after a handover to its RNTI, or else nil.
func (c *Cell) arrive(k key, ctx context, channel logicalChannel, h *header) *connection {
	source := c.expected[k]
	if source == nil || source.released || c.connections[source.key] != source || c.since(source.changed).Abs() > lingerTime {
		return nil
	}
	// The target may be a cell outside the capture, and here the RNTI another UE's.
	if other := c.connections[k]; other != nil && !other.released && !other.bearer(ctx.uplink, channel).restarts(h) {
		return nil
	}
	c.flush(source)
	n := c.replace(k, ctx)
	n.former, n.handedOver = source, true
	n.resetBearers(c.radio, true)
	// NR re-establishes RLC only where it is told to.
	if b := source.bearer(ctx.uplink, channel); c.radio == &nr && h.sequence != 0 && b.started && b.ahead(h.sequence) >= 0 {
		n.bearers = source.bearers
		source.resetBearers(c.radio, false)
	}
	return n
}

// takeOver makes a connection the sequel of the one that was handed over to it.
// That lingers, for what is still retransmitted on its RNTI.
func (c *Cell) takeOver(n *connection) {
	source := n.former
	c.tracker.Settle(n.conn)
	n.conn, n.template, n.ciphering = source.conn, source.template, source.ciphering
	source.released, source.moved, source.changed = true, false, c.tracker.At.Time
}

// handOver passes on the command just decoded, after which the cell is not known.
func (c *Cell) handOver(n *connection) {
	n.moved, n.changed, n.template.Cell = true, c.tracker.At.Time, event.Cell{RAT: c.message.Cell.RAT}
	c.expect(n)
	c.send(n, event.Handover, func(*track.Item) {})
}
