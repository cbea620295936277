// Package dispatch reads capture files, and hands each payload to the reader of its carrier.
package dispatch

import (
	"nascheck/decode/internal/demux"
	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/track"
)

// Carriers are the readers that the capture files of one trace share.
type Carriers struct {
	*track.Tracker
	modems *modem.Modems
	demux  *demux.Demux
	gsmtap gsmtap.Reader
	networkState
	macState
}

// New returns the carriers of one trace.
func New(t *track.Tracker, modems *modem.Modems) *Carriers {
	return &Carriers{Tracker: t, modems: modems, demux: demux.New(), gsmtap: gsmtap.Reader{Tracker: t, Modems: modems}}
}

// take passes a payload on. An error is damage.
func (c *Carriers) take(p *demux.Payload) error {
	switch p.Kind {
	case demux.S1AP, demux.NGAP:
		return c.ran(p)
	case demux.MAC:
		return c.mac(p.Data)
	case demux.NAS:
		c.Found("bare NAS")
		c.bareNAS(p.Data)
	case demux.GSMTAP:
		c.Found("GSMTAP")
		return c.gsmtap.Packet(p.Destination, p.Data)
	case demux.Exported:
		c.Found("exported PDUs")
	case demux.Named:
		return c.byName(p.Name, p.Data)
	case demux.Skipped:
		c.Skip(p.Name)
	case demux.Damaged:
		return p.Err
	case demux.Lost:
		c.lost(p)
	case demux.Nothing:
	}
	return nil
}

// Close passes on what the carriers hold back.
func (c *Carriers) Close() {
	c.closeNetworks()
	c.closeCells()
}
