package dispatch

import (
	"errors"
	"fmt"

	"nascheck/decode/internal/demux"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/sctp"
)

var protocolNames = [...]string{demux.S1AP: "S1AP", demux.NGAP: "NGAP"}

// networkState is what the readers of S1AP and NGAP keep.
type networkState struct {
	networks [len(protocolNames)]*ran.Network
	queue    *ran.Queue
	holes    map[sctp.Flow]*ran.Holes
	// messages counts those of both.
	messages int
}

func (c *Carriers) network(kind demux.Kind) *ran.Network {
	if c.networks[kind] != nil {
		return c.networks[kind]
	}
	if c.queue == nil {
		c.queue, c.holes = ran.NewQueue(c.Tracker), map[sctp.Flow]*ran.Holes{}
	}
	c.Found(protocolNames[kind])
	c.networks[kind] = ran.NewNetwork(c.Tracker)
	return c.networks[kind]
}

func (c *Carriers) ran(p *demux.Payload) error {
	n := c.network(p.Kind)
	if c.messages++; p.Bare {
		p.Route.Link += ^uint32(c.Tap)
	}
	switch {
	case p.Message == nil && p.Bare:
		return fmt.Errorf("%s: %w", protocolNames[p.Kind], p.Err)
	case p.Message == nil:
		c.Skip("damaged")
		c.queue.Lose(n, p.Route.Link, c.At.Time, fmt.Errorf("%s: %w", protocolNames[p.Kind], p.Err))
	case p.Message.Step == ran.Ignored:
		c.queue.Skip()
	default:
		c.queue.Handle(n, p.Route, p.Message)
	}
	return nil
}

// lost takes what SCTP tells of an association.
func (c *Carriers) lost(p *demux.Payload) {
	e, ok := errors.AsType[*demux.LinkError](p.Err)
	if !ok {
		c.LoseSince(p.Since, p.Err)
		return
	}
	n, link := c.network(e.Protocol), p.Route.Link
	switch e.What {
	case sctp.Missing:
		c.queue.Await(n, link, c.holesOf(e.Flow), e.First, e.Count, e.Since)
	case sctp.Late, sctp.Filled:
		c.queue.Fill(c.holesOf(e.Flow), e.First, e.What == sctp.Late)
	case sctp.Withdrawn, sctp.Abandoned:
		c.queue.GiveUp(n, p.Route, c.holesOf(e.Flow), e.First, e.What == sctp.Abandoned, e.Since)
	case sctp.Damaged:
		c.queue.Lose(n, link, e.Since, e)
	case sctp.Restarted:
		c.queue.Restart(n, link)
	case sctp.Answered:
		n.Answered(link)
	case sctp.Unanswered:
		n.Unanswered(link)
	}
}

func (c *Carriers) holesOf(flow sctp.Flow) *ran.Holes {
	if c.holes[flow] == nil {
		c.holes[flow] = &ran.Holes{}
	}
	return c.holes[flow]
}

func (c *Carriers) closeNetworks() {
	if c.queue == nil {
		return
	}
	c.queue.Close()
	for _, n := range c.networks {
		if n != nil {
			n.Close()
		}
	}
}
