// Package dispatch reads capture files, and hands each payload to the reader of its carrier.
package dispatch

import (
	"bytes"
	"fmt"
	"net/netip"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/demux"
	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

var protocolNames = [...]string{demux.S1AP: "S1AP", demux.NGAP: "NGAP"}

// Carriers are the readers that the capture files of one trace share.
type Carriers struct {
	*track.Tracker
	modems   *modem.Modems
	demux    *demux.Demux
	networks [len(protocolNames)]*ran.Network
	gsmtap   gsmtap.Reader
	cell     *mac.Cell
	// messages counts those of S1AP and NGAP.
	messages int
	// fromModem says that exported PDUs have included RRC or AT commands, so that their NAS is a modem's own record.
	fromModem bool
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
		c.bareNAS(p.Data, true)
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
		c.LoseSince(p.Since, p.Err)
	case demux.Nothing:
	}
	return nil
}

func (c *Carriers) mac(frame []byte) error {
	if c.cell == nil {
		c.Found("MAC-LTE")
		c.cell = mac.NewCell(c.Tracker)
	}
	return c.cell.Frame(bytes.TrimPrefix(frame, []byte(mac.Magic)))
}

// Close passes on what the carriers hold back.
func (c *Carriers) Close() {
	if c.cell != nil {
		c.cell.Close()
	}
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

// byName passes a PDU to the carrier that Wireshark knows by a name.
func (c *Carriers) byName(name string, pdu []byte) error {
	class, narrowband := strings.CutSuffix(strings.TrimPrefix(strings.Replace(name, "lte.rrc", "lte-rrc", 1), "lte-rrc."), ".nb")
	channel := rrc.Classes[class]
	switch {
	case name == "nas-eps.plain":
		c.modems.Slot(1).NAS(nas.EitherWay, pdu)
	case name == "nas-eps" && c.fromModem:
		c.modemNAS(pdu)
	case name == "nas-eps", name == "nas-5gs":
		c.bareNAS(pdu, false)
	case name == "gsmtap":
		return c.gsmtap.Packet(netip.Addr{}, pdu)
	case channel != rrc.NoChannel:
		if c.fromModem = true; narrowband {
			channel |= rrc.Narrowband
		}
		c.modems.Slot(1).RRC(channel, modem.Carrier{}, pdu)
	default:
		c.fromModem = c.fromModem || name == "at"
		c.Skip("other exported PDU")
	}
	return nil
}

// modemNAS takes a Nordic modem's record: an uplink before its protection, or a downlink deciphered under its header.
func (c *Carriers) modemNAS(pdu []byte) {
	var m nas.Message
	if e := nas.Unwrap(pdu); e.Ciphered && m.Decode(e.Body, nas.EitherWay) == nil && !m.Odd {
		pdu = e.Body
	}
	c.modems.Slot(1).NAS(nas.EitherWay, pdu)
}

// bareNAS takes a message that has nothing around it, as one UE's. srsRAN logs plaintext under ciphered headers.
func (c *Carriers) bareNAS(pdu []byte, deciphered bool) {
	c.Signalling()
	item := track.Item{Event: event.Event{Kind: event.Message, Position: c.At, Vantage: event.AtDevice, Lacks: ^event.ShowsHeaders}, PDU: track.PDU{Wire: pdu}}
	var m nas.Message
	if e := nas.Unwrap(pdu); deciphered && e.Ciphered && m.Decode(e.Body, nas.EitherWay) == nil {
		item.Plain = e.Body
	}
	if item.Altered = deciphered; deciphered {
		item.Lacks &^= event.ShowsArrival
	}
	c.Send(c.modems.Slot(1).Conn(), &item)
}
