package ran

import (
	"bytes"
	"hash/maphash"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const (
	maxHandovers = 1 << 12
	// maxNeighbours bounds the search through other links and through rerouted requests.
	maxNeighbours = 64
	// A request is passed to another core node, and answered from there, within this time.
	rerouteTime = 10 * time.Second
)

func (n *Network) prepareHandover(l *leg, container []byte) {
	if len(n.handovers) >= maxHandovers {
		clear(n.handovers)
	}
	l.leaving, l.shared = true, true
	if len(container) == 0 {
		return
	}
	// Two UEs under way with the same container cannot be told apart by it.
	key := maphash.Bytes(n.seed, container)
	if other := n.handovers[key]; other != nil && other.signalling != l.signalling && other.leaving {
		l = nil
	}
	n.handovers[key] = l
}

// source returns the leg that a handover request is for, or nil. Known has its id at the core.
func (n *Network) source(m *Message, known *leg) *leg {
	if source := n.handovers[maphash.Bytes(n.seed, m.Container)]; source != nil {
		return source
	}
	if known != nil && known.leaving {
		return known
	}
	return nil
}

// reroute is a first message that a base station was asked to send to another core node (TS 36.413 8.6.2.5, TS 38.413 8.6.5).
type reroute struct {
	leg     *leg
	message []byte
	at      event.Time
}

func (n *Network) reroute(l *leg, message []byte) {
	l.shared = true
	n.reroutes = append(n.reroutes[max(len(n.reroutes)-maxNeighbours+1, 0):], reroute{l, bytes.Clone(message), n.tracker.At.Time})
}

// rerouted returns the leg whose first message this is again, or nil.
func (n *Network) rerouted(m *Message) *leg {
	// Shorter messages do not name their UE.
	const distinctive = 8
	for i, r := range n.reroutes {
		age, _ := n.tracker.At.Time.Since(r.at)
		if age < rerouteTime && bytes.Contains(r.message, m.NAS[0]) && (r.leg.ran == m.RAN || len(m.NAS[0]) >= distinctive) {
			n.reroutes = slices.Delete(n.reroutes, i, i+1)
			n.forget(r.leg)
			return r.leg
		}
	}
	if len(n.reroutes) > 0 {
		if age, _ := n.tracker.At.Time.Since(n.reroutes[0].at); age >= rerouteTime {
			n.reroutes = n.reroutes[1:]
		}
	}
	return nil
}

// ueKey is a UE's number or, while that is not known, its S-TMSI.
type ueKey struct {
	ue    event.UE
	short nas.STMSI
}

func (n *Network) keyOfUE(l *leg) ueKey {
	if ue := n.tracker.Owner(&l.conn); ue != 0 {
		return ueKey{ue: ue}
	}
	return ueKey{short: l.stmsi}
}

// relocated returns the leg of the UE that re-establishes its connection at another cell (TS 36.413 8.3.10), or nil.
func (n *Network) relocated(short nas.STMSI) *leg {
	if n.byUE == nil {
		n.byUE = map[ueKey]*leg{}
		for _, st := range n.all {
			for _, l := range st.legs.All {
				if key := n.keyOfUE(l); l.serving == l && (n.byUE[key] == nil || n.byUE[key].spoke < l.spoke) {
					n.byUE[key] = l
				}
			}
		}
	}
	for _, key := range [...]ueKey{{ue: n.tracker.Holder(short)}, {short: short}} {
		if l := n.byUE[key]; key != (ueKey{}) && l != nil && l.serving.isOpen() && !l.serving.commanded && n.keyOfUE(l) == key {
			return l.serving
		}
	}
	return nil
}

// elsewhere finds a leg under another link. The base station may have one to another AMF that takes over (TS 38.413 8.6.2.2),
// or several to one AMF. And where each direction has addresses of its own, one link looks like two.
func (n *Network) elsewhere(st *station, core coreKey, m *Message) *leg {
	if !m.RAN.Present || !m.Core.Present || m.Step.arrives() {
		return nil
	}
	latest := func(list []*station) []*station { return list[max(len(list)-maxNeighbours, 0):] }
	opposite := func(other *station) bool { return other.sides == st.sides^bothSides && !other.answered && !st.answered }
	candidates := latest(n.byBase[st.base])
	if st.sides != bothSides {
		candidates = latest(n.all)
	}
	var found *leg
	for _, other := range candidates {
		l := other.legs.Get(m.RAN.Value)
		if other == st || l == nil || other.base != st.base && !opposite(other) {
			continue
		}
		age, _ := n.tracker.At.Time.Since(l.latestAt)
		if m.OldAMF && other.base == st.base || l.hasCore && l.core.sameID(core) || !l.hasCore && m.Step >= Downlink && age < rerouteTime {
			if found != nil {
				return nil
			}
			found = l
		}
	}
	if found == nil {
		return nil
	}
	if from := found.station; opposite(from) {
		n.unite(from, st)
	} else {
		n.move(found, st)
	}
	found.renamed = found.renamed || m.OldAMF
	n.bindCore(found, core)
	return found
}

func (n *Network) move(l *leg, to *station) {
	l.station.legs.Remove(l.ran.Value, l)
	n.links.Leave(&l.station.link, &l.conn)
	l.station, l.listed = to, false
	n.bindRAN(l, l.ran)
	n.links.Enter(&to.link, &l.conn)
}

// unite makes the two directions of a link one station: that of the uplinks, which knows the cells.
func (n *Network) unite(up, down *station) {
	if up.sides == coreSide {
		up, down = down, up
	}
	for _, l := range down.open() {
		if up.legs.Get(l.ran.Value) == nil {
			n.move(l, up)
		}
	}
	for _, st := range [...]*station{up, down} {
		st.sides, st.oneWay, st.blind = bothSides, false, false
	}
	n.stations.Put(down.number, up)
}
