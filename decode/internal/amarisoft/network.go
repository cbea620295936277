package amarisoft

import (
	"hash/crc32"

	"nascheck/decode/event"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// leg is a connection as S1AP or NGAP names it.
type leg struct {
	layer layer
	peer  uint32
	ran.IDs
}

func legOf(r *record) leg {
	return leg{r.layer, crc32.ChecksumIEEE([]byte(r.peer())), ran.IDs{RAN: r.core.RAN, Core: r.core.Core}}
}

func (r *record) isUplinkToCore() bool {
	return r.core != nil && (r.core.Step == ran.Initial || r.core.Step == ran.Uplink)
}

// network passes an S1AP or NGAP record on.
func (r *Reader) network(rec *record) {
	m := *rec.core
	if m.Step == ran.Ignored {
		r.Skip("other record")
		return
	}
	m.NAS = nil
	for i, t := range rec.twins {
		// RRC goes on telling of a connection that began before this layer was logged.
		if c := r.connections[ueKey{r.Tap, t.ue}]; !t.hasRadio || c == nil || c.conn == nil {
			m.NAS = append(m.NAS, rec.core.NAS[i])
		}
		if t.narrowband {
			m.Cell.RAT = event.NBIoT
		}
	}
	if len(m.NAS) == 0 && len(rec.core.NAS) > 0 {
		r.Skip("copy of a NAS message")
		return
	}
	l := legOf(rec)
	r.handle(&l, rec.sent, &m)
}

// onLeg passes on a message that only RRC shows, of a connection that S1AP or NGAP tells of.
func (r *Reader) onLeg(l *leg, d nas.Direction, pdu []byte) {
	m := ran.Message{Step: ran.Downlink, RAN: l.RAN, Core: l.Core, NAS: [][]byte{pdu}}
	if d == nas.Uplink {
		m.Step = ran.Uplink
	}
	r.handle(l, d == nas.Uplink, &m)
}

func (r *Reader) handle(l *leg, sent bool, m *ran.Message) {
	n := r.networks[l.layer]
	if n == nil {
		n = ran.NewNetwork(r.Tracker)
		r.networks[l.layer] = n
	}
	self := uint32(r.Tap) + 1
	route := ran.Route{Link: l.peer + self, Source: l.peer, Destination: self}
	if sent {
		route.Source, route.Destination = self, l.peer
	}
	// A node logs both directions.
	n.Answered(route.Link)
	r.Signalling()
	n.Handle(route, m)
}
