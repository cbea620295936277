package decode

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"
	"net/netip"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/sctp"
)

// The user link types that srsRAN writes, and that of Wireshark's exported PDUs.
const (
	linkMAC      layers.LinkType = 147
	linkNAS      layers.LinkType = 148
	linkUDP      layers.LinkType = 149
	linkS1AP     layers.LinkType = 150
	linkFiveGNAS layers.LinkType = 151
	linkNGAP     layers.LinkType = 152
	linkExported layers.LinkType = 252
)

// partKind is what a frame, or a chunk in it, turned out to be.
type partKind uint8

const (
	partS1AP partKind = iota
	partNGAP
	partMAC
	partNAS
	partGSMTAP
	partExported
	partSkipped
	partDamaged
	partLost
	partNothing
)

// part is one thing in a frame.
type part struct {
	time event.Time
	data []byte
	// route is zero where the capture shows no transport.
	route ran.Route
	kind  partKind
	// last says that it ends its frame.
	last bool
	*remark
}

// remark is what the parts other than S1AP and NGAP have to say.
type remark struct {
	skipped     string
	err         error
	since       event.Time
	destination netip.Addr
}

// sifted is the parts of some frames.
type sifted struct {
	parts   []part
	remarks []remark
	// bytes holds copies of the parts' data, where they must outlive their frames.
	bytes []byte
	// end is why no frame follows.
	end error
}

func (s *sifted) reset() { s.parts, s.remarks, s.bytes = s.parts[:0], s.remarks[:0], s.bytes[:0] }

// sieve takes frames apart down to their carriers' messages. It knows nothing of UEs, and so can run ahead of them.
type sieve struct {
	dissector capture.Dissector
	packet    capture.Packet
	sctp      *sctp.Reassembler
	now       event.Time
	out       *sifted
}

func newSieve() *sieve {
	s := &sieve{}
	s.sctp = sctp.New(s)
	return s
}

// sift adds at least one part for a frame.
func (s *sieve) sift(f *capture.Frame, out *sifted) {
	s.now, s.out = f.Time, out
	before := len(out.parts)
	if err := s.frame(f); err != nil {
		s.note(partDamaged, nil).err = err
	} else if len(out.parts) == before {
		s.add(partNothing, nil)
	}
	out.parts[len(out.parts)-1].last = true
}

func (s *sieve) add(kind partKind, data []byte) *part {
	s.out.parts = append(s.out.parts, part{})
	p := &s.out.parts[len(s.out.parts)-1]
	p.time, p.kind, p.data = s.now, kind, data
	return p
}

func (s *sieve) note(kind partKind, data []byte) *remark {
	s.out.remarks = append(s.out.remarks, remark{})
	r := &s.out.remarks[len(s.out.remarks)-1]
	s.add(kind, data).remark = r
	return r
}

func (s *sieve) frame(f *capture.Frame) error {
	if len(f.Data) == 0 && f.Time == 0 {
		return errors.New("the record is all zeros")
	}
	switch f.Link {
	case linkS1AP:
		s.add(partS1AP, f.Data)
	case linkNGAP:
		s.add(partNGAP, f.Data)
	case linkMAC:
		s.add(partMAC, f.Data)
	case linkNAS, linkFiveGNAS:
		s.add(partNAS, f.Data)
	case linkUDP:
		s.udp(&capture.Packet{Payload: f.Data})
	case linkExported:
		s.add(partExported, f.Data)
		if name, _, pdu, err := readExported(f.Data); err == nil && isIP(name) {
			return s.network(&capture.Frame{Time: f.Time, Link: layers.LinkTypeRaw, Data: pdu})
		}
	default:
		return s.network(f)
	}
	return nil
}

func (s *sieve) network(f *capture.Frame) error {
	switch err := s.dissector.Dissect(f, &s.packet); {
	case err == nil:
		return s.transport(&s.packet)
	case errors.Is(err, capture.ErrLinkType):
		s.Skip(fmt.Sprintf("link type %d", f.Link))
	case errors.Is(err, capture.ErrNotIP):
		s.Skip("not IP")
	case errors.Is(err, capture.ErrFragment):
		s.Skip("IP fragment")
	default:
		return err
	}
	return nil
}

func (s *sieve) transport(p *capture.Packet) error {
	switch p.Protocol {
	case layers.IPProtocolSCTP:
		return s.sctp.Packet(s.now, p)
	case layers.IPProtocolUDP:
		s.udp(p)
	case layers.IPProtocolTCP:
		s.Skip("TCP")
	default:
		s.Skip("other IP")
	}
	return nil
}

func (s *sieve) udp(p *capture.Packet) {
	const gtpUser = 2152
	r := octets.NewReader(p.Payload)
	from, to := r.U16(), r.U16()
	r.Skip(4)
	switch payload := r.Rest(); {
	case bytes.HasPrefix(payload, []byte(mac.Magic)):
		s.add(partMAC, payload)
	case to == gsmtap.Port || from == gsmtap.Port:
		_, s.note(partGSMTAP, payload).destination = p.Ends()
	case to == gtpUser:
		s.Skip("GTP-U")
	default:
		s.Skip("other UDP")
	}
}

// kindOf knows a message by its identifier, in either byte order, or failing one by its port.
func kindOf(m *sctp.Message) partKind {
	is := func(id sctp.Protocol, port uint16) bool {
		return m.Protocol == id || bits.ReverseBytes32(uint32(m.Protocol)) == uint32(id) || m.Protocol == 0 && (m.Ports[0] == port || m.Ports[1] == port)
	}
	switch {
	case is(18, 36412):
		return partS1AP
	case is(60, 38412):
		return partNGAP
	}
	return partNothing
}

// Wants implements sctp.Receiver.
func (s *sieve) Wants(m *sctp.Message) bool { return kindOf(m) != partNothing }

// Receive implements sctp.Receiver.
func (s *sieve) Receive(m *sctp.Message) {
	s.add(kindOf(m), m.Data).route = ran.Route{Link: uint32(m.Association), Source: uint32(m.Source), Destination: uint32(m.Destination)}
}

// LoseSince implements sctp.Receiver.
func (s *sieve) LoseSince(since event.Time, err error) {
	r := s.note(partLost, nil)
	r.since, r.err = since, err
}

// Skip implements sctp.Receiver.
func (s *sieve) Skip(what string) { s.note(partSkipped, nil).skipped = what }
