// Package mac reads LTE MAC captures in Wireshark's framing, up through RLC and PDCP
// on the signalling bearers (TS 36.321, 36.322, 36.323).
package mac

import (
	"bytes"
	"fmt"

	"nascheck/decode/internal/octets"
)

// Magic starts a MAC-LTE frame that is sent over UDP.
const Magic = "mac-lte"

type rntiType uint8

const (
	pagingRNTI rntiType = 1
	cellRNTI   rntiType = 3
	systemRNTI rntiType = 4
)

// context is what the framing says of a MAC PDU.
type context struct {
	uplink, narrowband bool
	// failed says that the PDU's CRC was wrong, or that it is not a real one.
	failed   bool
	kind     rntiType
	rnti, ue uint16
}

// tagSizes are the sizes of the context's tags that are passed over.
var tagSizes = map[uint8]int{0x04: 2, 0x06: 1, 0x08: 0, 0x09: 2, 0x0A: 1, 0x0C: 0, 0x0D: 0, 0x0E: 1, 0x10: 1}

func readContext(r *octets.Reader) (context, error) {
	const tagPayload, tagRNTI, tagUE, tagPredefined, tagCRC, tagPhysical, tagNarrowband, tagRequests = 1, 2, 3, 5, 7, 0x0B, 0x0F, 0x11
	r.Skip(1)
	c := context{uplink: r.U8() == 0, kind: rntiType(r.U8())}
	for r.Len() > 0 {
		switch tag := r.U8(); tag {
		case tagPayload:
			return c, nil
		case tagRNTI:
			c.rnti = r.U16()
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
		default:
			size, known := tagSizes[tag]
			if !known {
				return c, fmt.Errorf("the MAC-LTE context has the unknown tag %d at octet %d", tag, r.Offset())
			}
			r.Skip(size)
		}
	}
	return c, r.Err("MAC-LTE context")
}

// The logical channel ids that matter (TS 36.321 6.2.1).
const (
	channelCommon  = 0
	channelSRB1bis = 3 // NB-IoT
	channelCRNTI   = 27
	channelPadding = 31
)

// controlSizes are the fixed sizes of control elements, downlink and uplink.
var controlSizes = map[bool]map[uint8]int{
	false: {24: 4, 26: 0, 27: 1, 28: 6, 29: 1, 30: 0, channelPadding: 0},
	true:  {26: 1, channelCRNTI: 2, 28: 1, 29: 1, 30: 3, channelPadding: 0},
}

// element is one MAC SDU or control element.
type element struct {
	channel uint8
	size    int
	data    []byte
}

// split appends the elements of a MAC PDU (TS 36.321 6.1.2).
func split(elements []element, r *octets.Reader, uplink bool) ([]element, error) {
	const long, more, rest = 0x40, 0x20, -1
	for last := false; !last; {
		head := r.U8()
		e := element{channel: head & 0x1F}
		size, fixed := controlSizes[uplink][e.channel]
		switch last = head&more == 0; {
		case fixed:
			e.size = size
		case last:
			e.size = rest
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
		e := &elements[i]
		if e.size == rest {
			e.size = r.Len()
		}
		e.data = r.Bytes(e.size)
	}
	return elements, r.Err("MAC SDU")
}

// IsFrame reports whether a UDP payload is a MAC frame.
func IsFrame(payload []byte) bool { return bytes.HasPrefix(payload, []byte(Magic)) }
