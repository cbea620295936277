package decode

import (
	"bytes"
	"hash/crc32"
	"net/netip"
	"strings"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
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
	route.Link = route.Source + route.Destination
	return name, route, r.Rest(), r.Err("exported PDU tag")
}

// exported takes apart an exported PDU that holds a layer of the sieve's, and passes any other on by name.
func (s *sieve) exported(f *capture.Frame) error {
	name, route, pdu, err := readExported(f.Data)
	if err != nil {
		s.add(partDamaged, nil).err = err
		return shortened(f.Short)
	}
	s.add(partExported, nil)
	switch name {
	case "ip", "ipv6":
		return s.network(&capture.Frame{Time: f.Time, Link: layers.LinkTypeRaw, Short: f.Short, Data: pdu})
	case "s1ap":
		s.bareRAN(partS1AP, route, pdu)
	case "ngap":
		s.bareRAN(partNGAP, route, pdu)
	case "mac-lte-framed":
		s.add(partMAC, pdu)
	default:
		s.add(partNamed, pdu).name = name
	}
	return shortened(f.Short)
}

// byName passes a PDU to the carrier that Wireshark knows by a name.
func (c *captures) byName(name string, pdu []byte) error {
	class, narrowband := strings.CutSuffix(strings.TrimPrefix(strings.Replace(name, "lte.rrc", "lte-rrc", 1), "lte-rrc."), ".nb")
	channel := rrc.Classes[class]
	switch {
	case name == "nas-eps.plain":
		c.modems.Slot(1).NAS(nas.EitherWay, pdu)
	case name == "nas-eps", name == "nas-5gs":
		c.bareNAS(pdu, false)
	case name == "gsmtap":
		return c.gsmtap.Packet(netip.Addr{}, pdu)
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
