package ran

import (
	"cmp"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// station is the base station at one link.
type station struct {
	legs memory.Table[uint64, leg]
	// number is that of its link.
	number uint32
	// base and core are the nodes at the link's ends, once oriented.
	base, core uint32
	oriented   bool
	// listing says that active has all legs with a message since the link's last loss.
	listing bool
	active  []*leg
	// lastDownlink is the id that the core last sent NAS to.
	lastDownlink ID
	// earlier are its areas before the last update.
	areas, earlier areas
	digits         digits
	direction
	link track.Link
}

// areas tell which tracking areas of a station are NB-IoT.
type areas struct {
	narrowband    []nas.TAC
	allNarrowband bool
}

func (n *Network) station(link uint32) *station {
	st := n.stations.Get(link)
	if st == nil {
		st = &station{number: link, direction: direction{first: n.tracker.At}}
		n.stations.Put(link, st)
		n.all = append(n.all, st)
	}
	return st
}

// orient notes which end of a link is which, and reports whether a message is known to be the core's.
func (n *Network) orient(st *station, route Route, step Step) (fromCore bool) {
	if step >= Reset {
		return st.oriented && route.Source != route.Destination && (route.Source == st.core || route.Destination == st.base)
	}
	st.base, st.core = route.Source, route.Destination
	if step >= Downlink {
		st.base, st.core = st.core, st.base
	}
	if !st.oriented {
		st.oriented, n.byBase[st.base] = true, append(n.byBase[st.base], st)
	}
	return step >= Downlink
}

// configure takes a set-up, which ends all connections as a reset does (TS 36.413 8.7.3.1), or a configuration update (8.7.4).
func (n *Network) configure(st *station, m *Message) {
	switch m.Step {
	case UpdateRefused:
		st.areas = st.earlier
		return
	case Setup:
		if st.areas = (areas{}); !m.Retains {
			n.dropAll(st, event.ReleaseRadioLost)
		}
	default:
	}
	if st.earlier = st.areas; m.Rare != nil && m.Rare.HasAreas {
		// An update repeats the paging cycle for NB-IoT only if it has changed.
		tacs := m.Rare.NarrowbandTACs
		st.areas = areas{tacs, m.AllNarrowband || st.areas.allNarrowband && len(tacs) == 0}
	}
}

// reset ends connections (TS 36.413 8.7.1). A base station may have lost them some time before it says so.
func (n *Network) reset(st *station, m *Message, fromCore bool) {
	why := event.ReleaseRadioLost
	if fromCore {
		why = event.ReleaseNormal
	}
	if m.Step == Reset {
		n.dropAll(st, why)
		return
	}
	for _, ids := range m.Rare.Connections {
		if l := n.named(st, ids); l != nil {
			n.drop(l, why)
		}
	}
}

// named returns the leg that has one of two ids at a station, or nil.
func (n *Network) named(st *station, ids IDs) *leg {
	if l := st.legs.Get(ids.RAN.Value); ids.RAN.Present && l != nil {
		return l
	}
	if l := n.byCore.Get(keyOf(st.core, ids.Core)); ids.Core.Present && l != nil && l.station == st {
		return l
	}
	return nil
}

func (n *Network) dropAll(st *station, why event.Release) {
	for _, l := range st.open() {
		n.drop(l, why)
	}
	st.legs = memory.Table[uint64, leg]{}
}

// open lists the legs in the order of their connections.
func (st *station) open() (legs []*leg) {
	for _, l := range st.legs.All {
		legs = append(legs, l)
	}
	slices.SortFunc(legs, func(a, b *leg) int {
		return cmp.Or(cmp.Compare(a.conn.ID, b.conn.ID), cmp.Compare(a.ran.Value, b.ran.Value))
	})
	return legs
}
