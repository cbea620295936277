package nrrrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

const maxNetworks = 12

func (m *Message) sib1(r *per.Reader) {
	const uacBarringInfo = 1 << 3
	m.Kind, m.Block = rrc.SIB1, rrc.Block1
	selects := r.Bool()
	m.BarSome(r.Int(10)&uacBarringInfo != 0)
	shape().cellSelectionInfo.SkipIf(selects, r)
	extended, reserved := r.Bool(), r.Bool()
	var last nas.PLMN
	for range r.Count(1, maxNetworks) {
		last = m.plmnIdentityInfo(r, last)
	}
	if extended {
		m.npnIdentityInfoList(r.Addition(0), reserved, last)
	}
	first := m.Cells[0]
	for _, cell := range m.Cells {
		plmn := cell.TAI.PLMN
		if cell.TAI.PLMN = first.TAI.PLMN; cell != first {
			plmn = 0
		}
		m.PLMNs = append(m.PLMNs, plmn)
	}
	m.Cell = first
	m.Cell.TAI.PLMN = 0
}

// plmnIdentityInfo takes the PLMN before its first, and returns its last.
func (m *Message) plmnIdentityInfo(r *per.Reader, plmn nas.PLMN) nas.PLMN {
	extended, hasTAC, hasRANArea := r.Bool(), r.Bool(), r.Bool()
	from := len(m.Cells)
	for range r.Count(1, maxNetworks) {
		plmn = readPLMN(r, plmn)
		m.Cells = append(m.Cells, event.Cell{TAI: nas.TAI{PLMN: plmn}, Access: event.Open})
	}
	var tac nas.TAC
	if hasTAC {
		tac = nas.TAC(r.Bits(24))
	}
	id := m.readCellID(r, hasRANArea)
	if extended {
		// A satellite's cell has a trackingAreaList instead, from which the UE picks.
		if list := per.Unaligned(r.Addition(1)); list.Int(2)>>1 == 1 {
			hasTAC = list.Count(1, maxNetworks) == 1
			tac = nas.TAC(list.Bits(24))
		}
	}
	place(m.Cells[from:], tac, hasTAC, id)
	return plmn
}

// readCellID reads from ranac to cellReservedForOperatorUse.
func (m *Message) readCellID(r *per.Reader, hasRANArea bool) event.CellID {
	if hasRANArea {
		r.Skip(8)
	}
	id := event.CellID(r.Bits(36))
	m.BarSome(!r.Bool() && r.OK())
	return id
}

func place(cells []event.Cell, tac nas.TAC, hasTAC bool, id event.CellID) {
	for i := range cells {
		c := &cells[i]
		if c.TAI.TAC, c.ID, c.HasID, c.RAT = tac, id, true, event.NR; !hasTAC {
			c.TAI = nas.TAI{}
		}
	}
}

// npnIdentityInfoList reads the first addition of CellAccessRelatedInfo. Non-public networks
// are numbered after the PLMNs, or in their place where the cell is reserved for other use.
func (m *Message) npnIdentityInfoList(addition []byte, reserved bool, plmn nas.PLMN) {
	r := per.Unaligned(addition)
	if listed := r.Int(2)&1 == 1; !listed {
		return
	}
	if reserved {
		m.Cells = m.Cells[:0]
	}
	for range r.Count(1, maxNetworks) {
		extended, hasRANArea := r.Bool(), r.Bool()
		r.Skip(1)
		from := len(m.Cells)
		for range r.Count(1, maxNetworks) {
			plmn = m.npnIdentity(&r, plmn)
		}
		tac := nas.TAC(r.Bits(24))
		id := m.readCellID(&r, hasRANArea)
		if extended {
			r.SkipAdditions()
		}
		place(m.Cells[from:], tac, r.OK(), id)
	}
}

// npnIdentity adds a cell for each SNPN, or one for all closed access groups of a PLMN.
func (m *Message) npnIdentity(r *per.Reader, previous nas.PLMN) nas.PLMN {
	standalone := r.Bool()
	cell := event.Cell{TAI: nas.TAI{PLMN: readPLMN(r, previous)}}
	for range r.Count(1, maxNetworks) {
		if standalone {
			cell.Access, cell.CSG = event.NonPublic, event.CSG(r.Bits(44))
			m.Cells = append(m.Cells, cell)
		} else {
			r.Skip(1 + 32)
		}
	}
	if !standalone {
		m.Cells = append(m.Cells, cell)
	}
	return cell.TAI.PLMN
}

// readPLMN reads a PLMN-Identity. One without MCC takes the previous one's.
func readPLMN(r *per.Reader, previous nas.PLMN) nas.PLMN {
	digit := func(shift int) nas.PLMN { return nas.PLMN(r.Below(4, 10)) << shift }
	p := previous & 0xFF0F00
	if r.Bool() {
		p = digit(16) | digit(20) | digit(8)
	}
	third := r.Bool()
	if p |= digit(0) | digit(4); third {
		return p | digit(12)
	}
	return p | 0xF000
}

// paging lists the core network's pagings. The radio network's own, by I-RNTI, do not reach NAS.
func (m *Message) paging(r *per.Reader) {
	if listed := r.Int(3)>>2 == 1; !listed {
		return
	}
	m.Kind = rrc.Page
	for range r.Count(1, 32) {
		extended := r.Bool()
		r.Skip(1)
		switch later := r.Bool(); {
		case later:
			r.SkipAlternative()
		case r.Bool():
			r.Skip(40)
		default:
			m.Records = append(m.Records, rrc.Record{STMSI: short(r.Bits(48))})
		}
		if extended {
			r.SkipAdditions()
		}
	}
}
