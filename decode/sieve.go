package decode

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/ngap"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/s1ap"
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

// protocols are the application protocols between base station and core.
var protocols = [...]struct {
	name   string
	ppid   sctp.Protocol
	port   uint16
	decode func(*ran.Message, []byte) error
}{
	partS1AP: {"S1AP", 18, 36412, s1ap.Decode},
	partNGAP: {"NGAP", 60, 38412, ngap.Decode},
}

// sieve takes frames apart down to their carriers' messages. It knows nothing of UEs, and so can run ahead of them.
type sieve struct {
	dissector capture.Dissector
	packet    capture.Packet
	sctp      *sctp.Reassembler
	now       event.Time
	out       *parts
}

func newSieve() *sieve {
	s := &sieve{}
	s.sctp = sctp.New(s)
	return s
}

// sift adds at least one part for a frame.
func (s *sieve) sift(f *capture.Frame, out *parts) {
	s.now, s.out = f.Time, out
	before := len(out.list)
	if err := s.frame(f); err != nil {
		s.add(partDamaged, nil).err = err
	} else if len(out.list) == before {
		s.add(partNothing, nil)
	}
	out.list[len(out.list)-1].last = true
}

func (s *sieve) part(kind partKind) *part {
	p := extend(&s.out.list)
	*p = part{}
	p.time, p.kind = s.now, kind
	return p
}

func (s *sieve) add(kind partKind, data []byte) *part {
	p := s.part(kind)
	p.detail = extend(&s.out.details)
	*p.detail = detail{}
	p.data = s.out.keep(data)
	return p
}

func (s *sieve) ran(kind partKind, pdu []byte) *part {
	m := extend(&s.out.messages)
	if err := protocols[kind].decode(m, s.out.keep(pdu)); err != nil {
		p := s.add(kind, nil)
		p.err = err
		return p
	}
	p := s.part(kind)
	p.message = m
	return p
}

func (s *sieve) bareRAN(kind partKind, route ran.Route, pdu []byte) {
	p := s.ran(kind, pdu)
	p.route, p.bare = route, true
}

func (s *sieve) frame(f *capture.Frame) error {
	if len(f.Data) == 0 && f.Time == 0 {
		return errors.New("the record is all zeros")
	}
	switch f.Link {
	case linkS1AP:
		s.bareRAN(partS1AP, ran.Route{}, f.Data)
	case linkNGAP:
		s.bareRAN(partNGAP, ran.Route{}, f.Data)
	case linkMAC:
		s.add(partMAC, f.Data)
		return shortened(f.Short)
	case linkNAS, linkFiveGNAS:
		s.add(partNAS, f.Data)
		return shortened(f.Short)
	case linkUDP:
		return s.udp(&capture.Packet{Payload: f.Data, Short: f.Short})
	case linkExported:
		return s.exported(f)
	default:
		return s.network(f)
	}
	return nil
}

var errShort = errors.New("the frame is cut short (is the snapshot length too small?)")

// shortened is for a frame whose carrier may not notice that its end is missing. What is there is still read.
func shortened(short bool) error {
	if short {
		return errShort
	}
	return nil
}

func (s *sieve) network(f *capture.Frame) error {
	const longestLinkHeader = 28
	switch err := s.dissector.Dissect(f, &s.packet); {
	case err == nil:
		return s.transport(&s.packet)
	case errors.Is(err, capture.ErrLinkType):
		s.Skip(fmt.Sprintf("link type %d", f.Link))
	case f.Short && len(f.Data) <= longestLinkHeader:
		return errShort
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
		if err := s.sctp.Packet(s.now, p); err != nil {
			return err
		}
		return shortened(p.Short)
	case layers.IPProtocolUDP:
		return s.udp(p)
	case layers.IPProtocolTCP:
		s.Skip("TCP")
	default:
		s.Skip("other IP")
	}
	return nil
}

func (s *sieve) udp(p *capture.Packet) error {
	const gtpUser = 2152
	r := octets.NewReader(p.Payload)
	from, to := r.U16(), r.U16()
	r.Skip(4)
	switch payload := r.Rest(); {
	case bytes.HasPrefix(payload, []byte(mac.Magic)):
		s.add(partMAC, payload)
	case to == gsmtap.Port || from == gsmtap.Port:
		_, s.add(partGSMTAP, payload).destination = p.Ends()
	case to == gtpUser:
		s.Skip("GTP-U")
		return nil
	default:
		s.Skip("other UDP")
		// Too little of it may be left to tell what it was.
		return shortened(p.Short && bytes.HasPrefix([]byte(mac.Magic), payload))
	}
	return shortened(p.Short)
}

// kindOf knows a message by its identifier, in either byte order, or failing one by its port.
func kindOf(m *sctp.Message) partKind {
	for kind := range protocols {
		if p := &protocols[kind]; m.Protocol == p.ppid || bits.ReverseBytes32(uint32(m.Protocol)) == uint32(p.ppid) ||
			m.Protocol == 0 && (m.Ports[0] == p.port || m.Ports[1] == p.port) {
			return partKind(kind)
		}
	}
	return partNothing
}

// Wants implements sctp.Receiver.
func (s *sieve) Wants(m *sctp.Message) bool { return kindOf(m) != partNothing }

// Receive implements sctp.Receiver.
func (s *sieve) Receive(m *sctp.Message) {
	s.ran(kindOf(m), m.Data).route = ran.Route{Link: uint32(m.Association), Source: uint32(m.Source), Destination: uint32(m.Destination)}
}

// LoseSince implements sctp.Receiver.
func (s *sieve) LoseSince(since event.Time, err error) {
	r := s.add(partLost, nil)
	r.since, r.err = since, err
}

// Skip implements sctp.Receiver.
func (s *sieve) Skip(what string) { s.add(partSkipped, nil).name = what }
