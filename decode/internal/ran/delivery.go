package ran

import (
	"cmp"

	"nascheck/decode/event"
)

// delivery takes what a base station says of the downlinks that it was given.
func (n *Network) delivery(l *leg, m *Message) {
	switch m.Step {
	case Delivered:
		// It does not say which one, so only the first is sure.
		if l.unanswered == l.latest {
			l.unanswered = 0
		} else if l.unanswered != 0 {
			l.unanswered++
		}
	case NotDelivered:
		n.undelivered(l, cmp.Or(l.unanswered, l.latest), "the base station reported that it could not deliver a downlink")
	case ContextFailed:
		n.failed(l, event.ContextFailed, m.Cause)
		n.unconfirmed(l, "the base station could not set up the UE's context")
	default:
		if m.Bearers != 0 {
			n.failed(l, event.BearerFailed, m.Cause)
		}
		// The NAS message of a bearer goes to the UE only with that bearer (TS 36.413 8.2.1.2, TS 38.413 8.2.1.2).
		if m.Bearers&l.carried != 0 {
			n.undelivered(l, l.carriedAt, "the base station could not set up or modify the bearer that a downlink came with")
		}
		if l.carried = 0; m.Step == ContextReady {
			n.send(l, n.event(l, event.Bearers))
		}
	}
}

func (n *Network) failed(l *leg, kind event.Kind, cause Cause) {
	item := n.event(l, kind)
	item.Reason = cause.String()
	n.send(l, item)
}

// errorIndication takes a node's word that it could not act on a message (TS 36.413 8.7.2).
// Both ends release a connection whose id one of them does not know (10.6).
func (n *Network) errorIndication(st *station, m *Message, fromCore bool) {
	l := n.named(st, IDs{m.RAN, m.Core})
	anonymous := !m.RAN.Present && !m.Core.Present
	if anonymous {
		// It names no UE if the message could not be decoded.
		l = n.named(st, IDs{RAN: st.lastDownlink})
	}
	if l == nil {
		return
	}
	if age, _ := n.tracker.At.Time.Since(l.latestAt); !fromCore && (!anonymous || age < roundTrip) {
		n.unconfirmed(l, "the base station answered a downlink with an error indication")
		l.unanswered = 0
	}
	if m.Unknown && !anonymous {
		n.drop(l, event.ReleaseRadioLost)
	}
}

// unconfirmed doubts the downlinks since the UE last spoke, if there are any.
func (n *Network) unconfirmed(l *leg, reason string) {
	if l.unanswered != 0 {
		n.undelivered(l, l.unanswered, reason)
	}
}

func (n *Network) undelivered(l *leg, lost uint32, reason string) {
	item := n.event(l, event.Undelivered)
	item.Lost, item.Reason = lost, reason
	n.send(l, item)
}
