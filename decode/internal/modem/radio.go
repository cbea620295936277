package modem

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

const maxCells = 32

// Carrier is what a record's header says of the cell that it came from.
type Carrier struct {
	Frequency   uint32 // zero if unknown
	Physical    uint16
	HasPhysical bool
}

func (c Carrier) fits(other Carrier) bool {
	return (c.Frequency == 0 || other.Frequency == 0 || c.Frequency == other.Frequency) &&
		(!c.HasPhysical || !other.HasPhysical || c.Physical == other.Physical)
}

// broadcast is a cell whose SIB1 was read.
type broadcast struct {
	carrier Carrier
	cell    event.Cell
	plmns   []nas.PLMN
}

// radio is the state of a UE's radio connection.
type radio struct {
	// link is the template for events: connection, cell, establishment cause.
	link  event.Event
	cells []broadcast // the latest last
	// camped is the cell that the UE last connected on, or read more than SIB1 of.
	camped          event.CellID
	showsCamping    bool
	serving         event.Cell
	carrier         Carrier
	moved, complete bool
	message         rrc.Message
	// unsure says that a SIB1 may have been lost since the last one. gaps is the trace's count at the last record.
	unsure bool
	gaps   int
}

// RRC takes an RRC record.
func (m *Modem) RRC(channel rrc.Channel, carrier Carrier, pdu []byte) {
	msg := &m.message
	if err := msg.Decode(channel, pdu); err != nil {
		if channel.Signals() {
			m.tracker.Damage(err)
		} else {
			m.unsure = m.unsure || channel&^rrc.Narrowband == rrc.Broadcast
			m.tracker.Skip("damaged")
		}
		return
	}
	m.Radio(channel, carrier, msg)
}

// Radio takes an RRC message that is decoded already.
func (m *Modem) Radio(channel rrc.Channel, carrier Carrier, msg *rrc.Message) {
	if msg.Kind != rrc.Other {
		m.tracker.Signalling()
	}
	m.unsure, m.gaps = m.unsure || m.gaps != m.tracker.Gaps(), m.tracker.Gaps()
	m.link.Cell.RAT = msg.Cell.RAT
	m.link.RadioRelease = max(m.link.RadioRelease, msg.RadioRelease)
	if channel.Signals() {
		m.follow(carrier)
	}
	m.step(msg, carrier)
	for _, carriedPDU := range msg.NAS {
		m.hasCarried = true
		m.pushCopy(carried, msg.Direction, carriedPDU)
	}
	m.drain(false)
}

func (m *Modem) step(msg *rrc.Message, carrier Carrier) {
	switch msg.Kind {
	case rrc.SIB1:
		m.see(carrier, msg.Cell, msg.PLMNs)
	case rrc.SystemInformation:
		if b := m.find(carrier); b != nil {
			m.camped, m.showsCamping = b.cell.ID, true
		}
	case rrc.Page:
		for _, page := range msg.Records {
			r := m.push(event.Paged)
			r.paged, r.Paging.ForCS = page, page.ForCS
		}
	case rrc.Request:
		m.connect(carrier)
		m.link.Establishment, m.link.STMSI = msg.Establishment, msg.STMSI
		m.push(event.Message).form = request
	case rrc.SetupComplete:
		if m.link.Connection == 0 || m.complete {
			m.connect(carrier)
		}
		m.complete, m.link.Cell = true, m.locate(m.carrier, msg.Selected)
	case rrc.Secured:
		m.push(event.Bearers)
	case rrc.Handover:
		m.moved, m.link.Cell = true, event.Cell{RAT: m.link.Cell.RAT}
		m.push(event.Handover)
	case rrc.Resume:
		m.carrier, m.link.Cell = carrier, m.locate(carrier, m.selected(carrier))
		m.push(event.Handover)
	case rrc.LeaveRAT, rrc.Release, rrc.Reject:
		r := m.push(event.Released)
		if r.Release, r.Wait = msg.Release, msg.Wait; msg.Kind == rrc.LeaveRAT {
			r.Release = event.ReleaseToOtherRAT
		} else if msg.Kind == rrc.Reject {
			r.Release = event.ReleaseRefused
		}
		m.link = event.Event{Cell: event.Cell{RAT: m.link.Cell.RAT}, RadioRelease: m.link.RadioRelease}
		m.moved = false
	default:
		if len(msg.NAS) == 0 {
			m.tracker.Skip("other RRC")
		}
	}
}

func (m *Modem) connect(carrier Carrier) {
	m.link = event.Event{Connection: m.tracker.NewConnection(), Cell: m.link.Cell, RadioRelease: m.link.RadioRelease}
	m.carrier, m.moved, m.complete = carrier, false, false
	m.link.Cell = m.locate(carrier, m.selected(carrier))
}

// follow notices from a dedicated record's header that the connection is in another cell.
func (m *Modem) follow(carrier Carrier) {
	if carrier.HasPhysical && (carrier != m.carrier || !m.link.Cell.Known()) {
		m.carrier, m.link.Cell = carrier, m.locate(carrier, m.selected(carrier))
	}
}

func (m *Modem) see(carrier Carrier, cell event.Cell, plmns []nas.PLMN) {
	m.cells = slices.DeleteFunc(m.cells, func(b broadcast) bool { return b.carrier == carrier && b.cell.ID == cell.ID })
	if len(m.cells) == maxCells {
		m.cells = slices.Delete(m.cells, 0, 1)
	}
	m.cells, m.unsure = append(m.cells, broadcast{carrier, cell, slices.Clone(plmns)}), false
	for _, cell.TAI.PLMN = range plmns {
		m.push(event.CellSeen).Cell = cell
	}
	// A UE reads the SIB1 of the cell that it was handed to.
	if m.moved {
		m.moved, m.camped, m.carrier = false, cell.ID, carrier
		m.link.Cell = m.locate(carrier, m.selected(carrier))
		m.push(event.Handover)
	}
}

func (r *radio) find(carrier Carrier) *broadcast {
	for i := len(r.cells) - 1; i >= 0; i-- {
		if r.cells[i].carrier.fits(carrier) {
			return &r.cells[i]
		}
	}
	return nil
}

// selected is the place of the connection's PLMN in a cell's list, or -1.
func (r *radio) selected(carrier Carrier) int {
	if b := r.find(carrier); b != nil && len(b.plmns) > 1 {
		return slices.Index(b.plmns, r.link.Cell.TAI.PLMN)
	}
	return 0
}

// locate returns the cell that a connection uses. Without a physical cell id that is
// the one read last, which may be a neighbour if the UE read no more of it than SIB1.
func (r *radio) locate(carrier Carrier, plmn int) event.Cell {
	b := r.find(carrier)
	if b == nil || plmn >= len(b.plmns) {
		return event.Cell{RAT: r.link.Cell.RAT}
	}
	cell := b.cell
	cell.TAI.PLMN = b.plmns[max(plmn, 0)]
	cell.Guessed = plmn < 0 || !carrier.HasPhysical && (r.unsure || r.showsCamping && r.camped != cell.ID)
	return cell
}

// lastCell is the best guess for a message that no radio connection is seen to carry.
func (r *radio) lastCell() event.Cell {
	if r.link.Cell.Known() {
		return r.link.Cell
	}
	if n := len(r.cells); n > 0 && r.serving.Known() && r.cells[n-1].cell.ID == r.serving.ID {
		return r.serving
	}
	cell := r.locate(Carrier{}, 0)
	cell.Guessed = true
	return cell
}
