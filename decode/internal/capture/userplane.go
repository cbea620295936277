package capture

import (
	"encoding/binary"
	"errors"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/octets"
)

// tunnelID is the TEID of a GTP-U tunnel.
type tunnelID uint32

const maxTunnels = 1 << 12

// isOrdinaryUserTraffic knows the bulk of a user plane, TCP and QUIC in GTP-U, more quickly than gtp.
func isOrdinaryUserTraffic(udp []byte) bool {
	const headers, plainHeader, withContainer, container, ports = 16, 0x30, 0x34, 8, 4
	if len(udp) < headers+container || port(binary.BigEndian.Uint16(udp[2:])) != portGTPUser {
		return false
	}
	ip := udp[headers:]
	if udp[8]&^2 == withContainer && ip[3] != 0 && ip[4] == 1 && ip[7] == 0 {
		ip = ip[container:]
	} else if udp[8] != plainHeader {
		return false
	}
	var protocol layers.IPProtocol
	switch {
	case len(ip) >= ipv4Header+ports && ip[0] == 0x45 && ip[6]&^0x40 == 0 && ip[7] == 0: // no options, and no fragment
		protocol, ip = layers.IPProtocol(ip[9]), ip[ipv4Header:]
	case len(ip) >= ipv6Header+ports && ip[0]>>4 == 6 && int(binary.BigEndian.Uint16(ip[4:])) == len(ip)-ipv6Header:
		protocol, ip = layers.IPProtocol(ip[6]), ip[ipv6Header:]
	default:
		return false
	}
	const quic = 443
	return protocol == layers.IPProtocolTCP ||
		protocol == layers.IPProtocolUDP && (binary.BigEndian.Uint16(ip) == quic || binary.BigEndian.Uint16(ip[2:]) == quic)
}

// gtp enters a G-PDU (TS 29.281 5).
func (d *Dissector) gtp(r *octets.Reader, p *Packet) error {
	const version1, hasOptions, extended, userData = 3, 7, 4, 0xFF
	flags, message, _ := r.U8(), r.U8(), r.U16()
	d.inUserPlane, d.tunnel = true, tunnelID(r.U32())
	if flags>>4 != version1 || message != userData {
		return ErrUserPlane
	}
	if flags&hasOptions != 0 {
		r.Skip(3)
		for next := r.U8(); flags&extended != 0 && next != 0; next = r.U8() {
			r.Skip(int(r.U8())*4 - 2)
		}
	}
	// A PDU session may be of the Ethernet type.
	inner := layer{typeIP, r.Rest()}
	if statedSize(inner.data) != len(inner.data)+d.missing && isEthernet(inner.data) {
		inner.kind = typeEthernet
	}
	return d.network(inner, p)
}

// fromUserPlane judges what came of entering GTP-U. Subscribers send anything, so nothing
// there is read or taken for damage unless it shows signalling, or its tunnel has.
func (d *Dissector) fromUserPlane(p *Packet, err error) error {
	switch {
	case err == nil && d.signalling[d.tunnel]:
		return nil
	case err == nil && showsSignalling(p.Payload, p.Short):
		if d.signalling == nil || len(d.signalling) == maxTunnels {
			d.signalling = map[tunnelID]bool{}
		}
		d.signalling[d.tunnel] = true
		return nil
	case d.signalling[d.tunnel] && errors.Is(err, ErrShort):
		return err
	}
	return ErrUserPlane
}

// The layout of SCTP (RFC 9260 3, RFC 8260 2.1).
const (
	sctpHeader, chunkHeader           = 12, 4
	chunkData, chunkAck, chunkNewData = 0, 3, 64
)

// isRANPort reports whether a port is that of S1AP (TS 36.412 7) or NGAP (TS 38.412 7).
func isRANPort(p uint16) bool { return p == 36412 || p == 38412 }

// showsSignalling reports whether an SCTP packet has the port or the payload protocol of S1AP or NGAP.
func showsSignalling(packet []byte, short bool) bool {
	const s1ap, ngap = 18, 60
	r := octets.NewReader(packet)
	if from, to := r.U16(), r.U16(); isRANPort(from) || isRANPort(to) || short && !r.OK() {
		return true
	}
	for r.Skip(sctpHeader - 4); r.Len() > 0; {
		chunk := octets.NewReader(r.Ahead())
		kind, _, size := chunk.U8(), chunk.U8(), int(chunk.U16())
		if chunk.Skip(8); kind == chunkNewData {
			chunk.Skip(4)
		}
		if protocol := chunk.U32(); (kind == chunkData || kind == chunkNewData) && (protocol == s1ap || protocol == ngap) {
			return true
		}
		r.Skip(max(size+3, chunkHeader) &^ 3)
	}
	return false
}

// isSCTP reports whether octets are a common header and chunks that fill the rest.
func isSCTP(packet []byte) bool {
	r := octets.NewReader(packet)
	for r.Skip(sctpHeader); r.OK(); {
		r.Skip(2)
		size := int(r.U16())
		r.Skip(size - chunkHeader)
		if padding := -size & 3; r.Len() > padding {
			r.Skip(padding)
		} else {
			return r.OK()
		}
	}
	return false
}

// startsSignalling reports whether octets of no stated protocol are SCTP on the port of S1AP or NGAP.
func (d *Dissector) startsSignalling(data []byte) bool {
	const spareFlags = 0xF0
	r := octets.NewReader(data)
	if from, to := r.U16(), r.U16(); !isRANPort(from) && !isRANPort(to) {
		return false
	} else if !d.short {
		return isSCTP(data)
	}
	r.Skip(sctpHeader - 4)
	kind, flags, size := r.U8(), r.U8(), int(r.U16())
	return r.OK() && (kind == chunkData || kind == chunkAck || kind == chunkNewData) && flags&spareFlags == 0 &&
		size >= chunkHeader && sctpHeader+size <= len(data)+d.missing
}
