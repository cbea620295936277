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
		m.reported, m.lte.push(event.Reported).Modem = own, new(own)
		m.drain(false)
	}
}

// CardRead notes that the modem has read its USIM, whose IMSI the record may give.
func (m *Modem) CardRead(imsi nas.IMSI) {
	m.push(event.CardRead).IMSI = imsi
	m.drain(false)
}

// Plausible reports whether a record reads as a message of a channel that its header only suggests.
func (m *Modem) Plausible(channel rrc.Channel, pdu []byte) bool {
	return m.lte.message.Decode(channel, pdu) == nil && !slices.ContainsFunc(m.lte.message.NAS, func(carried []byte) bool {
		e := nas.Unwrap(carried)
		return !e.Ciphered && !nas.TypeOf(e.Body).Readable()
	})
}

// Decoded takes a plain record of which a text export kept only the fields.
func (m *Modem) Decoded(msg *nas.Message, header []byte) {
	// The session message of an ATTACH ACCEPT or a DL NAS TRANSPORT is logged again.
	carrier := nas.TypeOf(m.previous)
	repeats := carrier == nas.AttachAccept && msg.Role == nas.RoleSessionAccept ||
		carrier == downlinkTransport && msg.Type.IsSession() && msg.Direction == nas.Downlink
	if m.previous = append(m.previous[:0], header...); repeats {
		m.tracker.Skip(aCopy)
		return
	}
	m.pushCopy(plain, msg.Direction, header).Decoded = msg
	m.drain(false)
}

// Sealed takes a protected record of which a text export kept only the header.
func (m *Modem) Sealed(d nas.Direction, header []byte) {
	m.radioOf(nas.Unwrap(header).System).hasProtected = true
	m.pushCopy(protected, d, header).headerOnly = true
	m.drain(false)
}
