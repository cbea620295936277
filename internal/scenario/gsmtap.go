package scenario

import (
	"io"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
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

// gsmtap3 writes the current form of version 3, with the physical cell id.
type gsmtap3 struct{ gsmtap }

func writeGSMTAP3(w io.Writer, s *Story) error {
	g := gsmtap3{gsmtap{newPackets(w)}}
	logDevice(g, s)
	return g.err
}

func (g gsmtap3) packet(a *act, at event.Time, kind, subtype int, payload []byte) {
	g.udp(at, 4729, slices.Concat([]byte{3, 0, 0, 6}, be16(kind), be16(subtype),
		be16(5), be16(2), be16(int(a.cell.ID)), be16(9), be16(2), be16(0), be16(0xFFFE), payload))
}

func (g gsmtap3) nas(a *act, at event.Time, protected bool, pdu []byte) {
	g.packet(a, at, 0x0404+0x100*int(a.system), int(bit(protected)), pdu)
}

func (g gsmtap3) rrc(a *act, at event.Time, c channel, pdu []byte) {
	if a.system == nas.FiveGS {
		g.packet(a, at, 0x0503, int(nrChannels[c]), pdu)
		return
	}
	g.packet(a, at, 0x0403, map[channel][2]int{
		broadcast: {3, 0x203}, paging: {7, 0x204}, downlinkCommon: {8, 0x205},
		downlinkDedicated: {9, 0x206}, uplinkCommon: {10, 0x207}, uplinkDedicated: {11, 0x209},
	}[c][bit(a.cell.RAT == event.NBIoT)], pdu)
}
