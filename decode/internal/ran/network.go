package ran

import (
	"hash/maphash"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// Route is the link that a message took, and the nodes at its ends.
type Route struct {
	Link, Source, Destination uint32
}

// coreKey names a connection at a core node. Its ids have at most 40 bits.
type coreKey uint64

func keyOf(node uint32, id ID) coreKey { return coreKey(node)<<40 | coreKey(id.Value) }

// sameID compares the ids alone, since one node may show under several addresses.
func (k coreKey) sameID(other coreKey) bool { return k<<24 == other<<24 }

// leg is a signalling connection's stay at one base station.
type leg struct {
	*signalling
	station *station
	ran     ID
	core    coreKey
	hasCore bool
	// renamed says that the core has changed its id, so that messages under way may have the old one.
	renamed bool
	// hasSecond says that it is among the network's seconds.
	hasSecond bool
	release   event.Release
	// cause is the first one given for its release, unless that is an ordinary one.
	cause Cause
	// commanded says that the UE has been told of its end, and suspended that it may resume.
	commanded, suspended bool
	// listed says that it is among its station's active legs.
	listed bool
	cell   event.Cell
	// own is the signalling connection that began with this leg, if one did.
	own signalling
}

// isOpen reports whether the base station still knows the leg by its id.
func (l *leg) isOpen() bool { return l.station.legs.Get(l.ran.Value) == l }

// Network follows the connections of one protocol in one trace.
type Network struct {
	tracker  *track.Tracker
	links    track.Links
	accesses track.Accesses
	stations memory.Table[uint32, station]
	// all are the stations in the order of their links' first messages, and byBase those of each base station's node.
	all       []*station
	byBase    map[uint32][]*station
	byCore    memory.Table[coreKey, leg]
	seconds   seconds
	handovers map[uint64]*leg
	reroutes  []reroute
	// byUE is nil until a relocation needs it.
	byUE map[ueKey]*leg
	// attested are the PLMNs that NAS has confirmed on any link, and warned those that a warning has named.
	attested, warned map[nas.PLMN]bool
	seed             maphash.Seed
	item             track.Item
	probe            nas.Message
	// spare are legs that nothing refers to any more.
	spare []*leg
}

// NewNetwork returns a network without connections.
func NewNetwork(t *track.Tracker) *Network {
	return &Network{
		tracker: t, links: track.NewLinks(t), accesses: track.NewAccesses(t), seed: maphash.MakeSeed(),
		handovers: map[uint64]*leg{}, byBase: map[uint32][]*station{}, attested: map[nas.PLMN]bool{}, warned: map[nas.PLMN]bool{},
	}
}

// Handle applies one message at once. A Queue lets it wait for what later ones tell.
func (n *Network) Handle(route Route, m *Message) {
	st := n.station(route.Link)
	n.preview(st, m)
	n.take(st, route, m)
}

// preview learns what a message says of its link, and reports whether it had better wait until the link is understood.
func (n *Network) preview(st *station, m *Message) (waits bool) {
	n.tracker.Signalling()
	if st.sides != bothSides {
		waits = n.watchSides(st, m)
	}
	if st.digits.standard != 0 || isAmbiguous(m.Cell.TAI.PLMN) {
		waits = n.watchDigits(st, m) || waits
	}
	return waits
}

// take applies a message, and returns its leg if it has one.
func (n *Network) take(st *station, route Route, m *Message) *leg {
	fromCore := n.orient(st, route, m.Step)
	if st.digits.standard != 0 {
		n.readDigits(st, &m.Cell)
	}
	if st.oneWay && !st.blind {
		n.blind(st)
	}
	if len(m.NAS) > 0 && m.Step != Initial && m.Step != Uplink && m.Step != Downlink {
		n.tracker.Skip(notPassedOn)
	}
	switch m.Step {
	case Setup, Update, UpdateRefused:
		n.configure(st, m)
	case Reset, PartialReset:
		n.reset(st, m, fromCore)
	case Error:
		n.errorIndication(st, m, fromCore)
	case Page:
		n.item = track.Item{Event: event.Event{Position: n.tracker.At, Lacks: lacks, Paging: event.Paging{ForCS: m.ForCS}}}
		n.tracker.Page(&n.item, m.STMSI, m.IMSI)
	default:
		l := n.find(st, keyOf(st.core, m.Core), m)
		if l != nil {
			if l.station.activate(l); m.Rare != nil && m.Rare.SecondCore.Present {
				n.noteSecond(l, m)
			}
			if m.NonThreeGPP {
				n.accesses.NonThreeGPP(&l.conn)
			}
			n.apply(l, m)
		}
		return l
	}
	return nil
}

// find returns the leg that a message belongs to, starting one where need be.
func (n *Network) find(st *station, core coreKey, m *Message) *leg {
	if m.RAN.Present && !m.Step.arrives() {
		if l := st.legs.Get(m.RAN.Value); l != nil && n.continues(l, core, m) {
			return l
		}
	}
	var known *leg
	if m.Core.Present {
		if known = n.byCore.Get(core); n.seconds.legs != nil {
			known = n.seconds.choose(known, core, m.Step)
		}
	}
	switch {
	case m.Step == Initial:
		return n.start(st, m, core, n.rerouted(m))
	case m.Step == Relocation:
		return n.start(st, m, core, n.relocated(m.STMSI))
	case m.Step == HandoverRequest:
		return n.start(st, m, core, n.source(m, known))
	case m.Step == PathSwitch && known != nil:
		n.forget(known)
		return n.start(st, m, core, known)
	case known != nil && !known.ran.Present && known.station == st:
		n.bindRAN(known, m.RAN)
		return known
	case known != nil && (!m.RAN.Present || known.ran == m.RAN):
		return known
	}
	if l := n.elsewhere(st, core, m); l != nil {
		return l
	}
	if len(m.NAS) > 0 || m.Step == PathSwitch || m.Step == HandoverRequired {
		return n.start(st, m, core, nil)
	}
	return nil
}

// continues reports whether a message with a leg's id at the base station is that leg's, and follows its id at the core.
func (n *Network) continues(l *leg, core coreKey, m *Message) bool {
	switch {
	case !m.Core.Present:
	case !l.hasCore || m.Step == PathSwitched || m.OldAMF:
		l.renamed = l.renamed || l.hasCore && !l.core.sameID(core)
		n.bindCore(l, core)
	case !l.core.sameID(core):
		return l.renamed
	}
	return true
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
	if previous != nil && (m.Step == Initial || m.Step == Relocation) {
		l.serving = l
	}
	n.bindRAN(l, m.RAN)
	if m.Core.Present {
		n.bindCore(l, core)
	}
	n.links.Enter(&st.link, &l.conn)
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
	if l.hasSecond {
		n.seconds.remove(l)
	}
	l.station.legs.Remove(l.ran.Value, l)
	n.byCore.Remove(l.core, l)
	n.links.Leave(&l.station.link, &l.conn)
}

func (n *Network) end(l *leg) {
	serving := l.serving
	if serving == l {
		n.tracker.Settle(&l.conn)
	}
	n.forget(l)
	switch {
	case !l.shared:
		n.spare = append(n.spare, l)
	case serving != l && serving.hasCore && serving.core == l.core && serving.isOpen():
		// The target of a handover that failed had the same id at the core.
		n.byCore.Put(l.core, serving)
	}
}
