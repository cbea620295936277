package capture

import (
	"slices"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/octets"
)

// ESP does not say whether it is ciphered, nor how long its IV and ICV are, so each usual size is tried (RFC 5879).
var (
	icvSizes = [...]int{12, 16, 24, 32, 0, 8, 20, 48, 64}
	ivSizes  = [...]int{0, 8} // GMAC has one (RFC 4543 3.1)
)

const espHeader, espTrailer = 8, 2

// esp replaces p's payload by that of an ESP packet with null ciphering (RFC 4303 2, RFC 2410).
func (d *Dissector) esp(p *Packet, packet []byte) error {
	data := packet[min(espHeader, len(packet)):]
	if d.short {
		return d.cutESP(p, data)
	}
	verdict := ErrCiphered
	for _, icv := range icvSizes {
		body, protocol, padded := unpad(data[:max(len(data)-icv, 0)])
		if !padded {
			continue
		}
		for _, iv := range ivSizes {
			if len(body) > iv && fits(protocol, body[iv:]) {
				p.Protocol, p.Payload = protocol, body[iv:]
				return nil
			}
		}
		if protocol == layers.IPProtocolTCP || protocol == layers.IPProtocolICMPv4 || protocol == layers.IPProtocolICMPv6 {
			verdict = errOtherIP
		}
	}
	return verdict
}

// unpad removes a trailer whose padding counts up from 1, or is zeros.
func unpad(data []byte) (body []byte, protocol layers.IPProtocol, ok bool) {
	end := len(data) - espTrailer
	if end < 0 || int(data[end]) > end {
		return nil, 0, false
	}
	start := end - int(data[end])
	for i, octet := range data[start:end] {
		if int(octet) != i+1 && octet != 0 {
			return nil, 0, false
		}
	}
	return data[:start], layers.IPProtocol(data[end+1]), true
}

// fits reports whether octets are too like a protocol that may hold signalling for chance.
func fits(protocol layers.IPProtocol, data []byte) bool {
	r := octets.NewReader(data)
	switch protocol {
	case layers.IPProtocolIPv4, layers.IPProtocolIPv6:
		// Padding for traffic flow confidentiality may follow (RFC 4303 2.7).
		size := statedSize(data)
		return size > 0 && (size == len(data) || size < len(data) && (hasIPv4Checksum(data) || data[0]>>4 == 6 && data[size] == 0))
	case layers.IPProtocolSCTP:
		return isSCTP(data)
	case layers.IPProtocolUDP:
		r.Skip(4)
		return int(r.U16()) == len(data)
	case layers.IPProtocolGRE:
		kind := gre(&r)
		return kind == typeIP || kind == layers.EthernetTypeIPv6 || kind == typeMPLS || kind == typeEthernet && isEthernet(r.Rest())
	case layers.IPProtocolAH, layers.IPProtocolIPv6Destination:
		next, length := layers.IPProtocol(r.U8()), int(r.U8())
		if r.Skip(6 + length*4); protocol != layers.IPProtocolAH {
			r.Skip(length * 4)
		}
		return !isExtension(next) && r.Len() > 0 && fits(next, r.Rest())
	case layers.IPProtocolESP:
		// An inner packet has a trailer of its own.
		return slices.ContainsFunc(icvSizes[:], func(icv int) bool {
			body, next, padded := unpad(data[:max(len(data)-icv, 0)])
			return padded && len(body) > espHeader && maySignal(next)
		})
	default:
	}
	return false
}

// cutESP tells by its start alone what a packet without its trailer holds.
func (d *Dissector) cutESP(p *Packet, data []byte) error {
	const longestTail, enoughToTell = 3 + espTrailer + 32, sctpHeader + chunkHeader
	if len(data) < enoughToTell {
		return ErrShort
	}
	for _, iv := range ivSizes {
		body := data[iv:]
		fills := func(size int) bool {
			tail := len(body) + d.missing - size
			return size > 0 && tail >= espTrailer && tail <= longestTail
		}
		r := octets.NewReader(body)
		_, to, udpSize := r.U16(), port(r.U16()), int(r.U16())
		switch size := statedSize(body); {
		case fills(size) && (hasIPv4Checksum(body) || isUsualIP(body)):
			p.Protocol = layers.IPProtocolIPv4
		case d.startsSignalling(body):
			p.Protocol = layers.IPProtocolSCTP
		case fills(udpSize) && to.isKnown():
			p.Protocol = layers.IPProtocolUDP
		default:
			continue
		}
		p.Payload = body
		return nil
	}
	return ErrCiphered
}

// isUsualIP reports whether the start of an IP header has what few ciphered ones do.
func isUsualIP(header []byte) bool {
	const plainIPv4, exceptDontFragment, global, local = 0x45, 0xBF, 0x20, 0xFC
	r := octets.NewReader(header)
	first := r.U8()
	if r.Skip(5); first>>4 != 6 {
		return first == plainIPv4 && r.U8()&exceptDontFragment == 0 && r.U8() == 0
	}
	next, _, source := layers.IPProtocol(r.U8()), r.U8(), r.U8()
	return (next == layers.IPProtocolTCP || next == layers.IPProtocolUDP || next == layers.IPProtocolSCTP) && (source&0xF0 == global || source >= local)
}
