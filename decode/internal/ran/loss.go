package ran

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
)

// A lost message may belong just before one that was seen.
const neighbourhood = 2 * time.Second

// gap makes the event for something that may be missing from a time on.
func (n *Network) gap(since event.Time, reason string) event.Event {
	reach, _ := n.tracker.At.Time.Since(since)
	gap := event.Event{Kind: event.Gap, Position: n.tracker.At, Wait: max(reach, neighbourhood), Reason: reason}
	n.tracker.At.Order++
	return gap
}

// doubt tells one connection of a gap.
func (n *Network) doubt(l *leg, since event.Time, reason string) {
	n.item = track.Item{Event: n.gap(since, reason)}
	n.send(l, &n.item)
}

// damage notes that a link lacks something from a time on.
func (n *Network) damage(st *station, since event.Time, err error) {
	n.tracker.Warn("%v", err)
	n.lose(st, since, "the trace is damaged or incomplete at "+n.tracker.Place(n.tracker.At))
}

// lose tells the UEs of a link of a gap. A connection that has been silent since the last one knows already.
func (n *Network) lose(st *station, since event.Time, reason string) {
	if !st.listing {
		st.active = st.open()
	}
	var open []*track.Conn
	for _, l := range st.active {
		if l.station == st && (l.listed || !st.listing) && l.isOpen() {
			l.listed, open = false, append(open, &l.conn)
		}
	}
	st.active, st.listing = st.active[:0], true
	gap := n.gap(since, reason)
	n.links.Lose(&st.link, &gap, open)
}

// activate notes a leg that has a message, which spares each loss the search through all.
func (st *station) activate(l *leg) {
	const maxActive = 1 << 16
	if st.listing && !l.listed {
		l.listed, st.active = true, append(st.active, l)
		st.listing = len(st.active) < maxActive
	}
}
