package scenario

import (
	"io"
	"slices"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// bareFile returns a writer of a capture with a frame for each NAS message.
func bareFile(link layers.LinkType, frame func(*act) []byte, end []byte) func(io.Writer, *Story) error {
	return func(w io.Writer, s *Story) error {
		p := newLinkPackets(w, link)
		for i := range s.acts {
			if a := &s.acts[i]; a.kind == actMessage {
				p.frame(a.time, frame(a))
			}
		}
		p.frame(s.end, end)
		return p.err
	}
}

func exportedPDU(dissector string, pdu []byte) []byte {
	const dissectorName = 12
	name := padded([]byte(dissector))
	return slices.Concat(be16(dissectorName), be16(len(name)), name, be32(0), pdu)
}

// writeBareNAS writes plaintext under the security header, as srsRAN does. A message that asks for nothing marks the end.
func writeBareNAS(w io.Writer, s *Story) error {
	if len(s.acts) > 0 && s.acts[0].system == nas.FiveGS {
		return bareFile(151, (*act).deciphered, []byte{0x7E, 0, 0x54})(w, s)
	}
	return bareFile(148, (*act).deciphered, []byte{0x07, 0x61})(w, s)
}

var writeExported = bareFile(252, func(a *act) []byte {
	return exportedPDU([]string{nas.EPS: "nas-eps", nas.FiveGS: "nas-5gs"}[a.system], a.wire)
}, exportedPDU("data", []byte{0}))

// macLog writes MAC-LTE over UDP. Each RRC message goes as two RLC PDUs, and the first of them twice.
type macLog struct {
	*packets
	sequences map[[2]int]int // by connection and direction
}

func writeMAC(w io.Writer, s *Story) error {
	l := macLog{newPackets(w), map[[2]int]int{}}
	logDevice(l, s)
	return l.err
}

func (macLog) nas(*act, event.Time, bool, []byte) {}
func (macLog) other(*act)                         {}

func (l macLog) rrc(a *act, at event.Time, c channel, pdu []byte) {
	const paged, dedicated, system = 1, 3, 4
	downlink, narrowband := byte(bit(!c.uplink())), byte(bit(a.cell.RAT == event.NBIoT))
	send := func(kind byte, rnti int, payload ...[]byte) {
		l.udp(at, 9999, slices.Concat([]byte("mac-lte"), []byte{1, downlink, kind, 2}, be16(rnti), []byte{3}, be16(a.connection),
			[]byte{0x0F, narrowband, 1}, slices.Concat(payload...)))
	}
	rnti := 70 + a.connection
	switch c {
	case broadcast:
		send(system, 0xFFFF, pdu)
	case paging:
		send(paged, 0xFFFE, pdu)
	case uplinkCommon:
		// On NB-IoT, a data volume and power headroom report comes first, with no subheader (TS 36.321 6.1.3.10).
		send(dedicated, rnti, []byte{0}, []byte{0x21}[:narrowband], pdu)
	case downlinkCommon:
		send(dedicated, rnti, []byte{0}, pdu)
	default:
		key := [2]int{a.connection, int(downlink)}
		n := l.sequences[key]
		l.sequences[key] += 2
		sdu := slices.Concat([]byte{byte(n / 2 % 32)}, pdu, be32(0))
		for range 2 {
			send(dedicated, rnti, []byte{1}, be16(0x8800|n), sdu[:3])
		}
		send(dedicated, rnti, []byte{1}, be16(0x9000|(n+1)), sdu[3:])
	}
}
