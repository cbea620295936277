package dispatch

import (
	"net/netip"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// exportState is what the reader of exported PDUs keeps.
type exportState struct {
	// fromModem says that they have included RRC or AT commands, so that their NAS is a modem's own record.
	fromModem bool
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
