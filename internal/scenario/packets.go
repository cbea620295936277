package scenario

import (
	"encoding/binary"
	"hash/crc32"
	"io"
	"net"
	"slices"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"

	"nascheck/decode/event"
)

// packets writes a pcap of Ethernet frames, and keeps the first error.
type packets struct {
	file   *pcapgo.Writer
	buffer gopacket.SerializeBuffer
	tsn    map[uint32]uint32 // by verification tag
	err    error
}

func newPackets(w io.Writer) *packets { return newLinkPackets(w, layers.LinkTypeEthernet) }

func newLinkPackets(w io.Writer, link layers.LinkType) *packets {
	p := &packets{file: pcapgo.NewWriter(w), buffer: gopacket.NewSerializeBuffer(), tsn: map[uint32]uint32{}}
	p.err = p.file.WriteFileHeader(65535, link)
	return p
}

func (p *packets) ip(at event.Time, from, to net.IP, protocol layers.IPProtocol, payload []byte) {
	if p.err != nil {
		return
	}
	p.err = gopacket.SerializeLayers(p.buffer, gopacket.SerializeOptions{FixLengths: true, ComputeChecksums: true},
		&layers.Ethernet{SrcMAC: append([]byte{2, 0}, from...), DstMAC: append([]byte{2, 0}, to...), EthernetType: layers.EthernetTypeIPv4},
		&layers.IPv4{Version: 4, TTL: 64, Protocol: protocol, SrcIP: from, DstIP: to}, gopacket.Payload(payload))
	p.frame(at, p.buffer.Bytes())
}

func (p *packets) frame(at event.Time, frame []byte) {
	if p.err == nil {
		p.err = p.file.WritePacket(gopacket.CaptureInfo{Timestamp: time.Unix(0, int64(at)), CaptureLength: len(frame), Length: len(frame)}, frame)
	}
}

func be16(n int) []byte    { return binary.BigEndian.AppendUint16(nil, uint16(n)) }
func be32(n uint32) []byte { return binary.BigEndian.AppendUint32(nil, n) }

func (p *packets) udp(at event.Time, port int, payload []byte) {
	host := net.IP{127, 0, 0, 1}
	p.ip(at, host, host, layers.IPProtocolUDP, slices.Concat(be16(13337), be16(port), be16(8+len(payload)), be16(0), payload))
}

// link is the SCTP association of one base station.
type link struct {
	station  byte
	port     int
	protocol uint32
}

func (l link) tag(uplink bool) uint32 {
	return 0x51A70000 + l.protocol<<12 + uint32(l.station)<<1 + uint32(bit(uplink))
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

func (p *packets) chunk(at event.Time, l link, uplink bool, kind, flags byte, body []byte) {
	from, to := net.IP{192, 0, 2, 100 + l.station}, net.IP{192, 0, 2, 1}
	if !uplink {
		from, to = to, from
	}
	packet := slices.Concat(be16(l.port), be16(l.port), be32(l.tag(uplink)), be32(0),
		[]byte{kind, flags}, be16(4+len(body)), body, make([]byte, -len(body)&3))
	binary.LittleEndian.PutUint32(packet[8:], crc32.Checksum(packet, castagnoli))
	p.ip(at, from, to, layers.IPProtocolSCTP, packet)
}

func (p *packets) data(at event.Time, l link, uplink bool, message []byte) {
	tag := l.tag(uplink)
	p.tsn[tag]++
	p.chunk(at, l, uplink, 0, 3, slices.Concat(be32(tag<<8+p.tsn[tag]), be16(1), be16(int(p.tsn[tag]-1)), be32(l.protocol), message))
}

func (p *packets) heartbeat(at event.Time, l link) {
	p.chunk(at, l, true, 4, 0, []byte{0, 1, 0, 8, 0, 0, 0, 0})
}
