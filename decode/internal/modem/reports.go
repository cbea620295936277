package modem

import (
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// State takes the modem's own report of its EMM state.
func (m *Modem) State(own event.ModemState) {
	if own != m.reported {
		m.reported, m.push(event.Reported).Modem = own, new(own)
		m.drain(false)
	}
}

// CardRead notes that the modem has read its USIM, whose IMSI the record may give.
func (m *Modem) CardRead(imsi nas.IMSI) {
	m.push(event.CardRead).IMSI = imsi
	m.drain(false)
}

// Serving takes the modem's word for the cell that it is camped on.
func (m *Modem) Serving(carrier Carrier, cell event.Cell) {
	cell.RAT = m.link.Cell.RAT
	if b := m.find(carrier); b == nil || b.cell.ID != cell.ID || !slices.Contains(b.plmns, cell.TAI.PLMN) {
		m.see(carrier, cell, []nas.PLMN{cell.TAI.PLMN})
	} else {
		cell.Access, cell.CSG = b.cell.Access, b.cell.CSG
	}
	if m.camped, m.serving = cell.ID, cell; m.link.Connection == 0 {
		m.link.Cell = event.Cell{RAT: cell.RAT}
	}
	m.drain(false)
}

// Plausible reports whether a record reads as a message of a channel that its header only suggests.
func (m *Modem) Plausible(channel rrc.Channel, pdu []byte) bool {
	return m.message.Decode(channel, pdu) == nil && !slices.ContainsFunc(m.message.NAS, func(carried []byte) bool {
		e := nas.Unwrap(carried)
		return !e.Ciphered && !nas.TypeOf(e.Body).Readable()
	})
}

// Decoded takes a plain record of which a text export kept only the fields.
func (m *Modem) Decoded(msg *nas.Message, header []byte) {
	// The session message of an ATTACH ACCEPT is logged again.
	repeats := nas.TypeOf(m.previous) == nas.AttachAccept && msg.Role == nas.RoleSessionAccept
	if m.previous = append(m.previous[:0], header...); repeats {
		m.tracker.Skip("copy of a NAS message")
		return
	}
	m.pushCopy(plain, msg.Direction, header).Decoded = msg
	m.drain(false)
}

// Sealed takes a protected record of which a text export kept only the header.
func (m *Modem) Sealed(d nas.Direction, header []byte) {
	m.hasProtected = true
	m.pushCopy(protected, d, header).headerOnly = true
	m.drain(false)
}
