package decode

import (
	"bytes"
	"hash/crc32"
	"net/netip"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// readExported reads one of Wireshark's exported PDUs: tags that name its dissector and its ends, then the PDU.
func readExported(data []byte) (name string, route ran.Route, pdu []byte, err error) {
	const tagEnd, tagName, tagSource4, tagDestination4, tagSource6, tagDestination6 = 0, 12, 20, 21, 22, 23
	r := octets.NewReader(data)
	for tag := tagName; tag != tagEnd; {
		tag = int(r.U16())
		switch value := r.Bytes(int(r.U16())); tag {
		case tagName:
			name = strings.ReplaceAll(string(bytes.TrimRight(value, "\x00")), "_", ".")
		case tagSource4, tagSource6:
			route.Source = crc32.ChecksumIEEE(value)
		case tagDestination4, tagDestination6:
			route.Destination = crc32.ChecksumIEEE(value)
		}
	}
	return name, route, r.Rest(), r.Err("exported PDU tag")
}

func isIP(name string) bool { return name == "ip" || name == "ipv6" }

func (c *captures) exported(data []byte) error {
	name, route, pdu, err := readExported(data)
	if err != nil {
		return err
	}
	c.found("exported PDUs")
	route.Link = route.Source + route.Destination + c.bareLink()
	return c.byName(name, route, pdu)
}

// byName passes a PDU to the carrier that Wireshark knows by a name.
func (c *captures) byName(name string, route ran.Route, pdu []byte) error {
	class, narrowband := strings.CutSuffix(strings.TrimPrefix(strings.Replace(name, "lte.rrc", "lte-rrc", 1), "lte-rrc."), ".nb")
	channel := rrc.Classes[class]
	switch {
	case name == "s1ap":
		return c.exportedRAN(partS1AP, route, pdu)
	case name == "ngap":
		return c.exportedRAN(partNGAP, route, pdu)
	case name == "nas-eps.plain":
		c.modems.Slot(1).NAS(nas.EitherWay, pdu)
	case name == "nas-eps", name == "nas-5gs":
		c.bareNAS(pdu, false)
	case name == "gsmtap":
		return c.gsmtap.Packet(netip.Addr{}, pdu)
	case name == "mac-lte-framed":
		return c.mac(pdu)
	case isIP(name): // the sieve has taken it apart
	case channel != rrc.NoChannel:
		if narrowband {
			channel |= rrc.Narrowband
		}
		c.modems.Slot(1).RRC(channel, modem.Carrier{}, pdu)
	default:
		c.Skip("other exported PDU")
	}
	return nil
}

func (c *captures) exportedRAN(kind partKind, route ran.Route, pdu []byte) error {
	p := part{kind: kind, route: route, message: &ran.Message{}}
	if err := protocols[kind].decode(p.message, pdu); err != nil {
		p.message, p.detail = nil, &detail{err: err}
	}
	return c.ran(&p)
}

// bareNAS takes a message that has nothing around it, as one UE's. srsRAN logs plaintext under ciphered headers.
func (c *captures) bareNAS(pdu []byte, deciphered bool) {
	c.Signalling()
	item := track.Item{Event: event.Event{Kind: event.Message, Position: c.At, Vantage: event.AtDevice}, PDU: track.PDU{Wire: pdu}}
	var m nas.Message
	if e := nas.Unwrap(pdu); deciphered && e.Ciphered && m.Decode(e.Body, nas.EitherWay) == nil {
		item.Plain = e.Body
	}
	item.Altered = deciphered
	c.Send(c.modems.Slot(1).Conn(), &item)
}
