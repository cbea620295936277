package scenario

import (
	"bytes"
	"io"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

type ie struct {
	id    int
	value []byte
}

// pdu encodes an S1AP or NGAP message: outcome 0 initiates, 1 succeeds.
func pdu(outcome, procedure byte, ies ...ie) []byte {
	body := append([]byte{0}, be16(len(ies))...)
	for _, e := range ies {
		body = append(body, e.encode()...)
	}
	return append([]byte{outcome << 5, procedure, 0x40}, sized(body)...)
}

func (e ie) encode() []byte { return slices.Concat(be16(e.id), []byte{0x40}, sized(e.value)) }

// whole encodes an integer after lead bits of zeros and its length in lengthBits.
func whole(lead, lengthBits uint64, n uint32) []byte {
	octets := be32(n)
	for len(octets) > 1 && octets[0] == 0 {
		octets = octets[1:]
	}
	return append(fields(lead, 0, lengthBits, uint64(len(octets)-1)).bytes, octets...)
}

// ranPLMN keeps the digits in their order, with the filler before an MNC of two (TS 36.413 9.2.3.8).
// NAS has the third digit of the MNC in the filler's place.
func ranPLMN(p nas.PLMN) []byte {
	digits := p.String()
	return packed(digits[:3] + "?"[len(digits)-5:] + digits[3:])
}

func ranTAI(t nas.TAI, s nas.System) []byte { return append(ranPLMN(t.PLMN), tacOctets(t.TAC, s)...) }

// network writes what base stations and the core say to each other.
type network struct {
	*packets
	setUp map[link]bool
	// legs are the base station and its connection id for each UE.
	legs   map[int]leg
	nextID uint32
	latest link
}

type leg struct {
	link       link
	ran, core  uint32
	connection int
}

func newNetwork(w io.Writer) *network {
	return &network{packets: newPackets(w), setUp: map[link]bool{}, legs: map[int]leg{}}
}

func writeS1AP(w io.Writer, s *Story) error {
	n := newNetwork(w)
	for i := range s.acts {
		n.write(&s.acts[i])
	}
	n.heartbeat(s.end, n.latest)
	return n.err
}

// Each tracking area has its own base station, so that ids are used again.
func s1Link(c event.Cell) link { return link{byte(c.TAI.TAC), 36412, 18} }

func (n *network) write(a *act) {
	if a.kind == actSee {
		return
	}
	write := n.writeS1
	if n.latest = s1Link(a.cell); a.system == nas.FiveGS {
		n.latest, write = ngLink(a.cell), n.writeNG
	} else if !n.setUp[n.latest] {
		n.setUp[n.latest] = true
		n.data(a.time.Add(-pace/4), n.latest, true, s1Setup(a.cell))
	}
	if l, known := n.legs[a.ue]; a.kind == actResume && known {
		l.connection = a.connection
		n.legs[a.ue] = l
	} else if a.opens || (a.onConnection() || a.kind == actResume) && a.connection != n.legs[a.ue].connection {
		n.nextID++
		n.legs[a.ue] = leg{n.latest, uint32(a.ue + 1), n.nextID, a.connection}
	}
	write(a, n.legs[a.ue])
}

func s1Setup(c event.Cell) []byte {
	plmn := ranPLMN(c.TAI.PLMN)
	area := slices.Concat(fields(8, 0, 1, 0, 1, bit(c.RAT == event.NBIoT), 16, uint64(c.TAI.TAC), 3, 0).bytes, plmn)
	if c.RAT == event.NBIoT {
		area = slices.Concat(area, be16(0), ie{232, []byte{0}}.encode())
	}
	return pdu(0, 17, ie{59, slices.Concat([]byte{0}, plmn, []byte{0}, fields(20, uint64(c.TAI.TAC)).bytes)}, ie{64, area}, ie{137, []byte{0x40}})
}

func s1Place(c event.Cell) (tai, cgi ie) {
	return ie{67, append([]byte{0}, ranTAI(c.TAI, nas.EPS)...)},
		ie{100, slices.Concat([]byte{0}, ranPLMN(c.TAI.PLMN), fields(28, uint64(c.ID)).bytes)}
}

func s1STMSI(lead uint64, id nas.STMSI) []byte {
	return append(fields(lead+2, 0, 8, uint64(id>>32)).bytes, be32(uint32(id))...)
}

func s1Cause(r event.Release) ie {
	if code := map[event.Release]uint64{event.ReleaseRadioLost: 21, event.ReleaseLoadBalancing: 22}[r]; code != 0 {
		return ie{2, fields(5, 0, 6, code).bytes}
	}
	return ie{2, []byte{0x20}}
}

func withCSG(c event.Cell, ies ...ie) []ie {
	if c.Access == event.Closed {
		return append(ies, ie{127, fields(27, uint64(c.CSG)).bytes})
	}
	return ies
}

var (
	tunnel       = []byte{192, 0, 2, 1, 0, 0, 0, 1}
	s1Algorithms = ie{107, []byte{0x1C, 0, 0x0E, 0, 0}}
)

func (n *network) writeS1(a *act, l leg) {
	core, ran, message := ie{0, whole(0, 2, l.core)}, ie{8, whole(0, 2, l.ran)}, ie{26, sized(a.wire)}
	tai, cgi := s1Place(a.cell)
	up := func(pdu []byte) { n.data(a.time, l.link, true, pdu) }
	down := func(pdu []byte) { n.data(a.time, l.link, false, pdu) }
	answer := func(pdu []byte) {
		n.data(a.time.Add(pace/2/time.Duration(1+250*bit(a.quick))), l.link, true, pdu)
	}
	switch {
	case a.opens:
		up(s1Initial(a, ran, message))
	case a.kind == actBearers || nas.TypeOf(a.plain) == nas.AttachAccept:
		down(s1ContextSetup(core, ran, a.wire))
		if !a.lost {
			answer(pdu(1, 9, core, ran, ie{51, append([]byte{0}, ie{50, append([]byte{0x0A, 0x1F}, tunnel...)}.encode()...)}))
		}
	case a.direction == nas.Uplink:
		up(pdu(0, 13, core, ran, message, cgi, tai))
	case a.direction == nas.Downlink:
		down(pdu(0, 11, core, ran, message))
	case a.release == event.ReleaseSuspended:
		up(pdu(0, 55, core, ran))
		n.data(a.time.Add(pace/2), l.link, false, pdu(1, 55, core, ran))
	case a.kind == actResume && l.link == n.latest:
		up(pdu(0, 56, core, ran, ie{245, s1Establishment(a.establishment)}))
		n.data(a.time.Add(pace/2), l.link, false, pdu(1, 56, core, ran))
	case a.kind == actRelease:
		down(pdu(0, 23, ie{99, append(whole(4, 2, l.core), whole(0, 2, l.ran)...)}, s1Cause(a.release)))
		answer(pdu(1, 23, core, ran))
	case a.kind == actPage:
		n.data(a.time, n.latest, false, s1Paging(a))
	case a.kind == actHandover, a.kind == actResume:
		l.link = n.latest
		n.legs[a.ue] = l
		up(s1PathSwitch(a, core, ran))
	case a.kind == actUndelivered:
		up(pdu(0, 16, core, ran, ie{26, sized([]byte{0x07, 0x61})}, s1Cause(event.ReleaseRadioLost)))
	case a.kind == actLoss:
		up(pdu(0, 13, core, ran, message)[:9])
	}
}

func s1Paging(a *act) []byte {
	tai, _ := s1Place(a.cell)
	id := s1STMSI(2, a.stmsi)
	if a.imsi != "" {
		id = slices.Concat(fields(2, 1, 3, 5).bytes, packed(string(a.imsi)))
	}
	return pdu(0, 10, ie{80, []byte{0, 0}}, ie{43, id}, ie{109, fields(1, bit(a.forCS)).bytes},
		ie{46, append([]byte{0}, ie{47, tai.value}.encode()...)})
}

// s1PathSwitch also tells of a connection resumed at another base station (TS 23.401 5.3.5A).
func s1PathSwitch(a *act, core, ran ie) []byte {
	tai, cgi := s1Place(a.cell)
	bearers := ie{22, append([]byte{0}, ie{23, append([]byte{0x0A, 0x1F}, tunnel...)}.encode()...)}
	ies := withCSG(a.cell, ran, bearers, ie{88, core.value}, cgi, tai, s1Algorithms)
	if a.kind == actResume {
		ies = append(ies, ie{245, s1Establishment(a.establishment)})
	}
	return pdu(0, 3, ies...)
}

func s1Establishment(e event.Establishment) []byte {
	const rootCauses = 5
	if e > rootCauses {
		return fields(1, 1, 7, uint64(e-1-rootCauses)).bytes
	}
	return fields(4, uint64(e-1)).bytes
}

func s1Initial(a *act, ran, message ie) []byte {
	tai, cgi := s1Place(a.cell)
	ies := []ie{ran, message, tai, cgi, {134, s1Establishment(a.establishment)}}
	if a.stmsi != 0 {
		ies = append(ies, ie{96, s1STMSI(0, a.stmsi)})
	}
	if ies = withCSG(a.cell, ies...); a.mme.Given() {
		gummei := slices.Concat([]byte{0}, ranPLMN(a.cell.TAI.PLMN), be32(a.mme.Node())[1:])
		ies = append(ies, ie{75, gummei}, ie{170, fields(2, bit(a.mme.Kind == event.MMEMapped)).bytes})
	}
	if a.ceModeB {
		ies = append(ies, ie{242, []byte{0}})
	}
	return pdu(0, 12, ies...)
}

func s1ContextSetup(core, ran ie, message []byte) []byte {
	bearer := slices.Concat(fields(1, 0, 1, bit(message != nil), 2, 0, 4, 5, 3, 0).bytes, []byte{9, 0x3C, 0x0F, 0x80}, tunnel)
	if message != nil {
		bearer = append(bearer, sized(message)...)
	}
	return pdu(0, 9, core, ran, ie{66, []byte{0x18, 0x3B, 0x9A, 0xCA, 0, 0x60, 0x3B, 0x9A, 0xCA, 0}},
		ie{24, append([]byte{0}, ie{52, bearer}.encode()...)}, s1Algorithms, ie{73, bytes.Repeat([]byte{0x44}, 32)})
}
