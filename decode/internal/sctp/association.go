package sctp

// Tags below this are made up, and many associations may share one.
const leastRandomTag = 1 << 16

type association struct {
	number Association
	same   *association
	// first is the path of its first wanted data.
	first *path
	// answered says that a packet has gone the other way since. Until then, signs counts the packets
	// that answer unseen ones, and acknowledged is the TSN in the last SACK among them.
	answered     bool
	signs        uint8
	acknowledged uint32
	// initiated says that an INIT has come since the last new flow, and restarted that this flow replaced another.
	initiated, restarted bool
}

func (a *association) root() *association {
	for a.same != nil {
		a = a.same
	}
	return a
}

func (a *association) id() Association { return a.root().number }

// beginsLike reports whether the first data of two associations had the same tag.
func (a *association) beginsLike(b *association) bool {
	return a.first != nil && b.first != nil && a.first.window == b.first.window
}

// unite makes two associations one, under the older number.
func (a *association) unite(b *association) {
	if a, b = a.root(), b.root(); a.number < b.number {
		b.same = a
	} else if a != b {
		a.same = b
	}
}

// owner is the association that a tag belongs to, and the way that its packets go.
type owner struct {
	*association
	way
	// agreed says that the handshake showed it.
	agreed bool
}

func (w *way) reversed() way {
	return way{endpoints{w.to, w.from}, w.destination, w.source, [2]uint16{w.ports[1], w.ports[0]}}
}

// equate takes a way's addresses for those of another's nodes.
func (f *flows) equate(w, same *way) {
	w.source, w.destination = same.source, same.destination
	f.nodes[w.from.Addr()], f.nodes[w.to.Addr()] = same.source, same.destination
}

// between returns the association of two endpoints, a new one if need be.
func (f *flows) between(e endpoints) *association {
	pair := e.unordered()
	if f.associations[pair] == nil {
		f.latest++
		f.associations[pair] = &association{number: f.latest}
	}
	return f.associations[pair].root()
}

// recognise reports whether a new path is another of a known flow, and makes it one.
// A multi-homed peer keeps its tag and ports whatever addresses it uses (RFC 9260 6.4).
func (f *flows) recognise(p *path, tag, tsn uint32) bool {
	other := p.window.latest
	if other == nil || other.ports != p.ports || other.source == p.destination || other.destination == p.source {
		return false
	}
	ours, theirs := f.associations[p.unordered()], other.flow.association.root()
	inSequence := f.goesOn(other.flow, tag, tsn)
	switch {
	case ours == nil && (inSequence || p.window.owner != nil && p.window.owner.agreed && p.window.owner.root() == theirs):
	case ours != nil && ours.root() == theirs:
	case ours != nil && inSequence && !ours.root().beginsLike(theirs):
		ours.unite(theirs)
	default:
		return false
	}
	p.flow = other.flow
	f.equate(&p.way, &other.way)
	return true
}

// goesOn reports whether a TSN under a flow's tag is that flow's.
// Generated captures may give all associations one tag, and number all flows with one counter.
func (f *flows) goesOn(fl *flow, tag, tsn uint32) bool {
	ownCounters, random := f.ownCounters || tsn != f.previousTSN+1, tag >= leastRandomTag
	if tsn == fl.highest+1 {
		return random || ownCounters
	}
	return random && ownCounters && fl.expects(tsn)
}

// begin gives a path a new flow.
func (f *flows) begin(p *path) {
	f.claim(&p.way, p.window)
	a := f.between(p.endpoints)
	a.restarted, a.initiated = a.initiated && f.senders[p.endpoints] != nil, false
	f.latestFlow++
	p.flow = &flow{association: a, number: f.latestFlow}
}

// claim gives new addresses to the association that their tag is known for. Both ends may be multi-homed (RFC 9260 6.4).
func (f *flows) claim(w *way, tag *window) {
	o := tag.owner
	if o != nil && f.associations[w.unordered()] == nil && o.ports == w.ports && (o.agreed || tag.latest == nil) {
		f.associations[w.unordered()] = o.association
		f.equate(w, &o.way)
	}
}
