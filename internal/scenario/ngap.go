package scenario

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func ngLink(c event.Cell) link { return link{byte(c.TAI.TAC), 38412, 60} }

func ngSTMSI(lead uint64, id nas.STMSI) []byte {
	return append(fields(lead+2, 0, 8, 1, 8, uint64(id>>32)).bytes, be32(uint32(id))...)
}

func (n *network) writeNG(a *act, l leg) {
	core, ran, message := ie{10, whole(0, 3, l.core)}, ie{85, whole(0, 2, l.ran)}, ie{38, sized(a.wire)}
	tai := ranTAI(a.cell.TAI, nas.FiveGS)
	place := ie{121, slices.Concat([]byte{0x40}, tai[:3], fields(36, uint64(a.cell.ID), 2, 0).bytes, tai)}
	if a.cell.Access == event.NonPublic {
		// One extension: the NID (TS 38.413 9.3.3.42).
		place.value[0] |= 0x08
		place.value = slices.Concat(place.value, be16(0), be16(263), []byte{0, 6}, fields(44, uint64(a.cell.CSG), 4, 0).bytes)
	}
	cause := ie{15, []byte{0x40}}
	if a.release == event.ReleaseRadioLost {
		cause.value = fields(4, 0, 6, 21).bytes
	}
	switch {
	case a.opens:
		ies := []ie{ran, message, place, {90, fields(5, nrCause(a.establishment)).bytes}}
		if a.stmsi != 0 {
			ies = append(ies, ie{26, ngSTMSI(0, a.stmsi)})
		}
		n.data(a.time, l.link, true, pdu(0, 15, ies...))
	case a.direction == nas.Uplink:
		n.data(a.time, l.link, true, pdu(0, 46, core, ran, message, place))
	case a.direction == nas.Downlink:
		n.data(a.time, l.link, false, pdu(0, 4, core, ran, message))
	case a.kind == actRelease:
		n.data(a.time, l.link, false, pdu(0, 41, ie{114, append(whole(4, 3, l.core), whole(0, 2, l.ran)...)}, cause))
		n.data(a.time.Add(pace/2), l.link, true, pdu(1, 41, core, ran))
	case a.kind == actPage:
		n.data(a.time, n.latest, false, pdu(0, 24, ie{115, ngSTMSI(1, a.stmsi)}, ie{103, append([]byte{0}, tai...)}))
	case a.kind == actLoss:
		n.data(a.time, l.link, true, pdu(0, 46, core, ran, message)[:9])
	}
}
