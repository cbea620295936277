// Package demux takes frames apart down to the messages of their carriers. It knows nothing of UEs, and so can run ahead of them.
package demux

import (
	"bytes"
	"errors"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/gsmtap"
	"nascheck/decode/internal/mac"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/sctp"
)

// The user link types that srsRAN writes, and that of Wireshark's exported PDUs.
const (
	linkMAC      layers.LinkType = 147
	linkNAS      layers.LinkType = 148
	linkUDP      layers.LinkType = 149
	linkS1AP     layers.LinkType = 150
	linkFiveGNAS layers.LinkType = 151
	linkNGAP     layers.LinkType = 152
	linkMACNR    layers.LinkType = 157
	linkExported layers.LinkType = 252
)

// Demux holds what outlasts a frame: fragments and SCTP associations.
type Demux struct {
	dissector capture.Dissector
	packet    capture.Packet
	sctp      *sctp.Reassembler
	now       event.Time
	out       *Batch
	recent    datagrams
}

// New returns a demultiplexer for the frames of one trace.
func New() *Demux {
	d := &Demux{}
	d.sctp = sctp.New(d)
	return d
}

// Frame adds at least one payload for a frame.
func (d *Demux) Frame(f *capture.Frame, out *Batch) {
	d.now, d.out = f.Time, out
	before := len(out.List)
	if err := d.frame(f); err != nil {
		d.add(Damaged, nil).Err = err
	} else if len(out.List) == before {
		d.add(Nothing, nil)
	}
	out.List[len(out.List)-1].Last = true
}

func (d *Demux) payload(kind Kind) *Payload {
	p := extend(&d.out.List)
	*p = Payload{}
	p.Time, p.Kind = d.now, kind
	return p
}

func (d *Demux) add(kind Kind, data []byte) *Payload {
	p := d.payload(kind)
	p.Detail = extend(&d.out.details)
	*p.Detail = Detail{}
	p.Data = d.out.keep(data)
	return p
}

func (d *Demux) frame(f *capture.Frame) error {
	if len(f.Data) == 0 && f.Time == 0 {
		return errors.New("the record is all zeros")
	}
	switch f.Link {
	case linkS1AP:
		d.bareRAN(S1AP, ran.Route{}, f.Data)
	case linkNGAP:
		d.bareRAN(NGAP, ran.Route{}, f.Data)
	case linkMAC:
		d.add(MAC, f.Data)
		return shortened(f.Short)
	case linkMACNR:
		d.add(MAC, mac.MarkNR(f.Data))
		return shortened(f.Short)
	case linkNAS, linkFiveGNAS:
		d.add(NAS, f.Data)
		return shortened(f.Short)
	case linkUDP:
		return d.udp(&capture.Packet{Payload: f.Data, Short: f.Short})
	case linkExported:
		return d.exported(f)
	default:
		return d.network(f)
	}
	return nil
}

// shortened is for a frame whose carrier may not notice that its end is missing. What is there is still read.
func shortened(short bool) error {
	if short {
		return capture.ErrShort
	}
	return nil
}

func (d *Demux) network(f *capture.Frame) error {
	err := d.dissector.Dissect(f, &d.packet)
	if err == nil {
		return d.transport(&d.packet)
	}
	if what, skipped := errors.AsType[capture.Skipped](err); skipped {
		d.Skip(string(what))
		return nil
	}
	return err
}

func (d *Demux) transport(p *capture.Packet) error {
	switch p.Protocol {
	case layers.IPProtocolSCTP:
		if err := d.sctp.Packet(d.now, p); err != nil {
			return err
		}
		return shortened(p.Short)
	case layers.IPProtocolUDP:
		return d.udp(p)
	case layers.IPProtocolTCP:
		d.Skip("TCP")
	default:
		d.Skip("other IP")
	}
	return nil
}

func (d *Demux) udp(p *capture.Packet) error {
	r := octets.NewReader(p.Payload)
	from, to := r.U16(), r.U16()
	r.Skip(4)
	switch payload := r.Rest(); {
	case (mac.IsFrame(payload) || to == gsmtap.Port || from == gsmtap.Port) && d.recent.repeats(p, d.now):
		d.Skip("repeated packet")
		return nil
	case mac.IsFrame(payload):
		d.add(MAC, payload)
	case to == gsmtap.Port || from == gsmtap.Port:
		_, d.add(GSMTAP, payload).Destination = p.Ends()
	default:
		d.Skip("other UDP")
		// Too little of it may be left to tell what it was.
		return shortened(p.Short && (bytes.HasPrefix([]byte(mac.Magic), payload) || bytes.HasPrefix([]byte(mac.MagicNR), payload)))
	}
	return shortened(p.Short)
}

// Skip implements sctp.Receiver.
func (d *Demux) Skip(what string) { d.add(Skipped, nil).Name = what }
