package capture

import (
	"encoding/binary"
	"errors"
	"fmt"
	"net/netip"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

// Packet is what the innermost IP header carried.
type Packet struct {
	Protocol layers.IPProtocol
	// Short says that the header gives a longer payload than was captured.
	Short bool
	// Depth counts the tunnels that it came through.
	Depth uint8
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

// Skipped says that a frame is sound and holds no signalling, and names what it holds instead.
type Skipped string

func (s Skipped) Error() string { return string(s) }

// Reasons why a frame yields no packet. Any error but these is damage.
const (
	ErrNotIP     Skipped = "not IP"
	ErrFragment  Skipped = "IP fragment"
	ErrUserPlane Skipped = "GTP-U"
	ErrCiphered  Skipped = "ciphered ESP"
	errOtherIP   Skipped = "other IP"
	errNoPacket  Skipped = "record without a packet"
)

// ErrShort is the damage of a frame that may have held signalling in what was not captured.
var ErrShort = errors.New("the frame is cut short (is the snapshot length too small?)")

// maxDepth is how many IP tunnels may lie within one another.
const maxDepth = 16

// Dissector takes frames apart. It reuses its layers, so that it does not allocate.
type Dissector struct {
	ip4 layers.IPv4
	ip6 layers.IPv6
	// Subscribers' fragments are kept apart, so that they cannot crowd out the network's.
	pieces, userPieces reassembler
	// signalling holds the GTP-U tunnels that have carried some.
	signalling map[tunnelID]bool
	descent
}

// descent is what is known on the way into one frame.
type descent struct {
	now event.Time
	// short says that the current layer lacks its end, and missing is by how many octets, if an IP header has said.
	short   bool
	missing int
	// inUserPlane says that the way has led through GTP-U, last through tunnel.
	inUserPlane bool
	tunnel      tunnelID
}

// Dissect fills p from a frame, or from the datagram that it completes.
func (d *Dissector) Dissect(f *Frame, p *Packet) error {
	const linkHeader, typeOffset = 14, 12
	p.Depth = 0
	plain := f.Link == layers.LinkTypeEthernet && len(f.Data) > linkHeader &&
		layers.EthernetType(binary.BigEndian.Uint16(f.Data[typeOffset:])) == layers.EthernetTypeIPv4 && p.takePlain(f.Data[linkHeader:])
	if plain && (p.Protocol == layers.IPProtocolSCTP || p.Protocol == layers.IPProtocolTCP) {
		return nil
	} else if plain && p.Protocol == layers.IPProtocolUDP && isOrdinaryUserTraffic(p.Payload) {
		return ErrUserPlane
	}
	d.descent = descent{now: f.Time, short: f.Short && !plain}
	d.pieces.frame++
	d.userPieces.frame++
	if !plain {
		first, err := d.link(f)
		if err == nil {
			err = d.network(first, p)
		}
		if err != nil {
			return err
		}
	}
	if err := d.descend(p); !d.inUserPlane {
		return err
	} else if err != nil || p.Protocol == layers.IPProtocolSCTP {
		return d.fromUserPlane(p, err)
	}
	return ErrUserPlane
}

// takePlain reads the commonest datagram, a whole IPv4 one without options, more quickly than gopacket.
func (p *Packet) takePlain(ip []byte) bool {
	const start, fragmented = 0x45, 0x3FFF
	if len(ip) < ipv4Header || ip[0] != start {
		return false
	}
	size := int(binary.BigEndian.Uint16(ip[2:]))
	if size < ipv4Header || size > len(ip) || binary.BigEndian.Uint16(ip[6:])&fragmented != 0 {
		return false
	}
	p.Protocol, p.Addresses, p.Payload = layers.IPProtocol(ip[9]), ip[12:ipv4Header], ip[ipv4Header:size]
	p.Short = false
	return true
}

// descend replaces p by what it carries, until that is no tunnel.
func (d *Dissector) descend(p *Packet) error {
	for ; p.Depth <= maxDepth; p.Depth++ {
		if err := d.extensions(p); err != nil {
			return err
		}
		if entered, err := d.enter(p); !entered || err != nil {
			return err
		}
	}
	return fmt.Errorf("tunnels are nested deeper than the limit of %d", maxDepth)
}

const ipv4Header, ipv6Header = 20, 40

// network fills p from the first IP header in a layer.
func (d *Dissector) network(l layer, p *Packet) error {
	data, err := d.datagram(l)
	switch {
	case err != nil:
		return err
	case p.takePlain(data):
		d.short, d.missing = false, 0
		return nil
	case len(data) == 0:
		return d.cutOr(ErrNotIP)
	case data[0]>>4 == 4:
		return d.ipv4(data, p)
	case data[0]>>4 == 6:
		return d.ipv6(data, p)
	}
	return ErrNotIP
}

// cutOr is the error for a header that ends early: the capture's fault, or a sign that it is something else.
func (d *Dissector) cutOr(other Skipped) error {
	if d.short {
		return ErrShort
	}
	return other
}

func (d *Dissector) ipv4(data []byte, p *Packet) error {
	const protocolOffset = 9
	if d.short && len(data) < ipv4Header {
		return cutHeader(data, protocolOffset)
	}
	ip := &d.ip4
	if err := ip.DecodeFromBytes(data, gopacket.NilDecodeFeedback); err != nil {
		return fmt.Errorf("IPv4: %w", err)
	}
	p.Protocol, p.Addresses, p.Payload = ip.Protocol, data[12:20], ip.Payload
	d.measure(p, int(ip.Length)-len(data))
	if more := ip.Flags&layers.IPv4MoreFragments != 0; more || ip.FragOffset != 0 {
		return d.fragment(p, uint32(ip.Id), int(ip.FragOffset)*8, more)
	}
	return nil
}

func (d *Dissector) ipv6(data []byte, p *Packet) error {
	const protocolOffset = 6
	if d.short && len(data) < ipv6Header {
		return cutHeader(data, protocolOffset)
	}
	ip := &d.ip6
	if err := ip.DecodeFromBytes(data, gopacket.NilDecodeFeedback); err != nil {
		return fmt.Errorf("IPv6: %w", err)
	}
	p.Protocol, p.Addresses, p.Payload = ip.NextHeader, data[8:40], ip.Payload
	if d.measure(p, len(ip.Contents)+int(ip.Length)-len(data)); ip.HopByHop != nil {
		p.Protocol = ip.HopByHop.NextHeader
	}
	return nil
}

// cutHeader is the error for an IP header without its end, which may still name a harmless protocol.
func cutHeader(header []byte, protocolOffset int) error {
	if len(header) > protocolOffset && !maySignal(layers.IPProtocol(header[protocolOffset])) {
		return errOtherIP
	}
	return ErrShort
}

func (d *Dissector) measure(p *Packet, missing int) {
	d.short, d.missing, p.Short = missing > 0, max(missing, 0), missing > 0
}

// extensions passes over IPv6 extension headers (RFC 8200 4) and AH (RFC 4302 2).
func (d *Dissector) extensions(p *Packet) error {
	for isExtension(p.Protocol) {
		header := p.Protocol
		r := octets.NewReader(p.Payload)
		next, length, place, id := r.U8(), int(r.U8()), r.U16(), r.U32()
		if header == layers.IPProtocolAH {
			r.Skip(length * 4)
		} else if header != layers.IPProtocolIPv6Fragment {
			r.Skip(length * 8)
		}
		switch p.Protocol, p.Payload = layers.IPProtocol(next), r.Rest(); {
		case r.OK():
		case header != layers.IPProtocolAH:
			return r.Err("IPv6 extension header")
		case next == 0 || maySignal(p.Protocol):
			return d.cutOr(errOtherIP)
		}
		if offset, more := int(place&^7), place&1 != 0; header == layers.IPProtocolIPv6Fragment && (more || offset != 0) {
			if err := d.fragment(p, id, offset, more); err != nil {
				return err
			}
		}
	}
	return nil
}

func isExtension(p layers.IPProtocol) bool {
	return p == layers.IPProtocolIPv6Routing || p == layers.IPProtocolIPv6Destination || p == layers.IPProtocolIPv6Fragment || p == layers.IPProtocolAH
}

// fragment replaces p's payload by the whole datagram's, once that is there.
func (d *Dissector) fragment(p *Packet, id uint32, offset int, more bool) error {
	switch {
	case !maySignal(p.Protocol):
		return ErrFragment
	case p.Short && offset == 0:
		// The datagram will never be whole, but its start tells whether that matters.
		return nil
	case p.Short && p.Protocol == layers.IPProtocolSCTP:
		return ErrShort
	case p.Short:
		return ErrFragment
	case d.inUserPlane:
		return d.userPieces.add(p, d.now, id, offset, more)
	}
	return d.pieces.add(p, d.now, id, offset, more)
}
