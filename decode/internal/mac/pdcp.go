package mac

import (
	"slices"

	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
)

const lostMessage = "an RRC message is lost"

// ciphering is the state of a connection's radio security.
type ciphering uint8

const (
	// unknown is where a SecurityModeCommand may have gone unseen.
	unknown ciphering = iota
	notStarted
	nullCipher
	// commanded is until the UE has answered: only the downlink is ciphered.
	commanded
	ciphered
)

// receiver takes the SDUs that a bearer gives up at once. Those that waited behind
// a lost one come late and out of turn, so a gap follows each.
func (c *Cell) receiver(n *connection, uplink bool, channel logicalChannel) receiver {
	late := false
	return func(sdu []byte) {
		if c.sdu(n, uplink, channel, sdu); late && sdu != nil {
			c.gap(n, lostMessage)
		}
		late = late || sdu == nil
	}
}

// sdu takes an RLC SDU, or nil for a lost one.
func (c *Cell) sdu(n *connection, uplink bool, bearer logicalChannel, sdu []byte) {
	const macSize = 4
	c.tracker.Signalling()
	secured := false
	if r := octets.NewReader(sdu); bearer != srb1bis {
		r.Skip(c.radio.pdcpHeader)
		sdu = r.Bytes(r.Len() - macSize)
		// The MAC-I is zeros until security starts (TS 36.323 6.3.4, TS 38.323 6.3.4).
		secured = r.U32() != 0
	}
	channel := rrc.DownlinkDedicated | n.narrowband
	if uplink {
		channel = rrc.UplinkDedicated | n.narrowband
	}
	if n.former != nil && (c.decode(channel, sdu) != nil || secured || c.message.Kind != rrc.SetupComplete) {
		c.resume(n)
	}
	n.former = nil
	if n.ciphering == ciphered || n.ciphering == commanded && !uplink {
		c.tracker.Skip("ciphered RRC")
		c.gap(n, "the radio connection is ciphered")
		return
	}
	readable := sdu != nil && c.decode(channel, sdu) == nil
	switch {
	case n.ciphering == unknown && secured && !c.isClear(n, readable, len(sdu)):
		c.tracker.Skip("RRC that may be ciphered")
		c.gap(n, "the radio connection may be ciphered")
	case !readable || !c.reassemble(n):
		c.lose(n, uplink)
	default:
		c.follow(n, secured)
		c.apply(n)
	}
}

// isClear reports whether a connection of unknown ciphering proves to have none.
// Ciphertext often decodes as some RRC message, but hardly as one that is filled by NAS.
func (c *Cell) isClear(n *connection, readable bool, size int) bool {
	const overhead, emm, fiveGMM = 4, 0x07, 0x7E
	if list := c.message.NAS; readable && len(list) == 1 && len(list[0]) >= max(size-overhead, 2) {
		if first := list[0][0]; c.radio == &nr && first == fiveGMM || c.radio == &lte && first&0x0F == emm {
			n.ciphering = nullCipher
		}
	}
	return n.ciphering == nullCipher || c.selectsNull && !c.selectsCipher
}

// follow notes what the message just decoded says of ciphering.
func (c *Cell) follow(n *connection, secured bool) {
	switch m := &c.message; {
	case m.Kind == rrc.Secure && m.Ciphered:
		n.ciphering, c.selectsCipher = commanded, true
	case m.Kind == rrc.Secure:
		n.ciphering, c.selectsNull = nullCipher, true
	case m.Kind == rrc.Secured && n.ciphering == commanded:
		n.ciphering = ciphered
	case m.Kind == rrc.Secured && n.ciphering == notStarted:
		n.ciphering = unknown
	case n.ciphering == unknown && !secured && m.Kind != rrc.Secured:
		n.ciphering = notStarted
	}
}

// lose notes a message that is missing, and may have been the one that starts ciphering.
func (c *Cell) lose(n *connection, uplink bool) {
	if n.ciphering == commanded {
		n.ciphering = ciphered
	} else if n.ciphering == notStarted && !uplink {
		n.ciphering = unknown
	}
	c.tracker.Warn("an RRC message on a signalling bearer is lost or damaged")
	c.gap(n, lostMessage)
}

// reassemble keeps a segment of an NR message, and decodes the whole after the last. It reports whether none is missing.
func (c *Cell) reassemble(n *connection) bool {
	s := c.message.Segment
	if s.Data == nil {
		return true
	}
	if s.Number != 0 && s.Number != len(n.segments) {
		n.segments = nil
		return false
	}
	if n.segments = append(n.segments[:s.Number], s.Data); !s.Last {
		return true
	}
	whole := slices.Concat(n.segments...)
	n.segments = nil
	return c.decode(rrc.DownlinkDedicated, whole) == nil
}
