package scenario

import (
	"io"

	"nascheck/decode/event"
)

// gsmtap writes as SCAT does: every copy of a message, and no uplink flag.
type gsmtap struct{ *packets }

func writeGSMTAP(w io.Writer, s *Story) error {
	g := gsmtap{newPackets(w)}
	logDevice(g, s)
	return g.err
}

func (g gsmtap) packet(at event.Time, kind, subtype byte, payload []byte) {
	g.udp(at, 4729, append([]byte{2, 4, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, subtype, 0, 0, 0}, payload...))
}

func (g gsmtap) nas(_ *act, at event.Time, protected bool, pdu []byte) {
	g.packet(at, 0x12, byte(bit(protected)), pdu)
}

func (g gsmtap) rrc(a *act, at event.Time, c channel, pdu []byte) {
	if a.cell.RAT == event.NBIoT {
		c += 14 + channel(bit(c >= broadcast))
	}
	g.packet(at, 0x0D, byte(c), pdu)
}

func (g gsmtap) other(a *act) {
	if a.kind == actOtherRAT {
		g.packet(a.time, 0x02, 0, []byte{0x08, 0x0A}) // a GMM ROUTING AREA UPDATE COMPLETE
	} else {
		g.udp(a.time, 4729, []byte{2, 4, 0x12})
	}
}
