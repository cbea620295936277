package sctp

import "nascheck/decode/event"

// What is the kind of a notice.
type What uint8

// The kinds.
const (
	Missing    What = iota // Count chunks from First on were passed over, and may yet come
	Late                   // the next message is completed by chunk First, which comes after higher ones
	Filled                 // so does chunk First, but it completes no message
	Withdrawn              // the sender gave up the chunks up to First, the last of which was never seen
	Abandoned              // it gave up chunks that were seen, and that then did not arrive
	Damaged                // a packet has a wrong checksum
	Restarted              // the association began anew
	Answered               // packets of both directions have been seen
	Unanswered             // those of one direction answer packets that were not seen
)

// Notice is what a receiver is told of a wanted association, beside its messages.
type Notice struct {
	What         What
	Flow         Flow
	First, Count uint32
	// Since is the time after which what is lost was sent.
	Since event.Time
}

func (n Notice) String() string {
	return [...]string{"missing", "late", "filled", "withdrawn", "abandoned", errChecksum.Error(), "restarted", "answered", "unanswered"}[n.What]
}

func (a *Reassembler) notify(p *path, n Notice) {
	n.Flow = p.flow.number
	a.to.Notify(a.describe(p, p.flow.protocol, nil), n)
}
