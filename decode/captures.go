package decode

import (
	"bytes"
	"fmt"

	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/ngap"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/s1ap"
)

// ranProtocol is an application protocol between base station and core.
type ranProtocol struct {
	name    string
	decode  func(*ran.Message, []byte) error
	network *ran.Network
}

// captures sends the parts of a trace's frames to their carriers.
type captures struct {
	*trace
	sieve      *sieve
	s1ap, ngap ranProtocol
	message    ran.Message
	gsmtap     gsmtap.Reader
	cell       *mac.Cell
	// messages counts those of S1AP and NGAP.
	messages int
}

func newCaptures(t *trace) *captures {
	return &captures{
		trace: t, sieve: newSieve(), gsmtap: gsmtap.Reader{Tracker: t.Tracker, Modems: t.modems},
		s1ap: ranProtocol{name: "S1AP", decode: s1ap.Decode}, ngap: ranProtocol{name: "NGAP", decode: ngap.Decode},
	}
}

// take passes a part on. An error is damage.
func (c *captures) take(p *part) error {
	switch p.kind {
	case partS1AP:
		return c.ran(&c.s1ap, p.route, p.data)
	case partNGAP:
		return c.ran(&c.ngap, p.route, p.data)
	case partMAC:
		return c.mac(p.data)
	case partNAS:
		c.found("bare NAS")
		c.bareNAS(p.data, true)
	case partGSMTAP:
		c.found("GSMTAP")
		return c.gsmtap.Packet(p.destination, p.data)
	case partExported:
		return c.exported(p.data)
	case partSkipped:
		c.Skip(p.skipped)
	case partDamaged:
		return p.err
	case partLost:
		c.LoseSince(p.since, p.err)
	case partNothing:
	}
	return nil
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

func (c *captures) isLong() bool { return c != nil && c.messages >= longTrace }

// bareLink stands for the one link of a file that shows no transport.
func (c *captures) bareLink() uint32 { return ^uint32(c.Tap) }

func (c *captures) ran(p *ranProtocol, route ran.Route, pdu []byte) error {
	if p.network == nil {
		c.found(p.name)
		p.network = ran.NewNetwork(c.Tracker)
	}
	if c.messages++; route == (ran.Route{}) {
		route.Link = c.bareLink()
	}
	if err := p.decode(&c.message, pdu); err != nil {
		return fmt.Errorf("%s: %w", p.name, err)
	}
	if c.message.Step != ran.Ignored {
		p.network.Handle(route, &c.message)
	}
	return nil
}
