package capture

import (
	"encoding/binary"
	"strconv"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/octets"
)

// layer is some octets, and the EtherType of the header that they start with.
type layer struct {
	kind layers.EthernetType
	data []byte
}

// EtherTypes under shorter names, and those that gopacket lacks.
const (
	typeNone      layers.EthernetType = 0
	typeIP                            = layers.EthernetTypeIPv4 // either version, which the header itself tells
	typeEthernet                      = layers.EthernetTypeTransparentEthernetBridging
	typeMPLS                          = layers.EthernetTypeMPLSUnicast
	typePPP                           = layers.EthernetTypePPP
	typeOldQinQ   layers.EthernetType = 0x9100
	typeBackbone  layers.EthernetType = 0x88E7 // IEEE 802.1ah
	typeERSPANIII layers.EthernetType = 0x22EB
)

// Link types that gopacket lacks, and one for a record that is no packet.
const (
	linkOtherRaw   layers.LinkType = 12
	linkOpenBSDRaw layers.LinkType = 14
	linkERF        layers.LinkType = 197
	linkMPLS       layers.LinkType = 219
	linkNFLOG      layers.LinkType = 239
	linkNone       layers.LinkType = 0xFFFF
)

// link returns what follows the header that the capture put before a frame.
func (d *Dissector) link(f *Frame) (layer, error) {
	r := octets.NewReader(f.Data)
	kind := typeIP
	switch f.Link {
	case layers.LinkTypeRaw, layers.LinkTypeIPv4, layers.LinkTypeIPv6, linkOpenBSDRaw, linkOtherRaw:
	case layers.LinkTypeNull, layers.LinkTypeLoop:
		// The address family differs by system, and the IP version says the same.
		r.Skip(4)
	case layers.LinkTypeEthernet:
		kind = typeEthernet
	case layers.LinkTypeLinuxSLL:
		r.Skip(14)
		kind = etherType(&r)
	case layers.LinkTypeLinuxSLL2:
		kind = etherType(&r)
		r.Skip(18)
	case layers.LinkTypePPP, layers.LinkTypePPP_HDLC, layers.LinkTypeC_HDLC:
		kind = typePPP
	case layers.LinkTypePPPEthernet:
		kind = layers.EthernetTypePPPoESession
	case linkMPLS:
		kind = typeMPLS
	case linkNFLOG:
		skipNFLOG(&r)
	case linkERF:
		kind = d.erf(&r)
	case linkNone:
		return layer{}, errNoPacket
	default:
		return layer{}, Skipped("link type " + strconv.Itoa(int(f.Link)))
	}
	if !r.OK() {
		return layer{}, d.cutOr(ErrNotIP)
	}
	return layer{kind, r.Rest()}, nil
}

func etherType(r *octets.Reader) layers.EthernetType { return layers.EthernetType(r.U16()) }

// skipNFLOG passes over the attributes before the packet. They are in the byte order of the host that captured.
func skipNFLOG(r *octets.Reader) {
	const header, attributeHeader, payload = 4, 4, 9
	r.Skip(header)
	number := r.LE16
	if first := r.Ahead(); len(first) >= attributeHeader && first[0] == 0 {
		number = r.U16
	}
	for r.OK() {
		size, kind := int(number()), number()
		if kind == payload {
			return
		}
		r.Skip((size+3)&^3 - attributeHeader)
	}
}

// datagram passes over the headers between a layer and IP.
func (d *Dissector) datagram(l layer) ([]byte, error) {
	const addresses, serviceTag, pppoeHeader = 12, 4, 6
	r := octets.NewReader(l.data)
	for kind := l.kind; r.OK(); {
		switch kind {
		case layers.EthernetTypeIPv4, layers.EthernetTypeIPv6:
			return r.Rest(), nil
		case typeEthernet:
			r.Skip(addresses)
			kind = etherType(&r)
		case layers.EthernetTypeDot1Q, layers.EthernetTypeQinQ, typeOldQinQ:
			r.Skip(2)
			kind = etherType(&r)
		case typeBackbone:
			r.Skip(serviceTag)
			kind = typeEthernet
		case layers.EthernetTypePPPoESession:
			r.Skip(pppoeHeader)
			kind = typePPP
		case typePPP:
			kind = ppp(&r)
		case typeMPLS, layers.EthernetTypeMPLSMulticast:
			kind = d.mpls(&r)
		default:
			return nil, ErrNotIP
		}
	}
	return nil, d.cutOr(ErrNotIP)
}

