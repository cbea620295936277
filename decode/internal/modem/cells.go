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

// broadcast is a cell whose SIB1 was read, as each of its PLMNs knows it. It has at least one.
type broadcast struct {
	carrier  Carrier
	cells    []event.Cell
	barrings [rrc.Blocks]event.Barring
}

func (b *broadcast) barring() event.Barring { return slices.Max(b.barrings[:]) }

func (b *broadcast) id() event.CellID { return b.cells[0].ID }

func (b *broadcast) index(plmn nas.PLMN) int {
	return slices.IndexFunc(b.cells, func(c event.Cell) bool { return c.TAI.PLMN == plmn })
}

// surroundings are the cells that a UE has read on one RAT.
type surroundings struct {
	read []broadcast // the latest last
	// camped is the cell that the UE last connected on, or read more than SIB1 of.
	camped       event.CellID
	showsCamping bool
	serving      event.Cell
	// unsure says that a SIB1 may have been lost since the last one.
	unsure bool
}

// follow notices from a dedicated record's header that the connection is in another cell.
func (r *radio) follow(carrier Carrier) {
	if carrier.HasPhysical && (carrier != r.carrier || !r.link.Cell.Known()) {
		r.relocate(carrier, r.link.Cell.TAI.PLMN)
	}
}

// relocate puts the connection in a carrier's cell, and in this PLMN if the cell has several.
func (r *radio) relocate(carrier Carrier, plmn nas.PLMN) {
	index := 0
	if b := r.find(carrier); b != nil && len(b.cells) > 1 {
		index = b.index(plmn)
	}
	r.carrier, r.link.Cell = carrier, r.locate(carrier, index)
}

// see takes a SIB1, and keeps its cells.
func (r *radio) see(carrier Carrier, cells []event.Cell, block rrc.Block, barring event.Barring) {
	if len(cells) == 0 {
		return
	}
	seen := broadcast{carrier: carrier, cells: cells}
	if i := slices.IndexFunc(r.read, func(b broadcast) bool { return b.carrier == carrier && b.id() == seen.id() }); i >= 0 {
		seen.barrings = r.read[i].barrings
		r.read = slices.Delete(r.read, i, i+1)
	}
	seen.barrings[block] = barring
	if len(r.read) == maxCells {
		r.read = slices.Delete(r.read, 0, 1)
	}
	r.read, r.unsure = append(r.read, seen), false
	r.announce(&seen)
	r.retag(&seen)
	// A UE reads the SIB1 of the cell that it was handed to.
	if r.moved {
		r.moved, r.camped = false, seen.id()
		r.relocate(carrier, r.link.Cell.TAI.PLMN)
		r.push(event.Handover)
	}
}

func (r *radio) announce(b *broadcast) {
	for _, cell := range b.cells {
		if cell.Known() && !r.isSecondary() {
			rec := r.push(event.CellSeen)
			rec.Cell, rec.Barring = cell, b.barring()
		}
	}
}

// bar takes the system information that follows a cell's SIB1.
func (r *radio) bar(b *broadcast, carrier Carrier, msg *rrc.Message) {
	before, barring := b.barring(), msg.Barring
	if r.unsure && !carrier.HasPhysical {
		// It may be another cell's.
		barring = min(max(barring, b.barrings[msg.Block]), event.BarsSome)
	}
	if b.barrings[msg.Block] = barring; b.barring() != before {
		r.announce(b)
	}
}

// retag moves the connection to the tracking area that its own cell now broadcasts.
func (r *radio) retag(b *broadcast) {
	own := &r.link.Cell
	if r.link.Connection == 0 || !own.Known() || !r.carrier.fits(b.carrier) {
		return
	}
	if i := b.index(own.TAI.PLMN); i >= 0 && b.cells[i].ID == own.ID && b.cells[i].TAI != own.TAI {
		own.TAI = b.cells[i].TAI
		r.push(event.Handover)
	}
}

func (s *surroundings) find(carrier Carrier) *broadcast {
	for i := len(s.read) - 1; i >= 0; i-- {
		if s.read[i].carrier.fits(carrier) {
			return &s.read[i]
		}
	}
	return nil
}

// locate returns the cell that a connection uses, in the PLMN at an index that is -1 if unknown. Without a
// physical cell id that is the one read last, which may be a neighbour if the UE read no more of it than SIB1.
func (r *radio) locate(carrier Carrier, plmn int) event.Cell {
	b := r.find(carrier)
	if b == nil || plmn >= len(b.cells) {
		return event.Cell{RAT: r.link.Cell.RAT}
	}
	cell := b.cells[max(plmn, 0)]
	cell.Guessed = plmn < 0 || !carrier.HasPhysical && (r.unsure || r.showsCamping && r.camped != b.id())
	return cell
}

// lastCell is the best guess for a message that no radio connection is seen to carry.
func (r *radio) lastCell() event.Cell {
	if r.link.Cell.Known() {
		return r.link.Cell
	}
	if n := len(r.read); n > 0 && r.serving.Known() && r.read[n-1].id() == r.serving.ID {
		return r.serving
	}
	cell := r.locate(Carrier{}, 0)
	cell.Guessed = true
	return cell
}

// Serving takes the modem's word for the cell that it is camped on.
func (m *Modem) Serving(s nas.System, carrier Carrier, cell event.Cell) {
	r := m.radioOf(s)
	cell.RAT = r.link.Cell.RAT
	known := -1
	b := r.find(carrier)
	if b != nil {
		known = b.index(cell.TAI.PLMN)
	}
	if known < 0 || b.cells[known].ID != cell.ID {
		r.see(carrier, []event.Cell{cell}, rrc.NoBlock, event.BarsNone)
	} else {
		cell.Access, cell.CSG = b.cells[known].Access, b.cells[known].CSG
		// A UE that returns to a cell need not read it again.
		again := *b
		r.read = append(slices.DeleteFunc(r.read, func(b broadcast) bool { return b.carrier == again.carrier && b.id() == again.id() }), again)
	}
	if r.camped, r.serving = cell.ID, cell; r.link.Connection == 0 {
		r.link.Cell = event.Cell{RAT: cell.RAT}
	}
	m.drain(false)
}
