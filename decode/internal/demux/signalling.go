package demux

import (
	"math/bits"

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

func routeOf(m *sctp.Message) ran.Route {
	return ran.Route{Link: uint32(m.Association), Source: uint32(m.Source), Destination: uint32(m.Destination)}
}

// Receive implements sctp.Receiver.
func (d *Demux) Receive(m *sctp.Message) {
	if kind := kindOf(m); kind != Nothing {
		d.ran(kind, m.Data).Route = routeOf(m)
	}
}

// LinkError is the error of a Lost payload: what SCTP tells of the association that carries a protocol.
type LinkError struct {
	sctp.Notice
	Protocol Kind
}

func (e *LinkError) Error() string { return e.String() }

// Notify implements sctp.Receiver.
func (d *Demux) Notify(m *sctp.Message, n sctp.Notice) {
	p := d.add(Lost, nil)
	p.Route, p.Since, p.Err = routeOf(m), n.Since, &LinkError{n, kindOf(m)}
}
