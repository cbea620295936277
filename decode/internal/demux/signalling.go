package demux

import (
	"math/bits"

	"nascheck/decode/event"
	"nascheck/decode/internal/ngap"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/s1ap"
	"nascheck/decode/internal/sctp"
)

// protocols are the application protocols between base station and core.
var protocols = [...]struct {
	ppid   sctp.Protocol
	port   uint16
	decode func(*ran.Message, []byte) error
}{
	S1AP: {18, 36412, s1ap.Decode},
	NGAP: {60, 38412, ngap.Decode},
}

func (d *Demux) ran(kind Kind, pdu []byte) *Payload {
	m := extend(&d.out.messages)
	if err := protocols[kind].decode(m, d.out.keep(pdu)); err != nil {
		p := d.add(kind, nil)
		p.Err = err
		return p
	}
	p := d.payload(kind)
	p.Message = m
	return p
}

func (d *Demux) bareRAN(kind Kind, route ran.Route, pdu []byte) {
	p := d.ran(kind, pdu)
	p.Route, p.Bare = route, true
}

// kindOf knows a message by its identifier, in either byte order, or failing one by its port.
func kindOf(m *sctp.Message) Kind {
	for kind := range protocols {
		if p := &protocols[kind]; m.Protocol == p.ppid || bits.ReverseBytes32(uint32(m.Protocol)) == uint32(p.ppid) ||
			m.Protocol == 0 && (m.Ports[0] == p.port || m.Ports[1] == p.port) {
			return Kind(kind)
		}
	}
	return Nothing
}

// Wants implements sctp.Receiver.
func (d *Demux) Wants(m *sctp.Message) bool { return kindOf(m) != Nothing }

// Receive implements sctp.Receiver.
func (d *Demux) Receive(m *sctp.Message) {
	d.ran(kindOf(m), m.Data).Route = ran.Route{Link: uint32(m.Association), Source: uint32(m.Source), Destination: uint32(m.Destination)}
}

// LoseSince implements sctp.Receiver.
func (d *Demux) LoseSince(since event.Time, err error) {
	r := d.add(Lost, nil)
	r.Since, r.Err = since, err
}
