package dispatch

import (
	"hash/crc32"
	"net/netip"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// byName passes a PDU to the carrier that Wireshark knows by a name.
func (c *Carriers) byName(name string, pdu []byte) error {
	if name == "gsmtap" {
		return c.gsmtap.Packet(netip.Addr{}, pdu)
	}
	system, channel := rrcChannel(name)
	isNAS := name == "nas-eps" || name == "nas-5gs"
	switch {
	case !isNAS && channel == rrc.NoChannel && name != "at" && name != "nas-eps.plain":
		c.Skip("other exported PDU")
	case c.modems.Repeats(c.At.Time, crc32.ChecksumIEEE([]byte(name)), pdu):
	case name == "at":
		c.ownLog().AT(pdu)
		c.Skip("AT command")
	case isNAS:
		c.modems.Slot(1).Exported(pdu)
	case channel == rrc.NoChannel:
		c.modems.Slot(1).NAS(nas.EitherWay, pdu)
	case system == nas.FiveGS:
		c.ownLog().NR(channel, modem.Carrier{}, pdu)
	default:
		c.ownLog().RRC(channel, modem.Carrier{}, pdu)
	}
	return nil
}

func (c *Carriers) ownLog() *modem.Modem {
	m := c.modems.Slot(1)
	m.OwnLog()
	return m
}

// rrcChannel reads the name of an RRC dissector, whose underscores have become dots.
func rrcChannel(name string) (nas.System, rrc.Channel) {
	rat, class, _ := strings.Cut(strings.Replace(name, ".rrc.", "-rrc.", 1), "-rrc.")
	class, narrowband := strings.CutSuffix(strings.TrimSuffix(class, ".lte"), ".nb")
	switch channel := rrc.Classes[class]; {
	case rat == "nr" && class == "ul.ccch1":
		return nas.FiveGS, nrrrc.UplinkCommon1
	case rat == "nr":
		return nas.FiveGS, channel
	case rat != "lte" || channel == rrc.NoChannel:
		return nas.EPS, rrc.NoChannel
	case narrowband:
		return nas.EPS, channel | rrc.Narrowband
	default:
		return nas.EPS, channel
	}
}

// bareNAS takes a message of srsRAN's, which logs plaintext under ciphered headers, as one UE's.
func (c *Carriers) bareNAS(pdu []byte) {
	c.Signalling()
	item := track.Item{
		Event: event.Event{Kind: event.Message, Position: c.At, Vantage: event.AtDevice, Lacks: ^(event.ShowsHeaders | event.ShowsArrival)},
		PDU:   track.PDU{Wire: pdu, Altered: true},
	}
	var m nas.Message
	if e := nas.Unwrap(pdu); e.Ciphered && m.Decode(e.Body, nas.EitherWay) == nil {
		item.Plain = e.Body
	}
	c.Send(c.modems.Slot(1).Conn(), &item)
}
