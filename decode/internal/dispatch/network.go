package dispatch

import (
	"fmt"

	"nascheck/decode/internal/demux"
	"nascheck/decode/internal/ran"
)

var protocolNames = [...]string{demux.S1AP: "S1AP", demux.NGAP: "NGAP"}

// networkState is what the readers of S1AP and NGAP keep.
type networkState struct {
	networks [len(protocolNames)]*ran.Network
	// messages counts those of both.
	messages int
}

func (c *Carriers) ran(p *demux.Payload) error {
	if c.networks[p.Kind] == nil {
		c.Found(protocolNames[p.Kind])
		c.networks[p.Kind] = ran.NewNetwork(c.Tracker)
	}
	if c.messages++; p.Message == nil {
		return fmt.Errorf("%s: %w", protocolNames[p.Kind], p.Err)
	}
	if p.Bare {
		p.Route.Link += ^uint32(c.Tap)
	}
	if p.Message.Step != ran.Ignored {
		c.networks[p.Kind].Handle(p.Route, p.Message)
	}
	return nil
}

// lost takes a hole in an SCTP association.
func (c *Carriers) lost(p *demux.Payload) { c.LoseSince(p.Since, p.Err) }

func (c *Carriers) closeNetworks() {}
