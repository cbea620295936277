package ran

import "nascheck/internal/memory"

// sighting is a message that Foresee was told of.
type sighting struct {
	station *station
	id      uint64
	leg     *leg
}

// Foresee fetches the state for a message that comes memory.Ahead messages from now. It changes none of it.
func (n *Network) Foresee(route Route, m *Message) {
	first, second, third := n.foreseen.Turn()
	if third.leg != nil {
		third.leg.own.conn.Foresee()
	}
	if second.station != nil {
		second.leg = second.station.legs.Get(second.id)
		memory.Prefetch(second.leg)
	}
	if first.station, first.id, first.leg = n.stations.Get(route.Link), m.RAN.Value, nil; first.station != nil {
		first.station.legs.Prefetch(first.id)
	}
	var wire []byte
	if len(m.NAS) > 0 {
		wire = m.NAS[0]
	}
	n.tracker.Foresee(m.STMSI, wire)
}
