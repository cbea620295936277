// Package sctp turns SCTP packets (RFC 9260) into user messages, each once.
package sctp

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"net/netip"

	"nascheck/decode/event"
	"nascheck/decode/internal/octets"
)

const (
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
	// Wants reports whether messages like this one, without Data, are of interest.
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
func (a *Reassembler) Packet(now event.Time, source, destination netip.Addr, packet []byte) error {
	a.now = now
	r := octets.NewReader(packet)
	from, to := netip.AddrPortFrom(source, r.U16()), netip.AddrPortFrom(destination, r.U16())
	tag := r.U32()
	r.Skip(4)
	var p *path
	for r.Len() >= 4 {
		kind, flags, size := r.U8(), r.U8(), int(r.U16())
		body := octets.NewReader(r.Bytes(size - 4))
		r.Skip(min(-size&3, r.Len()))
		if kind != chunkData {
			if kind == chunkInit {
				a.flows.restart(from, to)
			}
			continue
		}
		c := chunk{flags: flags, tsn: body.U32()}
		body.Skip(4)
		c.protocol, c.data = Protocol(body.U32()), body.Rest()
		if !body.OK() {
			return fmt.Errorf("the SCTP DATA chunk before octet %d is cut short (is the snapshot length too small?)", r.Offset())
		}
		if p == nil {
			right := hasRightChecksum(packet)
			if !right && a.owesChecksum(from, packet) {
				return errChecksum
			}
			if p = a.flows.find(from, to, tag, c.tsn); right && !p.checksummed {
				p.checksummed, a.flows.checksummed[from] = true, true
			}
		}
		if err := a.data(p, &c); err != nil {
			return err
		}
	}
	if p == nil {
		// Damage may have made it look like one without data.
		if r.OK() && a.owesChecksum(from, packet) && !hasRightChecksum(packet) {
			return errChecksum
		}
		a.to.Skip("SCTP control")
	}
	return r.Err("SCTP chunk")
}

// owesChecksum reports whether a wrong checksum on a packet is damage, and not offloading.
func (a *Reassembler) owesChecksum(from netip.AddrPort, packet []byte) bool {
	return a.flows.checksummed[from] && binary.LittleEndian.Uint32(packet[8:]) != 0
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
	*m = Message{Protocol: c.protocol, Source: p.source, Destination: p.destination, Ports: p.ports}
	if !a.to.Wants(m) {
		p.flow.advance(c.tsn)
		a.to.Skip("other SCTP")
		return nil
	}
	if a.flows.repeats(p, c.tsn, crc32.Checksum(c.data, castagnoli)) {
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
