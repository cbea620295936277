package modem

import (
	"errors"
	"slices"

	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// nrState is what only the NR radio keeps.
type nrState struct {
	message nrrrc.Message
	// part is what the last request gave of the 5G-S-TMSI.
	part nrrrc.Part
	// segments are the pieces of a long downlink so far, and next is the number of the one to come.
	segments []byte
	next     int
}

// isSecondary reports whether this is NR while the UE signals on LTE. Its records are
// then those of a secondary cell or of measurements, and some are mislabelled.
func (r *radio) isSecondary() bool { return r.system == nas.FiveGS && r.modem.active == &r.modem.lte }

// NR takes an NR RRC record.
func (m *Modem) NR(channel rrc.Channel, carrier Carrier, pdu []byte) {
	r, msg := &m.nr, &m.nr.nr.message
	err := msg.Decode(channel, pdu)
	if err == nil && msg.Segment.Data != nil {
		err = r.nr.assemble()
	}
	if slices.ContainsFunc(msg.NAS, func(pdu []byte) bool { return nas.Unwrap(pdu).System != nas.FiveGS }) && err == nil {
		err = errors.New("an NR RRC message carries what is not 5GS NAS")
	}
	standalone := m.active == r
	switch {
	case err != nil && standalone:
		r.damaged(channel, err)
	case err != nil, !standalone && channel.Signals() && len(msg.NAS) == 0 && (r.link.Connection == 0 || r.isSecondary()),
		r.isSecondary() && (channel == rrc.DownlinkCommon || msg.Kind == rrc.Resume):
		m.tracker.Skip("other RRC")
	default:
		r.nr.translate()
		r.take(channel, carrier, &msg.Message, slices.Clone(msg.Cells))
	}
}

// translate puts the message in the terms of LTE.
func (n *nrState) translate() {
	msg := &n.message
	switch msg.Kind {
	case rrc.Request:
		n.part = msg.Part
	case rrc.SetupComplete:
		msg.STMSI, n.part = msg.Join(n.part), nrrrc.Part{}
	default:
	}
}

// assemble takes a segment, and puts the whole message in the place of the last (TS 38.331 5.7.6).
func (n *nrState) assemble() error {
	const mostSegments = 5
	s := n.message.Segment
	if s.Number == 0 {
		n.segments, n.next = n.segments[:0], 0
	}
	if s.Number != n.next || s.Number >= mostSegments {
		return errors.New("a segment of an NR RRC message is missing")
	}
	if n.segments, n.next = append(n.segments, s.Data...), n.next+1; !s.Last {
		return nil
	}
	n.next = 0
	return n.message.Decode(rrc.DownlinkDedicated, n.segments)
}
