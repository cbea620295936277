package ran

import (
	"errors"
	"fmt"
	"slices"

	"nascheck/decode/event"
)

var errGivenUp = errors.New("the sender gave up SCTP chunks before this one (FORWARD TSN)")

// Holes are the TSNs that one direction of a link has passed over, and whose messages may yet come.
type Holes struct {
	// open are in the order of their numbers.
	open []*hole
}

type hole struct {
	entry
	first, count uint32
	// lose reports those that never came.
	lose func(count uint32)
}

// Await waits for count TSNs from first on, which were sent after a time. Those that do not come are a loss of their link.
func (q *Queue) Await(n *Network, link uint32, holes *Holes, first, count uint32, since event.Time) {
	h := holes.make(first, count, func(count uint32) {
		n.damage(n.station(link), since, fmt.Errorf("SCTP chunks before this one were not captured (%d)", count))
	})
	h.since, holes.open = since, append(holes.open, h)
	q.add(&h.entry)
}

func (s *Holes) make(first, count uint32, lose func(uint32)) *hole {
	h := &hole{first: first, count: count, lose: lose}
	h.waits = func() bool { return h.count > 0 }
	h.do = func() {
		if s.open = s.open[1:]; h.count > 0 {
			h.lose(h.count)
		}
	}
	return h
}

// Fill notes that a TSN has come late. With completes, the next message takes its place.
func (q *Queue) Fill(holes *Holes, number uint32, completes bool) {
	i, _ := slices.BinarySearchFunc(holes.open, number, func(h *hole, number uint32) int { return int(int32(h.first - number - 1)) })
	if i == 0 || number-holes.open[i-1].first >= holes.open[i-1].count {
		return
	}
	before := holes.open[i-1]
	after := holes.make(number+1, before.first+before.count-number-1, before.lose)
	before.count, after.at, after.since = number-before.first, before.at, before.since
	holes.open = slices.Insert(holes.open, i, after)
	q.insert(&before.entry, &after.entry)
	if !completes {
		return
	}
	// It was sent no later than the one that passed it over.
	q.late = &entry{at: q.tracker.At, late: true, since: before.since}
	q.late.delay, _ = q.tracker.At.Time.Since(before.at.Time)
	q.late.at.Time, q.late.at.Order = before.at.Time, before.at.Order
	q.insert(&before.entry, q.late)
}

// GiveUp stops waiting for the TSNs up to one, which their sender has given up. If they are the core's and were never
// seen, the trace has all that the UEs got. Otherwise they are lost, after a time.
func (q *Queue) GiveUp(n *Network, route Route, holes *Holes, last uint32, seen bool, since event.Time) {
	for _, h := range holes.open {
		if covered := last - h.first + 1; int32(covered) > 0 && h.count > 0 {
			covered = min(covered, h.count)
			h.first, h.count, since = h.first+covered, h.count-covered, min(since, h.at.Time)
		}
	}
	q.then(func() {
		if st := n.station(route.Link); seen || !n.orient(st, route, Reset) {
			n.damage(st, since, errGivenUp)
		}
	})
}

// doubtPlace tells a connection of a gap before a late message, if that may belong before one of the other direction.
// TSNs order one direction only, so it is sure of its place only where the two ends take turns.
func (n *Network) doubtPlace(st *station, m *Message, since event.Time) {
	l := st.legs.Get(m.RAN.Value)
	if l == nil || !m.RAN.Present || len(m.NAS) == 0 {
		return
	}
	unsure := m.Step == Downlink && l.uplinks > 1
	if m.Step == Uplink && (l.commanded || l.uplinks == 0 && l.latestAt >= since) {
		unsure = l.unanswered != l.latest || !n.isAnswer(m.NAS[0])
	}
	if unsure {
		n.doubt(l, since, "an SCTP chunk came late, and its place among those of the other direction is not known")
	}
}
