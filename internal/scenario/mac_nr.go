package scenario

import (
	"io"
	"slices"

	"nascheck/decode/event"
)

// macNRLog writes MAC-NR as srsRAN does. Of the RRC messages on a bearer, every other one
// goes as three RLC segments, and the rest whole and twice.
type macNRLog struct {
	*packets
	sequences map[bearer]int
	// request is the latest uplink CCCH message, which contention resolution repeats.
	request []byte
}

// bearer is one direction of a connection's SRB1.
type bearer struct {
	connection int
	uplink     bool
}

func writeMACNR(w io.Writer, s *Story) error {
	const udpPayloads = 149
	l := &macNRLog{packets: newLinkPackets(w, udpPayloads), sequences: map[bearer]int{}}
	logDevice(l, s)
	return l.err
}

func (*macNRLog) nas(*act, event.Time, bool, []byte) {}
func (*macNRLog) other(*act)                         {}

// subPDU puts a subheader with a length before an SDU (TS 38.321 6.1.2).
func subPDU(lcid byte, parts ...[]byte) []byte {
	sdu := slices.Concat(parts...)
	if len(sdu) > 0xFF {
		return slices.Concat([]byte{0x40 | lcid}, be16(len(sdu)), sdu)
	}
	return slices.Concat([]byte{lcid, byte(len(sdu))}, sdu)
}

func (l *macNRLog) rrc(a *act, at event.Time, c channel, pdu []byte) {
	const paged, dedicated, system = 1, 3, 4
	const ccch48, shortBSR, contentionResolution, padding = 0x34, 0x3D, 0x3E, 0x3F
	send := func(kind byte, rnti int, parts ...[]byte) {
		context := slices.Concat([]byte("mac-nr"), []byte{1, byte(bit(!c.uplink())), kind, 2}, be16(rnti), []byte{3}, be16(a.connection), []byte{6, 0, 1})
		payload := slices.Concat(context, slices.Concat(parts...))
		l.frame(at, slices.Concat(be16(0xBEEF), be16(0xDEAD), be16(8+len(payload)), be16(0), payload))
	}
	rnti := 0x4600 + a.connection
	switch c {
	case broadcast:
		send(system, 0xFFFF, pdu)
	case paging:
		send(paged, 0xFFFE, pdu)
	case uplinkCommon:
		l.request = pdu
		send(dedicated, rnti, []byte{ccch48}, pdu, []byte{padding, 0})
	case downlinkCommon:
		send(dedicated, rnti, []byte{contentionResolution}, l.request, subPDU(0, pdu))
	default:
		tail := []byte{padding, 0, 0}
		if c.uplink() {
			tail = append([]byte{shortBSR, 0}, tail...)
		}
		for _, subPDUs := range l.acknowledged(bearer{a.connection, c.uplink()}, pdu) {
			send(dedicated, rnti, subPDUs, tail)
		}
	}
}

// acknowledged returns the RLC AM PDUs of one RRC message, a transport block's worth at a time (TS 38.322 6.2.2.4).
func (l *macNRLog) acknowledged(b bearer, pdu []byte) [][]byte {
	const srb1, whole, first, last, middle, poll = 1, 0x8000, 0x9000, 0xA000, 0xB000, 0x4000
	n := l.sequences[b]
	l.sequences[b]++
	sdu := slices.Concat(be16(n), pdu, be32(0))
	if n%2 == 0 {
		return [][]byte{subPDU(srb1, be16(whole|n), sdu), subPDU(srb1, be16(whole|poll|n), sdu)}
	}
	// The middle segment is missed at first.
	return [][]byte{
		slices.Concat(subPDU(srb1, be16(first|n), sdu[:3]), subPDU(srb1, be16(last|poll|n), be16(5), sdu[5:])),
		subPDU(srb1, be16(middle|poll|n), be16(3), sdu[3:5]),
	}
}
