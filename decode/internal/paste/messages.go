package paste

import (
	"bytes"
	"encoding/binary"

	"nascheck/decode/internal/ngap"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/s1ap"
	"nascheck/decode/nas"
)

// isWhole reports whether bytes decode as a plain message to their last octet.
func isWhole(plain []byte) bool {
	var m nas.Message
	if !nas.TypeOf(plain).Readable() || m.Decode(plain, nas.EitherWay) != nil {
		return false
	}
	// A 5GS request may keep IEs for later (TS 24.501 4.4.6).
	return m.EachIE(func(nas.IE) {}) || m.Type.System() == nas.FiveGS && m.Role.IsRequest()
}

func isPlainMobility(pdu []byte) bool {
	return (bytes.HasPrefix(pdu, []byte{0x07}) || bytes.HasPrefix(pdu, []byte{0x7E, 0x00})) && isWhole(pdu)
}

// isNAS reports whether bytes are a message. What random bytes often look like, a ciphered
// message, a SERVICE REQUEST or an ESM message, counts only where the text announces NAS.
func isNAS(pdu []byte, announced bool) bool {
	const serviceRequest, serviceRequestLength = 0xC7, 4
	if len(pdu) < minMessage {
		return false
	}
	e := nas.Unwrap(pdu)
	switch {
	case pdu[0] == serviceRequest:
		return announced && len(pdu) == serviceRequestLength
	case isPlainMobility(e.Body):
		return true
	case e.Ciphered:
		return len(e.Body) >= minMessage && announced
	}
	if announced && nas.TypeOf(e.Body).Readable() && !nas.TypeOf(e.Body).IsSession() {
		return true // a malformed message is often why the text was pasted
	}
	return (announced || pdu[0] == 0x2E) && isWhole(e.Body)
}

// carried returns the NAS messages in an S1AP or NGAP PDU, or in a frame that has such PDUs.
func carried(octets []byte) []found {
	const dataHeader, whole, payloadS1AP, payloadNGAP = 16, 3, 18, 60
	all := inPDU(octets)
	if all != nil {
		return all
	}
	// Whatever the link layer, a DATA chunk shows by its type, flags, length and payload protocol (RFC 9260 3.3.1).
	for ; len(octets) > dataHeader; octets = octets[1:] {
		size, payload := int(binary.BigEndian.Uint16(octets[2:])), binary.BigEndian.Uint32(octets[12:])
		if octets[0] == 0 && octets[1]&whole == whole && size > dataHeader && size <= len(octets) && (payload == payloadS1AP || payload == payloadNGAP) {
			all, octets = append(all, inPDU(octets[dataHeader:size])...), octets[size-1:]
		}
	}
	return all
}

func inPDU(pdu []byte) (all []found) {
	for _, protocol := range []struct {
		decode func(*ran.Message, []byte) error
		system nas.System
		name   string
	}{{s1ap.Decode, nas.EPS, "S1AP"}, {ngap.Decode, nas.FiveGS, "NGAP"}} {
		var m ran.Message
		if protocol.decode(&m, pdu) != nil {
			continue
		}
		for _, message := range m.NAS {
			if len(message) >= minMessage && nas.Unwrap(message).System == protocol.system {
				d := turned(nas.Downlink, m.Step == ran.Initial || m.Step == ran.Uplink)
				all = append(all, found{pdu: message, cell: m.Cell, direction: d, carrier: protocol.name})
			}
		}
	}
	return all
}
