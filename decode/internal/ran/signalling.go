package ran

import (
	"cmp"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// No radio interface delivers a message and confirms a release within this time.
const tooQuick = 2 * time.Millisecond

// lacks is what a capture at the network cannot show.
const lacks = ^(event.ShowsRadio | event.ShowsLinkFailure)

// signalling is a NAS signalling connection, which outlives handovers.
type signalling struct {
	conn    track.Conn
	serving *leg
	// shared says that a handover has made it known beyond its first leg.
	leaving, shared bool
	ceModeB         bool
	radioRelease    uint8
	establishment   event.Establishment
	stmsi           nas.STMSI
	// unanswered and latest are the orders of the first and last downlink since the UE last spoke.
	unanswered, latest uint32
	latestAt           event.Time
}

// apply turns a message into the events of its connection.
func (n *Network) apply(l *leg, m *Message) {
	l.locate(m)
	switch m.Step {
	case Initial:
		l.establishment, l.stmsi, l.ceModeB = m.Establishment, m.STMSI, m.CEModeB
		n.messages(l, m, nas.Uplink)
	case Uplink:
		l.serving = l
		n.messages(l, m, nas.Uplink)
	case Downlink:
		n.messages(l, m, nas.Downlink)
	case NotDelivered:
		n.undelivered(l, cmp.Or(l.unanswered, l.latest), "the base station reported that it could not deliver a downlink")
	case ContextReady:
		n.send(l, n.event(l, event.Bearers))
	case Capability:
		l.radioRelease = m.RadioRelease
	case HandoverRequired:
		n.prepareHandover(l, m.Container)
	case HandoverCommand:
		if m.Release == event.ReleaseToOtherRAT {
			n.send(l, n.event(l, event.OtherRAT))
		}
	case HandoverDone, PathSwitch:
		l.serving, l.leaving = l, false
		n.send(l, n.event(l, event.Handover))
	case ReleaseRequest:
		l.release = m.Release
	case ReleaseCommand:
		n.released(l, m)
	case ReleaseComplete:
		n.released(l, m)
		if age, known := n.tracker.At.Time.Since(l.latestAt); known && age > 0 && age < tooQuick && l.unanswered != 0 {
			n.undelivered(l, l.unanswered, "the release completed too soon after a downlink for that to have reached the UE")
		}
		n.end(l)
	default:
	}
}

// locate keeps the leg's cell. Only the messages that bring a UE to a cell name its CSG.
func (l *leg) locate(m *Message) {
	if m.Step == HandoverAdmitted {
		l.cell.Access, l.cell.CSG = m.Cell.Access, m.Cell.CSG
	}
	if !m.Cell.Known() {
		return
	}
	cell := &l.cell
	if m.Step != HandoverDone && (m.Step != Uplink || m.Cell.ID != cell.ID || m.Cell.TAI != cell.TAI) {
		cell.Access, cell.CSG = m.Cell.Access, m.Cell.CSG
	}
	cell.TAI, cell.ID, cell.HasID, cell.RAT = m.Cell.TAI, m.Cell.ID, m.Cell.HasID, m.Cell.RAT
	if l.station.allNarrowband || slices.Contains(l.station.narrowband, cell.TAI.TAC) {
		cell.RAT = event.NBIoT
	}
}

func (n *Network) messages(l *leg, m *Message, d nas.Direction) {
	for _, pdu := range m.NAS {
		item := n.event(l, event.Message)
		item.Direction, item.Wire = d, pdu
		if d == nas.Uplink {
			l.unanswered = 0
		} else if l.latest, l.latestAt = item.Order, item.Time; l.unanswered == 0 {
			l.unanswered = item.Order
		}
		n.send(l, item)
	}
}

func (n *Network) released(l *leg, m *Message) {
	if l.commanded || l.serving != l {
		return
	}
	l.commanded = true
	if m.HandedOver {
		l.cell = event.Cell{}
		n.send(l, n.event(l, event.Handover))
		return
	}
	if m.Release != event.ReleaseNormal {
		l.release = m.Release
	}
	if l.release == event.ReleaseRadioLost && l.unanswered != 0 {
		n.undelivered(l, l.unanswered, "the radio link was lost after a downlink")
	}
	item := n.event(l, event.Released)
	item.Release = l.release
	n.send(l, item)
}

func (n *Network) undelivered(l *leg, lost uint32, reason string) {
	item := n.event(l, event.Undelivered)
	item.Lost, item.Reason = lost, reason
	n.send(l, item)
}

func (n *Network) event(l *leg, kind event.Kind) *track.Item {
	item := &n.item
	*item = track.Item{}
	item.Position = n.tracker.At
	item.Cell = l.cell
	item.Kind, item.Connection, item.Lacks = kind, l.conn.ID, lacks
	item.Establishment, item.STMSI, item.CEModeB, item.RadioRelease = l.establishment, l.stmsi, l.ceModeB, l.radioRelease
	// A frame can hold several messages.
	n.tracker.At.Order++
	return item
}

func (n *Network) send(l *leg, item *track.Item) { n.tracker.Send(&l.conn, item) }
