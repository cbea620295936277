package ran

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const filler = 0xF

// ReadPLMN takes the three octets of a PLMN identity. Their digits stand in sequence, with a filler before
// a two-digit MNC (TS 36.413 9.2.3.8, TS 38.413 9.3.3.5), whereas NAS puts the third digit of an MNC first.
func ReadPLMN(octets uint32) nas.PLMN {
	first, second, third := octets>>12&15, octets&15, octets>>4&15
	if first == filler {
		return nas.PLMN(octets & 0xFFFFFF)
	}
	return nas.PLMN(octets&0xFF0F00 | third<<12 | second<<4 | first)
}

// inNASOrder returns what the octets that ReadPLMN read as a PLMN would mean in NAS.
func inNASOrder(p nas.PLMN) nas.PLMN {
	first, second, third := p&15, p>>4&15, p>>12&15
	if third == filler {
		return p
	}
	return p&0xFF0F00 | first<<12 | third<<4 | second
}

func isAmbiguous(p nas.PLMN) bool { return inNASOrder(p) != p }

// proof is how well NAS shows a PLMN to be the serving one.
type proof uint8

const (
	noProof proof = iota
	// byUE may be a roamer's own network.
	byUE
	byNetwork
)

// digits is what a link has shown of the order in which it writes three-digit MNCs. Some stacks use that of NAS.
type digits struct {
	// standard is the latest PLMN there that the other order would change, or zero.
	standard              nas.PLMN
	forStandard, forOther proof
	// used says that a cell has been read, and swapped that this was in the order of NAS.
	used, swapped bool
}

func (d *digits) isUndecided() bool {
	return d.standard != 0 && !d.used && d.forStandard == noProof && d.forOther < byNetwork
}

// watchDigits holds the PLMNs in a message's NAS against both readings, and reports whether it should wait for more.
func (n *Network) watchDigits(st *station, m *Message) (waits bool) {
	d := &st.digits
	first := d.standard == 0
	if isAmbiguous(m.Cell.TAI.PLMN) {
		d.standard = m.Cell.TAI.PLMN
	}
	strength, from := byUE, nas.Uplink
	if m.Step >= Downlink {
		strength, from = byNetwork, nas.Downlink
	}
	for _, pdu := range m.NAS {
		if d.forStandard >= strength || d.forOther == byNetwork {
			break
		}
		if message := n.peek(pdu, from); message != nil {
			n.weigh(d, message, strength)
		}
	}
	return first && d.isUndecided() && (!n.attested[d.standard] || n.attested[inNASOrder(d.standard)])
}

func (n *Network) weigh(d *digits, m *nas.Message, strength proof) {
	switch other := inNASOrder(d.standard); {
	case names(m, d.standard):
		d.forStandard, n.attested[d.standard] = strength, true
	case names(m, other):
		d.forOther, n.attested[other] = strength, true
	}
}

// reviewDigits weighs a downlink as it was opened for its UE, which may have taken keys.
func (n *Network) reviewDigits(d *digits, opened *nas.Message) {
	if opened != nil && opened.Direction == nas.Downlink && max(d.forStandard, d.forOther) < byNetwork {
		n.weigh(d, opened, byNetwork)
	}
}

// names reports whether a PLMN is that of an identity or a tracking area in a message.
func names(m *nas.Message, p nas.PLMN) bool {
	id := &m.Identity
	if m.GUTI.PLMN == p || id.GUTI.PLMN == p || id.Home == p || m.LastTAI.PLMN == p || id.IMSI().HomeOf(p) {
		return true
	}
	return m.Has(nas.FieldTAIs) && slices.ContainsFunc(m.AppendTAIs(nil, nas.FieldTAIs), func(t nas.TAI) bool { return t.PLMN == p })
}

// readDigits gives a cell its PLMN in the link's order. A link without proof of its own goes by the others'.
func (n *Network) readDigits(st *station, c *event.Cell) {
	d := &st.digits
	other := inNASOrder(d.standard)
	swapped := d.forOther > d.forStandard
	if d.forOther == noProof && d.forStandard == noProof {
		swapped = n.attested[other] && !n.attested[d.standard]
	}
	if d.used && swapped != d.swapped {
		for _, l := range st.legs.All {
			l.cell.TAI.PLMN = reorder(l.cell.TAI.PLMN, swapped)
		}
		n.lose(st, n.tracker.At.Time, "the digit order of the link's PLMN showed only at "+n.tracker.Place(n.tracker.At))
	}
	if d.swapped = swapped; swapped && !n.warned[other] {
		n.warned[other] = true
		n.tracker.Warn("the base station writes its PLMN in the digit order of NAS, as the NAS messages show; it is read as %v, not as %v", other, d.standard)
	}
	if d.used = d.used || isAmbiguous(c.TAI.PLMN); swapped {
		c.TAI.PLMN = inNASOrder(c.TAI.PLMN)
	}
}

// reorder turns a PLMN that was read in one order into the other reading.
func reorder(p nas.PLMN, toNAS bool) nas.PLMN {
	if toNAS {
		return inNASOrder(p)
	}
	return ReadPLMN(uint32(p))
}
