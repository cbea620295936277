package ran

import (
	"hash/maphash"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

const maxHandovers = 1 << 12

// Route is the link that a message took, and the nodes at its ends.
type Route struct {
	Link, Source, Destination uint32
}

// station is the base station at one link.
type station struct {
	legs          memory.Table[uint64, leg]
	narrowband    []nas.TAC
	allNarrowband bool
}

// coreKey names a connection at a core node. Its ids have at most 40 bits.
type coreKey uint64

// leg is a signalling connection's stay at one base station.
type leg struct {
	*signalling
	station   *station
	ran       ID
	core      coreKey
	hasCore   bool
	release   event.Release
	commanded bool
	cell      event.Cell
	// own is the signalling connection that began with this leg, if one did.
	own signalling
}

// Network follows the connections of one protocol in one trace.
type Network struct {
	tracker   *track.Tracker
	stations  memory.Table[uint32, station]
	byCore    memory.Table[coreKey, leg]
	handovers map[uint64]*leg
	seed      maphash.Seed
	item      track.Item
	// spare are legs that nothing refers to any more.
	spare []*leg
}

// NewNetwork returns a network without connections.
func NewNetwork(t *track.Tracker) *Network {
	return &Network{tracker: t, seed: maphash.MakeSeed(), handovers: map[uint64]*leg{}}
}

// Handle applies one message.
func (n *Network) Handle(route Route, m *Message) {
	n.tracker.Signalling()
	st := n.stations.Get(route.Link)
	if st == nil {
		st = &station{}
		n.stations.Put(route.Link, st)
	}
	node := route.Destination
	if m.Step >= Downlink {
		node = route.Source
	}
	core := coreKey(node)<<40 | coreKey(m.Core.Value)
	switch m.Step {
	case Setup, Reset:
		n.restart(st, m)
	case Page:
		n.item = track.Item{Event: event.Event{Position: n.tracker.At, Lacks: lacks, Paging: event.Paging{ForCS: m.ForCS}}}
		n.tracker.Page(&n.item, m.STMSI, m.IMSI)
	default:
		if l := n.find(st, core, m); l != nil {
			n.apply(l, m)
		}
	}
}

// restart forgets a station's connections. Those still waiting for a UE settle later.
func (n *Network) restart(st *station, m *Message) {
	for _, l := range st.legs.All {
		n.byCore.Remove(l.core, l)
	}
	st.legs = memory.Table[uint64, leg]{}
	if m.Step == Setup {
		st.narrowband, st.allNarrowband = slices.Clone(m.NarrowbandTACs), m.AllNarrowband
	}
}

// find returns the leg that a message belongs to, starting one where need be.
func (n *Network) find(st *station, core coreKey, m *Message) *leg {
	var l *leg
	if m.RAN.Present {
		l = st.legs.Get(m.RAN.Value)
	}
	// The same node may show under several addresses, so only the id itself must agree.
	if l != nil && m.Step != Initial && m.Step != PathSwitch && m.Step != HandoverAdmitted &&
		(!l.hasCore || !m.Core.Present || m.Step == PathSwitched || l.core<<24 == core<<24) {
		if m.Core.Present && (!l.hasCore || m.Step == PathSwitched) {
			n.bindCore(l, core)
		}
		return l
	}
	var known *leg
	if m.Core.Present {
		known = n.byCore.Get(core)
	}
	switch {
	case m.Step == Initial:
		return n.start(st, m, core, nil)
	case m.Step == HandoverRequest:
		if source := n.handovers[maphash.Bytes(n.seed, m.Container)]; source != nil {
			known = source
		} else if known != nil && !known.leaving {
			known = nil
		}
		return n.start(st, m, core, known)
	case m.Step == PathSwitch && known != nil:
		n.forget(known)
		return n.start(st, m, core, known)
	case known != nil && !known.ran.Present && known.station == st:
		n.bindRAN(known, m.RAN)
		return known
	case known != nil && (!m.RAN.Present || known.ran == m.RAN):
		return known
	case len(m.NAS) > 0 || m.Step == PathSwitch || m.Step == HandoverRequired:
		return n.start(st, m, core, nil)
	}
	return nil
}

// start begins a leg, of the same signalling connection as previous if there is one.
func (n *Network) start(st *station, m *Message, core coreKey, previous *leg) *leg {
	var l *leg
	if last := len(n.spare) - 1; last >= 0 {
		l, n.spare = n.spare[last], n.spare[:last]
		*l = leg{station: st}
	} else {
		l = &leg{station: st}
	}
	if previous != nil {
		l.signalling, previous.shared = previous.signalling, true
	} else {
		l.signalling, l.own.serving = &l.own, l
		n.tracker.Connect(&l.conn)
	}
	n.bindRAN(l, m.RAN)
	if m.Core.Present {
		n.bindCore(l, core)
	}
	return l
}

func (n *Network) bindRAN(l *leg, id ID) {
	if !id.Present {
		return
	}
	if old := l.station.legs.Get(id.Value); old != nil {
		n.end(old)
	}
	l.ran = id
	l.station.legs.Put(id.Value, l)
}

func (n *Network) bindCore(l *leg, core coreKey) {
	if l.hasCore {
		n.byCore.Remove(l.core, l)
	}
	l.core, l.hasCore = core, true
	n.byCore.Put(core, l)
}

func (n *Network) forget(l *leg) {
	l.station.legs.Remove(l.ran.Value, l)
	n.byCore.Remove(l.core, l)
}

func (n *Network) end(l *leg) {
	n.forget(l)
	if l.serving == l {
		n.tracker.Settle(&l.conn)
	}
	if !l.shared {
		n.spare = append(n.spare, l)
	}
}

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
