package decode

import (
	"bytes"
	"fmt"

	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/ran"
)

// captures sends the parts of a trace's frames to their carriers.
type captures struct {
	*trace
	sieve    *sieve
	networks [len(protocols)]*ran.Network
	gsmtap   gsmtap.Reader
	cell     *mac.Cell
	// messages counts those of S1AP and NGAP.
	messages int
}

func newCaptures(t *trace) *captures {
	return &captures{trace: t, sieve: newSieve(), gsmtap: gsmtap.Reader{Tracker: t.Tracker, Modems: t.modems}}
}

// take passes a part on. An error is damage.
func (c *captures) take(p *part) error {
	switch p.kind {
	case partS1AP, partNGAP:
		return c.ran(p)
	case partMAC:
		return c.mac(p.data)
	case partNAS:
		c.found("bare NAS")
		c.bareNAS(p.data, true)
	case partGSMTAP:
		c.found("GSMTAP")
		return c.gsmtap.Packet(p.destination, p.data)
	case partExported:
		c.found("exported PDUs")
	case partNamed:
		return c.byName(p.name, p.data)
	case partSkipped:
		c.Skip(p.name)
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

func (c *captures) ran(p *part) error {
	if c.networks[p.kind] == nil {
		c.found(protocols[p.kind].name)
		c.networks[p.kind] = ran.NewNetwork(c.Tracker)
	}
	if c.messages++; p.message == nil {
		return fmt.Errorf("%s: %w", protocols[p.kind].name, p.err)
	}
	if p.bare {
		p.route.Link += ^uint32(c.Tap)
	}
	if p.message.Step != ran.Ignored {
		c.networks[p.kind].Handle(p.route, p.message)
	}
	return nil
}
