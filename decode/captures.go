package decode

import (
	"bufio"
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

// ranProtocol is an application protocol between base station and core.
type ranProtocol struct {
	name    string
	ppid    sctp.Protocol
	port    uint16
	decode  func(*ran.Message, []byte) error
	network *ran.Network
}

// captures sends the frames of a trace to their carriers.
type captures struct {
	*trace
	dissector  capture.Dissector
	packet     capture.Packet
	sctp       *sctp.Reassembler
	s1ap, ngap ranProtocol
	message    ran.Message
	gsmtap     gsmtap.Reader
	cell       *mac.Cell
}

// captureSource is one pcap or pcapng file.
type captureSource struct {
	*captures
	reader capture.Reader
	frame  capture.Frame
	number uint32
}

func (t *trace) newCaptureSource(in *bufio.Reader, format string) (source, error) {
	if t.captures == nil {
		t.captures = &captures{
			trace:  t,
			s1ap:   ranProtocol{name: "S1AP", ppid: 18, port: 36412, decode: s1ap.Decode},
			ngap:   ranProtocol{name: "NGAP", ppid: 60, port: 38412, decode: ngap.Decode},
			gsmtap: gsmtap.Reader{Tracker: t.Tracker, Modems: t.modems},
		}
		t.captures.sctp = sctp.New(t.captures)
	}
	reader, err := capture.NewReader(in, format)
	return &captureSource{captures: t.captures, reader: reader}, err
}

func (s *captureSource) Next() (uint32, event.Time, error) {
	s.number++
	err := s.reader.Next(&s.frame)
	return s.number, s.frame.Time, err
}

func (s *captureSource) Handle() error {
	f := &s.frame
	if len(f.Data) == 0 && f.Time == 0 {
		return errors.New("the record is all zeros")
	}
	switch f.Link {
	case linkMAC:
		return s.mac(f.Data)
	case linkNGAP:
		return s.ran(&s.ngap, s.bareRoute(), f.Data)
	case linkNAS, linkFiveGNAS:
		s.found("bare NAS")
		s.bareNAS(f.Data, true)
		return nil
	case linkUDP:
		return s.udp(&capture.Packet{Payload: f.Data})
	case linkS1AP:
		return s.ran(&s.s1ap, s.bareRoute(), f.Data)
	case linkExported:
		return s.exported(f.Data)
	default:
		return s.network(f)
	}
}

func (c *captures) mac(frame []byte) error {
	if c.cell == nil {
		c.found("MAC-LTE")
		c.cell = mac.NewCell(c.Tracker)
	}
	return c.cell.Frame(bytes.TrimPrefix(frame, []byte(mac.Magic)))
}

func (c *captures) close() {
	if c != nil && c.cell != nil {
		c.cell.Close()
	}
}

func (c *captures) network(f *capture.Frame) error {
	switch err := c.dissector.Dissect(f, &c.packet); {
	case err == nil:
		return c.transport(&c.packet)
	case errors.Is(err, capture.ErrLinkType):
		c.Skip(fmt.Sprintf("link type %d", f.Link))
	case errors.Is(err, capture.ErrNotIP):
		c.Skip("not IP")
	case errors.Is(err, capture.ErrFragment):
		c.Skip("IP fragment")
	default:
		return err
	}
	return nil
}

// bareRoute stands for the one link of a file that shows no transport.
func (c *captures) bareRoute() ran.Route { return ran.Route{Link: ^uint32(c.Tap)} }

func (c *captures) transport(p *capture.Packet) error {
	switch p.Protocol {
	case layers.IPProtocolSCTP:
		return c.sctp.Packet(c.At.Time, p)
	case layers.IPProtocolUDP:
		return c.udp(p)
	case layers.IPProtocolTCP:
		c.Skip("TCP")
	default:
		c.Skip("other IP")
	}
	return nil
}

func (c *captures) udp(p *capture.Packet) error {
	const gtpUser = 2152
	r := octets.NewReader(p.Payload)
	from, to := r.U16(), r.U16()
	r.Skip(4)
	switch payload := r.Rest(); {
	case bytes.HasPrefix(payload, []byte(mac.Magic)):
		return c.mac(payload)
	case to == gsmtap.Port || from == gsmtap.Port:
		c.found("GSMTAP")
		_, destination := p.Ends()
		return c.gsmtap.Packet(destination, payload)
	case to == gtpUser:
		c.Skip("GTP-U")
	default:
		c.Skip("other UDP")
	}
	return nil
}

func (c *captures) protocol(m *sctp.Message) *ranProtocol {
	if c.s1ap.carries(m) {
		return &c.s1ap
	} else if c.ngap.carries(m) {
		return &c.ngap
	}
	return nil
}

// carries knows a message by its identifier, in either byte order, or failing one by its port.
func (p *ranProtocol) carries(m *sctp.Message) bool {
	return m.Protocol == p.ppid || bits.ReverseBytes32(uint32(m.Protocol)) == uint32(p.ppid) ||
		m.Protocol == 0 && (m.Ports[0] == p.port || m.Ports[1] == p.port)
}

// Wants implements sctp.Receiver.
func (c *captures) Wants(m *sctp.Message) bool { return c.protocol(m) != nil }

// Receive implements sctp.Receiver.
func (c *captures) Receive(m *sctp.Message) {
	route := ran.Route{Link: uint32(m.Association), Source: uint32(m.Source), Destination: uint32(m.Destination)}
	if err := c.ran(c.protocol(m), route, m.Data); err != nil {
		c.Damage(err)
	}
}

func (c *captures) ran(p *ranProtocol, route ran.Route, pdu []byte) error {
	if p.network == nil {
		c.found(p.name)
		p.network = ran.NewNetwork(c.Tracker)
	}
	err := p.decode(&c.message, pdu)
	if err != nil {
		return fmt.Errorf("%s: %w", p.name, err)
	}
	if c.message.Step != ran.Ignored {
		p.network.Handle(route, &c.message)
	}
	return nil
}
