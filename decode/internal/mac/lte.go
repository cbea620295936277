package mac

import (
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/per"
)

var lte = radio{name: "MAC-LTE", tag: lteTag, split: lteSplit, rlc: lteRLC, sequenceSpace: 1 << 10, pdcpHeader: 1}

func lteTag(c *context, tag uint8, r *octets.Reader) bool {
	const tagUE, tagPredefined, tagCRC, tagPhysical, tagNarrowband, tagRequests = 3, 5, 7, 0x0B, 0x0F, 0x11
	switch tag {
	case tagUE:
		c.ue = r.U16()
	case tagPredefined:
		c.failed = r.U8() != 0 || c.failed
	case tagCRC:
		c.failed = r.U8() != 1 || c.failed
	case tagPhysical:
		r.Skip(int(r.U8()))
	case tagNarrowband:
		c.narrowband = r.U8() != 0
	case tagRequests:
		r.Skip(4 * int(r.U16()))
	case 0x08, 0x0C, 0x0D:
	case 0x06, 0x0A, 0x0E, 0x10:
		r.Skip(1)
	case 0x04, 0x09:
		r.Skip(2)
	default:
		return false
	}
	return true
}

// lteElement says what an LCID stands for (TS 36.321 6.2.1).
func lteElement(lcid uint8, c context) element {
	switch {
	case lcid == 1, lcid == 2, lcid == 3 && c.narrowband:
		return element{channel: logicalChannel(lcid), size: variable}
	// By the LCID of its request a UE shows category 0, frequency hopping or an extended power headroom report.
	case lcid == 0, c.uplink && lcid >= 11 && lcid <= 13:
		return element{channel: ccch, size: variable}
	case c.uplink && lcid == 27:
		return element{channel: ownRNTI, size: 2}
	case c.uplink:
		return element{size: lteUplinkSize(lcid)}
	}
	return element{size: lteDownlinkSize(lcid)}
}

func lteUplinkSize(lcid uint8) int {
	switch lcid {
	case 21, 31:
		return 0
	case 17, 19, 26, 28, 29:
		return 1
	case 15, 20:
		return 2
	case 30:
		return 3
	case 18:
		return 4
	}
	return variable
}

func lteDownlinkSize(lcid uint8) int {
	switch lcid {
	case 17, 23, 26, 30, 31:
		return 0
	case 15, 18, 19, 27, 29:
		return 1
	case 22:
		return 2
	case 20, 24:
		return 4
	case 28:
		return 6
	}
	return variable
}

// lteSplit reads all subheaders, and then their elements (TS 36.321 6.1.2).
func lteSplit(elements []element, r *octets.Reader, c context) []element {
	const long, more, extendedLCID = 0x40, 0x20, 16
	for last := false; !last; {
		head := r.U8()
		e := lteElement(head&0x1F, c)
		if head&0x1F == extendedLCID {
			r.Skip(1)
		}
		switch last = head&more == 0; {
		case e.size != variable || last:
		case head&long != 0:
			e.size = int(r.U16())
		default:
			if e.size = int(r.U8()); e.size >= 0x80 {
				e.size = e.size&0x7F<<8 | int(r.U8())
			}
		}
		elements = append(elements, e)
	}
	for i := range elements {
		// An NB-IoT request has an octet of data volume before it, which its length leaves out (6.1.3.10).
		const shortestRequest = 9
		e := &elements[i]
		if e.channel == ccch && c.uplink && c.narrowband && r.Len() > shortestRequest {
			r.Skip(1)
		}
		if e.size == variable {
			e.size = r.Len()
		}
		e.data = r.Bytes(e.size)
	}
	return elements
}

// lteRLC reads an acknowledged mode PDU (TS 36.322 6.2.1.4 to 6.2.1.6).
func lteRLC(data []byte) (header, error) {
	r := per.Unaligned(data)
	if isData := r.Bool(); !isData {
		return readStatus(&r, 10), nil
	}
	segment := r.Bool()
	r.Skip(1)
	h := header{kind: dataPDU, continues: r.Bool(), unfinished: r.Bool(), last: true}
	listed, size := r.Bool(), 2
	if h.sequence = r.Int(10); segment {
		h.last, h.offset, size = r.Bool(), r.Int(15), 4
	}
	for listed {
		listed = r.Bool()
		h.lengths = append(h.lengths, r.Int(11))
	}
	if r.OK() {
		h.data = data[size+(3*len(h.lengths)+1)/2:]
	}
	return h, r.Err("RLC header")
}
