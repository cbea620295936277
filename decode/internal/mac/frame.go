// Package mac reads LTE and NR MAC captures in Wireshark's framing, up through RLC and PDCP
// on the signalling bearers (TS 36.321, 36.322, 36.323 and TS 38.321, 38.322, 38.323).
package mac

import (
	"bytes"
	"fmt"

	"nascheck/decode/internal/octets"
)

// Magic starts a MAC-LTE frame that is sent over UDP, and MagicNR a MAC-NR one.
const (
	Magic   = "mac-lte"
	MagicNR = "mac-nr"
)

// IsFrame reports whether a UDP payload is a MAC frame.
func IsFrame(payload []byte) bool {
	return bytes.HasPrefix(payload, []byte(Magic)) || bytes.HasPrefix(payload, []byte(MagicNR))
}

// MarkNR puts MagicNR before a frame that its container has shown to be MAC-NR.
func MarkNR(frame []byte) []byte {
	return append([]byte(MagicNR), bytes.TrimPrefix(frame, []byte(MagicNR))...)
}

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

// radio is what differs between LTE and NR below RRC.
type radio struct {
	name string
	// tag reads the value of a context's tag, and reports whether it is known.
	tag func(c *context, tag uint8, r *octets.Reader) bool
	// split appends the elements of a MAC PDU.
	split         func(elements []element, r *octets.Reader, c context) []element
	rlc           func(data []byte) (header, error)
	sequenceSpace int
	pdcpHeader    int
}

func (radio *radio) readContext(r *octets.Reader) (context, error) {
	const tagPayload, tagRNTI = 1, 2
	r.Skip(1)
	c := context{uplink: r.U8() == 0, kind: rntiType(r.U8())}
	for r.Len() > 0 {
		switch tag := r.U8(); {
		case tag == tagPayload:
			return c, nil
		case tag == tagRNTI:
			c.rnti = r.U16()
		case !radio.tag(&c, tag, r):
			return c, fmt.Errorf("the %s context has the unknown tag %d at octet %d", radio.name, tag, r.Offset())
		}
	}
	return c, r.Err(radio.name + " context")
}

// logicalChannel is what an element belongs to, whichever LCID says so.
type logicalChannel uint8

const (
	otherChannel logicalChannel = iota
	srb1
	srb2
	srb1bis // NB-IoT, without PDCP
	ccch
	ccch1 // NR
	ownRNTI
)

// element is one MAC SDU or control element.
type element struct {
	channel logicalChannel
	size    int
	data    []byte
}

// variable is the size of an element whose subheader has a length.
const variable = -1
