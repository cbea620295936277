package track

import (
	"slices"
	"sort"

	"nascheck/decode/event"
)

// Link is a carrier that some UEs share, and whose losses concern no others.
type Link struct {
	// visitors have had a connection there since its last loss. The first distinct of them are.
	visitors []event.UE
	distinct int
	losses   []event.Event
}

// Links tells the losses of links to the UEs that have, had or next get a connection there.
type Links struct {
	tracker *Tracker
	// emit is the tracker's, once a loss has made Links look at each event first.
	emit func(*event.Event)
	// latest is the order of each UE's last event, by its number: zero for none, and one for any before the first loss.
	latest []uint32
	// entering are the connections on a link with losses that have had no event yet.
	entering map[event.Connection]*Link
}

// NewLinks returns links without losses.
func NewLinks(t *Tracker) Links { return Links{tracker: t} }

// Enter notes that a connection begins on a link, or moves to it.
func (s *Links) Enter(l *Link, c *Conn) {
	if len(l.losses) > 0 {
		s.entering[c.ID] = l
	}
}

// Leave notes that a connection has left a link.
func (s *Links) Leave(l *Link, c *Conn) {
	const seldom = 1 << 16
	if c.owner == nil {
		return
	}
	if len(l.visitors) >= max(2*l.distinct, seldom) {
		l.compact()
	}
	l.visitors = append(l.visitors, c.owner.id)
}

func (l *Link) compact() {
	slices.Sort(l.visitors)
	l.visitors = slices.Compact(l.visitors)
	l.distinct = len(l.visitors)
}

// Lose tells a gap to the link's open connections and its earlier visitors, and keeps it for later ones.
func (s *Links) Lose(l *Link, gap *event.Event, open []*Conn) {
	const maxLosses = 1 << 16
	t := s.tracker
	if s.emit == nil {
		s.emit, t.emit, s.entering = t.emit, s.watch, map[event.Connection]*Link{}
		s.latest = slices.Repeat([]uint32{1}, len(t.subscribers)+1)
	}
	t.unread++
	for _, c := range open {
		t.Send(c, &Item{Event: *gap})
	}
	l.compact()
	for _, id := range l.visitors {
		if owner := t.subscribers[id-1].current(); *s.latestOf(owner.id) < gap.Order {
			t.deliver(&Conn{owner: owner}, &Item{Event: *gap})
		}
	}
	l.visitors, l.distinct = l.visitors[:0], 0
	l.losses = append(l.losses[:min(len(l.losses), maxLosses-1)], *gap)
}

func (s *Links) latestOf(ue event.UE) *uint32 {
	for int(ue) >= len(s.latest) {
		s.latest = append(s.latest, 0)
	}
	return &s.latest[ue]
}

// watch passes an event on. Before the first of a connection comes the first loss on its link since the UE was last seen.
func (s *Links) watch(e *event.Event) {
	if e.UE == 0 || e.Kind == event.Identified || e.Kind == event.Merged {
		s.emit(e)
		return
	}
	latest := s.latestOf(e.UE)
	if l := s.entering[e.Connection]; l != nil {
		delete(s.entering, e.Connection)
		i := sort.Search(len(l.losses), func(i int) bool { return l.losses[i].Order > *latest })
		if *latest != 0 && i < len(l.losses) && l.losses[i].Order < e.Order {
			gap := l.losses[i]
			gap.UE = e.UE
			s.emit(&gap)
		}
	}
	*latest = max(*latest, e.Order)
	s.emit(e)
}
