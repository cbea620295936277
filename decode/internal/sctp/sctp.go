// Package sctp turns SCTP packets (RFC 9260) into user messages, each once, in the order of the capture.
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
	// The sizes of the common header, of any chunk's, of a DATA chunk's and of an I-DATA chunk's.
	commonHeader, chunkHeader, dataHeader, iDataHeader = 12, 4, 16, 20

	chunkData  = 0
	chunkIData = 64

	flagEnd       = 1
	flagBegin     = 2
	flagUnordered = 4
)

// Protocol is a payload protocol identifier.
type Protocol uint32

// Association numbers the associations of a capture from 1. One that restarts keeps its number.
type Association uint32

// Flow numbers the directions of all associations from 1.
type Flow uint32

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
	// Notify tells of the association and the direction of a message without data.
	Notify(*Message, Notice)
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

// chunk is a DATA or I-DATA chunk.
type chunk struct {
	flags    byte
	tsn      uint32
	protocol Protocol
	place    place
	data     []byte
}

func (c *chunk) hasProtocol() bool { return c.place.message == 0 || c.flags&flagBegin != 0 }

// read takes a chunk that is as long as its header at least (RFC 9260 3.3.1, RFC 8260 2.1).
func (c *chunk) read(b []byte) {
	c.flags, c.tsn = b[1], binary.BigEndian.Uint32(b[4:])
	if b[0] == chunkData {
		c.protocol, c.place.index, c.data = Protocol(binary.BigEndian.Uint32(b[12:])), c.tsn, b[dataHeader:]
		return
	}
	const interleaved = 1 << 63
	stream, number, word := binary.BigEndian.Uint16(b[8:]), binary.BigEndian.Uint32(b[12:]), binary.BigEndian.Uint32(b[16:])
	c.place.message, c.data = interleaved|uint64(c.flags&flagUnordered)<<48|uint64(stream)<<32|uint64(number), b[iDataHeader:]
	if c.flags&flagBegin != 0 {
		c.protocol = Protocol(word)
	} else {
		c.place.index = word
	}
}

