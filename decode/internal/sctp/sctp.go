// Package sctp turns SCTP packets (RFC 9260) into user messages, each once.
package sctp

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
)

const (
	// The sizes of the common header, of any chunk's, and of a DATA chunk's.
	commonHeader, chunkHeader, dataHeader = 12, 4, 16

	chunkData = 0
	chunkInit = 1

	flagEnd   = 1
	flagBegin = 2
)

// Protocol is a payload protocol identifier.
type Protocol uint32

// Association numbers the associations of a capture from 1.
type Association uint32

// Node numbers the hosts of a capture from 1.
type Node uint32

// Message is one user message. Data is valid during the call that receives it.
type Message struct {
	Protocol            Protocol
	Association         Association
	Source, Destination Node
	Ports               [2]uint16
	Data                []byte
}

// Receiver takes what packets yield.
type Receiver interface {
	// Wants reports whether messages of this protocol and these ports are of interest.
	Wants(*Message) bool
	Receive(*Message)
	// LoseSince reports chunks that were sent after a time, but not captured.
	LoseSince(event.Time, error)
	Skip(what string)
}

// Reassembler follows the associations of one capture.
type Reassembler struct {
	to      Receiver
	flows   flows
	message Message
	now     event.Time
}

// New returns a reassembler that feeds a receiver.
func New(to Receiver) *Reassembler { return &Reassembler{to: to, flows: newFlows()} }

var (
	castagnoli  = crc32.MakeTable(crc32.Castagnoli)
	errChecksum = errors.New("the SCTP checksum is wrong, though it was right in earlier packets")
)

// chunk is a DATA chunk.
type chunk struct {
	flags    byte
	tsn      uint32
	protocol Protocol
	data     []byte
}

// Packet reads one packet. An error means that user data may be lost.
func (a *Reassembler) Packet(now event.Time, packet *capture.Packet) error {
	a.now = now
	size, at := len(packet.Payload), commonHeader
	var p *path
	for at+chunkHeader <= size {
		rest := packet.Payload[at:]
		kind, length := rest[0], int(binary.BigEndian.Uint16(rest[2:]))
		if kind == chunkInit {
			a.flows.restart(endsOf(packet))
		}
		if kind == chunkData && (length < dataHeader || length > len(rest)) {
			return fmt.Errorf("the SCTP DATA chunk at octet %d is cut short (is the snapshot length too small?)", at)
		} else if length < chunkHeader || length > len(rest) {
			return a.cutShort(p, at)
		}
		if at += (length + 3) &^ 3; kind != chunkData {
			continue
		}
		var c chunk
		c.flags, c.tsn, c.protocol, c.data = rest[1], binary.BigEndian.Uint32(rest[4:]), Protocol(binary.BigEndian.Uint32(rest[12:])), rest[dataHeader:length]
		if p == nil {
			if p = a.vet(packet, c.tsn); p == nil {
				return errChecksum
			}
		}
		if err := a.data(p, &c); err != nil {
			return err
		}
	}
	switch {
	case p != nil:
	case size < commonHeader:
		return a.cutShort(p, 0)
	case a.owesChecksum(packet) && !hasRightChecksum(packet.Payload):
		// Damage may have made it look like one without data.
		return errChecksum
	default:
		a.to.Skip("SCTP control")
	}
	return nil
}

func (a *Reassembler) cutShort(p *path, at int) error {
	if p == nil {
		a.to.Skip("SCTP control")
	}
	return fmt.Errorf("SCTP chunk at octet %d runs past the end", at)
}

// vet returns the path of a packet with data, or nil if its checksum shows damage.
func (a *Reassembler) vet(packet *capture.Packet, tsn uint32) *path {
	right := hasRightChecksum(packet.Payload)
	if !right && a.owesChecksum(packet) {
		return nil
	}
	p := a.flows.find(packet, tsn)
	if right && !p.checksummed {
		p.checksummed, a.flows.checksummed[p.from] = true, true
	}
	return p
}

// owesChecksum reports whether a wrong checksum on a packet is damage, and not offloading.
func (a *Reassembler) owesChecksum(packet *capture.Packet) bool {
	return binary.LittleEndian.Uint32(packet.Payload[8:]) != 0 && a.flows.checksummed[endsOf(packet).from]
}

// hasRightChecksum sums a packet with that field zero (RFC 9260 6.8).
func hasRightChecksum(packet []byte) bool {
	sent := binary.LittleEndian.Uint32(packet[8:])
	clear(packet[8:12])
	sum := crc32.Checksum(packet, castagnoli)
	binary.LittleEndian.PutUint32(packet[8:], sent)
	return sum == sent
}

func (a *Reassembler) data(p *path, c *chunk) error {
	m := &a.message
	m.Protocol, m.Source, m.Destination, m.Ports = c.protocol, p.source, p.destination, p.ports
	if !p.asked || p.protocol != c.protocol {
		p.asked, p.protocol, p.wanted = true, c.protocol, a.to.Wants(m)
	}
	if !p.wanted {
		p.flow.advance(c.tsn)
		a.to.Skip("other SCTP")
		return nil
	}
	if a.flows.repeats(p, c) {
		a.to.Skip("repeated SCTP chunk")
		return nil
	}
	if a.flows.count(p.flow, c.tsn); p.flow.missing == 0 {
		p.flow.whole = a.now
	}
	m.Association, m.Data = p.flow.association.id(), c.data
	if c.flags&(flagBegin|flagEnd) != flagBegin|flagEnd {
		var err error
		if m.Data, err = p.flow.join(c); m.Data == nil {
			return err
		}
	}
	// Until a message is whole, reordered chunks may still fill the hole.
	if missing := p.flow.missing; missing > 0 {
		a.to.LoseSince(p.flow.whole, fmt.Errorf("SCTP chunks before this one were not captured (%d)", missing))
		p.flow.missing, p.flow.whole = 0, a.now
	}
	a.to.Receive(m)
	return nil
}