// ppp reads a PPP header (RFC 1661 2, RFC 1662 3.1), or that of Cisco's HDLC, which takes the same links.
func ppp(r *octets.Reader) layers.EthernetType {
	const allStations, ciscoUnicast, ciscoBroadcast = 0xFF, 0x0F, 0x8F
	first := r.U8()
	switch first {
	case ciscoUnicast, ciscoBroadcast:
		r.Skip(1)
		return etherType(r)
	case allStations:
		r.Skip(1)
		first = r.U8()
	}
	protocol := layers.PPPType(first)
	if compressed := first&1 != 0; !compressed {
		protocol = protocol<<8 | layers.PPPType(r.U8())
	}
	switch protocol {
	case layers.PPPTypeIPv4, layers.PPPTypeIPv6:
		return typeIP
	case layers.PPPTypeMPLSUnicast, layers.PPPTypeMPLSMulticast:
		return typeMPLS
	}
	return typeNone
}

// mpls reads a label stack (RFC 3032 2.1). Only the routers know what follows, so that is told by its looks:
// IP, or an Ethernet pseudowire with or without a control word (RFC 4448 4.6).
func (d *Dissector) mpls(r *octets.Reader) layers.EthernetType {
	const bottom, controlWord, enoughToTell = 0x100, 4, 26
	for last := false; !last && r.OK(); {
		last = r.U32()&bottom != 0
	}
	data := r.Ahead()
	size := statedSize(data)
	sized := size == len(data)+d.missing && (!d.short || d.missing > 0)
	switch {
	case size > 0 && (sized || hasIPv4Checksum(data)):
		return typeIP
	case len(data) > controlWord && data[0]>>4 == 0 && isEthernet(data[controlWord:]):
		r.Skip(controlWord)
		return typeEthernet
	case isEthernet(data):
		return typeEthernet
	case len(data) < enoughToTell:
		r.Skip(enoughToTell)
	case size > 0 && (size <= len(data) || d.short):
		return typeIP
	}
	return typeNone
}

// isEthernet reports whether octets look like a frame of a usual type.
func isEthernet(data []byte) bool {
	const addresses, mostTags, pppoeVersion = 12, 4, 0x11
	r := octets.NewReader(data)
	r.Skip(addresses)
	for range mostTags {
		switch etherType(&r) {
		case layers.EthernetTypeDot1Q, layers.EthernetTypeQinQ, typeOldQinQ:
			r.Skip(2)
		case layers.EthernetTypeIPv4:
			return r.U8()>>4 == 4
		case layers.EthernetTypeIPv6:
			return r.U8()>>4 == 6
		case layers.EthernetTypePPPoESession:
			return r.U8() == pppoeVersion
		case layers.EthernetTypeARP:
			return r.U16() == 1
		case typeMPLS, typeBackbone:
			return true
		default:
			return false
		}
	}
	return false
}

// statedSize is the size of the IP datagram that octets seem to start, or zero if they do not.
func statedSize(data []byte) int {
	r := octets.NewReader(data)
	first, _, size4, size6 := r.U8(), r.U8(), int(r.U16()), int(r.U16())
	switch header := int(first&15) * 4; {
	case first>>4 == 4 && header >= ipv4Header && size4 >= header:
		return size4
	case first>>4 == 6 && size6 > 0:
		return ipv6Header + size6
	}
	return 0
}

// hasIPv4Checksum reports whether octets start with an IPv4 header whose sum is right (RFC 1071).
func hasIPv4Checksum(data []byte) bool {
	if len(data) < ipv4Header || data[0]>>4 != 4 {
		return false
	}
	sum := 0
	for header := data[:min(len(data), int(data[0]&15)*4)]; len(header) >= 2; header = header[2:] {
		sum += int(binary.BigEndian.Uint16(header))
	}
	return sum > 0 && sum%0xFFFF == 0
}
