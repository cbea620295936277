package demux

import (
	"bytes"
	"hash/crc32"
	"strings"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/ran"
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

// exported takes apart an exported PDU that holds a layer that is read here, and passes any other on by name.
func (d *Demux) exported(f *capture.Frame) error {
	name, route, pdu, err := readExported(f.Data)
	if err != nil {
		d.add(Damaged, nil).Err = err
		return shortened(f.Short)
	}
	d.add(Exported, nil)
	switch name {
	case "ip", "ipv6":
		return d.network(&capture.Frame{Time: f.Time, Link: layers.LinkTypeRaw, Short: f.Short, Data: pdu})
	case "s1ap":
		d.bareRAN(S1AP, route, pdu)
	case "ngap":
		d.bareRAN(NGAP, route, pdu)
	case "udp":
		return d.udp(&capture.Packet{Payload: pdu, Short: f.Short})
	case "mac-lte-framed":
		d.add(MAC, pdu)
	case "mac-nr-framed":
		d.add(MAC, mac.MarkNR(pdu))
	default:
		d.add(Named, pdu).Name = name
	}
	return shortened(f.Short)
}
