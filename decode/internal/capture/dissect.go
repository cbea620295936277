package capture

import (
	"encoding/binary"
	"errors"
	"fmt"
	"net/netip"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/octets"
)

// Packet is what IP carried.
type Packet struct {
	Protocol layers.IPProtocol
	// Short says that the header gives a longer payload than was captured.
	Short bool
	// Addresses is the source and then the destination, as in the header.
	Addresses []byte
	Payload   []byte
}

// Ends returns the source and the destination.
func (p *Packet) Ends() (source, destination netip.Addr) {
	source, _ = netip.AddrFromSlice(p.Addresses[:len(p.Addresses)/2])
	destination, _ = netip.AddrFromSlice(p.Addresses[len(p.Addresses)/2:])
	return source, destination
}

// Reasons why a frame yields no packet. Any other error is damage.
var (
	ErrLinkType = errors.New("unsupported link type")
	ErrNotIP    = errors.New("not IP")
	ErrFragment = errors.New("IP fragment")
)

// Dissector takes frames apart. It reuses its layers, so that it does not allocate.
type Dissector struct {
	ethernet layers.Ethernet
	vlan     layers.Dot1Q
	sll      layers.LinuxSLL
	sll2     layers.LinuxSLL2
	ip4      layers.IPv4
	ip6      layers.IPv6
	pieces   reassembler
}

// Dissect fills p from a frame, or from the datagram that it completes.
func (d *Dissector) Dissect(f *Frame, p *Packet) error {
	if f.Link == layers.LinkTypeEthernet && p.takePlain(f.Data) {
		return nil
	}
	data, err := d.link(f)
	if err != nil {
		return err
	}
	r := octets.NewReader(data)
	switch r.U8() >> 4 {
	case 4:
		return d.ipv4(f, data, p)
	case 6:
		return d.ipv6(f, data, p)
	}
	return ErrNotIP
}

// takePlain reads the commonest Ethernet frame, a whole IPv4 datagram without options, more quickly than gopacket.
func (p *Packet) takePlain(frame []byte) bool {
	const linkHeader, ipHeader, start, fragmented = 14, 20, "\x08\x00\x45", 0x3FFF
	if len(frame) < linkHeader+ipHeader || string(frame[12:15]) != start {
		return false
	}
	ip := frame[linkHeader:]
	size := int(binary.BigEndian.Uint16(ip[2:]))
	if size < ipHeader || size > len(ip) || binary.BigEndian.Uint16(ip[6:])&fragmented != 0 {
		return false
	}
	p.Protocol, p.Addresses, p.Payload = layers.IPProtocol(ip[9]), ip[12:ipHeader], ip[ipHeader:size]
	p.Short = false
	return true
}

// link returns the IP datagram in a frame.
func (d *Dissector) link(f *Frame) (data []byte, err error) {
	const openBSDRaw, otherRaw, oldQinQ = 14, 12, 0x9100
	var kind layers.EthernetType
	switch f.Link {
	case layers.LinkTypeRaw, layers.LinkTypeIPv4, layers.LinkTypeIPv6, openBSDRaw, otherRaw:
		return f.Data, nil
	case layers.LinkTypeNull, layers.LinkTypeLoop:
		// The address family differs by system, and the IP version says the same.
		r := octets.NewReader(f.Data)
		r.Skip(4)
		return r.Rest(), nil
	case layers.LinkTypeEthernet:
		err = d.ethernet.DecodeFromBytes(f.Data, gopacket.NilDecodeFeedback)
		kind, data = d.ethernet.EthernetType, d.ethernet.Payload
	case layers.LinkTypeLinuxSLL:
		err = d.sll.DecodeFromBytes(f.Data, gopacket.NilDecodeFeedback)
		kind, data = d.sll.EthernetType, d.sll.Payload
	case layers.LinkTypeLinuxSLL2:
		err = d.sll2.DecodeFromBytes(f.Data, gopacket.NilDecodeFeedback)
		kind, data = d.sll2.ProtocolType, d.sll2.Payload
	default:
		return nil, ErrLinkType
	}
	for err == nil && (kind == layers.EthernetTypeDot1Q || kind == layers.EthernetTypeQinQ || kind == oldQinQ) {
		err = d.vlan.DecodeFromBytes(data, gopacket.NilDecodeFeedback)
		kind, data = d.vlan.Type, d.vlan.Payload
	}
	if err != nil || kind != layers.EthernetTypeIPv4 && kind != layers.EthernetTypeIPv6 {
		return nil, ErrNotIP
	}
	return data, nil
}

func (d *Dissector) ipv4(f *Frame, data []byte, p *Packet) error {
	ip := &d.ip4
	if err := ip.DecodeFromBytes(data, gopacket.NilDecodeFeedback); err != nil {
		return fmt.Errorf("IPv4: %w", err)
	}
	p.Protocol, p.Addresses, p.Payload = ip.Protocol, data[12:20], ip.Payload
	p.Short = int(ip.Length) > len(data)
	if more := ip.Flags&layers.IPv4MoreFragments != 0; more || ip.FragOffset != 0 {
		return d.pieces.add(p, f.Time, uint32(ip.Id), int(ip.FragOffset)*8, more)
	}
	return nil
}

func (d *Dissector) ipv6(f *Frame, data []byte, p *Packet) error {
	ip := &d.ip6
	if err := ip.DecodeFromBytes(data, gopacket.NilDecodeFeedback); err != nil {
		return fmt.Errorf("IPv6: %w", err)
	}
	p.Protocol, p.Addresses, p.Payload = ip.NextHeader, data[8:40], ip.Payload
	if p.Short = len(ip.Contents)+int(ip.Length) > len(data); ip.HopByHop != nil {
		p.Protocol = ip.HopByHop.NextHeader
	}

	for {
		header := p.Protocol
		if header != layers.IPProtocolIPv6Routing && header != layers.IPProtocolIPv6Destination && header != layers.IPProtocolIPv6Fragment {
			return nil
		}
		r := octets.NewReader(p.Payload)
		next, length, place, id := r.U8(), r.U8(), r.U16(), r.U32()
		if header != layers.IPProtocolIPv6Fragment {
			r.Skip(int(length) * 8)
		}
		p.Protocol, p.Payload = layers.IPProtocol(next), r.Rest()
		if !r.OK() {
			return r.Err("IPv6 extension header")
		}
		if header == layers.IPProtocolIPv6Fragment {
			return d.pieces.add(p, f.Time, id, int(place&^7), place&1 != 0)
		}
	}
}
