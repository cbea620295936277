package ue

import (
	"encoding/binary"
	"slices"

	"nascheck/decode/nas"
)

// counterparts ties PDU sessions to EPS bearers (TS 24.501 6.1.4.1).
type counterparts struct {
	// sessionOf has, by bearer, its PDU session. defaults are the bearers known to hold their PDN connection.
	sessionOf [16]nas.SessionID
	defaults  nas.SessionIDs
	// offered is the PDU session identity in the last PDN CONNECTIVITY REQUEST, whose PTI is offeredIn.
	offered   nas.SessionID
	offeredIn uint8
}

// OfferedSession returns the PDU session identity in an ESM message's configuration options, or zero (TS 24.008 10.5.6.3).
func OfferedSession(m *nas.Message) (id nas.SessionID, known bool) {
	const container, header = 0x001A, 3
	known = m.EachIE(func(ie nas.IE) {
		if len(ie.Value) == 0 || ie.Name != "Protocol configuration options" && ie.Name != "Extended protocol configuration options" {
			return
		}
		for v := ie.Value[1:]; len(v) > header; v = v[min(header+int(v[2]), len(v)):] {
			if binary.BigEndian.Uint16(v) == container && v[2] == 1 {
				id = nas.SessionID(v[header])
			}
		}
	})
	return id, known || id != 0
}

// mappedBearers returns the bearers that a Mapped EPS bearer contexts IE creates and deletes (TS 24.501 9.11.4.8).
func mappedBearers(v []byte) (created []nas.SessionID, deleted nas.SessionIDs) {
	const header, create, remove = 3, 1, 2
	for ; len(v) > header; v = v[min(header+int(binary.BigEndian.Uint16(v[1:])), len(v)):] {
		switch id := nas.SessionID(v[0] >> 4); v[header] >> 6 {
		case create:
			created = append(created, id)
		case remove:
			deleted |= id.Set()
		}
	}
	return created, deleted
}

// noteCounterparts takes what a session message says of the other system.
func (u *UE) noteCounterparts(m *nas.Message) {
	switch m.Session {
	case nas.PDNRequest, nas.ESMInformationResponse:
		if !u.hasN1Mode {
			return
		}
		if id, _ := OfferedSession(m); id != 0 || u.rare != nil && m.Session == nas.PDNRequest && u.rare.offeredIn == m.Transaction {
			u.rarely().offered, u.rare.offeredIn = id, m.Transaction
		}
	case nas.ActivateDefault, nas.ActivateDedicated:
		if parts, known := m.SessionParts(); known && u.rare != nil {
			c := &u.rare.counterparts
			c.unlink(parts.ID.Set(), 0)
			if m.Session == nas.ActivateDefault && c.offered != 0 && c.offeredIn == m.Transaction {
				c.unlink(0, c.offered)
				c.sessionOf[parts.ID], c.defaults, c.offered = c.offered, c.defaults|parts.ID.Set(), 0
			}
		}
	case nas.EstablishmentAccept, nas.ModificationCommand:
		u.noteMappedBearers(m)
	default:
	}
}

func (u *UE) noteMappedBearers(m *nas.Message) {
	created, deleted := mappedBearers(valueOf(m, "Mapped EPS bearer contexts"))
	parts, known := m.SessionParts()
	if !known || created == nil && u.rare == nil {
		return
	}
	c := &u.rarely().counterparts
	if c.unlink(deleted, 0); m.Session == nas.EstablishmentAccept {
		c.unlink(0, parts.ID)
	}
	// Of several, only the QoS rules say which is the default one.
	sole := len(created) == 1 && !slices.Contains(c.sessionOf[:], parts.ID)
	for _, id := range created {
		if c.sessionOf[id] != parts.ID {
			c.sessionOf[id], c.defaults = parts.ID, c.defaults&^id.Set()
		}
		if sole && m.Session == nas.EstablishmentAccept {
			c.defaults |= id.Set()
		}
	}
}

// unlink forgets some bearers, and those of a PDU session.
func (c *counterparts) unlink(bearers nas.SessionIDs, session nas.SessionID) {
	for i, of := range c.sessionOf {
		if set := nas.SessionID(i).Set(); bearers&set != 0 || of == session {
			c.sessionOf[i], c.defaults = 0, c.defaults&^set
		}
	}
}

// defaultOf returns the default bearer of a PDU session, or zero.
func (c *counterparts) defaultOf(session nas.SessionID) nas.SessionID {
	for i, of := range c.sessionOf {
		if id := nas.SessionID(i); of == session && c.defaults&id.Set() != 0 {
			return id
		}
	}
	return 0
}

// carrySessions gives an update from the other system the sessions that N26 moves. The UE may have dropped any that its status does not name.
func (u *UE) carrySessions(m *nas.Message) {
	c, s := &u.rare.crossing, &u.session
	if !c.left.updates || !u.CrossesRegistered() || u.interworking == withoutN26 {
		c.counterparts = counterparts{}
		return
	}
	for _, x := range c.left.sessions {
		if u.System == nas.FiveGS {
			if id := c.sessionOf[x.ID&15]; id != 0 && c.defaults&x.ID.Set() != 0 {
				x.ID, x.Default, x.Slice.Has = id, id, Unknown
				s.open(x)
			}
			continue
		}
		session := x.ID
		x.Default = c.defaultOf(session)
		// The default bearer comes first, since opening it ends those linked to its identity.
		if x.ID = x.Default; x.Default == 0 {
			continue
		}
		s.open(x)
		for i, of := range c.sessionOf {
			if x.ID = nas.SessionID(i); of == session && x.ID != x.Default {
				s.open(x)
			}
		}
	}
	named, _ := m.SessionStatus()
	s.sure &= named
}

// HasEmergencySession reports whether the UE has a PDN connection or a PDU session for an emergency.
// A bench sets up every radio bearer, so that none is dropped unseen.
func (u *UE) HasEmergencySession() Truth {
	has := No
	for _, x := range u.Sessions() {
		switch {
		case !x.Emergency || x.ID != x.Default:
		case u.Bench || u.session.exists(x.ID) == Yes:
			return Yes
		default:
			has = Unknown
		}
	}
	return has
}
