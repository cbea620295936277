package mac

import (
	"slices"

	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/per"
)

var nr = radio{name: "MAC-NR", tag: nrTag, split: nrSplit, rlc: nrRLC, sequenceSpace: 1 << 12, pdcpHeader: 2}

// nrTag passes over the UE id too: srsRAN gives a UE its own only after the first PDU.
func nrTag(_ *context, tag uint8, r *octets.Reader) bool {
	const tagUE, tagSubframe, tagHeadroom, tagHARQ, tagSlot = 3, 4, 5, 6, 7
	switch tag {
	case tagHeadroom, tagHARQ:
		r.Skip(1)
	case tagUE, tagSubframe:
		r.Skip(2)
	case tagSlot:
		r.Skip(4)
	default:
		return false
	}
	return true
}

// nrSplit reads each subheader with its element (TS 38.321 6.1.2).
func nrSplit(elements []element, r *octets.Reader, c context) []element {
	const long, padding = 0x40, 63
	// Zeros to the end are a buffer that was not filled, and no CCCH.
	for slices.ContainsFunc(r.Ahead(), func(b byte) bool { return b != 0 }) {
		head := r.U8()
		if head&0x3F == padding {
			break
		}
		e := nrElement(head, r, c.uplink)
		if e.size == variable && head&long != 0 {
			e.size = int(r.U16())
		} else if e.size == variable {
			e.size = int(r.U8())
		}
		if e.data = r.Bytes(e.size); r.OK() {
			elements = append(elements, e)
		}
	}
	return elements
}

// nrElement says what an LCID stands for, and reads any extended one (TS 38.321 6.2.1).
func nrElement(head uint8, r *octets.Reader, uplink bool) element {
	const twoOctetLCID, oneOctetLCID, extension = 33, 34, 0x80
	switch lcid := head & 0x3F; {
	// With the LX bit, the first LCIDs are those of CCCH for reduced capability and PUCCH repetition.
	case uplink && head&extension != 0 && lcid < 8:
		return [...]element{{channel: ccch, size: 6}, {channel: ccch1, size: 8}}[lcid%2]
	case lcid == 1, lcid == 2:
		return element{channel: logicalChannel(lcid), size: variable}
	case lcid == twoOctetLCID:
		r.Skip(2)
		return element{size: variable}
	case lcid == oneOctetLCID && uplink:
		return element{size: nrUplinkExtendedSize(r.U8())}
	case lcid == oneOctetLCID:
		return element{size: nrDownlinkExtendedSize(r.U8())}
	case uplink:
		return nrUplinkElement(lcid)
	default:
		return nrDownlinkElement(lcid)
	}
}

func nrUplinkElement(lcid uint8) element {
	switch lcid {
	case 35, 52:
		return element{channel: ccch, size: 6}
	case 0, 36:
		return element{channel: ccch1, size: 8}
	case 58:
		return element{channel: ownRNTI, size: 2}
	case 55:
		return element{}
	case 49, 59, 61:
		return element{size: 1}
	case 44, 53, 57:
		return element{size: 2}
	case 48:
		return element{size: 4}
	}
	return element{size: variable}
}

func nrDownlinkElement(lcid uint8) element {
	switch lcid {
	case 0:
		return element{channel: ccch, size: variable}
	case 59, 60:
		return element{}
	case 56, 58, 61:
		return element{size: 1}
	case 47, 48, 51, 52:
		return element{size: 2}
	case 49:
		return element{size: 3}
	case 57:
		return element{size: 4}
	case 62:
		return element{size: 6}
	}
	return element{size: variable}
}

func nrUplinkExtendedSize(codepoint uint8) int {
	switch codepoint {
	case 242:
		return 0
	case 238, 253:
		return 1
	case 245, 247:
		return 2
	case 231, 243, 244:
		return 3
	case 252, 254:
		return 4
	}
	return variable
}

func nrDownlinkExtendedSize(codepoint uint8) int {
	switch codepoint {
	case 230, 237, 251:
		return 1
	case 242, 252, 255:
		return 2
	case 236, 243, 244, 247:
		return 3
	case 254:
		return 4
	}
	return variable
}

// nrRLC reads an acknowledged mode PDU, whose SN has 12 bits on every signalling bearer (TS 38.322 6.2.2.4, 6.2.2.5).
func nrRLC(data []byte) (header, error) {
	r := per.Unaligned(data)
	if isData := r.Bool(); !isData {
		return readStatus(&r, 12), nil
	}
	r.Skip(1)
	hasOffset, unfinished := r.Bool(), r.Bool()
	h, size := header{kind: dataPDU, sequence: r.Int(12), last: !unfinished, unfinished: unfinished}, 2
	if hasOffset {
		h.offset, size = r.Int(16), 4
	}
	if r.OK() {
		h.data = data[size:]
	}
	return h, r.Err("RLC header")
}