// Packet reads one packet. An error means that user data of any association may be lost.
func (a *Reassembler) Packet(now event.Time, packet *capture.Packet) error {
	a.now = now
	size, at := len(packet.Payload), commonHeader
	var p *path
	for at+chunkHeader <= size {
		rest := packet.Payload[at:]
		kind, length := rest[0], int(binary.BigEndian.Uint16(rest[2:]))
		isData := kind == chunkData || kind == chunkIData
		if isData && (length < dataHeader || length > len(rest) || kind == chunkIData && length < iDataHeader) {
			return fmt.Errorf("the SCTP DATA chunk at octet %d is cut short (is the snapshot length too small?)", at)
		} else if length < chunkHeader || length > len(rest) {
			return a.cutShort(p, at)
		}
		if at += (length + 3) &^ 3; !isData {
			a.control(packet, rest[:length])
			continue
		}
		var c chunk
		if c.read(rest[:length]); p == nil {
			if p = a.vet(packet, c.tsn); p == nil {
				return a.damaged(packet)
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
		return a.damaged(packet)
	default:
		a.to.Skip("SCTP control")
	}
	return nil
}

// damaged takes a packet with a wrong checksum. If its header is that of a known path, the loss is that association's alone.
func (a *Reassembler) damaged(packet *capture.Packet) error {
	p := a.flows.paths[keyOf(packet)]
	if p == nil || p.flow.wanted == nil {
		return errChecksum
	}
	a.to.Skip("damaged")
	a.notify(p.flow.wanted, Notice{What: Damaged, Since: a.now})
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
	if !right && (a.owesChecksum(packet) || a.startsDamaged(packet)) {
		return nil
	}
	p := a.flows.find(packet, tsn)
	switch {
	case right && !p.checksummed:
		p.checksummed, a.flows.checksummed[p.from] = true, true
		// It was damage after all, and not offloading.
		if p.suspect && p.flow.wanted != nil {
			a.notify(p.flow.wanted, Notice{What: Damaged, Since: p.suspectSince})
		}
	case !right && !p.suspect && binary.LittleEndian.Uint32(packet.Payload[8:]) != 0:
		p.suspect, p.suspectSince = true, a.now
	}
	return p
}

// owesChecksum reports whether a wrong checksum on a packet is damage, and not offloading.
func (a *Reassembler) owesChecksum(packet *capture.Packet) bool {
	return binary.LittleEndian.Uint32(packet.Payload[8:]) != 0 && a.flows.checksummed[endsOf(packet).from]
}

// startsDamaged reports whether a wrong checksum on a sender's first packet is damage. Only the capturing host
// offloads, and one that sees right checksums between its peer and a third host is not that host.
func (a *Reassembler) startsDamaged(packet *capture.Packet) bool {
	ends, senders := endsOf(packet), a.flows.checksummed
	if _, seen := senders[ends.from]; seen || !senders[ends.to] || binary.LittleEndian.Uint32(packet.Payload[8:]) == 0 {
		return false
	}
	senders[ends.from] = false
	for sender, right := range senders {
		if right && sender.Addr() != ends.to.Addr() {
			return true
		}
	}
	return false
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
	if c.hasProtocol() && (!p.asked || p.protocol != c.protocol) {
		a.ask(p, c.protocol)
	}
	// Only the first fragment of an I-DATA message says whether it is wanted.
	if !p.wanted && (c.hasProtocol() || p.asked && p.flow.wanted == nil) {
		if a.follow(p.flow, c.tsn) {
			a.notify(p.flow.wanted, Notice{What: Filled, First: c.tsn})
		}
		a.to.Skip("other SCTP")
		return nil
	}
	if a.flows.repeats(p, c) {
		a.to.Skip("repeated SCTP chunk")
		return nil
	}
	if p.wanted && p.flow.wanted != p {
		a.want(p)
	}
	late, whole := a.follow(p.flow, c.tsn), true
	var err error
	if c.flags&(flagBegin|flagEnd) != flagBegin|flagEnd {
		whole, err = p.flow.join(c)
	}
	if late && whole {
		a.notify(p.flow.wanted, Notice{What: Late, First: c.tsn})
	} else if late {
		a.notify(p.flow.wanted, Notice{What: Filled, First: c.tsn})
	}
	if whole {
		a.to.Receive(a.describe(p, c.protocol, c.data))
	}
	return err
}

func (a *Reassembler) ask(p *path, protocol Protocol) {
	p.asked, p.protocol, p.wanted = true, protocol, a.to.Wants(a.describe(p, protocol, nil))
}

func (a *Reassembler) describe(p *path, protocol Protocol, data []byte) *Message {
	m := &a.message
	m.Protocol, m.Association, m.Source, m.Destination, m.Ports, m.Data = protocol, p.flow.association.id(), p.source, p.destination, p.ports, data
	return m
}

// follow notes a flow's TSN, tells of chunks passed over, and reports whether it may be one of those.
// Generated captures that number all flows with one counter miss none.
func (a *Reassembler) follow(f *flow, tsn uint32) (late bool) {
	if f.started && tsn == f.highest+1 && tsn != a.flows.previousTSN+1 {
		a.flows.ownCounters = true
	}
	passed, previous := f.advance(tsn), a.flows.previousTSN
	if f.wanted == nil {
		return false
	}
	if a.flows.previousTSN = tsn; passed < 0 {
		return f.missing > 0
	}
	// One counter gives no number to two flows.
	if tsn == previous && a.flows.previousFlow != 0 && a.flows.previousFlow != f.number {
		a.flows.ownCounters = true
	}
	if a.flows.previousFlow = f.number; passed > 0 && (a.flows.ownCounters || tsn != previous+1) {
		f.missing += passed
		a.notify(f.wanted, Notice{What: Missing, First: tsn - uint32(passed), Count: uint32(passed), Since: f.reached})
	}
	f.reached = a.now
	return false
}
