package ran

import (
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
)

const (
	// Messages wait for maxWait, which is SCTP's longest retransmission timeout (RFC 9260 16), and maxWaiting at a time.
	maxWait    = time.Minute
	maxWaiting = 1 << 16
	// A UE may have given up waiting for a downlink that comes this late.
	tooLate = 5 * time.Second
	// ordersEach are kept free for the events of an entry, so that they rank among those that did not wait.
	ordersEach = 4
)

// Queue passes messages to their networks in the order in which they were sent. It holds them back, those
// of all links alike, while one before them may yet come or a link has yet to show how it is to be read.
type Queue struct {
	tracker    *track.Tracker
	head, tail *entry
	length     int
	// late is the entry that the next message goes into.
	late *entry
	// order is the lowest that the next entry's events can have.
	order uint32
}

// entry is a message, something else to do in its turn, or a reason to wait.
type entry struct {
	next    *entry
	at      event.Position
	network *Network
	route   Route
	message *Message
	// delay is how long after its place a message came.
	delay time.Duration
	// late says that it was overtaken, and was sent at some time after since.
	late  bool
	since event.Time
	waits func() bool
	do    func()
}

// NewQueue returns an empty queue.
func NewQueue(t *track.Tracker) *Queue { return &Queue{tracker: t} }

// Handle takes a network's next message in the trace.
func (q *Queue) Handle(n *Network, route Route, m *Message) {
	st := n.station(route.Link)
	if n.preview(st, m) {
		q.add(&entry{waits: func() bool { return st.digits.isUndecided() || st.waited && st.isUndecided() }})
	}
	switch e := q.late; {
	case q.head == nil:
		n.take(st, route, m)
		return
	case e != nil:
		e.network, e.route, e.message, q.late = n, route, m.clone(), nil
	default:
		q.add(&entry{network: n, route: route, message: m.clone()})
	}
	q.drain(false)
}

// Skip takes the place of a message that does not matter.
func (q *Queue) Skip() { q.late = nil }

// Lose notes that something on a link is lost, which was sent after a time.
func (q *Queue) Lose(n *Network, link uint32, since event.Time, err error) {
	q.then(func() { n.damage(n.station(link), since, err) })
}

// Restart notes that a link began anew, and so has lost what was under way. Its set-up says whether connections last.
func (q *Queue) Restart(n *Network, link uint32) {
	q.then(func() {
		for _, l := range n.station(link).open() {
			if !l.commanded && !l.conn.Superseded(l.spoke) {
				n.unconfirmed(l, "the link to the base station restarted after a downlink")
				l.unanswered = 0
			}
		}
	})
}

// Close passes on all that waits.
func (q *Queue) Close() { q.drain(true) }

func (q *Queue) then(do func()) {
	q.late = nil
	q.add(&entry{do: do})
	q.drain(false)
}

func (q *Queue) add(e *entry) {
	e.at = q.tracker.At
	q.tracker.At.Order += ordersEach
	if q.head != nil {
		q.insert(q.tail, e)
		return
	}
	q.head, q.tail, q.length = e, e, 1
}

func (q *Queue) insert(after, e *entry) {
	if e.next, after.next = after.next, e; q.tail == after {
		q.tail = e
	}
	q.length++
}

// drain passes entries on, each at its own place in the trace, up to one that still waits.
func (q *Queue) drain(all bool) {
	now := q.tracker.At
	for e := q.head; e != nil; e = q.head {
		if age, _ := now.Time.Since(e.at.Time); !all && e.waits != nil && e.waits() && age.Abs() <= maxWait && q.length <= maxWaiting {
			break
		}
		q.head, q.length = e.next, q.length-1
		q.tracker.At = e.at
		q.tracker.At.Order = max(e.at.Order, q.order)
		e.run()
		q.order = q.tracker.At.Order + 1
	}
	now.Order = max(now.Order, q.order)
	q.tracker.At = now
}

func (e *entry) run() {
	if e.do != nil {
		e.do()
	}
	if e.message == nil {
		return
	}
	n := e.network
	if e.late {
		n.doubtPlace(n.station(e.route.Link), e.message, e.since)
	}
	if l := n.take(n.station(e.route.Link), e.route, e.message); l != nil && e.delay > tooLate && e.message.Step == Downlink && len(e.message.NAS) > 0 {
		n.undelivered(l, l.latest, "a downlink was held up on its way to the base station")
	}
}
