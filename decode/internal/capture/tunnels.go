package capture

import (
	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/octets"
)

// The headers of tunnels are only measured here. gopacket's layers lack ERSPAN I and III and
// VXLAN-GPE, allocate for options, and do not tell a cut header from a foreign one.

// protocolEthernet is the payload of SRv6 (RFC 8986 10.1).
const protocolEthernet layers.IPProtocol = 143

// maySignal reports whether signalling may lie somewhere within a protocol.
func maySignal(p layers.IPProtocol) bool {
	switch p {
	case layers.IPProtocolSCTP, layers.IPProtocolUDP, layers.IPProtocolESP, layers.IPProtocolGRE, layers.IPProtocolIPv4,
		layers.IPProtocolIPv6, layers.IPProtocolMPLSInIP, layers.IPProtocolEtherIP, protocolEthernet:
		return true
	default:
		return isExtension(p)
	}
}

// enter replaces p by what it carries, and reports whether it was a tunnel.
func (d *Dissector) enter(p *Packet) (bool, error) {
	r := octets.NewReader(p.Payload)
	var kind layers.EthernetType
	switch p.Protocol {
	case layers.IPProtocolUDP:
		return d.udp(p)
	case layers.IPProtocolESP:
		return true, d.esp(p, p.Payload)
	case layers.IPProtocolIPv4, layers.IPProtocolIPv6:
		kind = typeIP
	case layers.IPProtocolGRE:
		kind = gre(&r)
	case layers.IPProtocolMPLSInIP:
		kind = typeMPLS
	case layers.IPProtocolEtherIP:
		r.Skip(2)
		kind = typeEthernet
	case protocolEthernet:
		kind = typeEthernet
	default:
		return false, nil
	}
	return d.follow(kind, &r, p)
}

// follow goes on after a tunnel's header. One that was not valid leaves p as it is.
func (d *Dissector) follow(kind layers.EthernetType, r *octets.Reader, p *Packet) (bool, error) {
	switch {
	case !r.OK() && d.short:
		return false, ErrShort
	case !r.OK() || kind == typeNone:
		return false, nil
	}
	return true, d.network(layer{kind, r.Rest()}, p)
}

type port uint16

// The UDP ports of tunnels.
const (
	portGTPUser    port = 2152
	portESP        port = 4500
	portGSMTAP     port = 4729
	portGRE        port = 4754
	portVXLAN      port = 4789
	portGPE        port = 4790
	portGeneve     port = 6081
	portMPLS       port = 6635
	portLinuxVXLAN port = 8472
	portSCTP       port = 9899
)

func (p port) isKnown() bool {
	switch p {
	case portGTPUser, portESP, portGSMTAP, portGRE, portVXLAN, portGPE, portGeneve, portMPLS, portLinuxVXLAN, portSCTP:
		return true
	}
	return false
}

// udp enters the tunnel that the destination port names, or failing that the source port.
func (d *Dissector) udp(p *Packet) (bool, error) {
	r := octets.NewReader(p.Payload)
	from, service := port(r.U16()), port(r.U16())
	if r.Skip(4); !service.isKnown() {
		service = from
	}
	var kind layers.EthernetType
	switch service {
	case portGTPUser:
		return true, d.gtp(&r, p)
	case portESP:
		// IKE has zeros in place of an SPI, and a keepalive is one octet (RFC 3948 2).
		if data := r.Ahead(); r.U32() != 0 {
			return true, d.esp(p, data)
		}
	case portGRE:
		kind = gre(&r)
	case portVXLAN, portLinuxVXLAN, portGPE:
		kind = vxlan(&r)
	case portGeneve:
		kind = geneve(&r)
	case portMPLS:
		kind = typeMPLS
	case portGSMTAP:
		return false, nil
	default:
		// RFC 6951 leaves the choice of port open.
		data := r.Ahead()
		if d.startsSignalling(data) || service == portSCTP && (d.short || isSCTP(data)) {
			p.Protocol, p.Payload = layers.IPProtocolSCTP, data
			return true, nil
		}
		return false, nil
	}
	return d.follow(kind, &r, p)
}

// gre reads a GRE header (RFC 2784, RFC 2890), and that of ERSPAN after it.
func gre(r *octets.Reader) layers.EthernetType {
	const checksummed, routed, keyed, numbered, version = 0x8000, 0x4000, 0x2000, 0x1000, 7
	flags, kind := r.U16(), etherType(r)
	if flags&(routed|version) != 0 {
		return typeNone
	}
	for _, field := range [...]uint16{checksummed, keyed, numbered} {
		if flags&field != 0 {
			r.Skip(4)
		}
	}
	switch {
	case kind == layers.EthernetTypeERSPAN && flags&numbered == 0: // type I has no header
		return typeEthernet
	case kind == layers.EthernetTypeERSPAN, kind == typeERSPANIII:
		return erspan(r)
	}
	return kind
}

// erspan reads a header of type II or III (draft-foschiano-erspan 4.2, 4.3).
func erspan(r *octets.Reader) layers.EthernetType {
	const versionIII, hasSubheader, frameEthernet, frameIP = 2, 1, 0, 2
	version := r.U8() >> 4
	if r.Skip(7); version != versionIII {
		return typeEthernet
	}
	flags := r.U32()
	if flags&hasSubheader != 0 {
		r.Skip(8)
	}
	switch flags >> 10 & 0x1F {
	case frameEthernet:
		return typeEthernet
	case frameIP:
		return typeIP
	}
	return typeNone
}

// vxlan reads a header of VXLAN (RFC 7348 5) or of its generic protocol extension.
func vxlan(r *octets.Reader) layers.EthernetType {
	const hasNetwork, hasProtocol = 0x08, 0x04
	protocols := [...]layers.EthernetType{1: typeIP, 2: typeIP, 3: typeEthernet, 5: typeMPLS}
	flags, _, protocol, _ := r.U8(), r.U16(), int(r.U8()), r.U32()
	switch {
	case flags&hasProtocol != 0 && protocol < len(protocols):
		return protocols[protocol]
	case flags&(hasNetwork|hasProtocol) == hasNetwork:
		return typeEthernet
	}
	return typeNone
}

// geneve reads the header of RFC 8926 3.4.
func geneve(r *octets.Reader) layers.EthernetType {
	first, _, kind, _ := r.U8(), r.U8(), etherType(r), r.U32()
	if version := first >> 6; version != 0 {
		return typeNone
	}
	r.Skip(int(first) * 4)
	return kind
}
