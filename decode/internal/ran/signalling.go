package ran

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// lacks is what a capture at the network cannot show.
const lacks = ^(event.ShowsRadio | event.ShowsLinkFailure)

// notPassedOn counts the NAS messages that are no new signalling between UE and core.
const notPassedOn = "returned or rerouted NAS"

// signalling is a NAS signalling connection, which outlives handovers.
type signalling struct {
	conn    track.Conn
	serving *leg
	// shared says that it has been made known beyond its first leg.
	leaving, shared bool
	ceModeB         bool
	radioRelease    uint8
	establishment   event.Establishment
	// uplinks counts those since the last downlink, up to two.
	uplinks uint8
	// carried are the bearers whose NAS messages, from the order carriedAt on, await the base station's response.
	carried   Bearers
	carriedAt uint32
	// unanswered and latest are the orders of the first and last downlink since the UE last spoke, and spoke that of the last message.
	unanswered, latest, spoke uint32
	stmsi                     nas.STMSI
	// latestAt is the time of the last downlink or, before any, of the first message.
	latestAt event.Time
}

// apply turns a message into the events of its connection.
func (n *Network) apply(l *leg, m *Message) {
	switch m.Step {
	case Initial:
		l.locate(m)
		// One that continues a connection was rerouted, and the UE has sent it once.
		if l.latestAt = n.tracker.At.Time; l.signalling == &l.own {
			l.establishment, l.stmsi, l.ceModeB = m.Establishment, m.STMSI, m.CEModeB
			n.messages(l, m, nas.Uplink)
		} else {
			n.tracker.Skip(notPassedOn)
		}
	case Uplink:
		before := l.cell
		if l.locate(m); l.suspended {
			n.resume(l, m)
		} else if l.serving == l && before.Known() && before.TAI.TAC != l.cell.TAI.TAC {
			// The core is not told of a move within a base station, or of a cell's new TAC.
			n.send(l, n.event(l, event.Handover))
		}
		l.serving = l
		n.messages(l, m, nas.Uplink)
	case Downlink:
		if m.Rare != nil && m.Rare.NewCore.Present {
			l.renamed = true
			n.bindCore(l, keyOf(l.station.core, m.Rare.NewCore))
		}
		if n.messages(l, m, nas.Downlink); len(m.NAS) == 0 && !l.commanded {
			n.send(l, n.event(l, event.ContextOrdered))
		}
	case Capability:
		l.radioRelease = m.RadioRelease
	case Reroute:
		n.reroute(l, m.Container)
	case Delivered, NotDelivered, ContextReady, ContextFailed, BearersAnswered:
		n.delivery(l, m)
	case ReleaseRequest, ReleaseCommand, ReleaseComplete, Suspended, Resume, ResumeRefused:
		n.connection(l, m)
	default:
		n.mobility(l, m)
	}
}

func (n *Network) mobility(l *leg, m *Message) {
	before := l.cell
	switch l.locate(m); m.Step {
	case HandoverRequired:
		n.prepareHandover(l, m.Container)
	case HandoverCancel, HandoverRefused:
		l.leaving = false
	case HandoverNotAdmitted:
		n.end(l)
	case HandoverCommand:
		if m.Release == event.ReleaseToOtherRAT {
			n.send(l, n.event(l, event.OtherRAT))
		}
	case HandoverDone, PathSwitch:
		// A new AMF may derive a key of its own (TS 33.501 6.9.2.3.3).
		if m.FiveGS {
			l.conn.MayRekey()
		}
		resumes := l.serving.suspended
		if l.serving, l.leaving = l, false; resumes {
			n.resume(l, m)
		} else {
			n.send(l, n.event(l, event.Handover))
		}
	case Relocation:
		l.stmsi = m.STMSI
		n.send(l, n.event(l, event.Handover))
	case Located:
		if l.serving == l && !l.commanded && before.Known() && (before.ID != l.cell.ID || before.TAI != l.cell.TAI) {
			n.send(l, n.event(l, event.Handover))
		}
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
	if m.Step != HandoverDone && (m.Step != Uplink && m.Step != Located || m.Cell.ID != cell.ID || m.Cell.TAI != cell.TAI) {
		cell.Access, cell.CSG = m.Cell.Access, m.Cell.CSG
	}
	cell.TAI, cell.ID, cell.HasID, cell.RAT = m.Cell.TAI, m.Cell.ID, m.Cell.HasID, m.Cell.RAT
	if areas := &l.station.areas; areas.allNarrowband || slices.Contains(areas.narrowband, cell.TAI.TAC) {
		cell.RAT = event.NBIoT
	}
}

func (n *Network) messages(l *leg, m *Message, d nas.Direction) {
	if m.Bearers != 0 {
		l.carried, l.carriedAt = l.carried|m.Bearers, n.tracker.At.Order
	}
	for _, pdu := range m.NAS {
		item := n.event(l, event.Message)
		item.Direction, item.Wire, item.MME, l.spoke = d, pdu, m.MME, item.Order
		if d == nas.Uplink {
			l.unanswered, l.uplinks = 0, min(l.uplinks+1, 2)
		} else if l.latest, l.latestAt, l.station.lastDownlink, l.uplinks = item.Order, item.Time, l.ran, 0; l.unanswered == 0 {
			l.unanswered = item.Order
		}
		if n.send(l, item); l.station.digits.standard != 0 {
			n.reviewDigits(&l.station.digits, item.Message)
		}
		if l.station.blind {
			n.doubt(l, n.tracker.At.Time, oneWayReason)
		}
	}
	if n.byUE != nil {
		n.byUE[n.keyOfUE(l)] = l
	}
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
