// Package sctp turns SCTP packets (RFC 9260) into user messages, each once.
package sctp

import (
	"errors"
	"fmt"
	"hash/crc32"
	"net/netip"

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
	// Lose reports chunks that were sent but not captured.
	Lose(error)
	Skip(what string)
}

// Reassembler follows the associations of one capture.
type Reassembler struct {
	to      Receiver
	flows   flows
	message Message
}

// New returns a reassembler that feeds a receiver.
func New(to Receiver) *Reassembler { return &Reassembler{to: to, flows: newFlows()} }

var (
	castagnoli  = crc32.MakeTable(crc32.Castagnoli)
	errChecksum = errors.New("the SCTP checksum is wrong, though it was right in earlier packets")
	noChecksum  [4]byte
)

// chunk is a DATA chunk.
type chunk struct {
	flags    byte
	tsn      uint32
	protocol Protocol
	data     []byte
}

// Packet reads one packet. An error means that user data may be lost.
func (a *Reassembler) Packet(source, destination netip.Addr, packet []byte) error {
	r := octets.NewReader(packet)
	from, to := netip.AddrPortFrom(source, r.U16()), netip.AddrPortFrom(destination, r.U16())
	tag, checksum := r.U32(), r.LE32()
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
			p = a.flows.find(from, to, tag, c.tsn)
			if !p.verify(packet, checksum) {
				return errChecksum
			}
		}
		if err := a.data(p, &c); err != nil {
			return err
		}
	}
	if p == nil {
		a.to.Skip("SCTP control")
	}
	return r.Err("SCTP chunk")
}

// verify trusts a checksum only on a path where one was right, since offloading leaves many wrong.
func (p *path) verify(packet []byte, checksum uint32) bool {
	sum := crc32.Update(0, castagnoli, packet[:8])
	sum = crc32.Update(sum, castagnoli, noChecksum[:])
	if crc32.Update(sum, castagnoli, packet[12:]) == checksum {
		p.checksummed = true
		return true
	}
	return !p.checksummed || checksum == 0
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
	a.flows.count(p.flow, c.tsn)
	m.Association, m.Data = p.flow.association.id(), c.data
	if c.flags&(flagBegin|flagEnd) != flagBegin|flagEnd {
		var err error
		if m.Data, err = p.flow.join(c); m.Data == nil {
			return err
		}
	}
	// Until a message is whole, reordered chunks may still fill the hole.
	if missing := p.flow.missing; missing > 0 {
		p.flow.missing = 0
		a.to.Lose(fmt.Errorf("SCTP chunks before this one were not captured (%d)", missing))
	}
	a.to.Receive(m)
	return nil
}
