package ran

import (
	"time"

	"nascheck/decode/event"
)

// No radio interface delivers a message and confirms a release within this time.
const tooQuick = 2 * time.Millisecond

// connection takes the steps that end a connection, for good or until it is resumed.
func (n *Network) connection(l *leg, m *Message) {
	if l.cause == 0 && !ordinary[m.Cause] && (m.Step == ReleaseRequest || m.Step == ReleaseCommand) {
		l.cause = m.Cause
	}
	switch m.Step {
	case ReleaseRequest:
		l.release = m.Release
	case ReleaseCommand, ResumeRefused:
		n.released(l, m.Release, m.HandedOver)
	case ReleaseComplete:
		l.locate(m)
		n.released(l, m.Release, m.HandedOver)
		if age, known := n.tracker.At.Time.Since(l.latestAt); known && age > 0 && age < tooQuick {
			n.unconfirmed(l, "the release completed too soon after a downlink for that to have reached the UE")
		}
		n.end(l)
	case Suspended:
		n.released(l, event.ReleaseSuspended, false)
		l.suspended = true
	case Resume:
		l.locate(m)
		n.resume(l, m)
	default:
	}
}

func (n *Network) released(l *leg, why event.Release, handedOver bool) {
	if l.commanded || l.serving != l {
		return
	}
	l.commanded = true
	if handedOver {
		l.cell = event.Cell{}
		n.send(l, n.event(l, event.Handover))
		return
	}
	if why != event.ReleaseNormal {
		l.release = why
	}
	if l.release == event.ReleaseRadioLost {
		n.unconfirmed(l, "the radio link was lost after a downlink")
	}
	item := n.event(l, event.Released)
	item.Release, item.Reason = l.release, l.cause.String()
	n.send(l, item)
}

// resume goes on with a suspended connection (TS 36.413 8.3.8), here or after a path switch.
func (n *Network) resume(l *leg, m *Message) {
	l.commanded, l.suspended, l.release, l.unanswered, l.establishment = false, false, event.ReleaseNormal, 0, m.Establishment
	l.cause = 0
	n.send(l, n.event(l, event.Resumed))
}

// drop ends a leg without the release procedure. A UE that has gone on since lost it long before.
func (n *Network) drop(l *leg, why event.Release) {
	if !l.commanded && l.serving == l && !l.conn.Superseded(l.spoke) {
		if why == event.ReleaseRadioLost {
			n.unconfirmed(l, "the base station lost the connection after a downlink")
		}
		l.unanswered = 0
		n.released(l, why, false)
	}
	n.end(l)
}
