package modem

import (
	"slices"

	"nascheck/decode/event"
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
	carrier Carrier
	cells   []event.Cell
}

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
func (r *radio) see(carrier Carrier, cells []event.Cell) {
	if len(cells) == 0 {
		return
	}
	seen := broadcast{carrier, cells}
	r.read = slices.DeleteFunc(r.read, func(b broadcast) bool { return b.carrier == carrier && b.id() == seen.id() })
	if len(r.read) == maxCells {
		r.read = slices.Delete(r.read, 0, 1)
	}
	r.read, r.unsure = append(r.read, seen), false
	for _, cell := range cells {
		if cell.Known() && !r.isSecondary() {
			r.push(event.CellSeen).Cell = cell
		}
	}
	// A UE reads the SIB1 of the cell that it was handed to.
	if r.moved {
		r.moved, r.camped = false, seen.id()
		r.relocate(carrier, r.link.Cell.TAI.PLMN)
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
		r.see(carrier, []event.Cell{cell})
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
